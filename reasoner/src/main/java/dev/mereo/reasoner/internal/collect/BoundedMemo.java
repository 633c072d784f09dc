package dev.mereo.reasoner.internal.collect;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Caches results that can be computed again, and forgets them all when they take about 16 MB. Safe
 * for concurrent use, though two threads may each work one out.
 */
public final class BoundedMemo<K, V> {
  // In ints.
  private static final int CAPACITY = 1 << 22;
  private static final int ENTRY_SIZE = 32;

  private final Map<K, V> results = new ConcurrentHashMap<>();
  private final AtomicLong size = new AtomicLong();
  private final ToIntFunction<V> sizeOf;

  /** Takes the size of a result in ints. */
  public BoundedMemo(ToIntFunction<V> sizeOf) {
    this.sizeOf = sizeOf;
  }

  public V get(K key, Function<K, V> work) {
    V result = results.get(key);
    if (result == null) {
      result = work.apply(key);
      put(key, result);
    }
    return result;
  }

  public @Nullable V find(K key) {
    return results.get(key);
  }

  public void put(K key, V result) {
    if (size.addAndGet((long) ENTRY_SIZE + sizeOf.applyAsInt(result)) > CAPACITY) {
      results.clear();
      size.set(0);
    }
    results.put(key, result);
  }
}
