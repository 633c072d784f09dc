package dev.mereo.reasoner.internal.elimination;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.bytes.Byte2IntArrayMap;
import it.unimi.dsi.fastutil.bytes.Byte2IntMap;
import it.unimi.dsi.fastutil.bytes.Byte2IntMaps;
import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Queues nodes by how much eliminating each could grow the graph, least first: the pairs of its
 * edges whose composition says anything, less the edges themselves.
 *
 * <p>Those pairs can be far fewer than the square of its degree. Two parts of one whole say nothing
 * of each other, so a densely connected component of containments that fills in completely from
 * below does not fill in at all from above.
 */
final class FillQueue implements EdgeTables.Listener {
  /** How many edges of one node have each relation. Few of the relations occur. */
  private static final class Tally {
    final Byte2IntMap counts = new Byte2IntArrayMap();
    long growth;

    void add(Relation relation, int change) {
      counts.put(relation.code(), counts.get(relation.code()) + Math.min(change, 0));
      long partners = 0;
      for (Byte2IntMap.Entry each : Byte2IntMaps.fastIterable(counts)) {
        Relation through = relation.converse().compose(Relation.ofCode(each.getByteKey()));
        partners += through.isUniversal() || through.isEmpty() ? 0 : each.getIntValue();
      }
      counts.put(relation.code(), counts.get(relation.code()) + Math.max(change, 0));
      growth += change * (partners - 1);
    }
  }

  /** By node, and null for those that are not waiting. */
  private final @Nullable Tally[] tallies;

  private final long[] keys;
  private final LongHeapIndirectPriorityQueue heap;

  FillQueue(int nodeCount) {
    tallies = new Tally[nodeCount];
    keys = new long[nodeCount];
    heap = new LongHeapIndirectPriorityQueue(keys);
  }

  /** Adds a node with the entries of its edges. */
  void add(int node, long[] entries) {
    Tally tally = new Tally();
    for (long entry : entries) {
      tally.add(EdgeTables.relation(entry), 1);
    }
    tallies[node] = tally;
    keys[node] = tally.growth;
    heap.enqueue(node);
  }

  @Override
  public void counted(int node, Relation relation, int change) {
    Tally tally = tallies[node];
    if (tally != null) {
      tally.add(relation, change);
    }
  }

  /** Moves a waiting node to its place, after changes to its edges. */
  void update(int node) {
    keys[node] = Objects.requireNonNull(tallies[node]).growth;
    heap.changed(node);
  }

  int poll() {
    int node = heap.dequeue();
    tallies[node] = null;
    return node;
  }
}
