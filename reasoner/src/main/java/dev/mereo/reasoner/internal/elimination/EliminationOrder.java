package dev.mereo.reasoner.internal.elimination;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order of an elimination. It goes by least degree, which costs nothing to track and
 * keeps the searches of later queries short. If all nodes that are left have many edges, it goes on
 * by least fill.
 */
final class EliminationOrder {
  /** Maps and hierarchies end before this. */
  private static final int MOST_BY_DEGREE = 12;

  private final EliminationGraph edges;
  private final int nodeCount;
  private final DegreeQueue byDegree;
  private @Nullable FillQueue byFill;

  EliminationOrder(EliminationGraph edges, int nodeCount, BitSet isKept) {
    this.edges = edges;
    this.nodeCount = nodeCount;
    byDegree = new DegreeQueue(nodeCount);
    for (int node = nodeCount - 1; node >= 0; node--) {
      if (!isKept.get(node)) {
        byDegree.add(node, edges.degree(node));
      }
    }
  }

  /** Takes out the next node. There must be one. */
  int poll() {
    if (byFill == null) {
      int node = byDegree.poll();
      if (edges.degree(node) <= MOST_BY_DEGREE) {
        return node;
      }
      byFill = new FillQueue(nodeCount);
      byFill.add(node, edges.entries(node));
      while (!byDegree.isEmpty()) {
        node = byDegree.poll();
        byFill.add(node, edges.entries(node));
      }
      edges.tell(byFill);
    }
    return byFill.poll();
  }

  /** To be called for each waiting node whose edges have changed. */
  void update(int node) {
    if (byFill == null) {
      byDegree.update(node, edges.degree(node));
    } else {
      byFill.update(node);
    }
  }
}
