package dev.mereo.reasoner.internal;

import dev.mereo.reasoner.internal.anchors.ViolatedPairFinder;
import dev.mereo.reasoner.internal.explanation.Diagnosis;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Gives the conflicts of a revised network as a full recomputation would choose and order them.
 * Incremental updates settle which constraints are in conflicts, but where cycles share those,
 * which of the cycles are reported depends on all of them. The cost is that of diagnosing the
 * conflicts alone. Long conflicts, and those with partitions, stay in the order in which they were
 * found.
 */
final class ConflictOrder {
  private final EncodedNetworks encodings;

  ConflictOrder(EncodedNetworks encodings) {
    this.encodings = encodings;
  }

  List<NetworkFaults.Conflict> arrange(List<NetworkFaults.Conflict> conflicts) {
    List<NetworkFaults.Conflict> arranged = new ArrayList<>();
    conflicts.stream()
        .filter(NetworkFaults.Conflict::isSimultaneous)
        .collect(
            Collectors.groupingBy(NetworkFaults.Conflict::level, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(level -> arranged.addAll(chooseAgain(level)));
    conflicts.stream().filter(conflict -> !conflict.isSimultaneous()).forEach(arranged::add);
    arranged.sort(
        Comparator.comparingInt(NetworkFaults.Conflict::pass)
            .thenComparing(
                conflict -> conflict.chain().links().stream().anyMatch(Chain.Link::isApart))
            .thenComparing(NetworkFaults.Conflict::hasAnchors));
    return arranged;
  }

  private List<NetworkFaults.Conflict> chooseAgain(List<NetworkFaults.Conflict> level) {
    NetworkFaults.Conflict sample = level.get(0);
    Network whole = encodings.networks().get(sample.encoding());
    List<Chain.Link> links = distinctLinks(level, whole);
    Int2IntMap numbers = new Int2IntOpenHashMap();
    for (Chain.Link link : links) {
      numbers.putIfAbsent(link.from(), numbers.size());
      numbers.putIfAbsent(link.to(), numbers.size());
    }
    Network.Builder builder = Network.builder(numbers.size());
    for (Chain.Link link : links) {
      if (link.constraint() == Chain.Link.ANCHORED || whole.isFixed(link.constraint())) {
        builder.addFixed(numbers.get(link.from()), link.relation(), numbers.get(link.to()));
      } else {
        builder.add(numbers.get(link.from()), link.relation(), numbers.get(link.to()));
      }
    }
    return new Diagnosis(builder.build(), Integer::compare, new BitSet())
        .conflicts().stream()
            .map(chain -> chain.links().stream().map(link -> restore(link, links)).toList())
            .map(restored -> new NetworkFaults.Conflict(sample.pass(), new Chain(restored), false))
            .toList();
  }

  private static Chain.Link restore(Chain.Link link, List<Chain.Link> links) {
    Chain.Link own = links.get(link.constraint());
    Chain.Link directed = link.reversed() ? own.reverse() : own;
    return own.constraint() == Chain.Link.ANCHORED
        ? directed.as(Chain.Link.ANCHORED, false)
        : directed;
  }

  /** Each as it is stated, in the order of the constraints and then in that of the anchors. */
  private List<Chain.Link> distinctLinks(List<NetworkFaults.Conflict> level, Network whole) {
    List<Chain.Link> all = level.stream().flatMap(c -> c.chain().links().stream()).toList();
    IntList constraints =
        IntArrayList.toList(
            all.stream().mapToInt(Chain.Link::constraint).filter(c -> c >= 0).distinct());
    constraints.sort(whole.withFixedLast(encodings.order()));
    List<Chain.Link> links = new ArrayList<>();
    constraints.forEach(constraint -> links.add(Chain.Link.of(whole, Network.arcOf(constraint))));
    Anchors anchors = encodings.anchors(0, constraint -> false);
    if (anchors != null) {
      all.stream()
          .filter(link -> link.constraint() == Chain.Link.ANCHORED)
          .map(link -> anchors.compare(link.from(), link.to()) < 0 ? link : link.reverse())
          .map(link -> link.as(Chain.Link.ANCHORED, false))
          .distinct()
          .sorted(ViolatedPairFinder.byEnds(anchors))
          .forEach(links::add);
    }
    return links;
  }
}
