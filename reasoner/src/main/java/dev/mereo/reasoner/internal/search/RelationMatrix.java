package dev.mereo.reasoner.internal.search;

import dev.mereo.calculus.Relation;

/** Holds a relation for every pair of nodes. */
public final class RelationMatrix {
  private final ChordalGraph complete;
  private final byte[] labels;

  RelationMatrix(ChordalGraph complete, byte[] labels) {
    this.complete = complete;
    this.labels = labels;
  }

  public Relation relation(int from, int to) {
    return from == to
        ? Relation.IDENTITY
        : Relation.ofCode(labels[complete.arc(complete.vertex(from), complete.vertex(to))]);
  }
}
