package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.PathFilter;
import dev.mereo.reasoner.internal.network.RelationVisitor;
import dev.mereo.reasoner.internal.search.Scenario;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Derives what disjunctions add to their approximations, by a search over a {@link
 * NetworkProjection}. A pair that is not connected to any {@linkplain OpenDisjunctions disjunction}
 * costs one lookup. Safe for concurrent use.
 */
public final class DisjunctiveReasoner {
  private static final int MOST_REMEMBERED = 1 << 20;
  private static final int MOST_NODES_WITNESSED = 256;

  private static final List<Rcc8> BASES = List.of(Rcc8.values());

  /** By the code of a relation, what it entails. */
  private static final List<List<TopologicalProperty>> PROPERTIES =
      IntStream.range(0, 256)
          .mapToObj(code -> TopologicalProperty.entailedBy(Relation.ofCode((byte) code)))
          .toList();

  private record Pair(int from, int to) {}

  private final TractableClosure tractable;
  private final OpenDisjunctions disjunctions;
  private final Refutation refutation;
  private final int nodeCount;
  private final MinimalLabelCache labels;
  private final WitnessScenario witnessScenario;

  /** For pairs of ends, the base relations that some scenario has shown. */
  private final Map<Pair, Relation> witnessed = new ConcurrentHashMap<>();

  public DisjunctiveReasoner(
      TractableClosure tractable,
      Network network,
      IntComparator order,
      BitSet excluded,
      @Nullable Anchors anchors) {
    this.tractable = tractable;
    this.disjunctions = new OpenDisjunctions(tractable, network, order, excluded);
    this.refutation = new Refutation(tractable, network, order, anchors);
    this.nodeCount = network.nodeCount();
    this.labels = new MinimalLabelCache(tractable);
    this.witnessScenario = new WitnessScenario(tractable, disjunctions, labels);
  }

  public boolean isEmpty() {
    return disjunctions.isEmpty();
  }

  /** Minimal conflicts, of which any other shares a constraint with one. */
  public List<List<Link>> disjunctiveConflicts() {
    Set<List<Link>> disjunctiveConflicts = new LinkedHashSet<>();
    BitSet retired = new BitSet();
    for (Link link : disjunctions.violated()) {
      Link summary =
          new Link(
              Link.ANCHORED,
              false,
              link.from(),
              tractable.relation(link.from(), link.to()),
              link.to());
      disjunctiveConflicts.add(refutation.fillIn(List.of(summary, link), List.of()));
    }
    // Excluding those changes the approximations, so the searches wait for the next round.
    for (List<Link> cluster :
        disjunctiveConflicts.isEmpty() ? disjunctions.clusters() : List.<List<Link>>of()) {
      NetworkProjection projection =
          new NetworkProjection(
              disjunctions, labels, IntSet.of(cluster.get(0).from()), retired::get);
      while (projection.solve(List.of()).isEmpty()) {
        List<Link> summarisedConflict = Refutation.summarisedConflict(projection, List.of());
        if (summarisedConflict.stream().allMatch(link -> link.constraint() < 0)) {
          // Near misses can make the relations of several pairs contradict each other.
          projection.forget(summarisedConflict.get(0));
        } else {
          disjunctiveConflicts.add(refutation.fillIn(summarisedConflict, List.of()));
          summarisedConflict.stream()
              .mapToInt(Link::constraint)
              .filter(c -> c >= 0)
              .forEach(retired::set);
        }
      }
    }
    return List.copyOf(disjunctiveConflicts);
  }

  /** The base relations, of those that the approximations allow, which some scenario has. */
  public Relation tighten(int from, Relation known, int to) {
    return search(Relation.UNIVERSAL, new Link(Link.ANCHORED, false, from, known, to), true);
  }

  /** The same, or the known relation once it is clear that no property depends on the rest. */
  public Relation tightenTowards(Relation goal, int from, Relation known, int to) {
    return search(goal, new Link(Link.ANCHORED, false, from, known, to), false);
  }

  private Relation search(Relation goal, Link pair, boolean isThorough) {
    Relation known = pair.relation();
    if (known.isDefinite()
        || known.contradicts(goal)
        || (disjunctions.contacts(pair.from()).isEmpty()
            && disjunctions.contacts(pair.to()).isEmpty())) {
      return known;
    }
    Relation possible =
        known.intersect(witnessed.getOrDefault(new Pair(pair.from(), pair.to()), Relation.EMPTY));
    // Those outside the goal come first, since one of them settles the question.
    for (Relation part : List.of(goal.complement(), goal)) {
      for (Rcc8 base : BASES) {
        if (!possible.implies(goal) || (!isThorough && saySame(possible, known))) {
          return known;
        }
        if (known.allows(base)
            && part.allows(base)
            && !possible.allows(base)
            && isPossible(pair.from(), base, pair.to())) {
          possible = possible.union(Relation.of(base));
        }
      }
    }
    return possible.isEmpty() || !possible.implies(goal) ? known : possible;
  }

  private static boolean saySame(Relation first, Relation second) {
    return !first.isEmpty()
        && PROPERTIES
            .get(Byte.toUnsignedInt(first.code()))
            .equals(PROPERTIES.get(Byte.toUnsignedInt(second.code())));
  }

  private boolean isPossible(int from, Rcc8 base, int to) {
    IntSet influenced = DisjunctionInfluence.of(disjunctions, from, base, to);
    if (influenced.isEmpty()) {
      return true;
    }
    NetworkProjection projection =
        new NetworkProjection(disjunctions, labels, influenced, constraint -> false);
    Optional<Scenario> scenario =
        projection.solve(List.of(new Link(Link.ANCHORED, false, from, Relation.of(base), to)));
    scenario.ifPresent(found -> witness(projection.nodes(), found));
    return scenario.isPresent();
  }

  /**
   * In a densely connected component, one search settles a base relation for each pair of its ends.
   */
  private void witness(IntList nodes, Scenario scenario) {
    boolean isOneCluster =
        nodes.size() > 2
            && nodes
                .intStream()
                .allMatch(
                    node ->
                        !disjunctions.at(node).isEmpty()
                            && disjunctions.cluster(node) == disjunctions.cluster(nodes.getInt(0)));
    if (!isOneCluster
        || nodes.size() > MOST_NODES_WITNESSED
        || witnessed.size() > MOST_REMEMBERED) {
      return;
    }
    for (int i = 0; i < nodes.size(); i++) {
      for (int j = 0; j < nodes.size(); j++) {
        witnessed.merge(
            new Pair(nodes.getInt(i), nodes.getInt(j)),
            Relation.of(scenario.relation(i, j)),
            Relation::union);
      }
    }
  }

  /** The links of a justification of a pair's minimal label. */
  public List<Link> justification(int from, Relation goal, int to) {
    List<Link> otherwise = List.of(new Link(Link.ANCHORED, false, from, goal.complement(), to));
    IntSet influenced = new IntLinkedOpenHashSet();
    tractable
        .relation(from, to)
        .intersect(goal.complement())
        .bases()
        .forEach(base -> influenced.addAll(DisjunctionInfluence.of(disjunctions, from, base, to)));
    NetworkProjection projection =
        new NetworkProjection(disjunctions, labels, influenced, constraint -> false);
    if (projection.solve(otherwise).isPresent()) {
      throw new IllegalStateException("no cases prove " + goal);
    }
    return refutation.fillIn(Refutation.summarisedConflict(projection, otherwise), otherwise);
  }

  /**
   * Visits the wanted nodes to which the relation implies a goal. The approximations have given the
   * rest.
   */
  public void forEachFurther(
      int from, Relation goal, IntPredicate wanted, RelationVisitor visitor) {
    int[] nodes =
        candidates(from, goal).filter(node -> node != from && wanted.test(node)).toArray();
    if (nodes.length == 0) {
      return;
    }
    IntFunction<Relation> known = tractable.relations(from, nodes);
    for (int node : nodes) {
      Relation relation = tightenTowards(goal, from, known.apply(node), node);
      if (!relation.isUniversal() && relation.implies(goal)) {
        visitor.visit(node, relation);
      }
    }
  }

  /**
   * For a goal that rules out DC, a path within its bound must exist in the witness scenario too.
   */
  private IntStream candidates(int from, Relation goal) {
    Optional<Relation> bound = PathFilter.bound(goal);
    if (disjunctions.contacts(from).isEmpty()) {
      return bound.isEmpty() ? disjunctions.connectedNodes().intStream() : IntStream.empty();
    }
    if (bound.isEmpty()) {
      return IntStream.range(0, nodeCount);
    }
    IntStream direct =
        goal == bound.get()
            ? IntStream.empty()
            : Arrays.stream(
                tractable
                    .subset()
                    .within(from, bound.get(), GeometryPropagation.Steps.EXACT)
                    .distinctKeys());
    return IntStream.concat(direct, witnessScenario.reachedThroughChoices(from, bound.get()))
        .distinct();
  }
}
