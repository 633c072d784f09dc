package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a network, its anchors and its partitions, with each disjunction taken for its
 * hull. {@link Closure} documents the methods. Safe for concurrent use.
 */
final class Consequences {
  /** The relations that hold only where one path never leaves them, tightest first. */
  private static final List<Relation> BOUNDS =
      Stream.of(
              TopologicalProperty.SF_WITHIN,
              TopologicalProperty.SF_CONTAINS,
              TopologicalProperty.SF_INTERSECTS)
          .map(TopologicalProperty::relation)
          .toList();

  private final List<Chain> conflicts = new ArrayList<>();
  private final List<Chain.Link> nearMisses;
  private final Decision decision;
  private final Paths paths;
  private final @Nullable Grounding grounding;
  private final Separation separation;
  private final @Nullable Overlaps overlaps;

  /** Adds the constraints that each conflict blames to those that are excluded. */
  Consequences(
      Network network,
      IntComparator order,
      BitSet excluded,
      @Nullable Anchors anchors,
      Partitions partitions) {
    Decision first = Decision.of(network, order, excluded, anchors);
    overlaps = new Overlaps(network, order, excluded, anchors, partitions, first);
    conflicts.addAll(first.conflicts());
    conflicts.addAll(overlaps.conflicts());
    nearMisses = overlaps.nearMisses();
    decision =
        overlaps.conflicts().isEmpty() ? first : Decision.of(network, order, excluded, anchors);
    paths = decision.paths();
    grounding = decision.grounding();
    separation = new Separation(decision, overlaps.partitions());
  }

  /** For a network that a revision has decided. */
  Consequences(Decision decision, Partitions inForce) {
    overlaps = null;
    this.decision = decision;
    paths = decision.paths();
    grounding = decision.grounding();
    separation = new Separation(decision, inForce);
    nearMisses = decision.nearMisses();
  }

  Decision decision() {
    return decision;
  }

  /** The test against the partitions, unless a revision has decided the network. */
  Optional<Overlaps> overlaps() {
    return Optional.ofNullable(overlaps);
  }

  List<Chain> conflicts() {
    return conflicts;
  }

  List<Chain.Link> nearMisses() {
    return nearMisses;
  }

  Relation relation(int from, int to) {
    return separation.tighten(from, decision.relation(from, to), to);
  }

  /** The relations from a node to any of some targets, by one sweep. */
  IntFunction<Relation> relations(int from, int[] targets) {
    return tightened(from, paths.sweep(from, targets)::relationTo);
  }

  private IntFunction<Relation> tightened(int from, IntFunction<Relation> stated) {
    Gates gates = grounding == null ? null : grounding.gates(from);
    return to ->
        separation.tighten(
            from,
            grounding == null || gates == null
                ? stated.apply(to)
                : grounding.tighten(gates, stated.apply(to), to),
            to);
  }

  /** The ends and relations of the paths from a node that rule out DC. */
  Visits connected(int from) {
    return decision.within(
        from, TopologicalProperty.SF_INTERSECTS.relation(), Grounding.Steps.EXACT);
  }

  List<Chain> proof(int from, int to) {
    Relation goal = relation(from, to);
    return goal == decision.relation(from, to)
        ? decision.proof(from, to)
        : ProofSearch.among(
            separation.evidence(from, to), paths.ranking().nodeCount(), from, to, goal);
  }

  boolean forEachRelated(
      int from, Relation goal, IntPredicate wanted, int limit, Closure.Visitor visitor) {
    Optional<Relation> bound = bound(goal);
    if (bound.isEmpty()) {
      return forEachKnown(from, goal, wanted, limit, visitor);
    }
    // Paths within the bound reach exactly the nodes within it, but other paths may say more.
    Visits visits = within(from, bound.get(), limit);
    Labels reached = visits.labels();
    IntList nodes = IntArrayList.wrap(reached.keys());
    nodes.removeIf(
        node ->
            !wanted.test(node) || (!decision.isOverruled() && reached.get(node).contradicts(goal)));
    int[] targets = nodes.toIntArray();
    visit(from, goal, targets, relations(from, targets), visitor);
    return !visits.isFull();
  }

  private boolean forEachKnown(
      int from, Relation goal, IntPredicate wanted, int limit, Closure.Visitor visitor) {
    Labels labels = paths.toAll(from, goal, limit);
    if (labels.size() >= limit) {
      int[] nodes =
          Arrays.stream(labels.keys())
              .filter(node -> labels.get(node).implies(goal) && wanted.test(node))
              .toArray();
      visit(from, goal, nodes, relations(from, nodes), visitor);
      return false;
    }
    IntStream candidates = Arrays.stream(labels.keys());
    if (separation.concerns(from)) {
      candidates = IntStream.range(0, paths.ranking().nodeCount());
    } else if (grounding != null && grounding.gates(from).nodes().length > 0) {
      BitSet known = grounding.nodesWithGates();
      candidates.forEach(known::set);
      candidates = known.stream();
    }
    int[] nodes = candidates.filter(wanted).limit(limit).toArray();
    visit(from, goal, nodes, tightened(from, labels::get), visitor);
    return nodes.length < limit;
  }

  private static void visit(
      int from,
      Relation goal,
      int[] nodes,
      IntFunction<Relation> relations,
      Closure.Visitor visitor) {
    for (int node : nodes) {
      Relation relation = relations.apply(node);
      if (node != from && !relation.isUniversal() && relation.implies(goal)) {
        visitor.visit(node, relation);
      }
    }
  }

  boolean forEachSatisfying(
      int from, Relation goal, IntPredicate wanted, int limit, Closure.Visitor visitor) {
    if (!BOUNDS.contains(goal) || decision.isOverruled()) {
      return forEachRelated(from, goal, wanted, limit, visitor);
    }
    Visits visits = within(from, goal, limit);
    for (int node : visits.distinctKeys()) {
      if (node != from && wanted.test(node)) {
        visitor.visit(node, goal);
      }
    }
    return !visits.isFull();
  }

  static Optional<Relation> bound(Relation goal) {
    return BOUNDS.stream().filter(goal::implies).findFirst();
  }

  private Visits within(int from, Relation bound, int limit) {
    return decision.within(
        Relation.IDENTITY, from, bound, Grounding.Steps.EXACT, new Visits(limit));
  }
}
