package dev.mereo.sources.internal.sql;

import dev.mereo.entailment.internal.data.CountText;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Holds SQL text, and the values of its parameters in their order. */
record Sql(String text, List<Object> parameters) {
  private static final int MOST_SHOWN = 12;

  static Sql of(String text, Object... parameters) {
    return new Sql(text, List.of(parameters));
  }

  static Sql join(String separator, List<Sql> parts) {
    return new Sql(
        parts.stream().map(Sql::text).collect(Collectors.joining(separator)),
        parts.stream().flatMap(part -> part.parameters().stream()).toList());
  }

  static Sql anyOf(List<Sql> conditions) {
    return conditions.size() == 1 ? conditions.get(0) : join(" OR ", conditions).between("(", ")");
  }

  static String quote(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  Sql between(String before, String after) {
    return new Sql(before + text + after, parameters);
  }

  /** On one line, with long lists cut short. */
  String shown() {
    String line = text.replaceAll("(\\?, ){4,}+\\?", "?, ?, ...").replaceAll("\\s+", " ");
    return parameters.isEmpty()
        ? line
        : line
            + " with "
            + CountText.list(parameters.stream().map(Sql::shown).toList(), MOST_SHOWN);
  }

  private static String shown(Object value) {
    if (value instanceof byte[] bytes) {
      return "x'" + HexFormat.of().formatHex(bytes) + "'";
    }
    return value instanceof String ? "'" + value + "'" : value.toString();
  }
}
