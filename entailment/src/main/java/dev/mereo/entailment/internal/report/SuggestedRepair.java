package dev.mereo.entailment.internal.report;

import dev.mereo.entailment.internal.data.LocatedTriple;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/**
 * Suggests which triples to remove from inconsistent data.
 *
 * @param ranking the triples of the reported conflicts, those in the most first. Axioms are left
 *     out.
 * @param removals triples without which the data was found consistent
 */
public record SuggestedRepair(List<Suspect> ranking, List<Removal> removals) {
  public static final SuggestedRepair NONE = new SuggestedRepair(List.of(), List.of());

  /** What to take out of the data, each triple once. */
  public Stream<Triple> triples() {
    return removals.stream()
        .flatMap(removal -> removal.suspect().statement().stated().stream())
        .distinct();
  }

  /** A triple, and the number of reported conflicts that it is in. */
  public record Suspect(LocatedTriple statement, int conflictCount) {}

  /**
   * One problem, as people would count them.
   *
   * @param conflicts the positions of the reported conflicts that no earlier removal resolves.
   *     There is none if the triple is only in conflicts that the reported ones hide.
   */
  public record Removal(Suspect suspect, List<Integer> conflicts) {}
}
