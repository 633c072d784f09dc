package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.AnchorSource;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import dev.mereo.reasoner.internal.network.Partitions;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes a {@link DecidedNetworks}, and gives one that answers as a full recomputation would. The
 * original is not changed.
 *
 * <p>It diagnoses the {@link AffectedNodes} of the change by themselves. Where that excludes a
 * constraint at another {@linkplain NetworkFaults.Conflict#level level} than before, or no longer
 * excludes it, other cycles through that constraint are affected, so the set grows by those and is
 * diagnosed again. Once it stops growing, every cycle outside it has the same constraints at the
 * same levels as before.
 */
public final class NetworkRevision {
  private final DecidedNetworks before;
  private final List<Network> networks;
  private final List<Adjacency> adjacencies = new ArrayList<>();
  private final BitSet removed;
  private final IntSet changed = new IntLinkedOpenHashSet();
  private final BitSet moved = new BitSet();

  NetworkRevision(DecidedNetworks before, int nodeCount) {
    this.before = before;
    networks = before.encodings().networks().stream().map(Network::fork).toList();
    removed = (BitSet) before.removed().clone();
    for (int i = 0; i < networks.size(); i++) {
      Network network = networks.get(i);
      IntStream.range(network.nodeCount(), nodeCount).forEach(unused -> network.addNode());
      // The faults that rest on a constraint are found by following it, even as it is removed.
      adjacencies.add(before.adjacencies().get(i).fork(network, before.removed()));
    }
  }

  /**
   * Adds a constraint, and gives its number.
   *
   * @param relations one for each encoding
   * @throws FullRecomputationRequired if one is a disjunction
   */
  public int add(int from, List<Relation> relations, int to, boolean isFixed) {
    int constraint = networks.get(0).constraintCount();
    for (int i = 0; i < networks.size(); i++) {
      Relation relation = relations.get(i);
      FullRecomputationRequired.unless(
          Subalgebra.GEOSPARQL.approximation(relation) == relation, "a disjunction is added");
      networks.get(i).addConstraint(from, relation, to, isFixed);
      adjacencies.get(i).link(constraint);
    }
    changed.add(constraint);
    return constraint;
  }

  public void remove(int constraint) {
    removed.set(constraint);
    changed.add(constraint);
  }

  /** Tells that the anchor of a node has come, gone or changed, or that its memberships have. */
  public void move(int node) {
    moved.set(node);
  }

  /**
   * The result after the changes.
   *
   * @param source null just if there was none before
   * @throws FullRecomputationRequired if a conflict needs a search, or fixed constraints contradict
   *     each other
   */
  public DecidedNetworks finish(
      IntComparator order, @Nullable AnchorSource source, Partitions partitions) {
    EncodedNetworks encodings = new EncodedNetworks(networks, order, source, partitions);
    List<Adjacency> inForce = adjacencies.stream().map(arcs -> arcs.excluding(removed)).toList();
    FaultIndex faults = isPlainlyClean(encodings) ? before.faults() : diagnose(encodings, inForce);
    DecidedNetworks after = before.next(encodings, inForce, removed, faults, moved);
    FullRecomputationRequired.unless(
        after.isSettledByApproximations(), "a conflict may need a search");
    return after;
  }

  /**
   * The affected set can be large where the answer is evident, as when a whole country changes
   * parents.
   */
  private boolean isPlainlyClean(EncodedNetworks encodings) {
    int[] added = changed.intStream().filter(constraint -> !removed.get(constraint)).toArray();
    if (!before.faults().isEmpty() || !moved.isEmpty() || added.length > 1) {
      return false;
    }
    return added.length == 0
        || (encodings.source() == null
            && encodings.partitions().isEmpty()
            && IntStream.range(0, networks.size())
                .allMatch(i -> agrees(i, Network.arcOf(added[0]))));
  }

  /** Whether an arc is known to contradict nothing, and to close no cycle of containment. */
  private boolean agrees(int encoding, int arc) {
    Network network = networks.get(encoding);
    Relation stated = network.relation(arc);
    return before
        .knownRelation(encoding, network.source(arc), network.target(arc))
        .map(stated::intersect)
        .filter(both -> !both.isEmpty() && both != Relation.IDENTITY)
        .isPresent();
  }

  private FaultIndex diagnose(EncodedNetworks encodings, List<Adjacency> inForce) {
    Network network = encodings.first();
    FaultIndex known = before.faults();
    // Removing a constraint nearly always frees the others in its conflicts, and this saves an
    // attempt.
    for (int constraint : changed.intStream().filter(known.excluded()::get).toArray()) {
      known.conflictsAt(network.source(Network.arcOf(constraint))).stream()
          .filter(conflict -> conflict.blamed(network).anyMatch(other -> other == constraint))
          .forEach(conflict -> conflict.blamed(network).forEach(changed::add));
    }
    Set<NetworkFaults.Pair> pairs = new LinkedHashSet<>();
    BitSet nodes = new BitSet();
    NetworkFaults found = NetworkFaults.none(networks.size());
    while (true) {
      NetworkFaults onlyPairs =
          new NetworkFaults(List.of(), List.of(), List.copyOf(pairs), IntList.of());
      AffectedNodes affected =
          new AffectedNodes(encodings, adjacencies, known, new FaultIndex(onlyPairs, network));
      moved.stream().forEach(affected::addNode);
      changed.forEach(affected::addConstraint);
      pairs.forEach(affected::addPair);
      affected.includeAll(nodes);
      if (affected.close().equals(nodes)) {
        return known.replace(nodes, found, network);
      }
      nodes = affected.close();
      found = solve(new Subproblem(encodings, inForce, nodes.stream().toArray()));
      boolean isSettled =
          !changed.addAll(withOtherLevels(affected.conflicts(), found.conflicts(), network));
      isSettled &=
          !pairs.addAll(found.pairs().stream().filter(pair -> !affected.has(pair)).toList());
      if (isSettled) {
        return known.replace(nodes, found, network);
      }
    }
  }

  private static NetworkFaults solve(Subproblem affected) {
    EncodedNetworks encodings = affected.encodings();
    return affected.inWhole(
        EncodingPasses.ofCore(encodings, encodings::adjacencies)
            .orElseGet(
                () -> {
                  EncodingPasses passes = new EncodingPasses(encodings);
                  FullRecomputationRequired.unless(
                      passes.isRevisable(), "fixed constraints contradict each other");
                  return passes.faults();
                }));
  }

  /** The constraints that are not excluded at the same moment of the diagnosis as before. */
  private static IntSet withOtherLevels(
      Collection<NetworkFaults.Conflict> old,
      Collection<NetworkFaults.Conflict> found,
      Network network) {
    IntSet others = new IntOpenHashSet();
    Int2IntMap first = levels(old, network, others);
    Int2IntMap second = levels(found, network, others);
    IntStream.concat(first.keySet().intStream(), second.keySet().intStream())
        .filter(constraint -> first.get(constraint) != second.get(constraint))
        .forEach(others::add);
    return others;
  }

  private static Int2IntMap levels(
      Collection<NetworkFaults.Conflict> conflicts, Network network, IntSet withoutLevel) {
    Int2IntMap levels = new Int2IntOpenHashMap();
    for (NetworkFaults.Conflict conflict : conflicts) {
      int level = conflict.level();
      conflict
          .blamed(network)
          .forEach(conflict.isSimultaneous() ? c -> levels.put(c, level) : withoutLevel::add);
    }
    return levels;
  }
}
