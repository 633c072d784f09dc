package dev.mereo.sources.internal.views;

import dev.mereo.sources.internal.ValueBounds;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Describes the rows that are wanted of some tables, which are numbered from zero. A store must
 * apply the links, and may apply the rest.
 *
 * @param fields the values to give. A row in which one is null is of no use.
 * @param lists for some fields, the lexical forms that are wanted
 * @param expected how many rows are likely to be read, if that is few
 */
public record Scan(
    List<LogicalTable> tables,
    List<Field> fields,
    List<Link> links,
    Map<Field, Set<String>> lists,
    Map<Field, ValueBounds> bounds,
    long expected) {
  /** A column of one of the tables. */
  public record Field(int table, Column column) {}

  /** Two fields that must be equal. */
  public record Link(Field first, Field second) {}

  public Scan withLists(Map<Field, Set<String>> others) {
    return new Scan(tables, fields, links, others, bounds, expected);
  }

  TableStore store() {
    return tables.get(0).store();
  }

  /** Whether one store can do all of it. */
  boolean isForOneStore() {
    return tables.size() == 1
        || (store().canJoin() && tables.stream().allMatch(table -> table.store().equals(store())));
  }
}
