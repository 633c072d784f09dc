package dev.mereo.reasoner.internal.search;

import dev.mereo.calculus.Relation;
import java.util.Arrays;
import java.util.Objects;

/**
 * Collects constraints between regions that are numbered from 0. Any of the 256 relations may be
 * used.
 */
public final class ConstraintProblem {
  private final int nodeCount;
  private int[] ends = new int[32];
  private byte[] codes = new byte[16];
  private int size;
  private boolean absurd;

  public ConstraintProblem(int nodeCount) {
    if (nodeCount < 0) {
      throw new IllegalArgumentException("a negative number of nodes: " + nodeCount);
    }
    this.nodeCount = nodeCount;
  }

  /** Adds a constraint, which holds along with any others on the same pair. */
  public void narrow(int from, Relation relation, int to) {
    Objects.checkIndex(from, nodeCount);
    Objects.checkIndex(to, nodeCount);
    if (from == to) {
      absurd |= relation.contradicts(Relation.IDENTITY);
    } else if (!relation.isUniversal()) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, 2 * size);
        ends = Arrays.copyOf(ends, 4 * size);
      }
      ends[2 * size] = from;
      ends[2 * size + 1] = to;
      codes[size++] = relation.code();
    }
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** Whether some region is said to differ from itself. */
  boolean isAbsurd() {
    return absurd;
  }

  /** The number of constraints that say something of two distinct nodes, repeats included. */
  int size() {
    return size;
  }

  int from(int constraint) {
    return ends[2 * constraint];
  }

  int to(int constraint) {
    return ends[2 * constraint + 1];
  }

  int label(int constraint) {
    return codes[constraint] & AlgebraTables.ALL;
  }
}
