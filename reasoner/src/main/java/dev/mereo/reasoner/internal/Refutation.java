package dev.mereo.reasoner.internal;

import dev.mereo.reasoner.internal.Chain.Link;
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

/** Turns a projection that has no scenario into constraints that cannot all hold, none to spare. */
final class Refutation {
  /** Among this many anchored nodes, every pair is tried in place of a constraint. */
  private static final int MOST_ANCHORS_PAIRED = 32;

  private final Consequences hulls;
  private final Network network;
  private final Comparator<Link> order;
  private final @Nullable Anchors anchors;

  Refutation(Consequences hulls, Network network, IntComparator order, @Nullable Anchors anchors) {
    this.hulls = hulls;
    this.network = network;
    this.anchors = anchors;
    IntComparator all = network.withFixedLast(order);
    this.order =
        (a, b) ->
            a.constraint() < 0 || b.constraint() < 0
                ? Boolean.compare(a.constraint() >= 0, b.constraint() >= 0)
                : all.compare(a.constraint(), b.constraint());
  }

  /** The disjunctions and {@linkplain Projection#summaries summaries} that are to blame. */
  static List<Link> outline(Projection projection, List<Link> assumptions) {
    return Core.of(
        Stream.concat(projection.summaries().stream(), projection.active().stream()).toList(),
        assumptions);
  }

  /** Replaces the summaries of an outline by their proofs. */
  List<Link> fillIn(List<Link> outline, List<Link> assumptions) {
    Set<Link> links = new LinkedHashSet<>();
    for (Link link : outline) {
      if (link.constraint() == Link.ANCHORED) {
        hulls
            .proof(link.from(), link.to())
            .forEach(chain -> chain.links().forEach(step -> links.add(step.asStated(network))));
      } else {
        links.add(link);
      }
    }
    List<Link> sorted = new ArrayList<>(anchoredPairs(links));
    sorted.addAll(links);
    sorted.sort(order);
    List<Link> core = new ArrayList<>(Core.of(sorted.stream().distinct().toList(), assumptions));
    Collections.rotate(core, (int) -core.stream().filter(link -> link.constraint() < 0).count());
    return core;
  }

  /** Whoever is shown two anchored nodes knows their relation, and needs no constraint for it. */
  private List<Link> anchoredPairs(Set<Link> links) {
    Grounding grounding = hulls.decision().grounding();
    if (anchors == null || grounding == null || grounding.isOverruled()) {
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
