package dev.mereo.reasoner.internal.explanation;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.elimination.EliminatedNetwork;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.elimination.Sweep;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds constraints that can all be dropped from a consistent network without changing what it
 * says, so that none of the rest could be.
 *
 * <p>Where no two nodes are equal, a constraint is redundant just if the paths through other nodes
 * imply it, even though their minimal labels may use it, and all that are redundant can go at once
 * (Li, Long, Liu, Duckham and Both, "On redundant topological constraints", 2015). So equal nodes
 * are merged, and the cost is one {@link Sweep} for each node. Among equal nodes, and among
 * constraints on one pair, there is a choice, and the last in the order go first.
 */
public final class Redundancy {
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  private final Network network;
  private final IntPredicate droppable;
  private final IntComparator lastFirst;
  private final EliminatedNetwork eliminated;
  private final BitSet dropped = new BitSet();

  /** The network with each node replaced by one of its equals. */
  private final Network merged;

  private Redundancy(Network network, IntPredicate droppable, IntComparator order) {
    this.network = network;
    this.droppable = droppable.and(constraint -> !network.disjunctions().containsKey(constraint));
    this.lastFirst = order.reversed();
    Elimination elimination = new Elimination(network, new BitSet());
    if (!elimination.isConsistent()) {
      throw new IllegalArgumentException("the network is inconsistent");
    }
    eliminated = elimination.eliminated();
    int[] byRank = new int[network.nodeCount()];
    IntStream.range(0, byRank.length).forEach(node -> byRank[eliminated.rank(node)] = node);
    Network.Builder builder = Network.builder(network.nodeCount());
    for (int arc = 0; arc < network.arcCount(); arc += 2) {
      builder.add(
          byRank[eliminated.rank(network.source(arc))],
          network.relation(arc),
          byRank[eliminated.rank(network.target(arc))]);
    }
    merged = builder.build();
  }

  /**
   * The constraints to drop, of those that pass the test. A disjunction stays, and its
   * approximation is used.
   */
  public static BitSet find(Network network, IntPredicate droppable, IntComparator order) {
    Redundancy search = new Redundancy(network, droppable, order);
    BitSet inner = new BitSet();
    for (int arc = 0; arc < network.arcCount(); arc += 2) {
      inner.set(Network.constraintOf(arc), search.merged.source(arc) == search.merged.target(arc));
    }
    if (!inner.isEmpty()) {
      search.dropAmongEquals(inner);
    }
    Adjacency adjacency = new Adjacency(search.merged, inner);
    BitSet dangling = dangling(adjacency);
    for (int node = 0; node < network.nodeCount(); node++) {
      search.dropTowards(node, adjacency, dangling);
    }
    return search.dropped;
  }

  /** Equal nodes stay so as long as each is part of each other by some path. */
  private void dropAmongEquals(BitSet inner) {
    BitSet unusable = (BitSet) inner.clone();
    unusable.flip(0, network.constraintCount());
    Adjacency adjacency = new Adjacency(network, unusable);
    IntList candidates = IntArrayList.toList(inner.stream().filter(droppable));
    candidates.sort(lastFirst);
    for (int constraint : candidates) {
      int arc = Network.arcOf(constraint);
      int from =
          adjacency.degree(network.source(arc)) <= adjacency.degree(network.target(arc))
              ? arc
              : Network.reverse(arc);
      unusable.set(constraint);
      boolean isImplied =
          Stream.of(PART_OF, PART_OF.converse())
              .filter(network.relation(from)::implies)
              .allMatch(way -> reaches(adjacency, network.source(from), way, network.target(from)));
      unusable.set(constraint, isImplied);
      dropped.set(constraint, isImplied);
    }
  }

  private static boolean reaches(Adjacency adjacency, int from, Relation way, int to) {
    SearchQueue visits = new SearchQueue();
    visits.add(from, way);
    for (int i = 0; i < visits.size() && !visits.contains(to, way); i++) {
      adjacency.extend(
          visits.key(i),
          Relation.IDENTITY,
          relation -> relation.implies(way),
          (arc, target, relation) -> visits.add(target, way));
    }
    return visits.contains(to, way);
  }

  /**
   * The nodes of the trees that hang off the cycles, from which a sweep would be long and find
   * nothing.
   */
  private static BitSet dangling(Adjacency adjacency) {
    int[] degrees = new int[adjacency.network().nodeCount()];
    Arrays.setAll(degrees, node -> neighbours(adjacency, node).size());
    BitSet dangling = new BitSet();
    IntArrayList leaves =
        IntArrayList.toList(IntStream.range(0, degrees.length).filter(node -> degrees[node] <= 1));
    while (!leaves.isEmpty()) {
      int leaf = leaves.popInt();
      dangling.set(leaf);
      neighbours(adjacency, leaf)
          .intStream()
          .filter(next -> --degrees[next] == 1)
          .forEach(leaves::push);
    }
    return dangling;
  }

  private static IntSet neighbours(Adjacency adjacency, int node) {
    IntSet neighbours = new IntOpenHashSet(adjacency.degree(node));
    forEachArc(adjacency, node, (arc, next, relation) -> neighbours.add(next));
    return neighbours;
  }

  /** Tests the constraints between a node and its neighbours of lesser degree. */
  private void dropTowards(int hub, Adjacency adjacency, BitSet dangling) {
    IntSet lesser = new IntOpenHashSet();
    forEachArc(
        adjacency,
        hub,
        (arc, node, relation) -> {
          int difference = adjacency.degree(hub) - adjacency.degree(node);
          if ((difference == 0 ? node < hub : difference > 0)
              && droppable.test(Network.constraintOf(arc))) {
            lesser.add(node);
          }
        });
    if (lesser.isEmpty()) {
      return;
    }
    IntSet targets = new IntOpenHashSet();
    lesser
        .intStream()
        .filter(node -> !dangling.get(hub) && !dangling.get(node))
        .forEach(node -> targets.addAll(neighbours(adjacency, node)));
    IntFunction<Relation> fromHub =
        targets.isEmpty()
            ? node -> Relation.UNIVERSAL
            : new Sweep(eliminated, hub, targets.toIntArray())::relationTo;
    for (int node : lesser) {
      IntList parallel = new IntArrayList();
      Relation[] otherwise = {Relation.UNIVERSAL};
      forEachArc(
          adjacency,
          node,
          (arc, next, relation) -> {
            if (next == hub) {
              parallel.add(arc);
            } else if (!dangling.get(node)) {
              otherwise[0] =
                  otherwise[0].intersect(relation.compose(fromHub.apply(next).converse()));
            }
          });
      dropAmongParallel(parallel, otherwise[0]);
    }
  }

  private static void forEachArc(Adjacency adjacency, int node, Adjacency.Visitor visitor) {
    adjacency.extend(node, Relation.IDENTITY, relation -> true, visitor);
  }

  /** Takes all arcs from one node to another, and what the paths through other nodes say. */
  private void dropAmongParallel(IntList arcs, Relation otherwise) {
    arcs.sort((a, b) -> lastFirst.compare(Network.constraintOf(a), Network.constraintOf(b)));
    Relation[] later = new Relation[arcs.size() + 1];
    later[arcs.size()] = Relation.UNIVERSAL;
    for (int i = arcs.size() - 1; i >= 0; i--) {
      later[i] = later[i + 1].intersect(merged.relation(arcs.getInt(i)));
    }
    Relation kept = otherwise;
    for (int i = 0; i < arcs.size(); i++) {
      int constraint = Network.constraintOf(arcs.getInt(i));
      Relation own = merged.relation(arcs.getInt(i));
      if (kept.intersect(later[i + 1]).implies(own) && droppable.test(constraint)) {
        dropped.set(constraint);
      } else {
        kept = kept.intersect(own);
      }
    }
  }
}
