package dev.mereo.reasoner.internal.explanation;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.elimination.Sweep;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Subnetwork;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds a justification of a known minimal label: the shortest paths that together give it, from
 * which no constraint can be left out. The cost is a breadth-first search to the depth of the
 * longest of them.
 */
public final class JustificationSearch {
  private final Adjacency adjacency;
  private final IntComparator order;
  private final int source;
  private final int target;
  private final Relation goal;

  JustificationSearch(
      Adjacency adjacency, IntComparator order, int source, int target, Relation goal) {
    this.adjacency = adjacency;
    this.order = order;
    this.source = source;
    this.target = target;
    this.goal = goal;
  }

  /**
   * Justifies the goal from some links alone. Of equally good justifications, earlier links are
   * preferred.
   */
  public static List<Chain> among(
      List<Chain.Link> links, int nodeCount, int source, int target, Relation goal) {
    List<Chain.Link> stated =
        links.stream().map(link -> link.reversed() ? link.reverse() : link).distinct().toList();
    Network.Builder builder = Network.builder(nodeCount);
    stated.forEach(link -> builder.add(link.from(), link.relation(), link.to()));
    Adjacency adjacency = new Adjacency(builder.build(), new BitSet());
    UnaryOperator<Chain.Link> restore =
        link -> link.as(stated.get(link.constraint()).constraint(), link.reversed());
    return new JustificationSearch(
            adjacency, IntComparators.NATURAL_COMPARATOR, source, target, goal)
        .chains().stream()
            .map(chain -> new Chain(chain.links().stream().map(restore).toList()))
            .toList();
  }

  List<Chain> chains() {
    List<int[]> paths = shortestPaths();
    // One path falls apart without any of its constraints. Several may combine into others.
    if (paths.size() > 1) {
      paths = minimise(paths);
    }
    return paths.stream().map(arcs -> Chain.of(adjacency.network(), arcs)).toList();
  }

  private List<int[]> shortestPaths() {
    ShortestWalks walks = new ShortestWalks(adjacency, source, node -> true);
    while (!intersection(walks, statesAtTarget(walks)).implies(goal)) {
      if (!walks.deepen()) {
        throw new IllegalStateException("no paths prove " + goal);
      }
    }
    IntList states = statesAtTarget(walks);
    states.sort(
        (a, b) ->
            walks.depth(a) == walks.depth(b)
                ? Byte.compare(walks.relation(a).code(), walks.relation(b).code())
                : Integer.compare(walks.depth(a), walks.depth(b)));
    for (int i = states.size() - 1; i >= 0; i--) {
      int state = states.removeInt(i);
      if (!intersection(walks, states).implies(goal)) {
        states.add(i, state);
      }
    }
    return states.intStream().mapToObj(state -> walks.arcsTo(state, order)).toList();
  }

  private IntList statesAtTarget(ShortestWalks walks) {
    IntList states = new IntArrayList();
    for (int state = walks.stateAt(target);
        state != ShortestWalks.NONE;
        state = walks.nextState(state)) {
      states.add(state);
    }
    return states;
  }

  private static Relation intersection(ShortestWalks walks, IntList states) {
    Relation result = Relation.UNIVERSAL;
    for (int i = 0; i < states.size(); i++) {
      result = result.intersect(walks.relation(states.getInt(i)));
    }
    return result;
  }

  private List<int[]> minimise(List<int[]> paths) {
    IntSet used = new IntOpenHashSet();
    paths.forEach(arcs -> Arrays.stream(arcs).map(Network::constraintOf).forEach(used::add));
    Subnetwork part = new Subnetwork(adjacency.network(), used, order);
    BitSet dropped = new BitSet();
    JustificationSearch search =
        new JustificationSearch(
            new Adjacency(part.network(), dropped),
            IntComparators.NATURAL_COMPARATOR,
            part.node(source),
            part.node(target),
            goal);
    search.dropNeedless(dropped);
    return search.shortestPaths().stream().map(part::arcsOfWhole).toList();
  }

  /** The constraints between two junctions stand or fall together, so only the ends are tried. */
  private void dropNeedless(BitSet dropped) {
    Network network = adjacency.network();
    for (int constraint = 0; constraint < network.constraintCount(); constraint++) {
      int arc = Network.arcOf(constraint);
      if (isJunction(network.source(arc)) || isJunction(network.target(arc))) {
        dropped.set(constraint);
        Elimination without = new Elimination(network, dropped);
        if (!without.isConsistent()
            || !new Sweep(without.eliminated(), source, target).relationTo(target).implies(goal)) {
          dropped.clear(constraint);
        }
      }
    }
  }

  private boolean isJunction(int node) {
    return node == source || node == target || adjacency.degree(node) != 2;
  }
}
