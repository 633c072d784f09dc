package dev.mereo.entailment.internal.reasoning;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.repair.ConflictNeighbourhood;
import dev.mereo.entailment.internal.repair.HittingSet;
import dev.mereo.entailment.internal.repair.RemovalCost;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds a few triples without which the data is consistent, as an implicit hitting set: cover the
 * known conflicts, check the data without the cover, and learn the conflicts that are left. A wrong
 * statement tends to come back in those, and so outranks the correct statements that conflict with
 * it.
 */
final class RepairSearch {
  /** After this many covers it only adds to the last, which bounds the number of checks. */
  private static final int MOST_FRESH_STARTS = 6;

  /**
   * Where a thousand places are wrongly one, each cover only finds the next. After this many it
   * takes all statements of the conflicts, and spends as many checks again on giving some back.
   */
  private static final int MOST_ROUNDS = 20;

  private final EncodedGraph graph;
  private final Reasoning reasoning;
  private final RemovalCost removalCost;
  private final IntComparator likeliestFirst;
  private final List<int[]> known;
  private final HittingSet reported;
  private final Optional<EncodedGraph> neighbourhood;

  RepairSearch(Reasoning reasoning, TopologyNetworks topology) {
    this.graph = topology.graph();
    this.reasoning = reasoning;
    this.removalCost = new RemovalCost(topology);
    // Little else vouches for a statement about a place of which little is said.
    IntComparator byDegree =
        (a, b) -> Integer.compare(removalCost.degree(a), removalCost.degree(b));
    IntComparator byName = graph::compare;
    likeliestFirst = byDegree.thenComparing(byName);
    known = new ArrayList<>(reasoning.conflictsAsNumbers());
    reported = new HittingSet(List.copyOf(known));
    neighbourhood = ConflictNeighbourhood.of(known, topology, removalCost::degreeOf);
  }

  SuggestedRepair run() {
    IntList chosen = choose(known);
    for (int round = 1; ; round++) {
      List<int[]> left =
          neighbourhood.isPresent()
              ? learn(reasoning.recompute(neighbourhood.get(), chosen))
              : List.of();
      left = left.isEmpty() ? learn(reasoning.without(chosen)) : left;
      if (left.isEmpty()) {
        break;
      }
      if (round < MOST_FRESH_STARTS) {
        chosen = choose(known);
      } else {
        IntSet more = new IntLinkedOpenHashSet(choose(left));
        if (round >= MOST_ROUNDS) {
          left.stream()
              .flatMapToInt(Arrays::stream)
              .filter(triple -> removalCost.cost(triple) == 1)
              .forEach(more::add);
        }
        chosen.addAll(more);
      }
    }
    return new SuggestedRepair(ranking(), removals(withoutSpares(chosen)));
  }

  /** A triple that seems spare may be in an unknown conflict, which then becomes known. */
  private IntList withoutSpares(IntList consistent) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      IntList pruned = new HittingSet(known).prune(consistent);
      if (pruned.size() == consistent.size()) {
        return consistent;
      }
      List<int[]> left = learn(reasoning.without(pruned));
      if (left.isEmpty()) {
        return pruned;
      }
      // Removing a triple can also make a conflict, as when a label turns back into a point.
      IntSet removed = new IntOpenHashSet(consistent);
      if (left.stream().anyMatch(c -> Arrays.stream(c).noneMatch(removed::contains))) {
        return consistent;
      }
    }
    return consistent;
  }

  private IntList choose(List<int[]> conflicts) {
    return new HittingSet(conflicts).choose(removalCost::cost, likeliestFirst);
  }

  private List<int[]> learn(Reasoning rest) {
    List<int[]> left = rest.conflictsAsNumbers();
    known.addAll(left);
    return left;
  }

  private IntComparator mostConflictsFirst() {
    IntComparator byCount =
        (a, b) -> reported.conflictsOf(b).size() - reported.conflictsOf(a).size();
    return byCount.thenComparing(likeliestFirst);
  }

  private List<SuggestedRepair.Suspect> ranking() {
    IntList triples =
        IntArrayList.toList(reported.triples().intStream().filter(removalCost::isRanked));
    triples.sort(mostConflictsFirst());
    return new AbstractList<>() {
      @Override
      public SuggestedRepair.Suspect get(int index) {
        return suspect(triples.getInt(index));
      }

      @Override
      public int size() {
        return triples.size();
      }
    };
  }

  private List<SuggestedRepair.Removal> removals(IntList chosen) {
    chosen.sort(mostConflictsFirst());
    BitSet resolved = new BitSet();
    List<SuggestedRepair.Removal> removals = new ArrayList<>();
    for (int triple : chosen) {
      List<Integer> own =
          reported.conflictsOf(triple).intStream().filter(c -> !resolved.get(c)).boxed().toList();
      own.forEach(resolved::set);
      removals.add(new SuggestedRepair.Removal(suspect(triple), own));
    }
    return removals;
  }

  private SuggestedRepair.Suspect suspect(int triple) {
    return new SuggestedRepair.Suspect(
        graph.statement(triple), reported.conflictsOf(triple).size());
  }
}
