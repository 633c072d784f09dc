package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * One pass of variable elimination, least degree first, which decides consistency in a distributive
 * subalgebra (Sioutis, Long and Li, "Efficiently reasoning about qualitative constraints through
 * variable elimination", 2016).
 *
 * <p>Eliminating a node composes each pair of its edges into an edge between its neighbours.
 * Compositions that say nothing are dropped, which keeps the fill small. The cost is the sum of the
 * squared degrees at elimination: linear for maps and hierarchies, cubic for a clique.
 *
 * <p>Equal nodes are merged first, and share a rank. Nodes can be <em>kept</em>: they take the
 * highest ranks, and their edges are then what the paths through the other nodes say of them.
 */
final class Elimination {
  private final int[] ranks;
  private final int[] starts;
  private final IntArrayList above = new IntArrayList();
  private final ByteArrayList relations = new ByteArrayList();
  private final IntArrayList keptNodes = new IntArrayList();
  private final BitSet suspects;
  private long work;

  Elimination(Network network, BitSet excluded) {
    this(network, excluded, node -> false);
  }

  /** Constraints between two kept nodes are ignored. */
  Elimination(Network network, BitSet excluded, IntPredicate kept) {
    int nodeCount = network.nodeCount();
    ranks = new int[nodeCount];
    starts = new int[nodeCount + 1];
    Edges edges = new Edges(network, excluded, kept);
    DegreeQueue queue = new DegreeQueue(nodeCount);
    for (int node = nodeCount - 1; node >= 0; node--) {
      if (kept.test(node)) {
        keptNodes.add(node);
      } else {
        queue.add(node, edges.degree(node));
      }
    }
    for (int rank = 0; rank < nodeCount; rank++) {
      int node = isKept(rank) ? keptNode(rank) : queue.poll();
      long[] entries = edges.remove(node);
      if (!isKept(rank)) {
        connectNeighbours(edges, entries);
      }
      for (long entry : entries) {
        int neighbour = EdgeTables.neighbour(entry);
        if (!kept.test(neighbour)) {
          queue.update(neighbour, edges.degree(neighbour));
        }
        above.add(neighbour);
        relations.add(EdgeTables.relation(entry).code());
      }
      ranks[node] = rank;
      starts[rank + 1] = above.size();
    }
    for (int node = 0; node < nodeCount; node++) {
      ranks[node] = ranks[edges.representative(node)];
    }
    above.replaceAll(this::rank);
    above.trim();
    relations.trim();
    suspects = edges.suspects();
    work += (long) nodeCount + network.constraintCount();
  }

  /** Works group by group, since whole groups (children, say) often compose to nothing. */
  private void connectNeighbours(Edges edges, long[] entries) {
    int end;
    for (int start = 0; start < entries.length; start = end) {
      Relation outward = EdgeTables.relation(entries[start]);
      end = start + 1;
      while (end < entries.length && EdgeTables.relation(entries[end]) == outward) {
        end++;
      }
      for (int i = 0; i < end; i++) {
        Relation through = EdgeTables.relation(entries[i]).converse().compose(outward);
        if (through.isUniversal() || through.isEmpty()) {
          continue;
        }
        for (int j = Math.max(start, i + 1); j < end; j++) {
          edges.narrow(EdgeTables.neighbour(entries[i]), through, EdgeTables.neighbour(entries[j]));
          work++;
        }
      }
    }
  }

  boolean isConsistent() {
    return suspects.isEmpty();
  }

  /** Nodes of which every contradictory cycle passes through at least one. */
  BitSet suspects() {
    return suspects;
  }

  /** The number of elementary steps that the pass took. */
  long work() {
    return work;
  }

  /** How many nodes were eliminated before this one. */
  int rank(int node) {
    return ranks[node];
  }

  int rankCount() {
    return ranks.length;
  }

  boolean isKept(int rank) {
    return rank >= ranks.length - keptNodes.size();
  }

  int keptNode(int rank) {
    return keptNodes.getInt(ranks.length - 1 - rank);
  }

  /** The edges that a rank had when it was eliminated are numbered from here to the next rank's. */
  int firstEdge(int rank) {
    return starts[rank];
  }

  /** The higher rank that an edge leads to. */
  int above(int edge) {
    return above.getInt(edge);
  }

  /** The relation of an edge, from its lower rank to its higher. */
  Relation relation(int edge) {
    return Relation.ofCode(relations.getByte(edge));
  }
}
