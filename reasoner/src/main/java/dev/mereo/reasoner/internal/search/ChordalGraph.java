package dev.mereo.reasoner.internal.search;

import dev.mereo.base.internal.Cancellation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Represents a chordal graph whose vertices are numbered in a perfect elimination order. Each edge
 * is two arcs, and is known by the one that leads upwards. The arcs out of a vertex are
 * consecutive, and sorted by target.
 */
final class ChordalGraph {
  /** Stands for every arc that is missing. Its label is empty, so nothing ever narrows it. */
  static final int NO_ARC = 0;

  /** A vertex with one in this many of all vertices as neighbours gets a table of its arcs. */
  private static final int DENSE = 8;

  private final int[] vertices;
  private final int[] starts;
  private final int[] targets;
  private final int[] reverses;
  private final int[] @Nullable [] tables;

  /**
   * @param order the nodes of the problem, in the order of their elimination
   * @param later the later neighbours of the first nodes of that order; the rest are a clique
   */
  ChordalGraph(int[] order, int[][] later) {
    int size = order.length;
    vertices = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      vertices[order[vertex]] = vertex;
    }
    starts = starts(later);
    targets = new int[starts[size]];
    reverses = new int[starts[size]];
    int[] free = starts.clone();
    for (int low = 0; low < size; low++) {
      Cancellation.check();
      if (low < later.length) {
        int[] highs = later[low].clone();
        Arrays.setAll(highs, i -> vertices[highs[i]]);
        Arrays.sort(highs);
        for (int high : highs) {
          join(low, free[low]++, high, free[high]++);
        }
      } else {
        for (int high = low + 1; high < size; high++) {
          join(low, free[low]++, high, free[high]++);
        }
      }
    }
    tables = new int[size][];
    for (int vertex = 0; vertex < size; vertex++) {
      if (degree(vertex) >= size / DENSE) {
        int[] table = new int[size];
        for (int arc = start(vertex); arc < end(vertex); arc++) {
          table[targets[arc]] = arc;
        }
        tables[vertex] = table;
      }
    }
  }

  static ChordalGraph complete(int size) {
    int[] order = new int[size];
    Arrays.setAll(order, node -> node);
    return new ChordalGraph(order, new int[0][]);
  }

  private int[] starts(int[][] later) {
    int size = vertices.length;
    int[] result = new int[size + 1];
    Arrays.fill(result, later.length + 1, size + 1, size - later.length - 1);
    for (int low = 0; low < later.length; low++) {
      result[low + 1] += later[low].length;
      for (int node : later[low]) {
        result[vertices[node] + 1]++;
      }
    }
    result[0] = NO_ARC + 1;
    for (int vertex = 0; vertex < size; vertex++) {
      result[vertex + 1] += result[vertex];
      if (result[vertex + 1] < 0) {
        throw new OutOfMemoryError("the chordal completion has more arcs than an array can hold");
      }
    }
    return result;
  }

  private void join(int low, int up, int high, int down) {
    targets[up] = high;
    targets[down] = low;
    reverses[up] = down;
    reverses[down] = up;
  }

  int size() {
    return vertices.length;
  }

  /** One more than the greatest arc. */
  int arcLimit() {
    return targets.length;
  }

  /** The vertex that stands for a node of the problem. */
  int vertex(int node) {
    return vertices[node];
  }

  int start(int vertex) {
    return starts[vertex];
  }

  int end(int vertex) {
    return starts[vertex + 1];
  }

  int degree(int vertex) {
    return end(vertex) - start(vertex);
  }

  boolean isDense(int vertex) {
    return tables[vertex] != null;
  }

  int source(int arc) {
    return targets[reverses[arc]];
  }

  int target(int arc) {
    return targets[arc];
  }

  int reverse(int arc) {
    return reverses[arc];
  }

  int edge(int arc) {
    return Math.min(arc, reverses[arc]);
  }

  /** The arc between two vertices, or {@link #NO_ARC}. */
  int arc(int source, int target) {
    int[] table = tables[source];
    if (table != null) {
      return table[target];
    }
    return Math.max(NO_ARC, Arrays.binarySearch(targets, start(source), end(source), target));
  }
}
