package dev.mereo.entailment.internal;

import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.report.Repair;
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
 * statement tends to come back in those, and so gains on its innocent witnesses.
 */
final class RepairSearch {
  /** After this many covers it only adds to the last, which bounds the number of checks. */
  private static final int MOST_FRESH_STARTS = 6;

  /**
   * Where a thousand places are wrongly one, each cover only finds the next. After this many it
   * takes all statements of the conflicts, and spends as many checks again on giving some back.
   */
  private static final int MOST_ROUNDS = 20;

  private final Corpus corpus;
  private final Reasoning reasoning;
  private final Blame blame;
  private final IntComparator likeliestFirst;
  private final List<int[]> known;
  private final Cover reported;
  private final Optional<Corpus> neighbourhood;

  RepairSearch(Reasoning reasoning, Topology topology) {
    this.corpus = topology.corpus();
    this.reasoning = reasoning;
    this.blame = new Blame(topology);
    // Little else vouches for a statement about a place of which little is said.
    IntComparator byDegree = (a, b) -> Integer.compare(blame.degree(a), blame.degree(b));
    IntComparator byName = corpus::compare;
    likeliestFirst = byDegree.thenComparing(byName);
    known = new ArrayList<>(reasoning.conflictsAsNumbers());
    reported = new Cover(List.copyOf(known));
    neighbourhood = ConflictNeighbourhood.of(known, topology, blame::degreeOf);
  }

  Repair run() {
    IntList chosen = choose(known);
    for (int round = 1; ; round++) {
      List<int[]> left =
          neighbourhood.isPresent()
              ? learn(reasoning.afresh(neighbourhood.get(), chosen))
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
              .filter(triple -> blame.cost(triple) == 1)
              .forEach(more::add);
        }
        chosen.addAll(more);
      }
    }
    return new Repair(ranking(), removals(withoutSpares(chosen)));
  }

  /** A triple that seems spare may be in an unknown conflict, which then becomes known. */
  private IntList withoutSpares(IntList consistent) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      IntList pruned = new Cover(known).prune(consistent);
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
    return new Cover(conflicts).choose(blame::cost, likeliestFirst);
  }

  private List<int[]> learn(Reasoning rest) {
    List<int[]> left = rest.conflictsAsNumbers();
    known.addAll(left);
    return left;
  }

  private IntComparator mostDisputedFirst() {
    IntComparator byCount =
        (a, b) -> reported.conflictsOf(b).size() - reported.conflictsOf(a).size();
    return byCount.thenComparing(likeliestFirst);
  }

  private List<Repair.Suspect> ranking() {
    IntList triples = IntArrayList.toList(reported.triples().intStream().filter(blame::isRanked));
    triples.sort(mostDisputedFirst());
    return new AbstractList<>() {
      @Override
      public Repair.Suspect get(int index) {
        return suspect(triples.getInt(index));
      }

      @Override
      public int size() {
        return triples.size();
      }
    };
  }

  private List<Repair.Removal> removals(IntList chosen) {
    chosen.sort(mostDisputedFirst());
    BitSet resolved = new BitSet();
    List<Repair.Removal> removals = new ArrayList<>();
    for (int triple : chosen) {
      List<Integer> own =
          reported.conflictsOf(triple).intStream().filter(c -> !resolved.get(c)).boxed().toList();
      own.forEach(resolved::set);
      removals.add(new Repair.Removal(suspect(triple), own));
    }
    return removals;
  }

  private Repair.Suspect suspect(int triple) {
    return new Repair.Suspect(corpus.statement(triple), reported.conflictsOf(triple).size());
  }
}
