package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network and its anchors, split into conflicts and a rest that can be asked. */
record Decision(
    List<Chain> conflicts,
    List<Chain.Link> misses,
    List<Chain.Link> nearMisses,
    Paths paths,
    @Nullable Grounding grounding) {
  /** Adds the constraints that each conflict blames to those that are excluded. */
  static Decision of(
      Network network, IntComparator order, BitSet excluded, @Nullable Anchors anchors) {
    Diagnosis diagnosis = new Diagnosis(network, order, excluded);
    Paths consistent = new Paths(network, order, excluded, diagnosis.rest());
    if (anchors == null) {
      return new Decision(diagnosis.conflicts(), List.of(), List.of(), consistent, null);
    }
    Confrontation test = new Confrontation(network, order, excluded, consistent, anchors);
    return new Decision(
        Stream.concat(diagnosis.conflicts().stream(), test.conflicts().stream()).toList(),
        test.misses(),
        test.nearMisses(),
        test.paths(),
        test.grounding());
  }

  boolean isOverruled() {
    return grounding != null && grounding.isOverruled();
  }

  Relation relation(int from, int to) {
    if (from == to) {
      return Relation.IDENTITY;
    }
    Relation stated = paths.relation(from, to);
    return grounding == null ? stated : grounding.tighten(grounding.gates(from), stated, to);
  }

  List<Chain> proof(int from, int to) {
    Relation goal = relation(from, to);
    return grounding == null || goal == paths.relation(from, to)
        ? paths.proof(from, to)
        : ProofSearch.among(
            grounding.evidence(from, to), paths.ranking().nodeCount(), from, to, goal);
  }

  /**
   * The ends and relations of the paths from a node that stay within a bound which rules out DC.
   */
  Visits within(int from, Relation bound, Grounding.Steps steps) {
    return within(Relation.IDENTITY, from, bound, steps);
  }

  /** The same for paths that have reached the node with some relation. */
  Visits within(Relation soFar, int from, Relation bound, Grounding.Steps steps) {
    Visits visits = new Visits();
    visits.add(from, soFar);
    if (grounding != null && steps != Grounding.Steps.NONE) {
      grounding.seed(soFar, grounding.gates(from), bound, steps, visits);
    }
    paths.spread(visits, bound);
    return visits;
  }
}
