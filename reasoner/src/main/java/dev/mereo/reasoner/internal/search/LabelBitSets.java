package dev.mereo.reasoner.internal.search;

/**
 * Stores the labels around each dense vertex a second time, as one bit set of neighbours for each
 * base relation. In this form 64 triangles are tested at once, and only those that fail are
 * visited.
 */
final class LabelBitSets {
  private static final int BASES = 8;

  /**
   * For a first label, a base relation of the direct arc and one of the second arc: all ones if the
   * second supports the direct one.
   */
  private static final byte[] SUPPORTS = new byte[256 * BASES * BASES];

  static {
    for (int i = 0; i < SUPPORTS.length; i++) {
      int direct = i >> 3 & 7;
      SUPPORTS[i] = (byte) -(AlgebraTables.compose(i >> 6, 1 << (i & 7)) >> direct & 1);
    }
  }

  private final ChordalGraph graph;

  /** By vertex, then by 64 neighbours, then by base relation. Empty for a sparse vertex. */
  private final long[][] rows;

  /** Starts with every arc universal. */
  LabelBitSets(ChordalGraph graph) {
    this.graph = graph;
    rows = new long[graph.size()][];
    long[] none = {};
    for (int vertex = 0; vertex < rows.length; vertex++) {
      long[] row = graph.isDense(vertex) ? new long[BASES * words()] : none;
      rows[vertex] = row;
      for (int arc = graph.start(vertex); row != none && arc < graph.end(vertex); arc++) {
        int target = graph.target(arc);
        row[BASES * (target >> 6)] |= 1L << target;
      }
      for (int i = 0; i < row.length; i++) {
        row[i] = row[i - i % BASES];
      }
    }
  }

  private int words() {
    return (graph.size() + 63) >> 6;
  }

  /** Records that an arc has gained or lost some base relations. */
  void flip(int source, int target, int bases) {
    long[] row = rows[source];
    if (row.length > 0) {
      for (int rest = bases; rest != 0; rest &= rest - 1) {
        row[BASES * (target >> 6) + Integer.numberOfTrailingZeros(rest)] ^= 1L << target;
      }
    }
  }

  /**
   * Lists the vertices to which the direct arc allows more than the path through another vertex.
   *
   * @param label that of the arc from the source to the other vertex
   * @return how many there are
   */
  int unsupported(int source, int label, int via, int[] targets) {
    int count = 0;
    for (int word = 0; word < words(); word++) {
      long bits = unsupported(rows[source], label, rows[via], BASES * word);
      for (; bits != 0; bits &= bits - 1) {
        targets[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  private static long unsupported(long[] direct, int label, long[] second, int at) {
    long s0 = second[at];
    long s1 = second[at + 1];
    long s2 = second[at + 2];
    long s3 = second[at + 3];
    long s4 = second[at + 4];
    long s5 = second[at + 5];
    long s6 = second[at + 6];
    long s7 = second[at + 7];
    long failing = 0;
    for (int base = 0; base < BASES; base++) {
      int i = (label * BASES + base) * BASES;
      long supported =
          (s0 & SUPPORTS[i])
              | (s1 & SUPPORTS[i + 1])
              | (s2 & SUPPORTS[i + 2])
              | (s3 & SUPPORTS[i + 3])
              | (s4 & SUPPORTS[i + 4])
              | (s5 & SUPPORTS[i + 5])
              | (s6 & SUPPORTS[i + 6])
              | (s7 & SUPPORTS[i + 7]);
      failing |= direct[at + base] & ~supported;
    }
    return failing & (s0 | s1 | s2 | s3 | s4 | s5 | s6 | s7);
  }
}
