package dev.mereo.reasoner.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.PathFilter;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.Int2ByteMap;
import it.unimi.dsi.fastutil.ints.Int2ByteOpenHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches from a node for the ends of the paths that a filter accepts.
 *
 * <p>It follows the constraints, and takes the step between two anchored nodes as the anchors have
 * it. Where a near miss overrules that step, the constraints lead to the same node. So it misses
 * nothing without asking which of the two prevails.
 *
 * <p>Near misses can overrule a path too, but not one with exactly one anchored node: that node is
 * a gate of both ends, so {@link GeometryPropagation} takes the path into account. Those are walked
 * apart from the rest, since they are most paths of a gazetteer and settle their pairs.
 */
final class CandidateSearch {
  private static final int ARCS_TRIED = 32;

  private final Adjacency arcs;
  private final @Nullable GeometryPropagation propagation;
  private final PathFilter filter;
  private final LazyNodeSet deadEnds;
  private final IntPredicate wanted;
  private final SearchQueue visits;
  private final BooleanSupplier isFull;
  private final Predicate<Relation> follows;

  /** Each wanted end, with the code of a relation that the minimal label is sure to imply. */
  private final Int2ByteMap found = new Int2ByteOpenHashMap(4);

  private int next;
  private int detours;

  /** The propagation is null if the paths cannot step between anchored nodes. */
  CandidateSearch(
      Adjacency arcs,
      @Nullable GeometryPropagation propagation,
      PathFilter filter,
      LazyNodeSet deadEnds,
      IntPredicate wanted,
      int limit) {
    this.arcs = arcs;
    this.propagation = propagation;
    this.filter = filter;
    this.deadEnds = deadEnds;
    this.wanted = wanted;
    this.visits = new SearchQueue(limit);
    this.isFull = visits::isFull;
    this.follows = filter::follows;
    found.defaultReturnValue(Relation.UNIVERSAL.code());
  }

  /** Searches among the passable nodes, until it is done or has reached its limit. */
  CandidateSearch run(int from, IntPredicate passable) {
    Adjacency.Visitor add =
        (arc, node, path) -> {
          if (passable.test(node)) {
            add(node, path);
          }
        };
    if (propagation == null) {
      add(from, Relation.IDENTITY);
      spread(add, true);
    } else {
      runWithAnchors(from, propagation, add);
    }
    found.remove(from);
    deadEnds.charge(detours - 1);
    return this;
  }

  private void runWithAnchors(int from, GeometryPropagation propagation, Adjacency.Visitor add) {
    boolean agree = !propagation.isOverridden();
    SearchQueue gates = new SearchQueue();
    if (propagation.isAnchored(from)) {
      gates.add(from, Relation.IDENTITY);
    } else {
      add(from, Relation.IDENTITY);
      spread(deferAnchored(propagation, gates, add), agree);
    }
    SearchQueue beyond = new SearchQueue();
    addAll(gates, add);
    spread(deferAnchored(propagation, beyond, add), true);
    addAll(beyond, add);
    spread(add, agree);
    for (int i = 0; i < gates.size() && !visits.isFull(); i++) {
      step(propagation, gates.key(i), gates.relation(i), from, add);
    }
    spread(add, agree);
  }

  private Adjacency.Visitor deferAnchored(
      GeometryPropagation propagation, SearchQueue deferred, Adjacency.Visitor add) {
    return (arc, node, path) -> {
      if (propagation.isAnchored(node)) {
        deferred.add(node, path);
        visits.spend();
      } else {
        add.visit(arc, node, path);
      }
    };
  }

  private static void addAll(SearchQueue deferred, Adjacency.Visitor add) {
    for (int i = 0; i < deferred.size(); i++) {
      add.visit(Chain.Link.ANCHORED, deferred.key(i), deferred.relation(i));
    }
  }

  private void add(int node, Relation path) {
    if (filter.accepts(path) || (filter.follows(path) && !deadEnds.contains(node))) {
      visits.add(node, path);
    }
  }

  /** Takes the waiting visits, and those that they lead to while there is room. */
  private void spread(Adjacency.Visitor visitor, boolean isSure) {
    for (; next < visits.size(); next++) {
      int node = visits.key(next);
      Relation path = visits.relation(next);
      if (!filter.accepts(path)) {
        detours++;
      } else if (wanted.test(node)) {
        found.put(node, (isSure ? sureOf(node).intersect(path) : sureOf(node)).code());
      }
      if (!visits.isFull()) {
        arcs.extend(node, path, follows, visitor, isFull);
      }
    }
  }

  /** Relating two anchored nodes is costly, so it comes after every other reason to pass one by. */
  private void step(
      GeometryPropagation propagation, int gate, Relation toGate, int from, Adjacency.Visitor add) {
    Relation possible = filter.stepsAfter(toGate);
    int[] others = propagation.neighbours().of(gate, possible, gate != from);
    for (int i = 0; i < others.length && !visits.isFull(); i++) {
      int other = others[i];
      boolean isNew = wanted.test(other) && !found.containsKey(other);
      if (other != gate
          && (isNew || leadsOn(propagation, other, toGate.compose(possible)))
          && propagation.neighbours().allow(gate, possible, other)) {
        add.visit(Chain.Link.ANCHORED, other, toGate.compose(propagation.known(gate, other)));
      }
    }
  }

  /**
   * A path needs no second step, so after the first only unanchored nodes are of interest. A node
   * with many arcs is taken to have one.
   */
  private boolean leadsOn(GeometryPropagation propagation, int node, Relation possible) {
    if (arcs.degree(node) == 0) {
      return false;
    }
    Relation steps = filter.stepsAfterAny(possible);
    int[] left = {ARCS_TRIED};
    arcs.extend(
        node,
        Relation.IDENTITY,
        relation -> relation.implies(steps),
        (arc, other, relation) -> left[0] = propagation.isAnchored(other) ? left[0] - 1 : 0,
        () -> left[0] <= 0);
    return left[0] <= 0;
  }

  /** Whether it has found every candidate. */
  boolean isComplete() {
    return !visits.isFull();
  }

  int[] candidates() {
    return found.keySet().toIntArray();
  }

  /** What the minimal label to a node implies, whatever else is true. */
  Relation sureOf(int node) {
    return Relation.ofCode(found.get(node));
  }
}
