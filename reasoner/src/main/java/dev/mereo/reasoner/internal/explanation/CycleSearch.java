package dev.mereo.reasoner.internal.explanation;

import dev.mereo.reasoner.internal.network.Adjacency;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Finds the contradictory cycles of a network in order of length, while constraints are excluded
 * between one length and the next.
 *
 * <p>Every such cycle passes through a <em>suspect</em>, and is found from the suspect of greatest
 * degree on it. A search therefore stays out of greater suspects, and makes a suspect of any hub it
 * meets, so that a hub is scanned once and not once per neighbour (the idea of Chiba and
 * Nishizeki's triangle listing).
 */
final class CycleSearch {
  private static final int LEAST_HUB_DEGREE = 64;

  /** A node, and a lower bound on the length of the cycles that are found from it. */
  private record Suspect(int node, int bound) {}

  private final Adjacency adjacency;
  private final IntSet suspects = new IntOpenHashSet();
  private final PriorityQueue<Suspect> queue =
      new PriorityQueue<>(Comparator.comparingInt(Suspect::bound).thenComparingInt(Suspect::node));
  private int length;
  private long work;

  /** Starts a search in a network that has no contradictory cycle shorter than the given length. */
  CycleSearch(Adjacency adjacency, BitSet suspects, int length) {
    this.adjacency = adjacency;
    this.length = length;
    suspects.stream().forEach(this::suspect);
  }

  /** No contradictory cycle is shorter than this. */
  int length() {
    return length;
  }

  /**
   * Raises {@link #length()} until a cycle has that length. Returns false if none is left, or once
   * the search as a whole has tried more arcs than allowed.
   */
  boolean advance(long allowance) {
    while (!queue.isEmpty() && work <= allowance) {
      Suspect suspect = queue.remove();
      length = suspect.bound();
      // Small steps while each level multiplies the cost, and geometric ones along chains.
      int bound = cyclesThrough(suspect.node(), length + length / 4).length();
      requeue(suspect.node(), bound);
      if (bound == length) {
        return true;
      }
    }
    return false;
  }

  /** Visits all cycles of the present {@link #length()}. */
  void forEachShortest(Consumer<ShortestCycles> visitor) {
    List<Suspect> visited = new ArrayList<>();
    while (!queue.isEmpty() && queue.element().bound() == length) {
      Suspect suspect = queue.remove();
      ShortestCycles cycles = cyclesThrough(suspect.node(), length);
      if (cycles.length() == length) {
        visitor.accept(cycles);
        visited.add(suspect);
      } else {
        requeue(suspect.node(), cycles.length());
      }
    }
    queue.addAll(visited);
  }

  private ShortestCycles cyclesThrough(int root, int limit) {
    ShortestWalks walks = new ShortestWalks(adjacency, root, node -> isPassable(root, node));
    ShortestCycles cycles = new ShortestCycles(walks, limit);
    work += walks.work();
    return cycles;
  }

  private boolean isPassable(int root, int node) {
    if (adjacency.degree(node) > 2L * adjacency.degree(root) + LEAST_HUB_DEGREE) {
      suspect(node);
    }
    return !(outranks(node, root) && suspects.contains(node));
  }

  private boolean outranks(int node, int other) {
    int difference = adjacency.degree(node) - adjacency.degree(other);
    return difference == 0 ? node > other : difference > 0;
  }

  private void suspect(int node) {
    if (suspects.add(node)) {
      requeue(node, length);
    }
  }

  private void requeue(int node, int bound) {
    if (bound != ShortestCycles.NEVER) {
      queue.add(new Suspect(node, bound));
    }
  }
}
