package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Subalgebra;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds and removes constraints, and gives a closure that answers exactly as a fresh one would. The
 * original is not changed. Any method may throw {@link NotLocal}, after which the revision is of no
 * use.
 *
 * <p>{@link Diagnosis} excludes a constraint at the least length of a contradictory cycle through
 * it on which nothing was excluded at a lesser one. So a new constraint needs one short search for
 * each length, and a removed one can only free the excluded constraints that it is connected with.
 */
public final class Revision {
  private static final int LARGEST_TANGLE = 256;

  /** Beyond this, copying what has changed costs too much for each revision. */
  private static final int MOST_CHANGES = 100_000;

  private final Network network;

  private final @Nullable Anchors anchors;
  private final List<Chain.Link> nearMisses;
  private final BitSet removed;
  private final BitSet excluded;
  private final Int2IntMap levels;
  private final Adjacency adjacency;
  private final Ranking ranking;
  private final Paths paths;
  private final List<Reelimination> eliminations = new ArrayList<>();
  private final @Nullable Ranking grounded;
  private final @Nullable Inspection inspection;
  private final Int2IntMap originalLevels;

  Revision(
      Paths original,
      Exclusions exclusions,
      @Nullable Grounding grounding,
      List<Chain.Link> nearMisses,
      IntComparator order,
      @Nullable Anchors anchors) {

    this.anchors = anchors;
    this.nearMisses = nearMisses;
    network = original.adjacency().network().fork();
    removed = (BitSet) exclusions.removed().clone();
    excluded = (BitSet) exclusions.all().clone();
    originalLevels = exclusions.levels();
    levels = new Int2IntOpenHashMap(originalLevels);
    adjacency = original.adjacency().fork(network, excluded);
    ranking = original.ranking().fork();
    paths = new Paths(adjacency, order, ranking);
    eliminations.add(new Reelimination(ranking, adjacency, null));
    grounded = grounding == null ? null : grounding.ranking().fork();
    inspection = anchors == null ? null : new Inspection(anchors);
    if (grounded != null) {
      eliminations.add(new Reelimination(grounded, adjacency, inspection));
    }
  }

  /** Adds a node with the next number. The anchors must already know whether it is one of them. */
  public void addNode() {
    int node = network.addNode();
    ranking.addNode(false);
    if (grounded != null && anchors != null) {
      grounded.addNode(anchors.isAnchored(node));
    }
  }

  /** Adds a constraint with the next number. */
  public void add(int from, Relation relation, int to) {
    NotLocal.unless(Subalgebra.GEOSPARQL.hull(relation) == relation, "a disjunction is added");
    int constraint = network.addConstraint(from, relation, to);
    adjacency.link(constraint);
    admit(constraint);
  }

  public void remove(int constraint) {
    NotLocal.unless(!network.isFixed(constraint), "a fixed constraint is removed");
    if (!levels.containsKey(constraint)) {
      removed.set(constraint);
      withdraw(constraint);
      return;
    }
    IntList tangle = tangleOf(constraint);
    tangle.sort((a, b) -> Integer.compare(levels.get(a), levels.get(b)));
    for (int member : tangle) {
      removed.set(member);
      levels.remove(member);
    }
    tangle.intStream().filter(member -> member != constraint).forEach(this::admit);
  }

  /** The constraints on a node, excluded ones too. */
  public IntSet constraintsOn(int node) {
    IntSet constraints = new IntLinkedOpenHashSet();
    adjacency
        .excluding(removed)
        .extend(
            node,
            Relation.IDENTITY,
            any -> true,
            (arc, target, relation) -> constraints.add(Network.constraintOf(arc)));
    return constraints;
  }

  /** Whether a node has any constraint. It is quick for a node that has many. */
  public boolean isConstrained(int node) {
    return adjacency.excluding(removed).hasArc(node);
  }

  public boolean isRemoved(int constraint) {
    return removed.get(constraint);
  }

  /** The constraints that are in a conflict now, and were not. */
  public IntSet newlyExcluded() {
    IntSet constraints = new IntOpenHashSet(levels.keySet());
    constraints.removeAll(originalLevels.keySet());
    return constraints;
  }

  /** The constraints that were in a conflict, and are now in force or removed. */
  public IntSet noLongerExcluded() {
    IntSet constraints = new IntOpenHashSet(originalLevels.keySet());
    constraints.removeAll(levels.keySet());
    return constraints;
  }

  /** The revised closure. It gives no list of conflicts. */
  public Closure finish() {
    NotLocal.unless(
        ranking.changes() + network.changes() < MOST_CHANGES,
        "much has changed since the last pass");
    NotLocal.unless(
        inspection == null || inspection.misses(paths).isEmpty(), "paths contradict the anchors");
    // Whether a miss is near depends on all that the paths require of its pair.
    NotLocal.unless(
        nearMisses.stream()
            .allMatch(miss -> paths.relation(miss.from(), miss.to()) == miss.relation()),
        "a near miss has changed");
    Grounding grounding =
        grounded == null || anchors == null
            ? null
            : new Grounding(paths, grounded, anchors, nearMisses);
    return new Closure(
        new Decision(List.of(), nearMisses, paths, grounding),
        Partitions.NONE,
        new Exclusions(excluded, removed, levels));
  }

  private void admit(int constraint) {
    removed.clear(constraint);
    excluded.set(constraint);
    int arc = Network.arcOf(constraint);
    int from = network.source(arc);
    int to = network.target(arc);
    if (network.relation(arc).contradicts(from == to ? Relation.IDENTITY : Relation.UNIVERSAL)) {
      levels.put(constraint, 1);
      return;
    }
    boolean agrees = !paths.relation(from, to).contradicts(network.relation(arc));
    int longest = levels.values().intStream().max().orElse(1);
    int root = adjacency.degree(from) <= adjacency.degree(to) ? from : to;
    for (int length = 2;
        length <= (agrees ? longest : ConflictChoice.LONGEST_OVERLAPPING);
        length++) {
      IntSet involved = onCycles(root, length);
      if (involved.contains(constraint)) {
        exclude(involved, length);
        return;
      }
    }
    NotLocal.unless(agrees, "a conflict is long");
    excluded.clear(constraint);
    eliminations.forEach(elimination -> elimination.follow(constraint, /* isInForce= */ true));
  }

  /** The constraints on the contradictory cycles of a length, among those not excluded earlier. */
  private IntSet onCycles(int root, int length) {
    BitSet hidden = (BitSet) removed.clone();
    levels.forEach((constraint, level) -> hidden.set(constraint, level < length));
    Cycles cycles = new Cycles(new Walks(adjacency.excluding(hidden), root, node -> true), length);
    IntSet involved = new IntOpenHashSet();
    if (cycles.length() == length) {
      cycles.forEachArc((arc, cycle) -> involved.add(Network.constraintOf(arc)));
    }
    return involved;
  }

  private void exclude(IntSet involved, int length) {
    for (int constraint : involved) {
      NotLocal.unless(
          levels.getOrDefault(constraint, length) == length, "a conflict hides a longer one");
      if (!network.isFixed(constraint)) {
        levels.put(constraint, length);
        withdraw(constraint);
      }
    }
  }

  private void withdraw(int constraint) {
    if (!excluded.get(constraint)) {
      excluded.set(constraint);
      eliminations.forEach(elimination -> elimination.follow(constraint, /* isInForce= */ false));
    }
  }

  /** The excluded constraints that others, or fixed ones, connect with the given one. */
  private IntList tangleOf(int start) {
    IntList found = IntArrayList.of(start);
    IntSet seenNodes = new IntOpenHashSet();
    for (int i = 0; i < found.size(); i++) {
      int arc = Network.arcOf(found.getInt(i));
      for (int node : new int[] {network.source(arc), network.target(arc)}) {
        if (seenNodes.add(node)) {
          constraintsOn(node)
              .intStream()
              .filter(c -> (levels.containsKey(c) || network.isFixed(c)) && !found.contains(c))
              .limit(LARGEST_TANGLE)
              .forEach(found::add);
        }
      }
      NotLocal.unless(found.size() < LARGEST_TANGLE, "many conflicts are connected");
    }
    found.removeIf(network::isFixed);
    return found;
  }
}
