package dev.mereo.reasoner.internal.network;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds one list of constraints as one or two networks, with all else that deciding them takes.
 * Nodes and constraints have the same numbers in each, and a constraint that is in a conflict in
 * one is excluded in both.
 *
 * @param order as {@code Closure} takes it
 * @param partitions they hold in the first network
 */
public record EncodedNetworks(
    List<Network> networks,
    IntComparator order,
    @Nullable AnchorSource source,
    Partitions partitions) {

  public int size() {
    return networks.size();
  }

  public Network first() {
    return networks.get(0);
  }

  public @Nullable Anchors anchors(int encoding, IntPredicate isExcluded) {
    return source == null ? null : source.anchors(encoding, isExcluded);
  }

  public Partitions partitions(int encoding) {
    return encoding == 0 ? partitions : Partitions.NONE;
  }

  public boolean hasDisjunctions() {
    return networks.stream().anyMatch(network -> !network.disjunctions().isEmpty());
  }

  public boolean isMember(int node) {
    return !partitions.of(node).isEmpty();
  }

  public List<Adjacency> adjacencies() {
    return networks.stream().map(network -> new Adjacency(network, new BitSet())).toList();
  }
}
