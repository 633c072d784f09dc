package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import it.unimi.dsi.fastutil.ints.Int2ByteMap;
import it.unimi.dsi.fastutil.ints.Int2ByteOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/**
 * Caches, for each node, the minimal labels that the approximations give. Safe for concurrent use.
 */
final class MinimalLabelCache {
  private static final int MOST_REMEMBERED = 1 << 23;

  private final TractableClosure tractable;
  private final Map<Integer, Int2ByteMap> remembered = new ConcurrentHashMap<>();
  private final AtomicInteger size = new AtomicInteger();

  MinimalLabelCache(TractableClosure tractable) {
    this.tractable = tractable;
  }

  /** It takes one sweep at most. */
  Relation[] from(int node, IntList others) {
    if (size.get() > MOST_REMEMBERED) {
      remembered.clear();
      size.set(0);
    }
    Int2ByteMap codes = remembered.computeIfAbsent(node, unused -> new Int2ByteOpenHashMap());
    synchronized (codes) {
      int[] missing = others.intStream().filter(other -> !codes.containsKey(other)).toArray();
      if (missing.length > 0) {
        IntFunction<Relation> fresh = tractable.relations(node, missing);
        Arrays.stream(missing).forEach(other -> codes.put(other, fresh.apply(other).code()));
        // A map costs as much as some dozens of entries.
        size.addAndGet(missing.length + (codes.size() == missing.length ? 32 : 0));
      }
      Relation[] row = new Relation[others.size()];
      Arrays.setAll(row, i -> Relation.ofCode(codes.get(others.getInt(i))));
      return row;
    }
  }
}
