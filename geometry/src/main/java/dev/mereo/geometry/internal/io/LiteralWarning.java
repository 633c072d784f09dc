package dev.mereo.geometry.internal.io;

/** Something odd about a literal that was read all the same. The text is a clause. */
public record LiteralWarning(Type type, String text) {
  /** The sorts of remark. */
  public enum Type {
    /** The shape was changed to make it valid. */
    REPAIRED,
    /** The literal is not in a standard form. */
    NONSTANDARD,
    /** A latitude is impossible. */
    SWAPPED_AXES,
    /** An edge spans more than half the globe. */
    ANTIMERIDIAN
  }
}
