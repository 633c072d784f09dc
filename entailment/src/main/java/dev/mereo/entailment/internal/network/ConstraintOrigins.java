package dev.mereo.entailment.internal.network;

import dev.mereo.entailment.internal.places.Places;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import java.util.List;
import java.util.Objects;

/**
 * What each constraint of the networks stands for: a statement or a tie. At first they are the
 * statements by number, and then the ties. One that comes later, or that comes to say something
 * else, has the next number.
 */
final class ConstraintOrigins {
  private final int firstCount;
  private final PersistentTable<Integer> statementOf;
  private final PersistentTable<Places.Tie> tieOf;
  private final PersistentTable<Integer> ofStatement;

  /** By feature. */
  private final PersistentTable<Integer> ofTie;

  ConstraintOrigins(int statementCount, List<Places.Tie> ties) {
    firstCount = statementCount;
    statementOf = new PersistentTable<>();
    tieOf = new PersistentTable<>();
    ofStatement = new PersistentTable<>();
    ofTie = new PersistentTable<>();
    for (int i = 0; i < ties.size(); i++) {
      put(statementCount + i, ties.get(i));
    }
  }

  ConstraintOrigins(ConstraintOrigins original) {
    firstCount = original.firstCount;
    statementOf = original.statementOf.fork();
    tieOf = original.tieOf.fork();
    ofStatement = original.ofStatement.fork();
    ofTie = original.ofTie.fork();
  }

  void put(int constraint, int statement) {
    statementOf.put(constraint, statement);
    ofStatement.put(statement, constraint);
  }

  void put(int constraint, Places.Tie tie) {
    tieOf.put(constraint, tie);
    ofTie.put(tie.feature(), constraint);
  }

  boolean isStatement(int constraint) {
    return constraint >= 0 && tieOf.get(constraint) == null;
  }

  int statement(int constraint) {
    return constraint < firstCount
        ? constraint
        : Objects.requireNonNull(statementOf.get(constraint));
  }

  Places.Tie tie(int constraint) {
    return Objects.requireNonNull(tieOf.get(constraint));
  }

  int of(int statement) {
    Integer later = ofStatement.get(statement);
    return later == null ? statement : later;
  }

  int of(Places.Tie tie) {
    return Objects.requireNonNull(ofTie.get(tie.feature()));
  }
}
