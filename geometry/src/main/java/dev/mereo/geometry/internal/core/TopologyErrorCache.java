package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Caches the last few topology errors of a geometry with larger ones. They are kept with the
 * geometry and name the other only by its number, so they keep nothing alive. Safe for concurrent
 * use: of two that are added at once, one may be lost.
 */
final class TopologyErrorCache {
  private static final int MOST = 16;

  private record Entry(
      long first, long second, Rcc8 actual, Relation required, TopologyError topologyError) {}

  private volatile Entry[] entries = {};

  TopologyError get(
      PlanarGeometry first,
      PlanarGeometry second,
      Rcc8 actual,
      Relation required,
      Supplier<TopologyError> measure) {
    Entry[] known = entries;
    for (Entry entry : known) {
      if (entry.first() == first.serial()
          && entry.second() == second.serial()
          && entry.actual() == actual
          && entry.required().equals(required)) {
        return entry.topologyError();
      }
    }
    TopologyError topologyError = measure.get();
    int dropped = known.length < MOST ? 0 : 1;
    Entry[] more = Arrays.copyOfRange(known, dropped, known.length + 1);
    more[more.length - 1] =
        new Entry(first.serial(), second.serial(), actual, required, topologyError);
    entries = more;
    return topologyError;
  }
}
