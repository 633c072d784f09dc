package dev.mereo.reasoner.internal.elimination;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Stores the edges among the nodes not yet eliminated: at most one per pair, held at both ends.
 *
 * <p>Each node has its own open-addressed table of longs. That keeps a lookup in constant time at a
 * hub and within the cache in a dense cluster, at one object per node. An entry packs a relation
 * above a neighbour, so that sorting entries groups them by relation, and zero is a free slot.
 */
final class EdgeTables {
  /** Hears of each edge that a node gains or loses. A narrowed one is lost and gained. */
  interface Listener {
    /** The relation is from the node, and the change is one or minus one. */
    void counted(int node, Relation relation, int change);
  }

  private static final long[] NONE = new long[1];

  private final long[][] tables;
  private final int[] degrees;
  private @Nullable Listener listener;

  /** Creates room for the expected number of edges at each node. */
  EdgeTables(int[] expected) {
    tables = new long[expected.length][];
    degrees = new int[expected.length];
    for (int node = 0; node < expected.length; node++) {
      tables[node] =
          expected[node] == 0 ? NONE : new long[HashCommon.arraySize(expected[node], 0.75f)];
    }
  }

  static int neighbour(long entry) {
    return (int) entry - 1;
  }

  static Relation relation(long entry) {
    return Relation.ofCode((byte) (entry >>> Integer.SIZE));
  }

  private static long entry(int neighbour, Relation relation) {
    return Byte.toUnsignedLong(relation.code()) << Integer.SIZE | (neighbour + 1);
  }

  void tell(Listener some) {
    listener = some;
  }

  int degree(int node) {
    return degrees[node];
  }

  /** Intersects the edge from a to b with a relation, and says whether that made it empty. */
  boolean narrow(int a, Relation relation, int b) {
    long present = tables[a][slot(tables[a], b)];
    Relation before = present == 0 ? Relation.UNIVERSAL : relation(present);
    if (before.implies(relation)) {
      return false;
    }
    Relation after = before.intersect(relation);
    put(a, after, b);
    put(b, after.converse(), a);
    if (listener != null) {
      if (present != 0) {
        listener.counted(a, before, -1);
        listener.counted(b, before.converse(), -1);
      }
      listener.counted(a, after, 1);
      listener.counted(b, after.converse(), 1);
    }
    return after.isEmpty();
  }

  /** The entries of a node's edges, grouped by relation. */
  long[] entries(int node) {
    long[] entries = new long[degrees[node]];
    int count = 0;
    for (long entry : tables[node]) {
      if (entry != 0) {
        entries[count++] = entry;
      }
    }
    Arrays.sort(entries);
    return entries;
  }

  /** Takes a node out, and returns the {@link #entries} that it had. */
  long[] remove(int node) {
    long[] entries = entries(node);
    for (long entry : entries) {
      delete(neighbour(entry), node);
      if (listener != null) {
        listener.counted(neighbour(entry), relation(entry).converse(), -1);
      }
    }
    tables[node] = NONE;
    return entries;
  }

  private void put(int node, Relation relation, int neighbour) {
    int slot = slot(tables[node], neighbour);
    if (tables[node][slot] == 0 && ++degrees[node] * 4L > tables[node].length * 3L) {
      grow(node);
      slot = slot(tables[node], neighbour);
    }
    tables[node][slot] = entry(neighbour, relation);
  }

  private void grow(int node) {
    long[] larger = new long[tables[node].length * 2];
    for (long entry : tables[node]) {
      if (entry != 0) {
        larger[slot(larger, neighbour(entry))] = entry;
      }
    }
    tables[node] = larger;
  }

  /** Closes the gap by moving back each later entry that could otherwise not be found. */
  private void delete(int owner, int leaver) {
    long[] table = tables[owner];
    int mask = table.length - 1;
    int gap = slot(table, leaver);
    for (int i = (gap + 1) & mask; table[i] != 0; i = (i + 1) & mask) {
      int home = HashCommon.mix(neighbour(table[i])) & mask;
      if (((i - home) & mask) >= ((i - gap) & mask)) {
        table[gap] = table[i];
        gap = i;
      }
    }
    table[gap] = 0;
    degrees[owner]--;
  }

  /** The slot that holds the neighbour, or else the free slot where it belongs. */
  private static int slot(long[] table, int neighbour) {
    int mask = table.length - 1;
    int slot = HashCommon.mix(neighbour) & mask;
    while (table[slot] != 0 && neighbour(table[slot]) != neighbour) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
