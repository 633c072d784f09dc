package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.disjunction.DisjunctiveReasoner;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Partitions;
import dev.mereo.reasoner.internal.network.RelationVisitor;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers, on demand, what follows from a network, its anchors and its partitions. The constraints
 * of the reported conflicts are left out, and every answer is exact for the rest. Safe for
 * concurrent use.
 */
public final class Closure {
  /** A limit that no search reaches. */
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  private final Set<Chain> conflicts = new LinkedHashSet<>();
  private final List<List<Chain.Link>> disjunctiveConflicts = new ArrayList<>();
  private final TractableClosure tractable;
  private final DisjunctiveReasoner disjunctive;

  public Closure(Network network, IntComparator order, @Nullable Anchors anchors) {
    this(network, order, anchors, Partitions.NONE);
  }

  /**
   * Decides a network.
   *
   * @param order a total order of the constraints that are not fixed, which breaks ties between
   *     equally good conflicts and justifications. No result depends on how nodes and constraints
   *     are numbered.
   * @param partitions in which two anchored members that share interior are excluded, unless it is
   *     a near miss
   */
  public Closure(
      Network network, IntComparator order, @Nullable Anchors anchors, Partitions partitions) {
    BitSet excluded = new BitSet();
    TractableClosure latest;
    DisjunctiveReasoner open;
    int before;
    do {
      latest = new TractableClosure(network, order, excluded, anchors, partitions);
      conflicts.addAll(latest.conflicts());
      open = new DisjunctiveReasoner(latest, network, order, excluded, anchors);
      before = disjunctiveConflicts.size();
      for (List<Chain.Link> conflict : open.disjunctiveConflicts()) {
        disjunctiveConflicts.add(conflict);
        int[] own =
            conflict.stream().mapToInt(Chain.Link::constraint).filter(c -> c >= 0).toArray();
        Arrays.stream(network.blamed(own)).forEach(excluded::set);
      }
    } while (disjunctiveConflicts.size() > before);
    tractable = latest;
    disjunctive = open;
  }

  /**
   * For a network whose approximations are decided. It answers rightly unless it {@link
   * #hasDisjunctiveConflicts}.
   */
  Closure(
      TractableClosure tractable,
      Network network,
      IntComparator order,
      BitSet excluded,
      @Nullable Anchors anchors) {
    this.tractable = tractable;
    this.disjunctive = new DisjunctiveReasoner(tractable, network, order, excluded, anchors);
  }

  /** Whether a search through the cases shows a conflict among the constraints in force. */
  boolean hasDisjunctiveConflicts() {
    return !disjunctive.disjunctiveConflicts().isEmpty();
  }

  TractableClosure tractable() {
    return tractable;
  }

  /**
   * Minimal conflicts: those among the constraints, smallest first, then those with the anchors,
   * and then those with the partitions. Any other conflict shares a constraint with one of these.
   * Each is a closed chain, or a single constraint with the empty relation.
   */
  public List<Chain> conflicts() {
    return List.copyOf(conflicts);
  }

  /**
   * The minimal conflicts that are left after those, and that only a search through the cases of
   * some disjunctions shows. Their links are in the order of the constraints, and form no chain.
   */
  public List<List<Chain.Link>> disjunctiveConflicts() {
    return List.copyOf(disjunctiveConflicts);
  }

  /**
   * What paths through unanchored nodes require of anchored ones, and the anchors only tolerate.
   */
  public List<Chain.Link> nearMisses() {
    return List.copyOf(tractable.nearMisses());
  }

  /** The minimal label from one node to another. */
  public Relation relation(int from, int to) {
    return disjunctive.tighten(from, tractable.relation(from, to), to);
  }

  /**
   * Chains from one node to the other whose relations intersect to the minimal label, and from
   * which no link can be dropped. There is none when there is nothing to prove. They do not suffice
   * where there is a {@link #disjunctiveJustification}.
   */
  public List<Chain> justification(int from, int to) {
    return tractable.justification(from, to);
  }

  /** The links of a justification of the minimal label, if it needs a search through the cases. */
  public Optional<List<Chain.Link>> disjunctiveJustification(int from, int to) {
    Relation goal = relation(from, to);
    return goal == tractable.relation(from, to)
        ? Optional.empty()
        : Optional.of(disjunctive.justification(from, goal, to));
  }

  /**
   * Visits, in no given order, each other wanted node to which the minimal label is not universal
   * and implies the goal. A search for wholes, for parts or for connected nodes leaves the rest of
   * the network alone; only a goal that allows DC has to look at everything known. Where a search
   * could rule out more, but no property depends on that, the relation is the wider one.
   *
   * @param limit about how many nodes to look at. What is visited is right however low it is.
   * @return whether that was enough to visit all
   */
  public boolean forEachRelated(
      int from, Relation goal, IntPredicate wanted, int limit, RelationVisitor visitor) {
    if (disjunctive.isEmpty()) {
      return tractable.forEachRelated(
          from, List.of(goal), /* isExact= */ true, wanted, limit, visitor);
    }
    return withCases(
        from,
        goal,
        wanted,
        visitor,
        visited ->
            tractable.forEachRelated(
                from,
                List.of(goal),
                /* isExact= */ true,
                wanted,
                limit,
                (node, known) ->
                    visited.visit(node, disjunctive.tightenTowards(goal, from, known, node))));
  }

  /** The same for at least the nodes to which the relation implies one of several goals. */
  public boolean forEachRelated(
      int from, List<Relation> goals, IntPredicate wanted, int limit, RelationVisitor visitor) {
    return disjunctive.isEmpty()
        ? tractable.forEachRelated(from, goals, /* isExact= */ true, wanted, limit, visitor)
        : forEachRelated(
            from,
            Rcc8Encoding.coarsen(goals.stream().reduce(Relation.EMPTY, Relation::union)),
            wanted,
            limit,
            visitor);
  }

  /**
   * Visits the same nodes as {@link #forEachRelated}, but may give any relation between the minimal
   * label and the goal. For wholes, parts and connected nodes that is mostly reachability.
   */
  public boolean forEachSatisfying(
      int from, Relation goal, IntPredicate wanted, int limit, RelationVisitor visitor) {
    Predicate<RelationVisitor> search =
        visited ->
            tractable.forEachRelated(
                from, List.of(goal), /* isExact= */ false, wanted, limit, visited);
    return disjunctive.isEmpty()
        ? search.test(visitor)
        : withCases(from, goal, wanted, visitor, search);
  }

  /**
   * Runs a search of the approximations, and if that is complete, adds what only the cases give.
   */
  private boolean withCases(
      int from,
      Relation goal,
      IntPredicate wanted,
      RelationVisitor visitor,
      Predicate<RelationVisitor> search) {
    IntSet visited = new IntOpenHashSet();
    boolean isComplete =
        search.test(
            (node, relation) -> {
              visited.add(node);
              visitor.visit(node, relation);
            });
    if (isComplete) {
      disjunctive.forEachFurther(
          from, goal, node -> !visited.contains(node) && wanted.test(node), visitor);
    }
    return isComplete;
  }

  /**
   * A node and those that the constraints alone make its parts, some more than once. There may be
   * others if it gives as many as the limit.
   */
  public int[] statedParts(int whole, int limit) {
    SearchQueue visits = new SearchQueue(limit);
    visits.add(whole, Relation.IDENTITY);
    tractable.subset().paths().spread(visits, TopologicalProperty.SF_CONTAINS.relation());
    return visits.keys();
  }

  /** From an anchored node, at least those others whose relations a near miss overrules. */
  public int[] possiblyOverridden(int anchored) {
    GeometryPropagation propagation = tractable.subset().propagation();
    return propagation == null ? IntArrays.EMPTY_ARRAY : propagation.possiblyOverridden(anchored);
  }
}
