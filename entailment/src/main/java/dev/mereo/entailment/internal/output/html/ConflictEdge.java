package dev.mereo.entailment.internal.output.html;

import dev.mereo.calculus.Relation;
import java.util.List;

/**
 * Records what a conflict says about two of its places.
 *
 * @param relation from the first place to the second, as if both were regions
 * @param rows the positions in the conflict of the statements that it rests on
 */
record ConflictEdge(
    ConflictPlace from,
    ConflictPlace to,
    Ground ground,
    String words,
    Relation relation,
    List<Integer> rows) {
  /** Why it holds. */
  enum Ground {
    STATEMENT,
    PARTITION,
    /** The two geometries. Its name is a CSS class of the report. */
    SHAPES
  }

  ConflictPlace otherThan(ConflictPlace place) {
    return from.equals(place) ? to : from;
  }

  Relation relationFrom(ConflictPlace place) {
    return from.equals(place) ? relation : relation.converse();
  }
}
