package dev.mereo.reasoner.internal;

import dev.mereo.reasoner.internal.collect.PersistentTable;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Indexes the faults of a network by node, and records the constraints that they exclude.
 * Immutable.
 */
final class FaultIndex {
  private final NetworkFaults all;
  private final PersistentTable<List<NetworkFaults.Conflict>> conflicts;
  private final PersistentTable<List<NetworkFaults.Pair>> pairs;
  private final BitSet excluded;
  private final BitSet equalNodes;

  FaultIndex(NetworkFaults faults, Network network) {
    this(faults, new PersistentTable<>(), new PersistentTable<>(), new BitSet(), new BitSet());
    add(faults, network);
  }

  private FaultIndex(
      NetworkFaults all,
      PersistentTable<List<NetworkFaults.Conflict>> conflicts,
      PersistentTable<List<NetworkFaults.Pair>> pairs,
      BitSet excluded,
      BitSet equalNodes) {
    this.all = all;
    this.conflicts = conflicts;
    this.pairs = pairs;
    this.excluded = excluded;
    this.equalNodes = equalNodes;
  }

  /**
   * An index in which some faults take the place of all that lie among some nodes. No conflict may
   * have a link among those nodes and another that is not.
   */
  FaultIndex replace(BitSet nodes, NetworkFaults found, Network network) {
    Predicate<Chain.Link> isOutside = link -> !nodes.get(link.from()) || !nodes.get(link.to());
    Predicate<NetworkFaults.Conflict> conflictStays = c -> isOutside.test(c.chain().links().get(0));
    Predicate<NetworkFaults.Pair> pairStays =
        pair -> !nodes.get(pair.first()) || !nodes.get(pair.second());
    NetworkFaults merged =
        new NetworkFaults(
            merge(all.conflicts(), conflictStays, found.conflicts()),
            IntStream.range(0, all.nearMisses().size())
                .mapToObj(i -> merge(all.nearMisses().get(i), isOutside, found.nearMisses().get(i)))
                .toList(),
            merge(all.pairs(), pairStays, found.pairs()),
            IntList.of());
    FaultIndex next =
        new FaultIndex(
            merged,
            conflicts.fork(),
            pairs.fork(),
            (BitSet) excluded.clone(),
            (BitSet) equalNodes.clone());
    nodes.stream()
        .forEach(
            node -> {
              conflictsAt(node).stream()
                  .filter(conflictStays.negate())
                  .forEach(conflict -> conflict.blamed(network).forEach(next.excluded::clear));
              keep(next.conflicts, node, conflictStays);
              keep(next.pairs, node, pairStays);
            });
    next.add(found, network);
    return next;
  }

  private static <T> List<T> merge(List<T> old, Predicate<T> stays, List<T> found) {
    List<T> merged = new ArrayList<>(old);
    merged.removeIf(stays.negate());
    merged.addAll(found);
    return merged;
  }

  private static <T> void keep(PersistentTable<List<T>> table, int node, Predicate<T> stays) {
    List<T> old = table.get(node);
    if (old != null) {
      table.put(node, merge(old, stays, List.of()));
    }
  }

  private void add(NetworkFaults found, Network network) {
    found.conflicts().forEach(conflict -> conflict.blamed(network).forEach(excluded::set));
    found.equalNodes().forEach(equalNodes::set);
    index(conflicts, found.conflicts(), c -> c.chain().links().stream().mapToInt(Chain.Link::from));
    index(pairs, found.pairs(), pair -> IntStream.of(pair.first(), pair.second()));
  }

  private static <T> void index(
      PersistentTable<List<T>> table, List<T> faults, Function<T, IntStream> nodes) {
    Int2ObjectMap<List<T>> lists = new Int2ObjectOpenHashMap<>();
    for (T fault : faults) {
      nodes
          .apply(fault)
          .forEach(
              node ->
                  lists
                      .computeIfAbsent(
                          node, unused -> new ArrayList<>(table.getOrDefault(node, List.of())))
                      .add(fault));
    }
    lists.forEach(table::put);
  }

  /**
   * In the order in which they were found, by a diagnosis of the whole or of the nodes affected by
   * a later change.
   */
  NetworkFaults all() {
    return all;
  }

  boolean isEmpty() {
    return all.conflicts().isEmpty() && all.pairs().isEmpty();
  }

  List<NetworkFaults.Conflict> conflictsAt(int node) {
    return conflicts.getOrDefault(node, List.of());
  }

  List<NetworkFaults.Pair> pairsAt(int node) {
    return pairs.getOrDefault(node, List.of());
  }

  /** The constraints that conflicts blame. It must not be changed. */
  BitSet excluded() {
    return excluded;
  }

  /** At least the nodes on cycles of containment. It must not be changed. */
  BitSet equalNodes() {
    return equalNodes;
  }
}
