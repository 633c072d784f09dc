package dev.mereo.sources.internal.views;

import java.util.EnumSet;
import java.util.UUID;

/**
 * Describes a column of a table, or a property of a feature type, by the name that its store has
 * for it.
 */
public record Column(String name, Type type) {
  /** As much of a type as it takes to read values, and to know which tests a store gets right. */
  public enum Type {
    INTEGER,
    DECIMAL,
    DOUBLE,
    BOOLEAN,
    DATE,
    TIME,
    TIMESTAMP,
    BINARY,
    TEXT,
    /** Text of a fixed length, whose trailing spaces count in a term but not in SQL. */
    PADDED,
    UUID,
    GEOMETRY,
    /** Each value has its own type, as in SQLite. */
    DYNAMIC,
    OTHER;

    /** Whether the rows with a value can be found from its lexical form. */
    boolean isSearchable() {
      return isExactNumber() || this == TEXT || this == PADDED || this == UUID || this == DYNAMIC;
    }

    boolean isExactNumber() {
      return this == INTEGER || this == DECIMAL;
    }

    /** Whether SQL finds two values equal whenever their terms are. */
    boolean isComparableTo(Type other) {
      return (isExactNumber() && other.isExactNumber())
          || EnumSet.of(this, other).equals(EnumSet.of(INTEGER, TEXT))
          || (this == other && (this == TEXT || this == PADDED || this == UUID));
    }
  }
}
