package dev.mereo.sources.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Describes a table, the result of a query, or a feature type. */
public interface LogicalTable {
  TableStore store();

  List<Column> columns();

  /** The columns of its primary key, or none if it has no known one. */
  Set<Column> key();

  /** A name in double quotes must match exactly. For another, case counts only if it has to. */
  default Optional<Column> column(String identifier) {
    boolean isQuoted =
        identifier.length() > 1 && identifier.startsWith("\"") && identifier.endsWith("\"");
    String name =
        isQuoted
            ? identifier.substring(1, identifier.length() - 1).replace("\"\"", "\"")
            : identifier;
    return Stream.concat(
            columns().stream().filter(column -> column.name().equals(name)),
            columns().stream().filter(column -> !isQuoted && column.name().equalsIgnoreCase(name)))
        .findFirst();
  }
}
