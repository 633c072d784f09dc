package dev.mereo.sources.internal;

import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.List;
import java.util.function.LongSupplier;

/** Cuts many terms into batches that each fit one request. */
public final class TermBatches {
  private TermBatches() {}

  public static <T> List<List<T>> of(Collection<T> items, int size) {
    return Lists.partition(List.copyOf(items), size);
  }

  /** Whether to leave some terms unsent, since most of what can match would come anyway. */
  public static boolean areWasted(int terms, int size, LongSupplier countWithout) {
    return terms > size && countWithout.getAsLong() <= 2L * terms;
  }
}
