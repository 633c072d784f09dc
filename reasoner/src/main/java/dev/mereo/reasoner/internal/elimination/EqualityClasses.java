package dev.mereo.reasoner.internal.elimination;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds the classes of nodes that are equal because each is part of the next: the strongly
 * connected components of the part-of arcs, by Tarjan's algorithm in linear time. Left to
 * elimination, a densely connected component of such cycles would fill in completely.
 */
public final class EqualityClasses {
  private static final int NONE = -1;
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  private final int[] representatives;
  private final int[] sizes;

  /** Finds the classes by the constraints that pass the test. */
  public EqualityClasses(Network network, IntPredicate usable) {
    representatives = new int[network.nodeCount()];
    sizes = new int[network.nodeCount()];
    Arrays.fill(representatives, NONE);
    Search search = new Search(network, usable);
    for (int node = 0; node < representatives.length; node++) {
      if (representatives[node] == NONE) {
        search.from(node);
      }
    }
  }

  public int representative(int node) {
    return representatives[node];
  }

  /** The number of nodes in the class of a node. */
  public int size(int node) {
    return sizes[representatives[node]];
  }

  private final class Search {
    /** For each node, its next untried entry in the linked lists of wholes. */
    private final int[] untried = new int[representatives.length];

    private final IntArrayList wholes = new IntArrayList();
    private final IntArrayList successors = new IntArrayList();

    /** For each open node, the lowest position in {@link #open} that it reaches, plus one. */
    private final int[] lows = new int[representatives.length];

    private final IntArrayList open = new IntArrayList();
    private final IntArrayList path = new IntArrayList();

    Search(Network network, IntPredicate usable) {
      Arrays.fill(untried, NONE);
      for (int arc = 0; arc < network.arcCount(); arc++) {
        if (network.relation(arc).implies(PART_OF) && usable.test(Network.constraintOf(arc))) {
          successors.add(untried[network.source(arc)]);
          untried[network.source(arc)] = wholes.size();
          wholes.add(network.target(arc));
        }
      }
    }

    void from(int root) {
      enter(root);
      while (!path.isEmpty()) {
        int node = path.topInt();
        int entry = untried[node];
        if (entry == NONE) {
          leave(path.popInt());
        } else if (lows[wholes.getInt(entry)] == 0) {
          enter(wholes.getInt(entry));
        } else {
          int whole = wholes.getInt(entry);
          if (representatives[whole] == NONE) {
            lows[node] = Math.min(lows[node], lows[whole]);
          }
          untried[node] = successors.getInt(entry);
        }
      }
    }

    private void enter(int node) {
      open.push(node);
      path.push(node);
      lows[node] = open.size();
    }

    private void leave(int node) {
      if (open.getInt(lows[node] - 1) == node) {
        while (open.size() >= lows[node]) {
          representatives[open.popInt()] = node;
          sizes[node]++;
        }
      }
    }
  }
}
