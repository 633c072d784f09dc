package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * The arcs that leave each node, grouped by relation. A search decides once per group whether to
 * follow it, so a hub costs nothing when its 100,000 children are of no interest.
 */
final class Adjacency {
  /** Receives an arc, the node it leads to, and the relation of the walk that ends with it. */
  interface Visitor {
    void visit(int arc, int target, Relation relation);
  }

  private final Network network;
  private final BitSet excluded;
  private final int[] starts;
  private final int[] arcs;

  /** The set of excluded constraints is read on every use, so it may grow. */
  Adjacency(Network network, BitSet excluded) {
    this.network = network;
    this.excluded = excluded;
    int[] byRelation =
        sort(i -> i, arc -> Byte.toUnsignedInt(network.relation(arc).code()), new int[256 + 1]);
    starts = new int[network.nodeCount() + 1];
    arcs = sort(i -> byRelation[i], network::source, starts);
  }

  /** A stable counting sort of all arcs, which leaves each key's first position in offsets. */
  private int[] sort(IntUnaryOperator arcAt, IntUnaryOperator key, int[] offsets) {
    int[] sorted = new int[network.arcCount()];
    for (int arc = 0; arc < sorted.length; arc++) {
      offsets[key.applyAsInt(arc)]++;
    }
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] += offsets[i - 1];
    }
    for (int i = sorted.length - 1; i >= 0; i--) {
      int arc = arcAt.applyAsInt(i);
      sorted[--offsets[key.applyAsInt(arc)]] = arc;
    }
    return sorted;
  }

  Network network() {
    return network;
  }

  /** The number of arcs that leave the node, excluded ones too. */
  int degree(int node) {
    return starts[node + 1] - starts[node];
  }

  /** Extends a walk that has reached the node by each arc that gives a wanted relation. */
  void extend(int node, Relation soFar, Predicate<Relation> wanted, Visitor visitor) {
    int end = starts[node + 1];
    int i = starts[node];
    while (i < end) {
      int groupEnd = groupEnd(i, end);
      Relation extended = soFar.compose(network.relation(arcs[i]));
      if (wanted.test(extended)) {
        for (; i < groupEnd; i++) {
          if (!excluded.get(Network.constraintOf(arcs[i]))) {
            visitor.visit(arcs[i], network.target(arcs[i]), extended);
          }
        }
      }
      i = groupEnd;
    }
  }

  private int groupEnd(int start, int end) {
    Relation relation = network.relation(arcs[start]);
    int low = start + 1;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (network.relation(arcs[middle]) == relation) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
