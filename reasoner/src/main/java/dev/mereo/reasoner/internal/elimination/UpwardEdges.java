package dev.mereo.reasoner.internal.elimination;

import dev.mereo.calculus.Relation;
import java.util.Arrays;

/** Holds the edges that a rank had when it was eliminated, each to a higher rank. Immutable. */
public final class UpwardEdges {
  static final UpwardEdges EMPTY = new UpwardEdges(new int[0], new byte[0], 0, 0);

  private final int[] above;
  private final byte[] relations;
  private final int start;
  private final int end;

  /** A view of part of two arrays. */
  UpwardEdges(int[] above, byte[] relations, int start, int end) {
    this.above = above;
    this.relations = relations;
    this.start = start;
    this.end = end;
  }

  public int size() {
    return end - start;
  }

  public int above(int edge) {
    return above[start + edge];
  }

  /** From the lower rank to the higher. */
  Relation relation(int edge) {
    return Relation.ofCode(relations[start + edge]);
  }

  /** Universal where there is no edge. */
  public Relation relationTo(int rank) {
    int edge = edgeTo(rank);
    return edge < size() ? relation(edge) : Relation.UNIVERSAL;
  }

  /** A copy with one edge changed or added. */
  UpwardEdges with(int rank, Relation relation) {
    int edge = edgeTo(rank);
    int length = Math.max(size(), edge + 1);
    UpwardEdges copy =
        new UpwardEdges(
            Arrays.copyOfRange(above, start, start + length),
            Arrays.copyOfRange(relations, start, start + length),
            0,
            length);
    copy.above[edge] = rank;
    copy.relations[edge] = relation.code();
    return copy;
  }

  private int edgeTo(int rank) {
    int edge = 0;
    while (edge < size() && above(edge) != rank) {
      edge++;
    }
    return edge;
  }
}
