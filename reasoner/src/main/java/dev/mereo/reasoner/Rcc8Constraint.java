package dev.mereo.reasoner;

import dev.mereo.calculus.Relation;

/**
 * Says that one region has one of some base relations to another.
 *
 * @param <N> the type of the nodes
 */
public record Rcc8Constraint<N>(N from, Relation relation, N to) {
  @Override
  public String toString() {
    return from + " " + relation + " " + to;
  }
}
