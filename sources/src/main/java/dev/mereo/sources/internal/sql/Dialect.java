package dev.mereo.sources.internal.sql;

import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.views.Column;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.jena.graph.Node;

/** Hides the differences between database systems. */
interface Dialect {
  /** Puts small questions to the database. */
  interface Catalogue {
    /** The first value of each row, as text, unless it is null. */
    List<String> strings(Sql query);
  }

  String name();

  /**
   * The test says whether a statement has been silent for too long, for a driver that cannot tell.
   */
  Connection connect(BooleanSupplier isOverdue) throws SQLException;

  /** A query of a mapping as the driver must have it to leave it unchanged. */
  String verbatim(String query);

  /** Whether to try again on a new connection may help. */
  boolean isTransient(SQLException failure);

  /** The cause in words for the user. */
  String explain(SQLException failure);

  Column.Type typeNamed(String name);

  /** The names of the columns in the primary key of a table. */
  List<String> key(String table, Catalogue catalogue);

  /** The values to search a column for, so as to find all that have a lexical form. */
  List<Object> parameters(String lexical, Column.Type type);

  /** A condition that the geometries within some bounds meet, if one can be had. */
  Optional<Sql> near(
      SqlTable table, String alias, Column geometry, ValueBounds bounds, Catalogue catalogue);

  Optional<Node> value(ResultSet row, int position, Column.Type type, Catalogue catalogue)
      throws SQLException;
}
