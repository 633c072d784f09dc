package dev.mereo.geometry.internal.io;

/** Describes a problem in a literal that could still be read. The text is a clause. */
public record LiteralWarning(Type type, String text) {
  /** The types of warning. */
  public enum Type {
    /** The geometry was changed to make it valid. */
    REPAIRED,
    /** The literal is not in a standard form. */
    NONSTANDARD,
    /** A latitude is impossible. */
    SWAPPED_AXES,
    /** An edge spans more than half the globe. */
    ANTIMERIDIAN
  }
}
