package dev.mereo.entailment.internal.output.html;

import dev.mereo.calculus.Relation;
import java.util.List;

/**
 * What a conflict holds about two of its places.
 *
 * @param relation from the first place to the second, as if both were regions
 * @param rows the positions in the conflict of the statements that it rests on
 */
record Step(
    Place from, Place to, Ground ground, String words, Relation relation, List<Integer> rows) {
  /** Why it holds. */
  enum Ground {
    STATEMENT,
    PARTITION,
    SHAPES
  }

  Place otherThan(Place place) {
    return from.equals(place) ? to : from;
  }

  Relation relationFrom(Place place) {
    return from.equals(place) ? relation : relation.converse();
  }
}
