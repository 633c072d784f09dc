package dev.mereo.sources.internal.sql;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.SourceRequest;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.LogicalTable;
import dev.mereo.sources.internal.views.Scan;
import dev.mereo.sources.internal.views.Scan.Field;
import dev.mereo.sources.internal.views.TableStore;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Reads a database through JDBC. */
public final class JdbcDatabase implements TableStore {
  private static final int BATCH = 2_000;
  private static final int ROWS_AT_ONCE = 1_000;
  private static final String IDENTIFIER = "(\"([^\"]|\"\")++\"|[\\p{L}_][\\p{L}\\p{N}_$]*+)";
  private static final Pattern TABLE_NAME =
      Pattern.compile(IDENTIFIER + "(\\." + IDENTIFIER + "){0,2}");

  private interface Reader<T> {
    T read(ResultSet rows) throws SQLException;
  }

  private final Dialect dialect;
  private final AccessPolicy policy;
  private final Map<Sql, List<String>> answers = new HashMap<>();
  private @Nullable Connection connection;
  private long lastHeard;

  /** A new connection would then see other data. */
  private boolean hasGivenRows;

  private JdbcDatabase(Dialect dialect, AccessPolicy policy) {
    this.dialect = dialect;
    this.policy = policy;
  }

  /**
   * Connects to PostgreSQL by its JDBC address, or opens a SQLite file.
   *
   * @param files gives the path for the name of a file
   */
  public static JdbcDatabase at(String url, UnaryOperator<String> files, AccessPolicy policy) {
    String name = policy.credentials().nameOf(url);
    if (!url.startsWith(Postgres.SCHEME)
        && !url.startsWith(Sqlite.SCHEME)
        && url.matches("jdbc:.*|\\w+://.*")) {
      throw policy.failure(
          name, "a database is a SQLite file, or " + Postgres.SCHEME + "//HOST:PORT/DATABASE");
    }
    Dialect dialect =
        url.startsWith(Postgres.SCHEME)
            ? new Postgres(url, policy)
            : new Sqlite(
                files.apply(
                    url.startsWith(Sqlite.SCHEME) ? url.substring(Sqlite.SCHEME.length()) : url),
                policy);
    JdbcDatabase database = new JdbcDatabase(dialect, policy);
    database.run(Sql.of("SELECT 1"), 0, ResultSet::next);
    return database;
  }

  @Override
  public String name() {
    return dialect.name();
  }

  @Override
  public LogicalTable table(String name) {
    if (!TABLE_NAME.matcher(name).matches()) {
      throw new InputException(
          "'" + name + "' is no table name; one with other characters needs double quotes");
    }
    List<Column> columns = columns(name);
    List<String> key = dialect.key(name, this::strings);
    return new SqlTable(
        this,
        name,
        Optional.of(name),
        columns,
        columns.stream().filter(column -> key.contains(column.name())).collect(Collectors.toSet()));
  }

  @Override
  public LogicalTable query(String sql) {
    // The line break ends any comment.
    String from = "(" + dialect.verbatim(sql.strip().replaceFirst(";$", "")) + "\n)";
    return new SqlTable(this, from, Optional.empty(), columns(from), Set.of());
  }

  private List<Column> columns(String from) {
    return run(
        Sql.of("SELECT * FROM " + from + " t0 LIMIT 0"),
        0,
        rows -> {
          ResultSetMetaData about = rows.getMetaData();
          List<Column> columns = new ArrayList<>();
          for (int i = 1; i <= about.getColumnCount(); i++) {
            columns.add(
                new Column(about.getColumnLabel(i), dialect.typeNamed(about.getColumnTypeName(i))));
          }
          return columns;
        });
  }

  @Override
  public boolean canJoin() {
    return true;
  }

  @Override
  public int batchSize() {
    return BATCH;
  }

  @Override
  public long count(Scan scan) {
    Sql query =
        new SelectStatement(scan, dialect, this::strings)
            .of("1")
            .between("SELECT count(*) FROM (", " LIMIT " + MOST_COUNTED + ") counted");
    if (!answers.containsKey(query)) {
      strings(query);
      policy.report(name(), query.shown(), 1, SourceRequest.Measure.ROW);
    }
    return Long.parseLong(strings(query).get(0));
  }

  @Override
  public void read(Scan scan, Predicate<Map<Field, Node>> receiver) {
    String values =
        scan.fields().isEmpty()
            ? "1"
            : scan.fields().stream().map(SelectStatement::name).collect(Collectors.joining(", "));
    Sql query = new SelectStatement(scan, dialect, this::strings).of(values);
    long count =
        run(
            query,
            (int) Math.min(scan.expected(), ROWS_AT_ONCE),
            rows -> {
              long read = 0;
              boolean isWanted = true;
              for (; isWanted && rows.next(); read++) {
                Cancellation.check();
                Map<Field, Node> row = new HashMap<>();
                for (int i = 0; i < scan.fields().size(); i++) {
                  Field field = scan.fields().get(i);
                  dialect
                      .value(rows, i + 1, field.column().type(), this::strings)
                      .ifPresent(value -> row.put(field, value));
                }
                hasGivenRows = true;
                isWanted = receiver.test(row);
                lastHeard = System.nanoTime();
              }
              return read;
            });
    policy.report(name(), query.shown(), count, SourceRequest.Measure.ROW);
  }

  private List<String> strings(Sql query) {
    return answers.computeIfAbsent(
        query,
        unused ->
            run(
                query,
                0,
                rows -> {
                  List<String> values = new ArrayList<>();
                  while (rows.next()) {
                    Optional.ofNullable(rows.getString(1)).ifPresent(values::add);
                  }
                  return values;
                }));
  }

  private boolean isOverdue() {
    return !policy.timeout().isZero()
        && Duration.ofNanos(System.nanoTime() - lastHeard).compareTo(policy.timeout()) > 0;
  }

  private <T> T run(Sql query, int rowsAtOnce, Reader<T> reader) {
    return policy.withRetries(
        name(),
        () -> {
          try {
            lastHeard = System.nanoTime();
            connection = connection == null ? dialect.connect(this::isOverdue) : connection;
            try (PreparedStatement statement = connection.prepareStatement(query.text())) {
              statement.setFetchSize(rowsAtOnce);
              for (int i = 0; i < query.parameters().size(); i++) {
                statement.setObject(i + 1, query.parameters().get(i));
              }
              try (ResultSet rows = statement.executeQuery()) {
                return reader.read(rows);
              }
            }
          } catch (SQLException e) {
            close();
            if (dialect.isTransient(e) && !hasGivenRows) {
              throw new AccessPolicy.TransientFailure(dialect.explain(e));
            }
            throw policy.failure(name(), dialect.explain(e));
          }
        });
  }

  @Override
  public void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      // Nothing was written, so nothing is lost.
    } finally {
      connection = null;
    }
  }
}
