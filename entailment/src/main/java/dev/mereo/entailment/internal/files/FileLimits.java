package dev.mereo.entailment.internal.files;

import dev.mereo.base.internal.InputLimit;

/** Limits what a file may hold, so that a damaged one cannot use up memory or stack. */
final class FileLimits {
  /**
   * Of brackets, lists and elements. Real data has a dozen levels, and the JSON-LD processor fills
   * a usual stack at about twice this, so it cannot be raised.
   */
  static final int DEPTH = 500;

  static final String TOO_DEEP = "nested too deeply: the limit is " + DEPTH + " levels";

  /** Of a literal, a name, a row or a geometry. A detailed coastline has 100 million characters. */
  private static final InputLimit LENGTH = new InputLimit("token", 256_000_000, "characters");

  private final long length = LENGTH.value();

  long length() {
    return length;
  }

  String tooLong() {
    return "a literal, name or row is longer than " + LENGTH.describe() + "; is a quote left open?";
  }
}
