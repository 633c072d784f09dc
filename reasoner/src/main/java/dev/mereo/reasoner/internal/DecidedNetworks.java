package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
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
 * Some {@link Encodings}, decided: their conflicts and near misses, and a {@link Closure} of the
 * rest for each. A check needs no closure, so each is made when it is first asked for, from that of
 * an earlier verdict if there is one. Safe for concurrent use.
 */
public final class DecidedNetworks {
  /** Beyond this, copying what has changed costs too much for each revision. */
  private static final int MOST_ADDED = 200_000;

  /**
   * A minimal conflict in one encoding.
   *
   * @param isKnot whether it needs a search, and its links are in no order
   */
  public record Conflict(int encoding, Chain chain, boolean isKnot) {}

  /**
   * What the closures can be worked out from.
   *
   * @param rankings by encoding, or none
   * @param moved the nodes whose anchors have changed since
   */
  private record Start(List<Rankings> rankings, BitSet moved) {
    static final Start NONE = new Start(List.of(), new BitSet());
  }

  private final Encodings encodings;
  private final BitSet removed;
  private final FaultIndex faults;
  private final boolean isRevisable;
  private final boolean isRevised;

  private List<Adjacency> adjacencies;
  private Start start;
  private volatile List<Closure> closures;
  private @Nullable List<Conflict> conflicts;

  private DecidedNetworks(
      Encodings encodings,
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

  private DecidedNetworks(Encodings encodings, List<Adjacency> adjacencies, Passes whole) {
    this.encodings = encodings;
    this.adjacencies = adjacencies;
    removed = new BitSet();
    faults = new FaultIndex(whole.faults(), encodings.first());
    start =
        new Start(
            IntStream.range(0, encodings.size()).mapToObj(whole::rankings).toList(), new BitSet());
    closures = whole.closures();
    isRevisable = whole.isRevisable();
    isRevised = false;
  }

  /** Decides some encodings. */
  public static DecidedNetworks of(Encodings encodings) {
    List<Adjacency> arcs = encodings.source() == null ? List.of() : encodings.adjacencies();
    return Passes.ofCore(encodings, () -> arcs)
        .map(found -> new FaultIndex(found, encodings.first()))
        .map(
            found ->
                new DecidedNetworks(
                    encodings, arcs, new BitSet(), found, Start.NONE, /* isRevised= */ false))
        .filter(DecidedNetworks::isSettledByHulls)
        .orElseGet(() -> new DecidedNetworks(encodings, arcs, new Passes(encodings)));
  }

  /**
   * Whether disjunctions add no conflict to those of their hulls. They are searched before the
   * second encoding is decided, so that must have set nothing aside.
   */
  boolean isSettledByHulls() {
    return !encodings.hasDisjunctions()
        || (faults.all().conflicts().stream().allMatch(conflict -> conflict.pass() == 0)
            && IntStream.range(0, encodings.size()).noneMatch(i -> closure(i).hasKnots()));
  }

  /**
   * Starts a change, after which there are so many nodes.
   *
   * @throws NotLocal if a conflict needs a search, or so much has changed that a fresh start is due
   */
  public Revision revise(int nodeCount) {
    NotLocal.unless(
        isRevisable, "a conflict needs a search, or fixed constraints contradict each other");
    NotLocal.unless(encodings.first().changes() < MOST_ADDED, "much has changed since the start");
    return new Revision(this, nodeCount);
  }

  synchronized DecidedNetworks next(
      Encodings changed, List<Adjacency> arcs, BitSet nowRemoved, FaultIndex found, BitSet moved) {
    BitSet allMoved = (BitSet) moved.clone();
    allMoved.or(start.moved());
    return new DecidedNetworks(
        changed,
        arcs,
        nowRemoved,
        found,
        new Start(start.rankings(), allMoved),
        /* isRevised= */ true);
  }

  /** Builds now the tables that the first question and the first revision would. */
  public synchronized void prepareToRevise() {
    closure(0);
    if (isRevisable) {
      adjacencies();
      start.rankings().forEach(Rankings::prepareToFork);
    }
  }

  Encodings encodings() {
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
          !closures.isEmpty() && isRevisable && faults.disputed().isEmpty()
              ? closures.stream().map(c -> c.hulls().decision().paths().adjacency()).toList()
              : encodings.adjacencies();
    }
    return adjacencies;
  }

  /** What the paths say of two nodes, if that takes no elimination. */
  Optional<Relation> knownRelation(int encoding, int from, int to) {
    return closures.isEmpty() || Math.max(from, to) >= encodings.first().nodeCount()
        ? Optional.empty()
        : Optional.of(closure(encoding).hulls().decision().paths().relation(from, to));
  }

  public boolean isConsistent() {
    return faults.all().conflicts().isEmpty();
  }

  /** Whether a conflict blames the constraint, so that nothing is derived from it. */
  public boolean isDisputed(int constraint) {
    return faults.disputed().get(constraint);
  }

  /** Encoding by encoding, in the order of {@link Closure#conflicts} or {@link ConflictOrder}. */
  public synchronized List<Conflict> conflicts() {
    if (conflicts == null) {
      List<Faults.Conflict> found = faults.all().conflicts();
      conflicts = publish(isRevised ? new ConflictOrder(encodings).arrange(found) : found);
    }
    return conflicts;
  }

  /**
   * The conflicts that were found after another verdict of the same history, as their slices gave
   * them. They cover every constraint whose conflicts differ.
   */
  public List<Conflict> conflictsNotIn(DecidedNetworks other) {
    Set<Faults.Conflict> known = new ReferenceOpenHashSet<>(other.faults.all().conflicts());
    return publish(faults.all().conflicts().stream().filter(c -> !known.contains(c)).toList());
  }

  private static List<Conflict> publish(List<Faults.Conflict> found) {
    return found.stream().map(c -> new Conflict(c.encoding(), c.chain(), c.isKnot())).toList();
  }

  public boolean hasNearMisses() {
    return faults.all().nearMisses().stream().anyMatch(some -> !some.isEmpty());
  }

  /** Those of {@link Closure#nearMisses} that are wanted, in the same order. */
  public List<Chain.Link> nearMisses(int encoding, Predicate<Chain.Link> isWanted) {
    Stream<Chain.Link> wanted = faults.all().nearMisses().get(encoding).stream().filter(isWanted);
    Anchors anchors = encodings.anchors(encoding, this::isDisputed);
    if (!isRevised || anchors == null) {
      return wanted.toList();
    }
    // Paths outside its slice cannot make a near miss a conflict, but can say more of the pair.
    return wanted
        .map(
            miss -> {
              Relation required =
                  closure(encoding).hulls().decision().paths().relation(miss.from(), miss.to());
              return required.contradicts(anchors.between(miss.from(), miss.to()))
                  ? new Chain.Link(miss.constraint(), false, miss.from(), required, miss.to())
                  : miss;
            })
        .sorted(Inspection.byEnds(anchors))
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
      Equalities equalities =
          new Equalities(
              part.encodings().networks().get(encodings.size() - 1),
              constraint -> !isDisputed(part.constraintOfWhole(constraint)));
      IntStream.range(0, nodes.length)
          .filter(node -> equalities.size(node) > 1)
          .forEach(node -> classes.put(nodes[node], equalities.representative(node)));
    }
    return classes;
  }

  /** What follows in one encoding from the constraints that are not disputed. */
  public Closure closure(int encoding) {
    return (closures.isEmpty() ? close() : closures).get(encoding);
  }

  private synchronized List<Closure> close() {
    if (closures.isEmpty()) {
      BitSet excluded = (BitSet) removed.clone();
      excluded.or(faults.disputed());
      List<Rankings> rankings = new ArrayList<>();
      List<Closure> made = new ArrayList<>();
      for (int i = 0; i < encodings.size(); i++) {
        Adjacency arcs = adjacencies().get(i).excluding(excluded);
        Anchors anchors = encodings.anchors(i, faults.disputed()::get);
        rankings.add(
            start.rankings().isEmpty()
                ? Rankings.of(arcs, excluded, anchors)
                : start.rankings().get(i).follow(arcs, excluded, anchors, start.moved()));
        made.add(
            new Closure(
                hulls(i, arcs, anchors, rankings.get(i)),
                arcs.network(),
                encodings.order(),
                excluded,
                anchors));
      }
      start = new Start(rankings, new BitSet());
      closures = made;
    }
    return closures;
  }

  private Consequences hulls(
      int encoding, Adjacency arcs, @Nullable Anchors anchors, Rankings rankings) {
    Paths paths = new Paths(arcs, encodings.order(), rankings.plain());
    List<Chain.Link> nearMisses = faults.all().nearMisses().get(encoding);
    Grounding grounding =
        anchors == null || rankings.anchored() == null
            ? null
            : new Grounding(paths, rankings.anchored(), anchors, nearMisses);
    return new Consequences(
        new Decision(List.of(), List.of(), nearMisses, paths, grounding),
        encodings.partitions(encoding).inForce(faults.all().pairs()));
  }
}
