package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/**
 * What each place of a gazetteer is within, by a plain search over two sorts of step: a stated
 * containment that is in no conflict, and a shape inside another. Two shapes decide their own pair,
 * unless it is a near miss. Only the conflicts and near misses are taken from Mereo.
 */
final class ExpectedWithin {
  /** Twice the tolerance of 1%, since a degree of longitude is shorter than one of latitude. */
  private static final double MOST_DEPTH = 0.02;

  private final Outlines outlines;
  private final ReportedPairs findings;
  private final Map<String, List<String>> steps = new HashMap<>();
  private final Set<Pair> byGeometries = new HashSet<>();
  private final Set<String> nearMisses;

  ExpectedWithin(Gazetteer gazetteer, Outlines outlines, ReportedPairs findings) {
    this.outlines = outlines;
    this.findings = findings;
    nearMisses = findings.nearlyWithin().stream().map(Pair::first).collect(Collectors.toSet());
    gazetteer.places().forEach(place -> addGeometrySteps(place.name()));
    gazetteer.pairs(true).stream()
        .filter(pair -> !findings.setAside().contains(pair))
        .forEach(this::addStep);
  }

  private void addGeometrySteps(String name) {
    for (String whole : outlines.containing(name)) {
      Pair pair = new Pair(name, whole);
      if (!findings.nearlyApart().contains(pair.unordered())) {
        byGeometries.add(pair);
        addStep(pair);
      }
    }
  }

  private void addStep(Pair pair) {
    steps.computeIfAbsent(pair.first(), unused -> new ArrayList<>()).add(pair.second());
  }

  /** All pairs of distinct places. */
  Set<Pair> pairs() {
    return steps.keySet().stream()
        .flatMap(part -> wholes(part).stream().map(whole -> new Pair(part, whole)))
        .collect(Collectors.toSet());
  }

  Set<String> wholes(String part) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(part));
    while (!open.isEmpty()) {
      steps.getOrDefault(open.pop(), List.of()).stream().filter(reached::add).forEach(open::push);
    }
    reached.remove(part);
    reached.removeIf(whole -> isRuledOut(new Pair(part, whole)));
    return reached;
  }

  /** Compares what Mereo found with some of {@link #pairs}. */
  void verify(Scoreboard board, String what, Set<Pair> found, Set<Pair> wanted) {
    new Difference<>(board, what, found, wanted)
        .allowTheirs(
            "just across a border from the country that they are believed to be in",
            this::isAcrossBorder)
        .verify();
  }

  /**
   * Whether the part lies just inside this outline and is believed to be within another, which it
   * just misses. It is then taken to be outside this one, if that too is within the tolerance.
   */
  private boolean isAcrossBorder(Pair pair) {
    if (!byGeometries.contains(pair) || !nearMisses.contains(pair.first())) {
      return false;
    }
    Geometry whole = outlines.shape(pair.second()).orElseThrow();
    Geometry part = outlines.shape(pair.first()).orElseThrow();
    return whole.getDimension() == 2
        && whole.getBoundary().isWithinDistance(part, MOST_DEPTH * Math.sqrt(whole.getArea()));
  }

  private boolean isRuledOut(Pair pair) {
    return outlines.shape(pair.first()).isPresent()
        && outlines.shape(pair.second()).isPresent()
        && !byGeometries.contains(pair)
        && !findings.nearlyWithin().contains(pair);
  }
}
