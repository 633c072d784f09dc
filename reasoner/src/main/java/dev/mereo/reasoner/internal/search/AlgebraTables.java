package dev.mereo.reasoner.internal.search;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.HornSubclass;

/**
 * Implements the algebra on unsigned {@link Relation#code() codes}, as tables for the inner loops.
 */
final class AlgebraTables {
  static final int ALL = 255;
  static final int DC = of(Relation.of(Rcc8.DC));
  static final int EQ = of(Relation.IDENTITY);
  static final int PROPER_PART = of(Relation.of(Rcc8.TPP, Rcc8.NTPP));

  private static final byte[] COMPOSITION = new byte[256 * 256];
  private static final byte[] CONVERSE = new byte[256];
  private static final byte[] APPROXIMATION = new byte[256];
  private static final byte[] SUGGESTION = new byte[256];
  private static final Rcc8[] BASES = new Rcc8[256];

  static {
    for (int code = 1; code <= ALL; code++) {
      Relation relation = relation(code);
      CONVERSE[code] = relation.converse().code();
      APPROXIMATION[code] = HornSubclass.approximation(relation).code();
      BASES[code] = HornSubclass.refine(relation(APPROXIMATION[code]));
      SUGGESTION[code] = Relation.of(BASES[code]).code();
      for (int next = 1; next <= ALL; next++) {
        COMPOSITION[code << 8 | next] = relation.compose(relation(next)).code();
      }
    }
  }

  private AlgebraTables() {}

  static int of(Relation relation) {
    return relation.code() & ALL;
  }

  static Relation relation(int code) {
    return Relation.ofCode((byte) code);
  }

  static int compose(int first, int second) {
    return COMPOSITION[first << 8 | second] & ALL;
  }

  static int converse(int code) {
    return CONVERSE[code] & ALL;
  }

  static boolean isTractable(int code) {
    return (APPROXIMATION[code] & ALL) == code;
  }

  /**
   * The refinement of a relation's approximation in H8, which the relation itself may not allow.
   */
  static int suggestion(int code) {
    return SUGGESTION[code] & ALL;
  }

  static Rcc8 suggestedBase(int code) {
    return BASES[code];
  }
}
