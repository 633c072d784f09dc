package dev.mereo.entailment.internal.repair;

import dev.mereo.base.internal.Cancellation;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/**
 * Finds a cheap set of triples with one from each of some conflicts. The greedy choice is within a
 * logarithmic factor of the cheapest (Chvatal, "A greedy heuristic for the set-covering problem",
 * 1979), which is NP-hard to find.
 */
public final class HittingSet {
  private record Offer(int triple, int gain, double worth) {}

  private final List<int[]> conflicts;
  private final Int2ObjectMap<IntList> conflictsOf = new Int2ObjectOpenHashMap<>();

  /** By conflict, how many of its triples are chosen. */
  private final int[] hits;

  public HittingSet(List<int[]> conflicts) {
    this.conflicts = conflicts;
    this.hits = new int[conflicts.size()];
    for (int conflict = 0; conflict < conflicts.size(); conflict++) {
      for (int triple : conflicts.get(conflict)) {
        conflictsOf.computeIfAbsent(triple, unused -> new IntArrayList(1)).add(conflict);
      }
    }
  }

  public IntSet triples() {
    return conflictsOf.keySet();
  }

  public IntList conflictsOf(int triple) {
    return conflictsOf.getOrDefault(triple, IntList.of());
  }

  /** Chooses triples, best first. Of equally good ones it takes the first in the given order. */
  public IntList choose(IntToDoubleFunction cost, IntComparator order) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.worth())
                .thenComparing((a, b) -> order.compare(a.triple(), b.triple())));
    conflictsOf.forEach((triple, own) -> offers.add(offer(triple, own.size(), cost)));
    Arrays.fill(hits, 0);
    IntList chosen = new IntArrayList();
    int open = conflicts.size();
    while (open > 0) {
      Cancellation.check();
      Offer best = offers.remove();
      int gain = (int) conflictsOf(best.triple()).intStream().filter(c -> hits[c] == 0).count();
      if (gain == best.gain()) {
        chosen.add(best.triple());
        conflictsOf(best.triple()).forEach(conflict -> hits[conflict]++);
        open -= gain;
      } else if (gain > 0) {
        offers.add(offer(best.triple(), gain, cost));
      }
    }
    return prune(chosen);
  }

  private static Offer offer(int triple, int gain, IntToDoubleFunction cost) {
    return new Offer(triple, gain, gain / cost.applyAsDouble(triple));
  }

  /** A cover without the triples that it can spare, of which the last go first. */
  public IntList prune(IntList cover) {
    Arrays.fill(hits, 0);
    cover.forEach(triple -> conflictsOf(triple).forEach(conflict -> hits[conflict]++));
    IntSet spare = new IntOpenHashSet();
    for (int i = cover.size() - 1; i >= 0; i--) {
      IntList own = conflictsOf(cover.getInt(i));
      if (own.intStream().allMatch(conflict -> hits[conflict] > 1)) {
        own.forEach(conflict -> hits[conflict]--);
        spare.add(cover.getInt(i));
      }
    }
    return IntArrayList.toList(cover.intStream().filter(triple -> !spare.contains(triple)));
  }
}
