package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.explanation.QuickXplain;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a projection that has no scenario into a minimal set of constraints that cannot all hold.
 */
final class Refutation {
  /** Among this many anchored nodes, every pair is tried in place of a constraint. */
  private static final int MOST_ANCHORS_PAIRED = 32;

  private final TractableClosure tractable;
  private final Network network;
  private final Comparator<Link> order;
  private final @Nullable Anchors anchors;

  Refutation(
      TractableClosure tractable, Network network, IntComparator order, @Nullable Anchors anchors) {
    this.tractable = tractable;
    this.network = network;
    this.anchors = anchors;
    IntComparator all = network.withFixedLast(order);
    this.order =
        (a, b) ->
            a.constraint() < 0 || b.constraint() < 0
                ? Boolean.compare(a.constraint() >= 0, b.constraint() >= 0)
                : all.compare(a.constraint(), b.constraint());
  }

  /** The disjunctions and {@linkplain NetworkProjection#summaries summaries} that are to blame. */
  static List<Link> summarisedConflict(NetworkProjection projection, List<Link> assumptions) {
    return QuickXplain.of(
        Stream.concat(projection.summaries().stream(), projection.active().stream()).toList(),
        assumptions);
  }

  /** Replaces the summaries in a summarised conflict by their justifications. */
  List<Link> fillIn(List<Link> summarisedConflict, List<Link> assumptions) {
    Set<Link> links = new LinkedHashSet<>();
    for (Link link : summarisedConflict) {
      if (link.constraint() == Link.ANCHORED) {
        tractable
            .justification(link.from(), link.to())
            .forEach(chain -> chain.links().forEach(step -> links.add(step.asStated(network))));
      } else {
        links.add(link);
      }
    }
    List<Link> sorted = new ArrayList<>(anchoredPairs(links));
    sorted.addAll(links);
    sorted.sort(order);
    List<Link> core =
        new ArrayList<>(QuickXplain.of(sorted.stream().distinct().toList(), assumptions));
    Collections.rotate(core, (int) -core.stream().filter(link -> link.constraint() < 0).count());
    return core;
  }

  /** Whoever is shown two anchored nodes knows their relation, and needs no constraint for it. */
  private List<Link> anchoredPairs(Set<Link> links) {
    GeometryPropagation propagation = tractable.subset().propagation();
    if (anchors == null || propagation == null || propagation.isOverridden()) {
      return List.of();
    }
    int[] nodes =
        links.stream()
            .filter(link -> link.constraint() == Link.ANCHORED)
            .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
            .distinct()
            .limit(MOST_ANCHORS_PAIRED)
            .toArray();
    List<Link> pairs = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      for (int j = i + 1; j < nodes.length; j++) {
        pairs.add(
            new Link(
                Link.ANCHORED, false, nodes[i], anchors.between(nodes[i], nodes[j]), nodes[j]));
      }
    }
    return pairs;
  }
}
