package dev.mereo.entailment.internal.places;

import dev.mereo.geometry.internal.crs.EastNorthCrs;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Counts the geometries in each CRS, which decides those that can be compared: the ones in a known
 * CRS, or if there is none, those in the commonest unknown one.
 */
record CrsCounts(Map<EastNorthCrs, Integer> counts) {
  static final CrsCounts NONE = new CrsCounts(Map.of());

  /** With some more geometries, or with fewer for a negative number. */
  CrsCounts plus(EastNorthCrs crs, int count) {
    Map<EastNorthCrs, Integer> all = new LinkedHashMap<>(counts);
    all.merge(crs, count, (a, b) -> a + b == 0 ? null : a + b);
    return new CrsCounts(all);
  }

  private long known() {
    return counts.keySet().stream().filter(EastNorthCrs::isKnown).count();
  }

  /** Whether a geometry must be transformed to be of use. */
  boolean areMixed() {
    return known() > 1;
  }

  /** The unknown CRS whose geometries are compared with one another. */
  Optional<EastNorthCrs> usedUnknown() {
    return known() > 0
        ? Optional.empty()
        : counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Whether the other counts are sure to make the same geometries comparable. */
  boolean decideAs(CrsCounts others) {
    return areMixed() == others.areMixed()
        && usedUnknown().equals(others.usedUnknown())
        && (known() > 0 || counts.size() + others.counts.size() <= 2);
  }
}
