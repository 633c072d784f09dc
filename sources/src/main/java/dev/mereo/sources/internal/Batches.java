package dev.mereo.sources.internal;

import java.util.Collection;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Cuts many terms into the portions that one request can take. */
public final class Batches {
  private Batches() {}

  public static <T> List<List<T>> of(Collection<T> items, int size) {
    List<T> all = List.copyOf(items);
    return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
        .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
        .toList();
  }

  /** Whether to leave some terms unsent, since most of what can match would come anyway. */
  public static boolean areWasted(int terms, int size, LongSupplier countWithout) {
    return terms > size && countWithout.getAsLong() <= 2L * terms;
  }
}
