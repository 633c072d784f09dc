package dev.mereo.sources.internal.sql;

import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.Scan;
import dev.mereo.sources.internal.views.Scan.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a scan as a SELECT statement. */
record SelectStatement(Scan scan, Dialect dialect, Dialect.Catalogue catalogue) {
  static String name(Field field) {
    return alias(field.table()) + "." + Sql.quote(field.column().name());
  }

  private static String alias(int table) {
    return "t" + table;
  }

  /** The statement that gives some values for each row. */
  Sql of(String values) {
    String tables =
        IntStream.range(0, scan.tables().size())
            .mapToObj(i -> table(i).from() + " " + alias(i))
            .collect(Collectors.joining(", "));
    List<Sql> conditions = new ArrayList<>();
    Set<Field> untested = new LinkedHashSet<>(scan.fields());
    for (Scan.Link link : scan.links()) {
      conditions.add(
          Sql.of(
              operand(link.first(), link.second()) + " = " + operand(link.second(), link.first())));
      untested.removeAll(List.of(link.first(), link.second()));
    }
    scan.lists().forEach((field, lexicals) -> conditions.add(among(field, lexicals)));
    scan.bounds().forEach((field, bounds) -> conditions.addAll(within(field, bounds)));
    untested.stream()
        .filter(
            field ->
                !scan.lists().containsKey(field)
                    && !table(field.table()).key().contains(field.column()))
        .forEach(field -> conditions.add(Sql.of(name(field) + " IS NOT NULL")));
    return Sql.join(" AND ", conditions)
        .between(
            "SELECT " + values + " FROM " + tables + (conditions.isEmpty() ? "" : " WHERE "), "");
  }

  private SqlTable table(int number) {
    return (SqlTable) scan.tables().get(number);
  }

  /** A number is compared with text as its digits, since that is what a template makes of it. */
  private static String operand(Field field, Field other) {
    boolean isCast =
        field.column().type() == Column.Type.INTEGER && other.column().type() == Column.Type.TEXT;
    return isCast ? "CAST(" + name(field) + " AS TEXT)" : name(field);
  }

  private Sql among(Field field, Set<String> lexicals) {
    List<Object> values =
        lexicals.stream()
            .flatMap(lexical -> dialect.parameters(lexical, field.column().type()).stream())
            .toList();
    if (values.size() < 2) {
      return new Sql(values.isEmpty() ? "1 = 0" : name(field) + " = ?", values);
    }
    return new Sql(name(field) + " IN (" + "?, ".repeat(values.size() - 1) + "?)", values);
  }

  private List<Sql> within(Field field, ValueBounds bounds) {
    if (field.column().type() == Column.Type.GEOMETRY) {
      return bounds.windows().isEmpty()
          ? List.of()
          : dialect
              .near(table(field.table()), alias(field.table()), field.column(), bounds, catalogue)
              .stream()
              .toList();
    }
    // Whole numbers let an index of integers be used, and are bounds enough.
    List<Sql> tests = new ArrayList<>();
    if (Math.abs(bounds.least()) < Long.MAX_VALUE) {
      tests.add(Sql.of(name(field) + " >= ?", (long) Math.floor(bounds.least())));
    }
    if (Math.abs(bounds.most()) < Long.MAX_VALUE) {
      tests.add(Sql.of(name(field) + " <= ?", (long) Math.ceil(bounds.most())));
    }
    return tests;
  }
}
