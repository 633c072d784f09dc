package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * The queue of a search whose paths cannot be intersected, because they start at different nodes. A
 * node or rank is visited once for each relation that reaches it.
 */
final class Visits {
  private final LongSet seen = new LongOpenHashSet();
  private final LongArrayList visits = new LongArrayList();

  private final int limit;
  private int spent;

  Visits() {
    this(Integer.MAX_VALUE);
  }

  Visits(int limit) {
    this.limit = limit;
  }

  /** Whether the search should stop, and so may miss something. */
  boolean isFull() {
    return size() >= limit - spent;
  }

  /** Counts a visit that is put off. */
  void spend() {
    spent++;
  }

  void add(int key, Relation relation) {
    long visit = pack(key, relation);
    if (seen.add(visit)) {
      visits.add(visit);
    }
  }

  boolean contains(int key, Relation relation) {
    return seen.contains(pack(key, relation));
  }

  private static long pack(int key, Relation relation) {
    return (long) key << Byte.SIZE | Byte.toUnsignedLong(relation.code());
  }

  int size() {
    return visits.size();
  }

  int key(int index) {
    return (int) (visits.getLong(index) >> Byte.SIZE);
  }

  Relation relation(int index) {
    return Relation.ofCode((byte) visits.getLong(index));
  }

  int[] keys() {
    int[] keys = new int[size()];
    Arrays.setAll(keys, this::key);
    return keys;
  }

  int[] distinctKeys() {
    IntSet keys = new IntOpenHashSet(size());
    for (int i = 0; i < size(); i++) {
      keys.add(key(i));
    }
    return keys.toIntArray();
  }
}
