package dev.mereo.geometry.internal.jts;

import dev.mereo.base.internal.InputLimit;

/** Limits what reading one literal may cost. Each limit lies far above real data. */
public final class LiteralLimits {
  /** A coastline of four million vertices takes half of this. */
  public static final InputLimit LENGTH = new InputLimit("literal", 200_000_000, "characters");

  /** Two positions of an arc can stand for 360, so length alone does not bound them. */
  public static final InputLimit CHORDS = new InputLimit("chords", 1_000_000, "chords");

  /** Of brackets or elements. The readers recurse, so this one cannot be raised. */
  public static final int DEPTH = 255;

  private LiteralLimits() {}

  /** The excess is the start of a clause that the limit completes. */
  public static void require(long amount, InputLimit limit, String excess) {
    if (amount > limit.value()) {
      throw new BadGeometryException(excess + " " + limit.describe());
    }
  }

  public static BadGeometryException tooDeep() {
    return new BadGeometryException("it is nested too deeply: the limit is " + DEPTH + " levels");
  }
}
