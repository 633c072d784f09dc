package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a network, its anchors and its partitions, with each disjunction taken for its
 * hull. {@link Closure} documents the methods. Safe for concurrent use.
 */
final class Consequences {
  private final List<Chain> conflicts = new ArrayList<>();
  private final List<Chain.Link> nearMisses;
  private final Decision decision;
  private final Paths paths;
  private final @Nullable Grounding grounding;
  private final Separation separation;
  private final @Nullable Overlaps overlaps;
  private final Candidates candidates;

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
    candidates = new Candidates(decision, separation);
  }

  /** For a network that a revision has decided. */
  Consequences(Decision decision, Partitions inForce) {
    overlaps = null;
    this.decision = decision;
    paths = decision.paths();
    grounding = decision.grounding();
    separation = new Separation(decision, inForce);
    candidates = new Candidates(decision, separation);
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
    return tightened(from, paths.relations(from, targets));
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

  /**
   * Visits the nodes to which the tightest relation implies one of some goals.
   *
   * @param isExact whether the visitor needs that relation, or only one that implies the goal
   */
  boolean forEachRelated(
      int from,
      List<Relation> goals,
      boolean isExact,
      IntPredicate wanted,
      int limit,
      RelationVisitor visitor) {
    IntCollection unsettled = goals.size() == 1 ? new IntArrayList() : new IntOpenHashSet();
    IntSet settled = goals.size() == 1 ? IntSet.of() : new IntOpenHashSet();
    boolean isComplete = true;
    for (Relation goal : goals) {
      CandidateSearch search = candidates.search(from, goal, wanted, limit);
      // Few of the first paths lead to a node that is apart, so those are better sought by labels.
      if (search == null || (!search.isComplete() && goal.allows(Rcc8.DC))) {
        return forEachKnown(
            from, goals, node -> !settled.contains(node) && wanted.test(node), limit, visitor);
      }
      isComplete &= search.isComplete();
      for (int node : search.candidates()) {
        Relation sure = search.sureOf(node);
        if (settled.contains(node) || sure.contradicts(goal)) {
          continue;
        }
        if (sure.implies(goal) && (sure.isDefinite() || !isExact)) {
          visitor.visit(node, sure);
          if (goals.size() > 1) {
            settled.add(node);
            unsettled.rem(node);
          }
        } else {
          unsettled.add(node);
        }
      }
    }
    if (!unsettled.isEmpty()) {
      int[] targets = unsettled.toIntArray();
      IntFunction<Relation> relations =
          isExact ? relations(from, targets) : sufficient(from, goals, targets);
      visit(from, goals, targets, relations, visitor);
    }
    return isComplete;
  }

  /** The tightest relations, or what the paths say where that stands and implies a goal. */
  private IntFunction<Relation> sufficient(int from, List<Relation> goals, int[] targets) {
    IntFunction<Relation> stated = paths.relations(from, targets);
    IntFunction<Relation> tightest = tightened(from, stated);
    if (grounding == null || grounding.isAnchored(from)) {
      return tightest;
    }
    Gates gates = grounding.gates(from);
    return to -> {
      Relation relation = stated.apply(to);
      return impliesAny(relation, goals) && grounding.upholds(gates, relation, to)
          ? relation
          : tightest.apply(to);
    };
  }

  /** Where anchors or partitions can set a node apart from any other, all have to be tried. */
  private boolean forEachKnown(
      int from, List<Relation> goals, IntPredicate wanted, int limit, RelationVisitor visitor) {
    Relation goal = goals.stream().reduce(Relation.EMPTY, Relation::union);
    Labels labels = paths.toAll(from, goal, limit);
    if (labels.size() >= limit) {
      int[] nodes =
          Arrays.stream(labels.keys())
              .filter(node -> labels.get(node).implies(goal) && wanted.test(node))
              .toArray();
      visit(from, goals, nodes, relations(from, nodes), visitor);
      return false;
    }
    int nodeCount = paths.ranking().nodeCount();
    boolean hasGates = grounding != null && grounding.gates(from).size() > 0;
    IntStream others = Arrays.stream(labels.keys());
    if (separation.concerns(from) || (hasGates && limit < nodeCount)) {
      others = IntStream.range(0, nodeCount);
    } else if (grounding != null && hasGates) {
      BitSet known = grounding.nodesWithGates();
      others.forEach(known::set);
      others = known.stream();
    }
    int[] nodes = others.filter(wanted).limit(limit).toArray();
    visit(from, goals, nodes, tightened(from, labels::get), visitor);
    return nodes.length < limit;
  }

  private static void visit(
      int from,
      List<Relation> goals,
      int[] nodes,
      IntFunction<Relation> relations,
      RelationVisitor visitor) {
    for (int node : nodes) {
      Relation relation = relations.apply(node);
      if (node != from && !relation.isUniversal() && impliesAny(relation, goals)) {
        visitor.visit(node, relation);
      }
    }
  }

  private static boolean impliesAny(Relation relation, List<Relation> goals) {
    for (Relation goal : goals) {
      if (relation.implies(goal)) {
        return true;
      }
    }
    return false;
  }
}
