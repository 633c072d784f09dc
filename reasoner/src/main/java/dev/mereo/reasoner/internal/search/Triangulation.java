package dev.mereo.reasoner.internal.search;

import dev.mereo.base.internal.Cancellation;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * Computes a chordal completion by the minimum-degree rule: Rose, "A graph-theoretic study of the
 * numerical solution of sparse positive definite systems of linear equations", 1972. It costs the
 * sum of the squared degrees of the nodes as they are removed. Once the nodes that are left are
 * nearly a clique, they are taken for one.
 */
final class Triangulation {
  private static final int SMALL = 16;

  private final IntOpenHashSet[] neighbours;
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
  private final int[] order;

  /** The neighbours that each node had when it was removed. */
  private final int[][] later;

  private final boolean[] removed;
  private int count;

  private Triangulation(ConstraintProblem problem) {
    int nodes = problem.nodeCount();
    neighbours = new IntOpenHashSet[nodes];
    Arrays.setAll(neighbours, node -> new IntOpenHashSet(2));
    order = new int[nodes];
    later = new int[nodes][];
    removed = new boolean[nodes];
    for (int i = 0; i < problem.size(); i++) {
      neighbours[problem.from(i)].add(problem.to(i));
      neighbours[problem.to(i)].add(problem.from(i));
    }
    for (int node = 0; node < nodes; node++) {
      enqueue(node);
    }
  }

  static ChordalGraph of(ConstraintProblem problem) {
    long nodes = problem.nodeCount();
    if (nodes <= SMALL || 4L * problem.size() >= nodes * (nodes - 1)) {
      return ChordalGraph.complete(problem.nodeCount());
    }
    return new Triangulation(problem).eliminate();
  }

  private ChordalGraph eliminate() {
    while (count < order.length) {
      long entry = queue.dequeueLong();
      int node = (int) entry;
      long degree = entry >> 32;
      if (!removed[node] && degree == neighbours[node].size()) {
        if (4 * degree >= 3L * (order.length - count)) {
          break;
        }
        remove(node);
      }
    }
    int[][] sparse = Arrays.copyOf(later, count);
    for (int node = 0; node < order.length; node++) {
      if (!removed[node]) {
        order[count++] = node;
      }
    }
    return new ChordalGraph(order, sparse);
  }

  private void remove(int node) {
    Cancellation.check();
    int[] clique = neighbours[node].toIntArray();
    neighbours[node].clear();
    neighbours[node].trim();
    removed[node] = true;
    later[count] = clique;
    order[count++] = node;
    for (int member : clique) {
      IntOpenHashSet set = neighbours[member];
      set.remove(node);
      for (int other : clique) {
        if (other != member) {
          set.add(other);
        }
      }
      enqueue(member);
    }
  }

  private void enqueue(int node) {
    queue.enqueue((long) neighbours[node].size() << 32 | node);
  }
}
