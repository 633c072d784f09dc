package dev.mereo.reasoner.internal.elimination;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one pass of variable elimination, in an {@link EliminationOrder}, which decides consistency
 * in a distributive subalgebra (Sioutis, Long and Li, "Efficiently reasoning about qualitative
 * constraints through variable elimination", 2016).
 *
 * <p>Eliminating a node composes each pair of its edges into an edge between its neighbours.
 * Compositions that say nothing are dropped, which keeps the fill small. The cost is the sum of the
 * squared degrees at elimination: linear for maps and hierarchies, cubic for a clique.
 *
 * <p>Equal nodes are merged first, and share a rank.
 */
public final class Elimination {
  /** Nodes that are not eliminated. They take the highest ranks, and no edge joins two of them. */
  public interface Kept {
    boolean contains(int node);

    /** Receives what an eliminated node says of each pair from two ascending sets of kept nodes. */
    void relate(int[] firsts, Relation relation, int[] seconds);
  }

  /** The neighbours to which an eliminated node has one relation, in ascending order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and made a million times.
  private record Group(Relation relation, boolean isKept, int[] nodes) {}

  private final @Nullable Kept kept;
  private final EliminatedNetwork eliminated;
  private final BitSet suspects;
  private long work;

  public Elimination(Network network, BitSet excluded) {
    this(network, excluded, null);
  }

  /** Constraints between two kept nodes are ignored. */
  public Elimination(Network network, BitSet excluded, @Nullable Kept kept) {
    this.kept = kept;
    int nodeCount = network.nodeCount();
    int[] ranks = new int[nodeCount];
    int[] starts = new int[nodeCount + 1];
    IntArrayList above = new IntArrayList();
    ByteArrayList relations = new ByteArrayList();
    BitSet isKept = new BitSet();
    for (int node = 0; kept != null && node < nodeCount; node++) {
      isKept.set(node, kept.contains(node));
    }
    int[] keptNodes = isKept.stream().toArray();
    EliminationGraph edges = new EliminationGraph(network, excluded, isKept::get);
    EliminationOrder queue = new EliminationOrder(edges, nodeCount, isKept);
    for (int rank = 0; rank < nodeCount; rank++) {
      Cancellation.check();
      int node =
          rank < nodeCount - keptNodes.length ? queue.poll() : keptNodes[nodeCount - 1 - rank];
      long[] entries = edges.remove(node);
      if (entries.length > 1) {
        connect(edges, groups(entries, isKept));
      }
      for (long entry : entries) {
        int neighbour = EdgeTables.neighbour(entry);
        if (!isKept.get(neighbour)) {
          queue.update(neighbour);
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
    above.replaceAll(node -> ranks[node]);
    above.trim();
    relations.trim();
    eliminated =
        new EliminatedNetwork(ranks, starts, above.elements(), relations.elements(), keptNodes);
    suspects = edges.suspects();
    work += (long) nodeCount + network.constraintCount();
  }

  private static List<Group> groups(long[] entries, BitSet isKept) {
    List<Group> groups = new ArrayList<>();
    int[] buffer = new int[entries.length];
    int end;
    for (int start = 0; start < entries.length; start = end) {
      Relation relation = EdgeTables.relation(entries[start]);
      int free = 0;
      int firstKept = buffer.length;
      for (end = start;
          end < entries.length && EdgeTables.relation(entries[end]) == relation;
          end++) {
        int neighbour = EdgeTables.neighbour(entries[end]);
        buffer[isKept.get(neighbour) ? --firstKept : free++] = neighbour;
      }
      if (free > 0) {
        groups.add(new Group(relation, false, Arrays.copyOf(buffer, free)));
      }
      if (firstKept < buffer.length) {
        groups.add(
            new Group(
                relation,
                true,
                IntArrays.reverse(Arrays.copyOfRange(buffer, firstKept, buffer.length))));
      }
    }
    return groups;
  }

  /** Works group by group, since whole groups (children, say) often compose to nothing. */
  private void connect(EliminationGraph edges, List<Group> groups) {
    for (int j = 0; j < groups.size(); j++) {
      for (int i = 0; i <= j; i++) {
        int[] firsts = groups.get(i).nodes();
        int[] seconds = groups.get(j).nodes();
        Relation through = groups.get(i).relation().converse().compose(groups.get(j).relation());
        if (through.isUniversal() || through.isEmpty()) {
          continue;
        }
        if (kept != null && groups.get(i).isKept() && groups.get(j).isKept()) {
          kept.relate(firsts, through, seconds);
          continue;
        }
        for (int a = 0; a < firsts.length; a++) {
          for (int b = i == j ? a + 1 : 0; b < seconds.length; b++) {
            edges.narrow(firsts[a], through, seconds[b]);
            work++;
          }
        }
      }
    }
  }

  public boolean isConsistent() {
    return suspects.isEmpty();
  }

  /** Nodes of which every contradictory cycle passes through at least one. */
  public BitSet suspects() {
    return suspects;
  }

  /** The number of elementary steps that the pass took. */
  public long work() {
    return work;
  }

  public EliminatedNetwork eliminated() {
    return eliminated;
  }
}
