package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import java.util.Arrays;
import java.util.Collection;

/** The oracle: path consistency on the full matrix, repeated until nothing changes. */
public final class NaiveClosure {
  private final Relation[][] matrix;

  public NaiveClosure(int nodes, Collection<Constraint> constraints) {
    matrix = new Relation[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      Arrays.fill(matrix[i], Relation.UNIVERSAL);
      matrix[i][i] = Relation.IDENTITY;
    }
    constraints.forEach(c -> narrow(c.from(), c.relation(), c.to()));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int k = 0; k < nodes; k++) {
        for (int i = 0; i < nodes; i++) {
          for (int j = 0; j < nodes; j++) {
            changed |= narrow(i, matrix[i][k].compose(matrix[k][j]), j);
          }
        }
      }
    }
  }

  private boolean narrow(int i, Relation relation, int j) {
    Relation before = matrix[i][j];
    matrix[i][j] = before.intersect(relation);
    matrix[j][i] = matrix[j][i].intersect(relation.converse());
    return matrix[i][j] != before;
  }

  public boolean isConsistent() {
    return Arrays.stream(matrix).flatMap(Arrays::stream).noneMatch(Relation::isEmpty);
  }

  public Relation relation(int from, int to) {
    return matrix[from][to];
  }
}
