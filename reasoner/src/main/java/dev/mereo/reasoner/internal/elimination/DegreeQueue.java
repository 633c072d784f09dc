package dev.mereo.reasoner.internal.elimination;

import java.util.Arrays;

/**
 * Queues nodes by degree, least first: one doubly linked list per degree, with the newest in front.
 */
final class DegreeQueue {
  private static final int NONE = -1;

  private final int[] heads;
  private final int[] next;
  private final int[] previous;
  private final int[] degrees;
  private int least;
  private int size;

  DegreeQueue(int nodeCount) {
    heads = new int[nodeCount];
    next = new int[nodeCount];
    previous = new int[nodeCount];
    degrees = new int[nodeCount];
    Arrays.fill(heads, NONE);
  }

  void add(int node, int degree) {
    size++;
    degrees[node] = degree;
    previous[node] = NONE;
    next[node] = heads[degree];
    if (heads[degree] != NONE) {
      previous[heads[degree]] = node;
    }
    heads[degree] = node;
    least = Math.min(least, degree);
  }

  void update(int node, int degree) {
    if (degree != degrees[node]) {
      unlink(node);
      add(node, degree);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Takes out a node of least degree. There must be one. */
  int poll() {
    while (heads[least] == NONE) {
      least++;
    }
    int node = heads[least];
    unlink(node);
    return node;
  }

  private void unlink(int node) {
    size--;
    if (previous[node] == NONE) {
      heads[degrees[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
  }
}
