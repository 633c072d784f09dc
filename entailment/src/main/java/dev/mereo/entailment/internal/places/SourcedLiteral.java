package dev.mereo.entailment.internal.places;

import dev.mereo.geometry.internal.io.GeometryLiteral;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Pairs the literal of a geometry with the triples that it comes from.
 *
 * @param triples the triple with the literal, and the axioms that make it count
 */
record SourcedLiteral(int geometry, GeometryLiteral literal, IntList triples) {
  /** A triple, and then some axioms. Most have none, and take little room. */
  static IntList support(int triple, IntList axioms) {
    if (axioms.isEmpty()) {
      return IntList.of(triple);
    }
    IntList all = new IntArrayList(axioms);
    all.add(0, triple);
    return all;
  }

  /** The same literal, for a feature that some triples link to the geometry. */
  SourcedLiteral through(IntList link) {
    int[] all = Arrays.copyOf(link.toIntArray(), link.size() + triples.size());
    triples.getElements(0, all, link.size(), triples.size());
    return new SourcedLiteral(geometry, literal, IntList.of(all));
  }

  int triple() {
    return triples.getInt(0);
  }
}
