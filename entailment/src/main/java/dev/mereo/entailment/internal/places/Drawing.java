package dev.mereo.entailment.internal.places;

import dev.mereo.geometry.internal.GeometryLiteral;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The literal that gives a geometry its shape.
 *
 * @param triples the triple with the literal, and the axioms that make it count
 */
record Drawing(int geometry, GeometryLiteral literal, IntList triples) {
  int triple() {
    return triples.getInt(0);
  }
}
