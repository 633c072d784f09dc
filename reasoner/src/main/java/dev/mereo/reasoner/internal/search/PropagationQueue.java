package dev.mereo.reasoner.internal.search;

import java.util.Arrays;

/**
 * Queues the edges that wait to be revised, the most restrictive first, as in van Beek and Manchak,
 * "The design and experimental analysis of algorithms for temporal reasoning", 1996. Each operation
 * takes constant time.
 */
final class PropagationQueue {
  private static final int RANKS = 16;
  private static final byte[] RANK = new byte[256];
  private static final int[] EMPTY = {};

  static {
    for (int label = 0; label <= AlgebraTables.ALL; label++) {
      int looseness = 0;
      for (int base = 1; base <= AlgebraTables.ALL; base <<= 1) {
        looseness += Integer.bitCount(AlgebraTables.compose(label, base));
      }
      RANK[label] = (byte) (1 + looseness * (RANKS - 1) / 65);
    }
  }

  /** The rank at which each edge waits, or 0. An entry at another rank is stale. */
  private final byte[] waiting;

  private final int[][] queues = new int[RANKS][];
  private final int[] heads = new int[RANKS];
  private final int[] tails = new int[RANKS];

  /** A bit for each queue that has entries. */
  private long occupied;

  PropagationQueue(int arcLimit) {
    waiting = new byte[arcLimit];
    Arrays.fill(queues, EMPTY);
  }

  void add(int edge, int label) {
    byte rank = RANK[label];
    if (waiting[edge] != 0 && waiting[edge] <= rank) {
      return;
    }
    waiting[edge] = rank;
    if (tails[rank] == queues[rank].length) {
      int size = tails[rank] - heads[rank];
      queues[rank] = Arrays.copyOfRange(queues[rank], heads[rank], heads[rank] + 2 * size + 64);
      heads[rank] = 0;
      tails[rank] = size;
    }
    queues[rank][tails[rank]++] = edge;
    occupied |= 1L << rank;
  }

  /** Takes out the next edge, or gives {@link ChordalGraph#NO_ARC}. */
  int poll() {
    while (occupied != 0) {
      int rank = Long.numberOfTrailingZeros(occupied);
      int edge = queues[rank][heads[rank]++];
      if (heads[rank] == tails[rank]) {
        heads[rank] = 0;
        tails[rank] = 0;
        occupied &= occupied - 1;
      }
      if (waiting[edge] == rank) {
        waiting[edge] = 0;
        return edge;
      }
    }
    return ChordalGraph.NO_ARC;
  }
}
