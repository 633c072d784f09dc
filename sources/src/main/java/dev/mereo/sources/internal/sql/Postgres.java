package dev.mereo.sources.internal.sql;

import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.Credentials;
import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.NaturalLiterals;
import java.math.BigDecimal;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.graph.Node;
import org.locationtech.jts.geom.Envelope;

/** Implements the dialect of PostgreSQL, with PostGIS where a table has a geometry. */
final class Postgres implements Dialect {
  static final String SCHEME = "jdbc:postgresql:";

  private static final Pattern QUOTED_OR_MARK =
      Pattern.compile(
          "(?s)\\b[eE]'(?:\\\\.|[^'\\\\])*+'|'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|/\\*.*?\\*/|\\$(\\w*)\\$.*?\\$\\1\\$|\\?");

  private final String url;
  private final AccessPolicy policy;
  private final String name;
  private final String host;
  private final int port;
  private final Map<Integer, String> systems = new HashMap<>();

  Postgres(String url, AccessPolicy policy) {
    this.url = url;
    this.policy = policy;
    this.name = policy.credentials().nameOf(url);
    Properties parts = org.postgresql.Driver.parseURL(url, null);
    if (parts == null) {
      throw policy.failure(name, "not of the form " + SCHEME + "//HOST:PORT/DATABASE");
    }
    List<String> hosts = List.of(parts.getProperty("PGHOST").split(",", -1));
    List<Integer> ports =
        Stream.of(parts.getProperty("PGPORT").split(",", -1)).map(Integer::valueOf).toList();
    host = hosts.get(0);
    port = ports.get(0);
    // The driver goes on to the next host with the same login.
    if (IntStream.range(0, hosts.size())
            .mapToObj(
                i ->
                    policy
                        .credentials()
                        .login(hosts.get(i), ports.get(Math.min(i, ports.size() - 1))))
            .distinct()
            .count()
        > 1) {
      throw policy.failure(name, "its hosts must all have the same login in the environment");
    }
    if (url.matches("(?is).*[?&]password=.*")) {
      throw policy.failure(
          name,
          "an address must not hold a password; set "
              + Credentials.variable(host)
              + " to USER:PASSWORD");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Connection connect(BooleanSupplier isOverdue) throws SQLException {
    Properties properties = new Properties();
    policy
        .credentials()
        .login(host, port)
        .ifPresent(
            login -> {
              properties.setProperty("user", login.user());
              properties.setProperty("password", login.password());
            });
    String seconds =
        String.valueOf(Math.min(policy.timeout().plusMillis(999).toSeconds(), 1_000_000));
    Stream.of("connectTimeout", "loginTimeout", "socketTimeout")
        .forEach(key -> properties.setProperty(key, seconds));
    properties.setProperty("ApplicationName", "Mereo");
    // Values are read from their text, which the binary protocol would spell in Java's way.
    properties.setProperty("binaryTransfer", "false");
    Connection connection =
        Objects.requireNonNull(new org.postgresql.Driver().connect(url, properties));
    try (java.sql.Statement settings = connection.createStatement()) {
      settings.execute("SET TIME ZONE 'UTC'");
      // One snapshot for all requests. A transaction also lets rows come in portions.
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
    return connection;
  }

  /** The driver takes a question mark for a parameter, unless it is quoted or doubled. */
  @Override
  public String verbatim(String query) {
    return QUOTED_OR_MARK
        .matcher(query)
        .replaceAll(match -> match.group().equals("?") ? "??" : "$0");
  }

  /** A lost connection, a server that is full, or one that is starting or stopping. */
  @Override
  public boolean isTransient(SQLException failure) {
    return String.valueOf(failure.getSQLState()).matches("08(?!004|P01)...|53300|57P0[123]|40001");
  }

  @Override
  public String explain(SQLException failure) {
    if (ExceptionUtils.indexOfType(failure, SocketTimeoutException.class) >= 0) {
      return policy.silence();
    }
    String cause =
        String.valueOf(failure.getMessage())
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("^(ERROR|FATAL): ", "");
    return String.valueOf(failure.getSQLState()).matches("28...|08004")
        ? cause.replaceFirst("\\.$", "")
            + "; set "
            + policy.credentials().variableInUse(host, port)
            + " to USER:PASSWORD"
        : cause;
  }

  @Override
  public Column.Type typeNamed(String type) {
    return switch (type.replaceFirst(".*\\.", "").replace("\"", "")) {
      case "int2", "int4", "int8", "smallserial", "serial", "bigserial" -> Column.Type.INTEGER;
      case "numeric" -> Column.Type.DECIMAL;
      case "float4", "float8" -> Column.Type.DOUBLE;
      case "bool" -> Column.Type.BOOLEAN;
      case "date" -> Column.Type.DATE;
      case "time", "timetz" -> Column.Type.TIME;
      case "timestamp", "timestamptz" -> Column.Type.TIMESTAMP;
      case "bytea" -> Column.Type.BINARY;
      case "text", "varchar", "name" -> Column.Type.TEXT;
      case "bpchar" -> Column.Type.PADDED;
      case "uuid" -> Column.Type.UUID;
      case "geometry", "geography" -> Column.Type.GEOMETRY;
      default -> Column.Type.OTHER;
    };
  }

  @Override
  public List<String> key(String table, Catalogue catalogue) {
    // The key of a table does not hold across the tables that inherit from it.
    return catalogue.strings(
        Sql.of(
            "SELECT attname FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY(indkey)"
                + " JOIN pg_class c ON c.oid = indrelid WHERE indisprimary AND (relkind = 'p' OR NOT relhassubclass)"
                + " AND indrelid = to_regclass(?)",
            table));
  }

  @Override
  public List<Object> parameters(String lexical, Column.Type type) {
    try {
      return switch (type) {
        case INTEGER -> List.of(new BigDecimal(lexical).longValueExact());
        case DECIMAL ->
            lexical.matches("[-+\\d.]+")
                ? List.of(new BigDecimal(lexical))
                : List.of(Double.valueOf(lexical));
        case UUID -> List.of(UUID.fromString(lexical));
        default -> lexical.contains("\0") ? List.of() : List.of(lexical);
      };
    } catch (IllegalArgumentException | ArithmeticException e) {
      return List.of();
    }
  }

  /**
   * A column with no fixed CRS is searched in that of one value, and all rows in other CRSs pass.
   */
  @Override
  public Optional<Sql> near(
      SqlTable table, String alias, Column geometry, ValueBounds bounds, Catalogue catalogue) {
    String value = alias + "." + Sql.quote(geometry.name()) + "::geometry";
    List<String> fixed =
        table.name().isEmpty()
            ? List.of()
            : catalogue.strings(
                Sql.of(
                    "SELECT nullif(postgis_typmod_srid(atttypmod), 0) FROM pg_attribute WHERE attrelid = to_regclass(?) AND attname = ?",
                    table.name().get(),
                    geometry.name()));
    List<String> known =
        fixed.isEmpty()
            ? catalogue.strings(
                Sql.of(
                    "SELECT ST_SRID(%1$s) FROM %2$s %3$s WHERE %1$s IS NOT NULL LIMIT 1"
                        .formatted(value, table.from(), alias)))
            : fixed;
    int srid = known.isEmpty() ? 0 : Integer.parseInt(known.get(0));
    List<Sql> tests = new ArrayList<>();
    for (Envelope box : bounds.boxesIn(system(srid, catalogue))) {
      tests.add(
          Sql.of(
              value + " && ST_MakeEnvelope(?, ?, ?, ?, ?)",
              box.getMinX(),
              box.getMinY(),
              box.getMaxX(),
              box.getMaxY(),
              srid));
    }
    if (tests.isEmpty()) {
      return Optional.empty();
    }
    if (fixed.isEmpty()) {
      tests.add(0, Sql.of("ST_SRID(" + value + ") <> ?", srid));
    }
    return Optional.of(Sql.anyOf(tests));
  }

  private String system(int srid, Catalogue catalogue) {
    return systems.computeIfAbsent(
        srid,
        id ->
            Wkb.crs(
                id,
                () ->
                    catalogue.strings(
                        Sql.of(
                            "SELECT auth_name || ':' || auth_srid FROM spatial_ref_sys WHERE srid = ?",
                            id))));
  }

  @Override
  public Optional<Node> value(ResultSet row, int position, Column.Type type, Catalogue catalogue)
      throws SQLException {
    if (type == Column.Type.BINARY) {
      return Optional.ofNullable(row.getBytes(position)).map(NaturalLiterals::binary);
    }
    return Optional.ofNullable(row.getString(position))
        .map(
            text ->
                type == Column.Type.GEOMETRY
                    ? Wkb.literal(HexFormat.of().parseHex(text), srid -> system(srid, catalogue))
                    : NaturalLiterals.of(text, type));
  }
}
