package dev.mereo.reasoner.internal.search;

/**
 * Records what was learned from a conflict: at least one of some edges has one of the base
 * relations listed for it.
 *
 * @param literals an edge and its base relations in each; the first two are the watched ones
 * @param glue the number of decision levels that the conflict spanned, where fewer is more useful
 */
@SuppressWarnings("ArrayRecordComponent") // The watches reorder it in place.
record Nogood(long[] literals, int glue) {
  static long literal(int edge, int bases) {
    return (long) edge << 8 | bases;
  }

  static int edge(long literal) {
    return (int) (literal >> 8);
  }

  static int bases(long literal) {
    return (int) literal & AlgebraTables.ALL;
  }

  Nogood copy() {
    return new Nogood(literals.clone(), glue);
  }
}
