package dev.mereo.entailment.internal.output.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Orders the places of a conflict from top to bottom, so that most steps join neighbours. Of a long
 * cycle it keeps the ends and the steps that stand out.
 *
 * @param rails the steps that join no neighbours, and so run down the side
 */
record DiagramOrder(List<Rung> rungs, List<ConflictEdge> rails) {
  private static final int MOST_UNFOLDED = 8;
  private static final int KEPT_AT_AN_END = 2;

  /**
   * A place, and what leads to it from the one above.
   *
   * @param skipped how many places are left out above it
   */
  record Rung(ConflictPlace place, Optional<ConflictEdge> step, int skipped) {}

  /** The removal is a position among the statements of the conflict, or -1. */
  static DiagramOrder of(ConflictGraph conflictGraph, int removal) {
    List<Rung> all = walk(conflictGraph);
    Set<ConflictEdge> rails = new LinkedHashSet<>(conflictGraph.steps());
    all.forEach(rung -> rung.step().ifPresent(rails::remove));
    Set<ConflictPlace> pinned = new HashSet<>();
    conflictGraph.steps().stream()
        .filter(
            s ->
                rails.contains(s)
                    || s.ground() != ConflictEdge.Ground.STATEMENT
                    || s.rows().contains(removal))
        .forEach(step -> pinned.addAll(List.of(step.from(), step.to())));
    return new DiagramOrder(
        all.size() > MOST_UNFOLDED ? fold(all, pinned) : all, List.copyOf(rails));
  }

  /** The last step is the one that the explanation refutes, so it is left to close the cycle. */
  private static List<Rung> walk(ConflictGraph conflictGraph) {
    List<ConflictEdge> steps = conflictGraph.steps();
    Set<ConflictPlace> starts = new LinkedHashSet<>();
    Set<ConflictEdge> barred = new HashSet<>();
    if (steps.size() > 1) {
      ConflictEdge last = steps.get(steps.size() - 1);
      barred.add(last);
      starts.add(last.from().position() < last.to().position() ? last.from() : last.to());
    }
    starts.addAll(conflictGraph.places());
    List<Rung> rungs = new ArrayList<>();
    Set<ConflictPlace> seen = new HashSet<>();
    for (ConflictPlace start : starts) {
      Optional<Rung> next =
          Optional.of(new Rung(start, Optional.empty(), 0)).filter(r -> !seen.contains(start));
      while (next.isPresent()) {
        ConflictPlace place = next.get().place();
        rungs.add(next.get());
        seen.add(place);
        next =
            conflictGraph.stepsAt(place).stream()
                .filter(step -> !barred.contains(step) && !seen.contains(step.otherThan(place)))
                // A dead end would leave the rest of the cycle to the rails.
                .max(
                    Comparator.comparing(
                        step -> conflictGraph.stepsAt(step.otherThan(place)).size() > 1))
                .map(step -> new Rung(step.otherThan(place), Optional.of(step), 0));
      }
    }
    return rungs;
  }

  private static List<Rung> fold(List<Rung> all, Set<ConflictPlace> pinned) {
    BitSet kept = new BitSet();
    for (int i = 0; i < all.size(); i++) {
      boolean isAtEnd = Math.min(i, all.size() - 1 - i) < KEPT_AT_AN_END;
      kept.set(i, isAtEnd || pinned.contains(all.get(i).place()));
    }
    return kept.stream()
        .mapToObj(
            i -> {
              int skipped = i - kept.previousSetBit(i - 1) - 1;
              return skipped == 0
                  ? all.get(i)
                  : new Rung(all.get(i).place(), Optional.empty(), skipped);
            })
        .toList();
  }

  List<ConflictPlace> places() {
    return rungs.stream().map(Rung::place).toList();
  }
}
