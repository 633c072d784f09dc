package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.explanation.Diagnosis;
import dev.mereo.reasoner.internal.explanation.JustificationSearch;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits a network with anchors into conflicts and a consistent rest that can be queried. */
public record ConsistentSubset(
    List<Chain> conflicts,
    List<Chain.Link> misses,
    List<Chain.Link> nearMisses,
    PathConsequences paths,
    @Nullable GeometryPropagation propagation) {
  /** Adds the constraints that each conflict blames to those that are excluded. */
  public static ConsistentSubset of(
      Network network, IntComparator order, BitSet excluded, @Nullable Anchors anchors) {
    Diagnosis diagnosis = new Diagnosis(network, order, excluded);
    PathConsequences consistent = new PathConsequences(network, order, excluded, diagnosis.rest());
    if (anchors == null) {
      return new ConsistentSubset(diagnosis.conflicts(), List.of(), List.of(), consistent, null);
    }
    GeometryConsistencyCheck test =
        new GeometryConsistencyCheck(network, order, excluded, consistent, anchors);
    return new ConsistentSubset(
        Stream.concat(diagnosis.conflicts().stream(), test.conflicts().stream()).toList(),
        test.misses(),
        test.nearMisses(),
        test.paths(),
        test.propagation());
  }

  boolean isOverridden() {
    return propagation != null && propagation.isOverridden();
  }

  public Relation relation(int from, int to) {
    if (from == to) {
      return Relation.IDENTITY;
    }
    Relation stated = paths.relation(from, to);
    return propagation == null ? stated : propagation.tighten(propagation.gates(from), stated, to);
  }

  public List<Chain> justification(int from, int to) {
    Relation goal = relation(from, to);
    return propagation == null || goal == paths.relation(from, to)
        ? paths.justification(from, to)
        : JustificationSearch.among(
            propagation.evidence(from, to), paths.eliminated().nodeCount(), from, to, goal);
  }

  /**
   * The ends and relations of the paths from a node that stay within a bound which rules out DC.
   */
  public SearchQueue within(int from, Relation bound, GeometryPropagation.Steps steps) {
    return within(Relation.IDENTITY, from, bound, steps);
  }

  /** The same for paths that have reached the node with some relation. */
  public SearchQueue within(
      Relation soFar, int from, Relation bound, GeometryPropagation.Steps steps) {
    SearchQueue visits = new SearchQueue();
    visits.add(from, soFar);
    if (propagation != null && steps != GeometryPropagation.Steps.NONE) {
      propagation.seed(soFar, propagation.gates(from), bound, steps, visits);
    }
    paths.spread(visits, bound);
    return visits;
  }
}
