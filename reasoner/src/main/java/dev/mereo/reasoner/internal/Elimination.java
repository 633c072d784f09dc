package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One pass of variable elimination, least degree first, which decides consistency in a distributive
 * subalgebra (Sioutis, Long and Li, "Efficiently reasoning about qualitative constraints through
 * variable elimination", 2016).
 *
 * <p>Eliminating a node composes each pair of its edges into an edge between its neighbours.
 * Compositions that say nothing are dropped, which keeps the fill small. The cost is the sum of the
 * squared degrees at elimination: linear for maps and hierarchies, cubic for a clique.
 *
 * <p>Constraints from a node to itself are ignored.
 */
final class Elimination {
  /**
   * Two nodes whose edge became empty. The pass goes on without that edge. Eliminating the nodes of
   * a contradictory cycle shortens it until it meets such an edge, so every contradictory cycle
   * passes through both nodes of some clash.
   */
  record Clash(int first, int second) {}

  private final List<Clash> clashes = new ArrayList<>();
  private final int[] ranks;
  private final int[] starts;
  private final IntArrayList above = new IntArrayList();
  private final ByteArrayList relations = new ByteArrayList();
  private long work;

  Elimination(Network network, BitSet excluded) {
    int nodeCount = network.nodeCount();
    ranks = new int[nodeCount];
    starts = new int[nodeCount + 1];
    work = (long) nodeCount + network.constraintCount();
    Edges edges = load(network, excluded);
    DegreeQueue queue = new DegreeQueue(nodeCount);
    for (int node = nodeCount - 1; node >= 0; node--) {
      queue.add(node, edges.degree(node));
    }
    for (int rank = 0; rank < nodeCount; rank++) {
      int node = queue.poll();
      long[] entries = edges.remove(node);
      connectNeighbours(edges, entries);
      for (long entry : entries) {
        int neighbour = Edges.neighbour(entry);
        queue.update(neighbour, edges.degree(neighbour));
        above.add(neighbour);
        relations.add(Edges.relation(entry).code());
      }
      ranks[node] = rank;
      starts[rank + 1] = above.size();
    }
    above.replaceAll(this::rank);
    above.trim();
    relations.trim();
  }

  private Edges load(Network network, BitSet excluded) {
    int[] expected = new int[network.nodeCount()];
    for (int arc = 0; arc < network.arcCount(); arc++) {
      expected[network.source(arc)]++;
    }
    Edges edges = new Edges(expected);
    for (int constraint = 0; constraint < network.constraintCount(); constraint++) {
      int arc = Network.arcOf(constraint);
      if (!excluded.get(constraint) && network.source(arc) != network.target(arc)) {
        narrow(edges, network.source(arc), network.relation(arc), network.target(arc));
      }
    }
    return edges;
  }

  /** Works group by group, since whole groups (children, say) often compose to nothing. */
  private void connectNeighbours(Edges edges, long[] entries) {
    int end;
    for (int start = 0; start < entries.length; start = end) {
      Relation outward = Edges.relation(entries[start]);
      end = start + 1;
      while (end < entries.length && Edges.relation(entries[end]) == outward) {
        end++;
      }
      for (int i = 0; i < end; i++) {
        Relation through = Edges.relation(entries[i]).converse().compose(outward);
        if (through.isUniversal() || through.isEmpty()) {
          continue;
        }
        for (int j = Math.max(start, i + 1); j < end; j++) {
          narrow(edges, Edges.neighbour(entries[i]), through, Edges.neighbour(entries[j]));
          work++;
        }
      }
    }
  }

  private void narrow(Edges edges, int a, Relation relation, int b) {
    if (edges.narrow(a, relation, b)) {
      clashes.add(new Clash(a, b));
    }
  }

  boolean isConsistent() {
    return clashes.isEmpty();
  }

  List<Clash> clashes() {
    return clashes;
  }

  /** The number of elementary steps that the pass took. */
  long work() {
    return work;
  }

  /** How many nodes were eliminated before this one. */
  int rank(int node) {
    return ranks[node];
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
