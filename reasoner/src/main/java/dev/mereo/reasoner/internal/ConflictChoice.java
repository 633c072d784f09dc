package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses which of the shortest contradictory cycles to report, since there can be exponentially
 * many.
 *
 * <p>Short cycles are chosen until each fact on one is covered. They may overlap: two towns on the
 * wrong side of the same border are both reported. A constraint that restates another is the same
 * fact, and needs no cycle of its own. Long cycles never overlap, which keeps the total size of the
 * report linear in the size of the network.
 */
final class ConflictChoice {
  static final int LONGEST_OVERLAPPING = 16;

  /** What a constraint says, whichever way round it is stated. */
  private record Fact(int lower, Relation relation, int higher) {}

  private final Network network;
  private final BitSet excluded = new BitSet();
  private final Set<Fact> covered = new HashSet<>();
  private final List<int[]> chosen = new ArrayList<>();

  private ConflictChoice(Network network) {
    this.network = network;
  }

  /** The arcs of at least one cycle, in a network whose shortest have the given length. */
  static List<int[]> choose(Network network, int length) {
    ConflictChoice choice = new ConflictChoice(network);
    Adjacency adjacency = new Adjacency(network, choice.excluded);
    new CycleSearch(adjacency, new Elimination(network, choice.excluded).clashes(), length)
        .forEachShortest(length <= LONGEST_OVERLAPPING ? choice::cover : choice::takeOne);
    return choice.chosen;
  }

  private void cover(Cycles cycles) {
    cycles.forEachArc(
        (arc, cycle) -> {
          if (!covered.contains(fact(arc))) {
            int[] arcs = cycle.get();
            chosen.add(arcs);
            Arrays.stream(arcs).mapToObj(this::fact).forEach(covered::add);
          }
        });
  }

  private void takeOne(Cycles cycles) {
    int before = chosen.size();
    cycles.forEachArc(
        (arc, cycle) -> {
          if (chosen.size() == before) {
            int[] arcs = cycle.get();
            chosen.add(arcs);
            Arrays.stream(arcs).map(Network::constraintOf).forEach(excluded::set);
          }
        });
  }

  private Fact fact(int arc) {
    int rising = network.source(arc) < network.target(arc) ? arc : Network.reverse(arc);
    return new Fact(network.source(rising), network.relation(rising), network.target(rising));
  }
}
