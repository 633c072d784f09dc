package dev.mereo.reasoner.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.anchors.ConsistentSubset;
import dev.mereo.reasoner.internal.anchors.GateNodes;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.anchors.PartitionPropagation;
import dev.mereo.reasoner.internal.elimination.EliminatedNetwork;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.PathFilter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes to which the relation from one may imply a goal, by the cheapest of the goal's
 * {@linkplain PathFilter filters}. Which that is depends on the network, so they take turns with
 * growing limits until one is done. Safe for concurrent use.
 */
final class CandidateFinder {
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  private static final int FIRST_EFFORT = 1 << 8;
  private static final int GROWTH = 8;

  private final PathConsequences paths;
  private final @Nullable GeometryPropagation propagation;
  private final PartitionPropagation partitionPropagation;
  private final Map<PathFilter, LazyNodeSet> deadEnds = new ConcurrentHashMap<>();
  private final LazyNodeSet trees;

  CandidateFinder(ConsistentSubset subset, PartitionPropagation partitionPropagation) {
    this.paths = subset.paths();
    this.propagation = subset.propagation();
    this.partitionPropagation = partitionPropagation;
    this.trees = new LazyNodeSet(paths, () -> AcyclicComponents.nodes(subset.paths().adjacency()));
  }

  /** A search that has run, or null if no filter will do. */
  @Nullable CandidateSearch search(int from, Relation goal, IntPredicate wanted, int limit) {
    List<PathFilter> filters = PathFilter.of(goal);
    if (filters.isEmpty() || (filters.get(0).allowsApart() && !isPlain(from))) {
      return null;
    }
    if (filters.size() > 1 && trees.contains(from) && isPlain(from)) {
      return start(PathFilter.implying(goal), wanted, limit).run(from, node -> true);
    }
    IntPredicate passable = goal == Relation.IDENTITY ? mayEqual(from) : node -> true;
    long effort = filters.size() == 1 ? limit : FIRST_EFFORT;
    for (; ; effort *= GROWTH) {
      int allowed = (int) Math.min(effort, limit);
      CandidateSearch first = start(filters.get(0), wanted, allowed).run(from, passable);
      if (first.isComplete()) {
        return first;
      }
      trees.charge(filters.size() > 1 ? allowed : 0);
      boolean hasRival = false;
      // The first is usually the cheapest, so the others get less.
      for (PathFilter filter : filters.subList(1, filters.size())) {
        if (!filter.allowsApart() || isPlain(from)) {
          hasRival = true;
          CandidateSearch other = start(filter, wanted, allowed / GROWTH).run(from, passable);
          if (other.isComplete()) {
            return other;
          }
        }
      }
      if (allowed == limit) {
        return first;
      }
      effort = hasRival ? effort : limit;
    }
  }

  private CandidateSearch start(PathFilter filter, IntPredicate wanted, int limit) {
    GeometryPropagation steps = filter.allowsApart() ? null : propagation;
    LazyNodeSet known = deadEnds.get(filter);
    if (known == null) {
      DeadEnds pass = new DeadEnds(paths, filter, steps == null ? null : steps::isAnchored);
      known = deadEnds.computeIfAbsent(filter, unused -> new LazyNodeSet(paths, pass::nodes));
    }
    return new CandidateSearch(paths.adjacency(), steps, filter, known, wanted, limit);
  }

  /** Whether the constraints say all that is known of a node. */
  private boolean isPlain(int node) {
    return (propagation == null || propagation.gates(node).size() == 0)
        && !partitionPropagation.concerns(node);
  }

  /**
   * An elimination gives equal nodes one rank, unless a revision has made them equal, or they lie
   * between two anchored nodes that are.
   */
  private IntPredicate mayEqual(int node) {
    EliminatedNetwork eliminated = paths.eliminated();
    GateNodes gates = propagation == null ? null : propagation.gates(node);
    boolean isBetweenGates =
        gates != null && gates.hasGateWithin(PART_OF) && gates.hasGateWithin(PART_OF.converse());
    return isBetweenGates || eliminated.changes() > 0
        ? other -> true
        : other -> eliminated.rank(other) == eliminated.rank(node);
  }
}
