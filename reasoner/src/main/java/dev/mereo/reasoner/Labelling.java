package dev.mereo.reasoner;

import dev.mereo.calculus.Relation;

/**
 * A relation for every pair of a network's nodes, of which none is empty. For one thread at a time.
 *
 * @param <N> the type of the nodes
 */
public final class Labelling<N> {
  /** The same by the numbers of the nodes. */
  interface ByNumber {
    Relation relation(int from, int to);
  }

  private final NodeNumbers<N> nodes;
  private final ByNumber labels;

  Labelling(NodeNumbers<N> nodes, ByNumber labels) {
    this.nodes = nodes;
    this.labels = labels;
  }

  /**
   * The relation of one node to another.
   *
   * @throws IllegalArgumentException if the network lacks either
   */
  public Relation relation(N from, N to) {
    return labels.relation(nodes.numberOf(from), nodes.numberOf(to));
  }
}
