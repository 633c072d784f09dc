package dev.mereo.reasoner.internal.anchors;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.explanation.Diagnosis;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Tests a consistent network against its anchors.
 *
 * <p>Eliminating all other nodes brings up each pair of anchored ones of which paths say something.
 * If all of those agree with the anchors, so does the whole network. The pairs that do not are
 * added as fixed constraints, which turns each of their conflicts into a cycle.
 */
final class GeometryConsistencyCheck {
  private final Network network;
  private final BitSet excluded;
  private final Anchors anchors;
  private final List<Chain> conflicts = new ArrayList<>();
  private final PathConsequences paths;
  private final GeometryPropagation propagation;
  private final List<Link> misses;
  private final List<Link> nearMisses;

  /** Adds the constraints of each conflict to those that are excluded, unless they are fixed. */
  GeometryConsistencyCheck(
      Network network,
      IntComparator order,
      BitSet excluded,
      PathConsequences consistent,
      Anchors anchors) {
    this.network = network;
    this.excluded = excluded;
    this.anchors = anchors;
    ViolatedPairFinder pairFinder = new ViolatedPairFinder(anchors);
    Elimination elimination = new Elimination(network, excluded, pairFinder);
    misses = pairFinder.misses(consistent);
    List<Link> clashes =
        Arrays.stream(Cancellation.filterInParallel(misses.size(), i -> isClash(misses.get(i))))
            .mapToObj(misses::get)
            .toList();
    if (clashes.isEmpty()) {
      paths = consistent;
      nearMisses = misses;
    } else {
      diagnose(clashes, order);
      pairFinder = new ViolatedPairFinder(anchors);
      elimination = new Elimination(network, excluded, pairFinder);
      paths = new PathConsequences(network, order, excluded, new Elimination(network, excluded));
      nearMisses = pairFinder.misses(paths);
    }
    propagation = new GeometryPropagation(paths, elimination.eliminated(), anchors, nearMisses);
  }

  private boolean isClash(Link miss) {
    return !anchors.tolerates(miss.from(), miss.relation(), miss.to());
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

    for (Chain cycle : new Diagnosis(builder.build(), order, hidden).conflicts()) {
      conflicts.add(
          new Chain(
              cycle.links().stream()
                  .map(link -> link.constraint() < count ? link : link.as(Link.ANCHORED, false))
                  .toList()));
      int[] own =
          cycle.links().stream().mapToInt(Link::constraint).filter(c -> c < count).toArray();
      Arrays.stream(network.blamed(own)).forEach(excluded::set);
    }
  }

  List<Chain> conflicts() {
    return conflicts;
  }

  /** What the paths required against the anchors, before any was excluded for that. */
  List<Link> misses() {
    return misses;
  }

  /** What the remaining paths require of pairs of anchored nodes, against the anchors. */
  List<Link> nearMisses() {
    return nearMisses;
  }

  /** What the constraints that are left say by themselves. */
  PathConsequences paths() {
    return paths;
  }

  /** What the anchors add to that. */
  GeometryPropagation propagation() {
    return propagation;
  }
}
