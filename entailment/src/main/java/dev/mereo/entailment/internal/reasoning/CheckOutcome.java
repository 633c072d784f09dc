package dev.mereo.entailment.internal.reasoning;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Holds all that a check reports, in whatever format.
 *
 * @param repair none if it was not asked for, or there was no time for it
 */
public record CheckOutcome(
    Reasoning reasoning, Optional<SuggestedRepair> repair, List<Warning> warnings) {
  /**
   * Conflicts that are reported as one.
   *
   * @param conflicts positions for {@link Reasoning#conflict}, of which there is at least one
   * @param removal the triple that they share, and that the repair removes
   */
  public record Problem(List<Integer> conflicts, Optional<LocatedTriple> removal) {}

  /** With no suggested repair. */
  public CheckOutcome(Reasoning reasoning) {
    this(reasoning, Optional.empty(), reasoning.warnings());
  }

  /** Each conflict once. The largest problems come first, and the rest as their conflicts do. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    BitSet told = new BitSet();
    for (SuggestedRepair.Removal removal : repair.orElse(SuggestedRepair.NONE).removals()) {
      if (!removal.conflicts().isEmpty()) {
        problems.add(new Problem(removal.conflicts(), Optional.of(removal.suspect().statement())));
        removal.conflicts().forEach(told::set);
      }
    }
    IntStream.range(0, reasoning.conflictCount())
        .filter(conflict -> !told.get(conflict))
        .forEach(conflict -> problems.add(new Problem(List.of(conflict), Optional.empty())));
    problems.sort(
        Comparator.comparingInt((Problem problem) -> -problem.conflicts().size())
            .thenComparingInt(problem -> problem.conflicts().get(0)));
    return problems;
  }

  /** The verdict and the size of the data, in one line. */
  public String summary() {
    int conflicts = reasoning.conflictCount();
    int removals = repair.map(suggested -> suggested.removals().size()).orElse(conflicts);
    String verdict =
        conflicts == 0
            ? "consistent: "
            : "inconsistent: "
                + CountText.of(conflicts, "conflict")
                + (removals < conflicts ? ", resolved by " + CountText.of(removals, "removal") : "")
                + "; ";
    return verdict
        + CountText.of(reasoning.statementCount(), "statement")
        + " about "
        + CountText.of(reasoning.placeCount(), "place")
        + (reasoning.geometryCount() == 0
            ? ""
            : ", with " + CountText.of(reasoning.geometryCount(), "shape"));
  }
}
