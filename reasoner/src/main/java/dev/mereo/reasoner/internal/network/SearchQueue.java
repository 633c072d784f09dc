package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * Queues the visits of a search whose paths cannot be intersected, because they start at different
 * nodes. A node or rank is visited once for each relation that reaches it.
 */
public final class SearchQueue {
  private final LongSet seen = new LongOpenHashSet();
  private final LongArrayList visits = new LongArrayList();

  private final int limit;
  private int spent;

  public SearchQueue() {
    this(Integer.MAX_VALUE);
  }

  public SearchQueue(int limit) {
    this.limit = limit;
  }

  /** Whether the search should stop, and so may miss something. */
  public boolean isFull() {
    return size() >= limit - spent;
  }

  /** Counts a visit that is put off. */
  public void spend() {
    spent++;
  }

  public void add(int key, Relation relation) {
    long visit = pack(key, relation);
    if (seen.add(visit)) {
      visits.add(visit);
    }
  }

  public boolean contains(int key, Relation relation) {
    return seen.contains(pack(key, relation));
  }

  private static long pack(int key, Relation relation) {
    return (long) key << Byte.SIZE | Byte.toUnsignedLong(relation.code());
  }

  public int size() {
    return visits.size();
  }

  public int key(int index) {
    return (int) (visits.getLong(index) >> Byte.SIZE);
  }

  public Relation relation(int index) {
    return Relation.ofCode((byte) visits.getLong(index));
  }

  public int[] keys() {
    int[] keys = new int[size()];
    Arrays.setAll(keys, this::key);
    return keys;
  }

  public int[] distinctKeys() {
    IntSet keys = new IntOpenHashSet(size());
    for (int i = 0; i < size(); i++) {
      keys.add(key(i));
    }
    return keys.toIntArray();
  }
}
