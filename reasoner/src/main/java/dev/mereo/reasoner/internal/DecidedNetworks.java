package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.anchors.ConsistentSubset;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.anchors.ViolatedPairFinder;
import dev.mereo.reasoner.internal.elimination.EliminationPair;
import dev.mereo.reasoner.internal.elimination.EqualityClasses;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the result of deciding some {@link EncodedNetworks}: their conflicts and near misses, and a
 * {@link Closure} of the rest for each. A check needs no closure, so each is made when it is first
 * asked for, from that of an earlier result if there is one. Safe for concurrent use.
 */
public final class DecidedNetworks {
  /** Beyond this, copying what has changed costs too much for each revision. */
  private static final int MOST_ADDED = 200_000;

  /**
   * A minimal conflict in one encoding.
   *
   * @param isDisjunctiveConflict whether it needs a search, and its links are in no order
   */
  public record Conflict(int encoding, Chain chain, boolean isDisjunctiveConflict) {}

  /**
   * What the closures can be worked out from.
   *
   * @param eliminations by encoding, or none
   * @param moved the nodes whose anchors have changed since
   */
  private record Start(List<EliminationPair> eliminations, BitSet moved) {
    static final Start NONE = new Start(List.of(), new BitSet());
  }

  private final EncodedNetworks encodings;
  private final BitSet removed;
  private final FaultIndex faults;
  private final boolean isRevisable;
  private final boolean isRevised;

  private List<Adjacency> adjacencies;
  private Start start;
  private volatile List<Closure> closures;
  private @Nullable List<Conflict> conflicts;

  private DecidedNetworks(
      EncodedNetworks encodings,
      List<Adjacency> adjacencies,
      BitSet removed,
      FaultIndex faults,
      Start start,
      boolean isRevised) {
    this.encodings = encodings;
    this.adjacencies = adjacencies;
    this.removed = removed;
    this.faults = faults;
    this.start = start;
    this.isRevised = isRevised;
    closures = List.of();
    isRevisable = true;
  }

  private DecidedNetworks(
      EncodedNetworks encodings, List<Adjacency> adjacencies, EncodingPasses whole) {
    this.encodings = encodings;
    this.adjacencies = adjacencies;
    removed = new BitSet();
    faults = new FaultIndex(whole.faults(), encodings.first());
    start =
        new Start(
            IntStream.range(0, encodings.size()).mapToObj(whole::eliminations).toList(),
            new BitSet());
    closures = whole.closures();
    isRevisable = whole.isRevisable();
    isRevised = false;
  }

  /** Decides some encodings. */
  public static DecidedNetworks of(EncodedNetworks encodings) {
    List<Adjacency> arcs = encodings.source() == null ? List.of() : encodings.adjacencies();
    return EncodingPasses.ofCore(encodings, () -> arcs)
        .map(found -> new FaultIndex(found, encodings.first()))
        .map(
            found ->
                new DecidedNetworks(
                    encodings, arcs, new BitSet(), found, Start.NONE, /* isRevised= */ false))
        .filter(DecidedNetworks::isSettledByApproximations)
        .orElseGet(() -> new DecidedNetworks(encodings, arcs, new EncodingPasses(encodings)));
  }

  /**
   * Whether disjunctions add no conflict to those of their approximations. They are searched before
   * the second encoding is decided, so that must have excluded nothing.
   */
  boolean isSettledByApproximations() {
    return !encodings.hasDisjunctions()
        || (faults.all().conflicts().stream().allMatch(conflict -> conflict.pass() == 0)
            && IntStream.range(0, encodings.size())
                .noneMatch(i -> closure(i).hasDisjunctiveConflicts()));
  }

  /**
   * Starts a change, after which there are so many nodes.
   *
   * @throws FullRecomputationRequired if a conflict needs a search, or so much has changed that a
   *     full recomputation is due
   */
  public NetworkRevision revise(int nodeCount) {
    FullRecomputationRequired.unless(
        isRevisable, "a conflict needs a search, or fixed constraints contradict each other");
    FullRecomputationRequired.unless(
        encodings.first().changes() < MOST_ADDED, "much has changed since the start");
    return new NetworkRevision(this, nodeCount);
  }

  synchronized DecidedNetworks next(
      EncodedNetworks changed,
      List<Adjacency> arcs,
      BitSet nowRemoved,
      FaultIndex found,
      BitSet moved) {
    BitSet allMoved = (BitSet) moved.clone();
    allMoved.or(start.moved());
    return new DecidedNetworks(
        changed,
        arcs,
        nowRemoved,
        found,
        new Start(start.eliminations(), allMoved),
        /* isRevised= */ true);
  }

  /** Builds now the tables that the first question and the first revision would. */
  public synchronized void prepareToRevise() {
    closure(0);
    if (isRevisable) {
      adjacencies();
      start.eliminations().forEach(EliminationPair::prepareToFork);
    }
  }

  EncodedNetworks encodings() {
    return encodings;
  }

  BitSet removed() {
    return removed;
  }

  FaultIndex faults() {
    return faults;
  }

  /** By encoding, all constraints but the removed ones. */
  synchronized List<Adjacency> adjacencies() {
    if (adjacencies.isEmpty()) {
      adjacencies =
          !closures.isEmpty() && isRevisable && faults.excluded().isEmpty()
              ? closures.stream().map(c -> c.tractable().subset().paths().adjacency()).toList()
              : encodings.adjacencies();
    }
    return adjacencies;
  }

  /** What the paths say of two nodes, if that takes no elimination. */
  Optional<Relation> knownRelation(int encoding, int from, int to) {
    return closures.isEmpty() || Math.max(from, to) >= encodings.first().nodeCount()
        ? Optional.empty()
        : Optional.of(closure(encoding).tractable().subset().paths().relation(from, to));
  }

  public boolean isConsistent() {
    return faults.all().conflicts().isEmpty();
  }

  /** Whether a conflict blames the constraint, so that nothing is derived from it. */
  public boolean isExcluded(int constraint) {
    return faults.excluded().get(constraint);
  }

  /** Encoding by encoding, in the order of {@link Closure#conflicts} or {@link ConflictOrder}. */
  public synchronized List<Conflict> conflicts() {
    if (conflicts == null) {
      List<NetworkFaults.Conflict> found = faults.all().conflicts();
      conflicts = publish(isRevised ? new ConflictOrder(encodings).arrange(found) : found);
    }
    return conflicts;
  }

  /**
   * The conflicts that were found after another result of the same history, as each revision found
   * them. They cover every constraint whose conflicts differ.
   */
  public List<Conflict> conflictsNotIn(DecidedNetworks other) {
    Set<NetworkFaults.Conflict> known = new ReferenceOpenHashSet<>(other.faults.all().conflicts());
    return publish(faults.all().conflicts().stream().filter(c -> !known.contains(c)).toList());
  }

  private static List<Conflict> publish(List<NetworkFaults.Conflict> found) {
    return found.stream()
        .map(c -> new Conflict(c.encoding(), c.chain(), c.isDisjunctiveConflict()))
        .toList();
  }

  public boolean hasNearMisses() {
    return faults.all().nearMisses().stream().anyMatch(some -> !some.isEmpty());
  }

  /** Those of {@link Closure#nearMisses} that are wanted, in the same order. */
  public List<Chain.Link> nearMisses(int encoding, Predicate<Chain.Link> isWanted) {
    Stream<Chain.Link> wanted = faults.all().nearMisses().get(encoding).stream().filter(isWanted);
    Anchors anchors = encodings.anchors(encoding, this::isExcluded);
    if (!isRevised || anchors == null) {
      return wanted.toList();
    }
    // Paths outside the affected nodes cannot make a near miss a conflict, but can say more of the
    // pair.
    return wanted
        .map(
            miss -> {
              Relation required =
                  closure(encoding).tractable().subset().paths().relation(miss.from(), miss.to());
              return required.contradicts(anchors.between(miss.from(), miss.to()))
                  ? new Chain.Link(miss.constraint(), false, miss.from(), required, miss.to())
                  : miss;
            })
        .sorted(ViolatedPairFinder.byEnds(anchors))
        .toList();
  }

  /**
   * By each node that a cycle of containment in the last encoding makes equal to others, a number
   * that just those share.
   */
  public Int2IntMap equalityClasses() {
    int[] nodes = faults.equalNodes().stream().toArray();
    Int2IntMap classes = new Int2IntOpenHashMap();
    if (nodes.length > 0) {
      Subproblem part = new Subproblem(encodings, adjacencies(), nodes);
      EqualityClasses equalities =
          new EqualityClasses(
              part.encodings().networks().get(encodings.size() - 1),
              constraint -> !isExcluded(part.constraintOfWhole(constraint)));
      IntStream.range(0, nodes.length)
          .filter(node -> equalities.size(node) > 1)
          .forEach(node -> classes.put(nodes[node], equalities.representative(node)));
    }
    return classes;
  }

  /** What follows in one encoding from the constraints that are not excluded. */
  public Closure closure(int encoding) {
    return (closures.isEmpty() ? close() : closures).get(encoding);
  }

  private synchronized List<Closure> close() {
    if (closures.isEmpty()) {
      BitSet excluded = (BitSet) removed.clone();
      excluded.or(faults.excluded());
      List<EliminationPair> eliminations = new ArrayList<>();
      List<Closure> made = new ArrayList<>();
      for (int i = 0; i < encodings.size(); i++) {
        Adjacency arcs = adjacencies().get(i).excluding(excluded);
        Anchors anchors = encodings.anchors(i, faults.excluded()::get);
        eliminations.add(
            start.eliminations().isEmpty()
                ? EliminationPair.of(arcs, excluded, anchors)
                : start.eliminations().get(i).follow(arcs, excluded, anchors, start.moved()));
        made.add(
            new Closure(
                tractable(i, arcs, anchors, eliminations.get(i)),
                arcs.network(),
                encodings.order(),
                excluded,
                anchors));
      }
      start = new Start(eliminations, new BitSet());
      closures = made;
    }
    return closures;
  }

  private TractableClosure tractable(
      int encoding, Adjacency arcs, @Nullable Anchors anchors, EliminationPair eliminations) {
    PathConsequences paths = new PathConsequences(arcs, encodings.order(), eliminations.plain());
    List<Chain.Link> nearMisses = faults.all().nearMisses().get(encoding);
    GeometryPropagation propagation =
        anchors == null || eliminations.anchored() == null
            ? null
            : new GeometryPropagation(paths, eliminations.anchored(), anchors, nearMisses);
    return new TractableClosure(
        new ConsistentSubset(List.of(), List.of(), nearMisses, paths, propagation),
        encodings.partitions(encoding).inForce(faults.all().pairs()));
  }
}
