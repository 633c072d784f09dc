package dev.mereo.reasoner.internal.elimination;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Network;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Holds the graph that an elimination works on: the constraints, with equal nodes merged, and the
 * clashes so far.
 *
 * <p>A clash is an edge that has become empty, and elimination goes on without it. Eliminating the
 * nodes of a contradictory cycle shortens it until it meets such an edge. So every contradictory
 * cycle passes through both ends of some clash, and it is enough to suspect one end of each.
 */
final class EliminationGraph {
  private final EqualityClasses equalities;
  private final int[] statedDegrees;
  private final EdgeTables tables;
  private final BitSet suspectNodes = new BitSet();
  private final BitSet suspectClasses = new BitSet();

  EliminationGraph(Network network, BitSet excluded, IntPredicate kept) {
    IntPredicate fromKept = constraint -> kept.test(network.source(Network.arcOf(constraint)));
    IntPredicate toKept = constraint -> kept.test(network.target(Network.arcOf(constraint)));
    equalities =
        new EqualityClasses(network, c -> !excluded.get(c) && !fromKept.test(c) && !toKept.test(c));
    statedDegrees = new int[network.nodeCount()];
    for (int arc = 0; arc < network.arcCount(); arc++) {
      statedDegrees[representative(network.source(arc))]++;
    }
    tables = new EdgeTables(statedDegrees);
    for (int c = 0; c < network.constraintCount(); c++) {
      if (!excluded.get(c) && !(fromKept.test(c) && toKept.test(c))) {
        int arc = Network.arcOf(c);
        add(network.source(arc), network.relation(arc), network.target(arc));
      }
    }
  }

  private void add(int from, Relation relation, int to) {
    if (representative(from) != representative(to)) {
      narrow(representative(from), relation, representative(to));
    } else if (relation.contradicts(Relation.IDENTITY)) {
      suspectNodes.set(from);
    }
  }

  /** The node that stands in the graph for a node and its equals. The others have no edges. */
  int representative(int node) {
    return equalities.representative(node);
  }

  int degree(int node) {
    return tables.degree(node);
  }

  long[] entries(int node) {
    return tables.entries(node);
  }

  void tell(EdgeTables.Listener listener) {
    tables.tell(listener);
  }

  /** See {@link EdgeTables#remove}. */
  long[] remove(int node) {
    return tables.remove(node);
  }

  /** Of a clash, the end with fewer equals is suspected, or else the one with more constraints. */
  void narrow(int a, Relation relation, int b) {
    if (tables.narrow(a, relation, b)) {
      int fewer = equalities.size(b) - equalities.size(a);
      suspectClasses.set((fewer == 0 ? statedDegrees[a] > statedDegrees[b] : fewer > 0) ? a : b);
    }
  }

  BitSet suspects() {
    for (int node = 0; node < statedDegrees.length; node++) {
      if (suspectClasses.get(representative(node))) {
        suspectNodes.set(node);
      }
    }
    return suspectNodes;
  }
}
