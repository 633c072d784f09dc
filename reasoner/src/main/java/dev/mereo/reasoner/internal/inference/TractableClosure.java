package dev.mereo.reasoner.internal.inference;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.anchors.ConsistentSubset;
import dev.mereo.reasoner.internal.anchors.GateNodes;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.anchors.PartitionCheck;
import dev.mereo.reasoner.internal.anchors.PartitionPropagation;
import dev.mereo.reasoner.internal.explanation.JustificationSearch;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NodeLabels;
import dev.mereo.reasoner.internal.network.Partitions;
import dev.mereo.reasoner.internal.network.RelationVisitor;
import dev.mereo.reasoner.internal.network.SearchQueue;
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
 * Answers what follows from a network, its anchors and its partitions, with each disjunction
 * replaced by its approximation. {@code Closure} documents the methods. Safe for concurrent use.
 */
public final class TractableClosure {
  private final List<Chain> conflicts = new ArrayList<>();
  private final List<Chain.Link> nearMisses;
  private final ConsistentSubset subset;
  private final PathConsequences paths;
  private final @Nullable GeometryPropagation propagation;
  private final PartitionPropagation partitionPropagation;
  private final @Nullable PartitionCheck partitionCheck;
  private final CandidateFinder candidates;

  /** Adds the constraints that each conflict blames to those that are excluded. */
  public TractableClosure(
      Network network,
      IntComparator order,
      BitSet excluded,
      @Nullable Anchors anchors,
      Partitions partitions) {
    ConsistentSubset first = ConsistentSubset.of(network, order, excluded, anchors);
    partitionCheck = new PartitionCheck(network, order, excluded, anchors, partitions, first);
    conflicts.addAll(first.conflicts());
    conflicts.addAll(partitionCheck.conflicts());
    nearMisses = partitionCheck.nearMisses();
    subset =
        partitionCheck.conflicts().isEmpty()
            ? first
            : ConsistentSubset.of(network, order, excluded, anchors);
    paths = subset.paths();
    propagation = subset.propagation();
    partitionPropagation = new PartitionPropagation(subset, partitionCheck.partitions());
    candidates = new CandidateFinder(subset, partitionPropagation);
  }

  /** For a network that a revision has decided. */
  public TractableClosure(ConsistentSubset subset, Partitions inForce) {
    partitionCheck = null;
    this.subset = subset;
    paths = subset.paths();
    propagation = subset.propagation();
    partitionPropagation = new PartitionPropagation(subset, inForce);
    candidates = new CandidateFinder(subset, partitionPropagation);
    nearMisses = subset.nearMisses();
  }

  public ConsistentSubset subset() {
    return subset;
  }

  /** The test against the partitions, unless a revision has decided the network. */
  public Optional<PartitionCheck> partitionCheck() {
    return Optional.ofNullable(partitionCheck);
  }

  public List<Chain> conflicts() {
    return conflicts;
  }

  public List<Chain.Link> nearMisses() {
    return nearMisses;
  }

  public Relation relation(int from, int to) {
    return partitionPropagation.tighten(from, subset.relation(from, to), to);
  }

  /** The relations from a node to any of some targets, by one sweep. */
  public IntFunction<Relation> relations(int from, int[] targets) {
    return tightened(from, paths.relations(from, targets));
  }

  private IntFunction<Relation> tightened(int from, IntFunction<Relation> stated) {
    GateNodes gates = propagation == null ? null : propagation.gates(from);
    return to ->
        partitionPropagation.tighten(
            from,
            propagation == null || gates == null
                ? stated.apply(to)
                : propagation.tighten(gates, stated.apply(to), to),
            to);
  }

  /** The ends and relations of the paths from a node that rule out DC. */
  public SearchQueue connected(int from) {
    return subset.within(
        from, TopologicalProperty.SF_INTERSECTS.relation(), GeometryPropagation.Steps.EXACT);
  }

  public List<Chain> justification(int from, int to) {
    Relation goal = relation(from, to);
    return goal == subset.relation(from, to)
        ? subset.justification(from, to)
        : JustificationSearch.among(
            partitionPropagation.evidence(from, to),
            paths.eliminated().nodeCount(),
            from,
            to,
            goal);
  }

  /**
   * Visits the nodes to which the minimal label implies one of some goals.
   *
   * @param isExact whether the visitor needs that relation, or only one that implies the goal
   */
  public boolean forEachRelated(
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

  /** The minimal labels, or what the paths say where that stands and implies a goal. */
  private IntFunction<Relation> sufficient(int from, List<Relation> goals, int[] targets) {
    IntFunction<Relation> stated = paths.relations(from, targets);
    IntFunction<Relation> minimal = tightened(from, stated);
    if (propagation == null || propagation.isAnchored(from)) {
      return minimal;
    }
    GateNodes gates = propagation.gates(from);
    return to -> {
      Relation relation = stated.apply(to);
      return impliesAny(relation, goals) && propagation.upholds(gates, relation, to)
          ? relation
          : minimal.apply(to);
    };
  }

  /** Where anchors or partitions can set a node apart from any other, all have to be tried. */
  private boolean forEachKnown(
      int from, List<Relation> goals, IntPredicate wanted, int limit, RelationVisitor visitor) {
    Relation goal = goals.stream().reduce(Relation.EMPTY, Relation::union);
    NodeLabels labels = paths.toAll(from, goal, limit);
    if (labels.size() >= limit) {
      int[] nodes =
          Arrays.stream(labels.keys())
              .filter(node -> labels.get(node).implies(goal) && wanted.test(node))
              .toArray();
      visit(from, goals, nodes, relations(from, nodes), visitor);
      return false;
    }
    int nodeCount = paths.eliminated().nodeCount();
    boolean hasGates = propagation != null && propagation.gates(from).size() > 0;
    IntStream others = Arrays.stream(labels.keys());
    if (partitionPropagation.concerns(from) || (hasGates && limit < nodeCount)) {
      others = IntStream.range(0, nodeCount);
    } else if (propagation != null && hasGates) {
      BitSet known = propagation.nodesWithGates();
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
