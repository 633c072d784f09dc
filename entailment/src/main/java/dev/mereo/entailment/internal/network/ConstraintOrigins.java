package dev.mereo.entailment.internal.network;

import dev.mereo.entailment.internal.places.Places;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import java.util.List;
import java.util.Objects;

/**
 * Maps each constraint of the networks to its origin: a statement or a feature constraint. The
 * statements are numbered first. A constraint that an update adds or changes gets the next number.
 */
final class ConstraintOrigins {
  private final int firstCount;
  private final PersistentTable<Integer> statementOf;
  private final PersistentTable<Places.FeatureConstraint> featureConstraintOf;
  private final PersistentTable<Integer> ofStatement;

  /** By feature. */
  private final PersistentTable<Integer> ofFeature;

  ConstraintOrigins(int statementCount, List<Places.FeatureConstraint> featureConstraints) {
    firstCount = statementCount;
    statementOf = new PersistentTable<>();
    featureConstraintOf = new PersistentTable<>();
    ofStatement = new PersistentTable<>();
    ofFeature = new PersistentTable<>();
    for (int i = 0; i < featureConstraints.size(); i++) {
      put(statementCount + i, featureConstraints.get(i));
    }
  }

  ConstraintOrigins(ConstraintOrigins original) {
    firstCount = original.firstCount;
    statementOf = original.statementOf.fork();
    featureConstraintOf = original.featureConstraintOf.fork();
    ofStatement = original.ofStatement.fork();
    ofFeature = original.ofFeature.fork();
  }

  void put(int constraint, int statement) {
    statementOf.put(constraint, statement);
    ofStatement.put(statement, constraint);
  }

  void put(int constraint, Places.FeatureConstraint featureConstraint) {
    featureConstraintOf.put(constraint, featureConstraint);
    ofFeature.put(featureConstraint.feature(), constraint);
  }

  boolean isStatement(int constraint) {
    return constraint >= 0 && featureConstraintOf.get(constraint) == null;
  }

  int statement(int constraint) {
    return constraint < firstCount
        ? constraint
        : Objects.requireNonNull(statementOf.get(constraint));
  }

  Places.FeatureConstraint featureConstraint(int constraint) {
    return Objects.requireNonNull(featureConstraintOf.get(constraint));
  }

  int of(int statement) {
    Integer later = ofStatement.get(statement);
    return later == null ? statement : later;
  }

  int of(Places.FeatureConstraint featureConstraint) {
    return Objects.requireNonNull(ofFeature.get(featureConstraint.feature()));
  }
}
