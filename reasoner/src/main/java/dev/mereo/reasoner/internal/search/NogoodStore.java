package dev.mereo.reasoner.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Stores the learned nogoods, each watched at two edges: Moskewicz and others, "Chaff", 2001. A
 * nogood costs nothing until one of the two loses all the base relations that the nogood lists for
 * it.
 */
final class NogoodStore {
  private static final long[] UNWATCHED = {};

  /** A watch is a nogood's number with the watched bases, then a literal that may satisfy it. */
  private static final int WIDTH = 2;

  private final Trail trail;
  private final int arcLimit;
  private final List<Nogood> all = new ArrayList<>();
  private long[][] watches = {};
  private int[] lengths = {};

  NogoodStore(Trail trail, int arcLimit) {
    this.trail = trail;
    this.arcLimit = arcLimit;
  }

  int size() {
    return all.size();
  }

  Nogood get(int number) {
    return all.get(number);
  }

  /** Adds a nogood of two literals or more, and returns its number. */
  int add(Nogood nogood) {
    if (lengths.length == 0) {
      lengths = new int[arcLimit];
      watches = new long[arcLimit][];
      Arrays.fill(watches, UNWATCHED);
    }
    long[] literals = nogood.literals();
    watch(all.size(), literals[0], literals[1]);
    watch(all.size(), literals[1], literals[0]);
    all.add(nogood);
    return all.size() - 1;
  }

  /**
   * Forgets the worse half, the older first among equals. Only at the root, where none is a cause.
   */
  void halve() {
    List<Nogood> ranked = new ArrayList<>(all);
    ranked.sort(Comparator.comparingInt(Nogood::glue).reversed());
    all.clear();
    Arrays.fill(lengths, 0);
    ranked.subList(ranked.size() / 2, ranked.size()).forEach(this::add);
  }

  private void watch(int number, long literal, long other) {
    int edge = Nogood.edge(literal);
    int length = lengths[edge];
    if (length == watches[edge].length) {
      watches[edge] = Arrays.copyOf(watches[edge], 2 * length + 2 * WIDTH);
    }
    watches[edge][length] = (long) number << 8 | Nogood.bases(literal);
    watches[edge][length + 1] = other;
    lengths[edge] = length + WIDTH;
  }

  /** Applies the nogoods that watch an edge that was narrowed. False if one is broken. */
  boolean propagate(int edge, Propagation propagation) {
    if (lengths.length == 0) {
      return true;
    }
    int label = trail.label(edge);
    long[] list = watches[edge];
    for (int i = lengths[edge] - WIDTH; i >= 0; i -= WIDTH) {
      if ((list[i] & label) != 0 || trail.entails(list[i + 1])) {
        continue;
      }
      int number = (int) (list[i] >> 8);
      long[] literals = all.get(number).literals();
      if (Nogood.edge(literals[0]) == edge) {
        swap(literals, 0, 1);
      }
      long other = literals[0];
      list[i + 1] = other;
      if (trail.entails(other)) {
        continue;
      }
      if (findWatch(literals)) {
        watch(number, literals[1], other);
        lengths[edge] -= WIDTH;
        list[i] = list[lengths[edge]];
        list[i + 1] = list[lengths[edge] + 1];
      } else if (!propagation.narrow(
          Nogood.edge(other), Nogood.bases(other), Trail.NOGOOD, number)) {
        return false;
      }
    }
    return true;
  }

  /** Moves a literal that is still possible into second place, if there is one further on. */
  private boolean findWatch(long[] literals) {
    for (int i = 2; i < literals.length; i++) {
      if (trail.allows(literals[i])) {
        swap(literals, 1, i);
        return true;
      }
    }
    return false;
  }

  private static void swap(long[] literals, int i, int j) {
    long literal = literals[i];
    literals[i] = literals[j];
    literals[j] = literal;
  }
}
