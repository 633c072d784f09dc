package dev.mereo.reasoner.internal;

import dev.mereo.reasoner.internal.anchors.ConsistentSubset;
import dev.mereo.reasoner.internal.elimination.EliminatedNetwork;
import dev.mereo.reasoner.internal.elimination.EliminationPair;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Decides each encoding in turn, without the constraints that earlier turns have excluded. Each
 * turn is a <em>pass</em>. This is the one diagnosis: a whole network, its core (see {@link
 * LeafPruning}) and the nodes affected by a change all go through it.
 */
final class EncodingPasses {
  private final EncodedNetworks encodings;
  private final BitSet excluded = new BitSet();
  private final List<Closure> closures = new ArrayList<>();

  /** By encoding, what its closure leaves out. */
  private final List<BitSet> excludedByEncoding = new ArrayList<>();

  private final List<NetworkFaults.Conflict> conflicts = new ArrayList<>();

  /** A conflict that blames no constraint is found again when its encoding is decided again. */
  private final Set<List<Object>> reported = new HashSet<>();

  private final Set<NetworkFaults.Pair> pairs = new LinkedHashSet<>();
  private boolean hasDroppedFixed;

  EncodingPasses(EncodedNetworks encodings) {
    this.encodings = encodings;
    decide(0);
    if (encodings.size() > 1 && !decide(1)) {
      // Partition memberships are excluded in the last pass only.
      List<NetworkFaults.Pair> blamed =
          pairs.stream().filter(NetworkFaults.Pair::isBlamed).toList();
      blamed.forEach(pairs::remove);
      blamed.forEach(
          p ->
              pairs.add(
                  new NetworkFaults.Pair(
                      p.first(), p.second(), p.partition(), false, false, false)));
      decide(2);
    }
  }

  /**
   * The faults, by the approximations, of the nodes that are left without the harmless leaves.
   * There is no answer if those are nearly all, or if there are no anchors, without which few nodes
   * are leaves.
   */
  static Optional<NetworkFaults> ofCore(
      EncodedNetworks encodings, Supplier<List<Adjacency>> adjacencies) {
    if (encodings.source() == null) {
      return Optional.empty();
    }
    List<Adjacency> arcs = adjacencies.get();
    int[] core = LeafPruning.core(encodings, arcs);
    long constrained =
        IntStream.range(0, encodings.first().nodeCount())
            .filter(n -> arcs.get(0).degree(n) > 0)
            .count();
    if (10L * core.length > 9 * constrained) {
      return Optional.empty();
    }
    Subproblem rest = new Subproblem(encodings, arcs, core);
    EncodingPasses passes = new EncodingPasses(rest.encodings());
    return passes.isRevisable() ? Optional.of(rest.inWhole(passes.faults())) : Optional.empty();
  }

  /** Says whether the pass found no conflict. */
  private boolean decide(int pass) {
    int encoding = pass % 2;
    Network network = encodings.networks().get(encoding).without(excluded);
    Closure closure =
        new Closure(
            network,
            encodings.order(),
            encodings.anchors(encoding, excluded::get),
            encodings.partitions(encoding));
    List<NetworkFaults.Conflict> found = new ArrayList<>();
    closure.conflicts().forEach(chain -> found.add(new NetworkFaults.Conflict(pass, chain, false)));
    closure
        .disjunctiveConflicts()
        .forEach(links -> found.add(new NetworkFaults.Conflict(pass, new Chain(links), true)));
    for (NetworkFaults.Conflict conflict : found) {
      conflict.blamed(network).forEach(excluded::set);
      if (reported.add(List.of(encoding, conflict.chain(), conflict.isDisjunctiveConflict()))) {
        conflicts.add(conflict);
      }
    }
    closure
        .tractable()
        .partitionCheck()
        .ifPresent(partitionCheck -> pairs.addAll(partitionCheck.pairs()));
    PathConsequences paths = closure.tractable().subset().paths();
    hasDroppedFixed |= network.fixedConstraints().anyMatch(c -> paths.adjacency().isExcluded(c));
    if (pass == encoding) {
      closures.add(closure);
      excludedByEncoding.add((BitSet) excluded.clone());
    } else {
      closures.set(encoding, closure);
      excludedByEncoding.set(encoding, (BitSet) excluded.clone());
    }
    return found.isEmpty();
  }

  /** Whether the faults account for all that the closures leave out and know. */
  boolean isRevisable() {
    return !hasDroppedFixed
        && conflicts.stream().noneMatch(NetworkFaults.Conflict::isDisjunctiveConflict);
  }

  NetworkFaults faults() {
    return new NetworkFaults(
        List.copyOf(conflicts),
        closures.stream().map(Closure::nearMisses).toList(),
        List.copyOf(pairs),
        equalNodes());
  }

  private IntList equalNodes() {
    EliminatedNetwork eliminated =
        closures.get(closures.size() - 1).tractable().subset().paths().eliminated();
    BitSet taken = new BitSet();
    BitSet shared = new BitSet();
    for (int node = 0; node < eliminated.nodeCount(); node++) {
      (taken.get(eliminated.rank(node)) ? shared : taken).set(eliminated.rank(node));
    }
    return IntArrayList.toList(
        IntStream.range(0, shared.isEmpty() ? 0 : eliminated.nodeCount())
            .filter(node -> shared.get(eliminated.rank(node))));
  }

  List<Closure> closures() {
    return closures;
  }

  /** The eliminations of one closure, for later ones to start from. */
  EliminationPair eliminations(int encoding) {
    ConsistentSubset subset = closures.get(encoding).tractable().subset();
    return new EliminationPair(
        subset.paths().eliminated(),
        subset.propagation() == null ? null : subset.propagation().eliminated(),
        excludedByEncoding.get(encoding),
        encodings.first().constraintCount());
  }
}
