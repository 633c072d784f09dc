package dev.mereo.sources.internal.sql;

import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.io.WktConversion;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.NaturalLiterals;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Reads a SQLite file, with the geometries and the R-trees of GeoPackage 1.x (OGC 12-128). */
final class Sqlite implements Dialect {
  static final String SCHEME = "jdbc:sqlite:";

  private static final Pattern GEOMETRY_TYPE =
      Pattern.compile(
          "GEOMETRY(COLLECTION)?|(MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON");

  /** The bytes of a geometry's header, by the code for its envelope. */
  private static final List<Integer> HEADERS = List.of(8, 40, 56, 56, 72);

  private static final int STEPS_PER_LOOK = 100_000;

  private final String file;
  private final AccessPolicy policy;
  private final Map<Integer, String> systems = new HashMap<>();

  Sqlite(String file, AccessPolicy policy) {
    this.file = file;
    this.policy = policy;
    if (!Files.isRegularFile(Path.of(file))) {
      throw policy.failure(file, "no such file");
    }
  }

  @Override
  public String name() {
    return file;
  }

  @Override
  public Connection connect(BooleanSupplier isOverdue) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    long patience = policy.timeout().isZero() ? Long.MAX_VALUE : policy.timeout().toMillis();
    config.setBusyTimeout((int) Math.min(patience, Integer.MAX_VALUE));
    Connection connection = config.createConnection(SCHEME + Path.of(file).toUri());
    ProgressHandler.setHandler(
        connection,
        STEPS_PER_LOOK,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return isOverdue.getAsBoolean() ? 1 : 0;
          }
        });
    // One snapshot for all requests.
    connection.setAutoCommit(false);
    return connection;
  }

  /** It has waited for any lock already. */
  @Override
  public boolean isTransient(SQLException failure) {
    return false;
  }

  @Override
  public String explain(SQLException failure) {
    if (failure.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
      return policy.silence();
    }
    return String.valueOf(failure.getMessage()).replaceFirst("(?s)^\\[\\w+][^(]*\\((.*)\\)$", "$1");
  }

  @Override
  public Column.Type typeNamed(String name) {
    String type = name.toUpperCase(Locale.ROOT);
    if (GEOMETRY_TYPE.matcher(type).matches()) {
      return Column.Type.GEOMETRY;
    }
    if (type.contains("INT")) {
      return Column.Type.INTEGER;
    }
    if (type.matches(".*(CHAR|CLOB|TEXT).*")) {
      return Column.Type.TEXT;
    }
    return switch (type) {
      case "REAL", "FLOAT", "DOUBLE" -> Column.Type.DOUBLE;
      case "DECIMAL" -> Column.Type.DECIMAL;
      case "BOOLEAN" -> Column.Type.BOOLEAN;
      case "DATE" -> Column.Type.DATE;
      case "DATETIME", "TIMESTAMP" -> Column.Type.TIMESTAMP;
      case "BLOB" -> Column.Type.BINARY;
      default -> Column.Type.DYNAMIC;
    };
  }

  @Override
  public List<String> key(String table, Catalogue catalogue) {
    return catalogue.strings(
        Sql.of("SELECT name FROM pragma_table_info(?) WHERE pk > 0", unquoted(table)));
  }

  private static String unquoted(String table) {
    return table.replaceFirst("^\"(.*)\"$", "$1").replace("\"\"", "\"");
  }

  /** The result of an expression has no affinity, so nothing would turn text into a number. */
  @Override
  public List<Object> parameters(String lexical, Column.Type type) {
    List<Object> values = new ArrayList<>();
    if (type != Column.Type.TEXT && lexical.matches("-?\\d+(\\.\\d+)?(E-?\\d{1,3})?")) {
      BigDecimal value = new BigDecimal(lexical);
      boolean isWhole = BigDecimal.valueOf(value.longValue()).compareTo(value) == 0;
      values.add(isWhole ? (Object) value.longValue() : (Object) value.doubleValue());
    }
    if (values.isEmpty() || type == Column.Type.DYNAMIC) {
      values.add(lexical);
    }
    if (type == Column.Type.DYNAMIC && lexical.matches("[0-9A-F]*") && lexical.length() % 2 == 0) {
      values.add(HexFormat.of().parseHex(lexical));
    }
    return values;
  }

  @Override
  public String verbatim(String query) {
    return query;
  }

  @Override
  public Optional<Sql> near(
      SqlTable table, String alias, Column geometry, ValueBounds bounds, Catalogue catalogue) {
    String name = unquoted(table.name().orElse(""));
    String tree = "rtree_" + name + "_" + geometry.name();
    if (table.key().size() != 1
        || catalogue
                .strings(
                    Sql.of(
                        "SELECT name FROM sqlite_master WHERE name COLLATE NOCASE IN (?, 'gpkg_geometry_columns')",
                        tree))
                .size()
            < 2) {
      return Optional.empty();
    }
    List<Sql> boxes =
        catalogue
            .strings(
                Sql.of(
                    "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                    name))
            .stream()
            .flatMap(id -> bounds.boxesIn(system(Integer.parseInt(id), catalogue)).stream())
            .map(
                box ->
                    Sql.of(
                        "SELECT id FROM %s WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
                            .formatted(Sql.quote(tree)),
                        box.getMinX(),
                        box.getMinY(),
                        box.getMaxX(),
                        box.getMaxY()))
            .toList();
    String key = alias + "." + Sql.quote(table.key().iterator().next().name());
    return boxes.isEmpty()
        ? Optional.empty()
        : Optional.of(Sql.join(" UNION ", boxes).between(key + " IN (", ")"));
  }

  private String system(int id, Catalogue catalogue) {
    return systems.computeIfAbsent(
        id,
        unused ->
            Wkb.crs(
                id,
                () ->
                    catalogue.strings(
                        Sql.of(
                            "SELECT organization || ':' || organization_coordsys_id FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
                            id))));
  }

  @Override
  public Optional<Node> value(ResultSet row, int position, Column.Type type, Catalogue catalogue)
      throws SQLException {
    Object value = row.getObject(position);
    if (value == null) {
      return Optional.empty();
    }
    if (value instanceof byte[] bytes) {
      boolean isGeometry =
          type == Column.Type.GEOMETRY || (type == Column.Type.DYNAMIC && hasHeader(bytes));
      return Optional.of(isGeometry ? geometry(bytes, catalogue) : NaturalLiterals.binary(bytes));
    }
    if (type == Column.Type.GEOMETRY) {
      return Optional.of(NaturalLiterals.geometry(value.toString(), Serialisation.WKT));
    }
    if (type == Column.Type.DECIMAL
        && value instanceof Number number
        && Double.isFinite(number.doubleValue())) {
      return Optional.of(NaturalLiterals.decimal(new BigDecimal(number.toString())));
    }
    if (value instanceof Double number) {
      return Optional.of(NaturalLiterals.floating(number));
    }
    Column.Type own = value instanceof Number ? Column.Type.INTEGER : Column.Type.TEXT;
    boolean isDeclared =
        type == Column.Type.BOOLEAN || type == Column.Type.DATE || type == Column.Type.TIMESTAMP;
    return Optional.of(NaturalLiterals.of(value.toString(), isDeclared ? type : own));
  }

  private static boolean hasHeader(byte[] bytes) {
    return bytes.length > HEADERS.get(0) && bytes[0] == 'G' && bytes[1] == 'P' && bytes[2] == 0;
  }

  /** With no header, the bytes are taken for plain WKB. */
  private Node geometry(byte[] bytes, Catalogue catalogue) {
    int code = hasHeader(bytes) ? (bytes[3] >> 1) & 7 : HEADERS.size();
    if (code >= HEADERS.size() || bytes.length < HEADERS.get(code)) {
      return Wkb.literal(bytes, WktConversion::crsOf);
    }
    int id =
        ByteBuffer.wrap(bytes)
            .order((bytes[3] & 1) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .getInt(4);
    return Wkb.literal(
        Arrays.copyOfRange(bytes, HEADERS.get(code), bytes.length),
        unused -> system(id, catalogue));
  }
}
