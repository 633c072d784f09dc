package dev.mereo.entailment.internal.places;

import dev.mereo.geometry.internal.Plane;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How many geometries there are in each plane, which decides the shapes that can be compared: those
 * in known planes, or if there is none, those of the commonest unknown one.
 */
record Planes(Map<Plane, Integer> counts) {
  static final Planes NONE = new Planes(Map.of());

  /** With some more geometries, or with fewer for a negative number. */
  Planes plus(Plane plane, int count) {
    Map<Plane, Integer> all = new LinkedHashMap<>(counts);
    all.merge(plane, count, (a, b) -> a + b == 0 ? null : a + b);
    return new Planes(all);
  }

  private long known() {
    return counts.keySet().stream().filter(Plane::isKnown).count();
  }

  /** Whether a shape must be transformed to be of use. */
  boolean areMixed() {
    return known() > 1;
  }

  /** The unknown plane whose shapes are compared with one another. */
  Optional<Plane> usedUnknown() {
    return known() > 0
        ? Optional.empty()
        : counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Whether each shape is surely put to the same use under the others. */
  boolean decideAs(Planes others) {
    return areMixed() == others.areMixed()
        && usedUnknown().equals(others.usedUnknown())
        && (known() > 0 || counts.size() + others.counts.size() <= 2);
  }
}
