package dev.mereo.reasoner.internal.explanation;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses which of the shortest contradictory cycles to report, since there can be exponentially
 * many.
 *
 * <p>Short cycles are chosen until each constraint on one is covered. They may overlap: two towns
 * on the wrong side of the same border are both reported. Long cycles do not overlap, which keeps
 * the total size of the report linear in the size of the network. A cycle is repeated with the
 * constraints that restate its own, all at once, so that no contradicted fact stays in force.
 */
final class ConflictChoice {

  /** What an arc says. */
  private record Fact(int source, Relation relation, int target) {}

  private final Network network;
  private final Map<Fact, IntList> arcsByFact = new HashMap<>();
  private final BitSet covered = new BitSet();
  private final List<int[]> chosen = new ArrayList<>();

  private ConflictChoice(Network network) {
    this.network = network;
    for (int arc = network.arcCount() - 1; arc >= 0; arc--) {
      arcsByFact.computeIfAbsent(fact(arc), unused -> new IntArrayList(1)).add(arc);
    }
  }

  /** The arcs of at least one cycle, in a network whose shortest have the given length. */
  static List<int[]> choose(Network network, int length) {
    ConflictChoice choice = new ConflictChoice(network);
    boolean overlap = length <= NetworkFaults.LONGEST_OVERLAPPING;
    Adjacency adjacency = new Adjacency(network, overlap ? new BitSet() : choice.covered);
    new CycleSearch(adjacency, new Elimination(network, new BitSet()).suspects(), length)
        .forEachShortest(cycles -> choice.cover(cycles, overlap ? Integer.MAX_VALUE : 1));
    return choice.chosen;
  }

  private void cover(ShortestCycles cycles, int most) {
    int before = chosen.size();
    cycles.forEachArc(
        (arc, cycle) -> {
          if (chosen.size() - before < most && !isCovered(arc)) {
            take(cycle.get());
          }
        });
  }

  private void take(int[] cycle) {
    int[] arcs = restate(cycle);
    while (!Arrays.stream(arcs).allMatch(this::isCovered)) {
      chosen.add(arcs);
      Arrays.stream(arcs).map(Network::constraintOf).forEach(covered::set);
      arcs = restate(arcs);
    }
  }

  /** Replaces each arc by the first uncovered one that says the same, where there is one. */
  private int[] restate(int[] arcs) {
    int[] result = arcs.clone();
    for (int i = 0; i < arcs.length; i++) {
      IntList twins = arcsByFact.getOrDefault(fact(arcs[i]), IntList.of());
      while (!twins.isEmpty() && isCovered(twins.getInt(twins.size() - 1))) {
        twins.removeInt(twins.size() - 1);
      }
      result[i] = twins.isEmpty() ? arcs[i] : twins.getInt(twins.size() - 1);
    }
    return result;
  }

  private boolean isCovered(int arc) {
    return covered.get(Network.constraintOf(arc));
  }

  private Fact fact(int arc) {
    return new Fact(network.source(arc), network.relation(arc), network.target(arc));
  }
}
