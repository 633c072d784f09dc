package dev.mereo.reasoner.internal.search;

import dev.mereo.calculus.Rcc8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives one base relation for every pair of nodes, such that all can hold together. Not
 * thread-safe.
 *
 * <p>The search settles only the edges of a chordal graph. Base relations lie in a distributive
 * subalgebra, so one sweep up the elimination order and one down give the minimal labels from a
 * node to all others, and their refinements agree. A sweep costs the number of edges, and is made
 * when first needed.
 */
public final class Scenario {
  private final ChordalGraph graph;
  private final byte[] labels;
  private final byte[] @Nullable [] rows;

  Scenario(ChordalGraph graph, byte[] labels) {
    this.graph = graph;
    this.labels = labels;
    rows = new byte[graph.size()][];
  }

  public Rcc8 relation(int from, int to) {
    int source = graph.vertex(from);
    int target = graph.vertex(to);
    if (source == target) {
      return Rcc8.EQ;
    }
    int arc = graph.arc(source, target);
    byte label = arc == ChordalGraph.NO_ARC ? row(source)[target] : labels[arc];
    return AlgebraTables.suggestedBase(label & AlgebraTables.ALL);
  }

  private byte[] row(int source) {
    byte[] row = rows[source];
    if (row == null) {
      row = new byte[graph.size()];
      Arrays.fill(row, (byte) AlgebraTables.ALL);
      row[source] = (byte) AlgebraTables.EQ;
      for (int low = source; low < row.length; low++) {
        for (int up = graph.end(low) - 1; leadsUp(low, up); up--) {
          follow(row, low, up);
        }
      }
      for (int low = row.length - 1; low >= 0; low--) {
        for (int up = graph.end(low) - 1; leadsUp(low, up); up--) {
          follow(row, graph.target(up), graph.reverse(up));
        }
      }
      rows[source] = row;
    }
    return row;
  }

  private boolean leadsUp(int vertex, int arc) {
    return arc >= graph.start(vertex) && graph.target(arc) > vertex;
  }

  private void follow(byte[] row, int via, int arc) {
    int base = AlgebraTables.suggestion(labels[arc] & AlgebraTables.ALL);
    row[graph.target(arc)] &= (byte) AlgebraTables.compose(row[via] & AlgebraTables.ALL, base);
  }
}
