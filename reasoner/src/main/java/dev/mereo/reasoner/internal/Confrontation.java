package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.Chain.Link;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Tests a consistent network against its anchors.
 *
 * <p>Eliminating all other nodes leaves an edge between two anchored ones wherever paths say
 * something of them, and only those pairs are asked for. If all agree with the anchors, so does the
 * whole network. The pairs that do not are added as fixed constraints, which turns each of their
 * conflicts into a cycle.
 */
final class Confrontation {
  private final Network network;
  private final BitSet excluded;
  private final Anchors anchors;
  private final List<Chain> conflicts = new ArrayList<>();
  private Elimination elimination;
  private List<Link> misses;

  /** Adds the constraints of each conflict to those that are excluded, unless they are fixed. */
  Confrontation(Network network, IntComparator order, BitSet excluded, Anchors anchors) {
    this.network = network;
    this.excluded = excluded;
    this.anchors = anchors;
    elimination = new Elimination(network, excluded, anchors::isAnchored);
    misses = misses(elimination, anchors);
    List<Link> clashes =
        misses.stream()
            .filter(miss -> !anchors.tolerates(miss.from(), miss.relation(), miss.to()))
            .toList();
    if (!clashes.isEmpty()) {
      diagnose(clashes, order);
      elimination = new Elimination(network, excluded, anchors::isAnchored);
      misses = misses(elimination, anchors);
    }
  }

  private static List<Link> misses(Elimination elimination, Anchors anchors) {
    List<Link> misses = new ArrayList<>();
    for (int rank = elimination.rankCount() - 1; rank >= 0 && elimination.isKept(rank); rank--) {
      int from = elimination.keptNode(rank);
      for (int edge = elimination.firstEdge(rank); edge < elimination.firstEdge(rank + 1); edge++) {
        int to = elimination.keptNode(elimination.above(edge));
        Relation required = elimination.relation(edge);
        if (anchors.between(from, to).contradicts(required)) {
          misses.add(
              anchors.compare(from, to) < 0
                  ? new Link(Link.ANCHORED, false, from, required, to)
                  : new Link(
                      Link.ANCHORED, false, /* from= */ to, required.converse(), /* to= */ from));
        }
      }
    }
    misses.sort(
        Comparator.comparing(Link::from, anchors::compare)
            .thenComparing(Link::to, anchors::compare));
    return misses;
  }

  private void diagnose(List<Link> clashes, IntComparator order) {
    int count = network.constraintCount();
    Network.Builder builder = network.toBuilder();
    clashes.forEach(c -> builder.addFixed(c.from(), anchors.between(c.from(), c.to()), c.to()));
    BitSet hidden = (BitSet) excluded.clone();
    for (int constraint = 0; constraint < count; constraint++) {
      int arc = Network.arcOf(constraint);
      if (anchors.isAnchored(network.source(arc)) && anchors.isAnchored(network.target(arc))) {
        hidden.set(constraint);
      }
    }
    IntComparator extended =
        (a, b) -> a < count && b < count ? order.compare(a, b) : Integer.compare(a, b);
    for (Chain cycle : new Diagnosis(builder.build(), extended, hidden).conflicts()) {
      conflicts.add(
          new Chain(
              cycle.links().stream()
                  .map(link -> link.constraint() < count ? link : link.as(Link.ANCHORED, false))
                  .toList()));
      cycle.links().stream()
          .mapToInt(Link::constraint)
          .filter(constraint -> constraint < count && !network.isFixed(constraint))
          .forEach(excluded::set);
    }
  }

  List<Chain> conflicts() {
    return conflicts;
  }

  /** What the remaining paths require of pairs of anchored nodes, against the anchors. */
  List<Link> nearMisses() {
    return misses;
  }

  /** The elimination of the rest, with the anchored nodes kept. */
  Elimination elimination() {
    return elimination;
  }
}
