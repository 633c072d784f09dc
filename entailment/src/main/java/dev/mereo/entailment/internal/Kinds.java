package dev.mereo.entailment.internal;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;

/**
 * Whether each place is a region. It is, unless {@code sfCrosses} needs it not to be: that is the
 * subject, as in Simple Features, or the object where an {@code rcc8*} statement makes the subject
 * a region.
 */
final class Kinds {
  private static final int NONE = -1;

  /** For each place, the first statement by name that makes it a region. */
  private final int[] witnesses;

  private final BitSet others = new BitSet();

  Kinds(Statements statements, int termCount) {
    witnesses = new int[termCount];
    Arrays.fill(witnesses, NONE);
    statements.implying(property -> property.family() == TopologicalProperty.Family.RCC8).stream()
        .forEach(
            statement -> {
              witness(statements, statements.subject(statement), statement);
              witness(statements, statements.object(statement), statement);
            });
    statements.implying(property -> property == TopologicalProperty.SF_CROSSES).stream()
        .forEach(
            statement -> {
              int subject = statements.subject(statement);
              int place = witnesses[subject] == NONE ? subject : statements.object(statement);
              others.set(place, witnesses[place] == NONE);
            });
  }

  private void witness(Statements statements, int place, int statement) {
    if (witnesses[place] == NONE || statements.compare(statement, witnesses[place]) < 0) {
      witnesses[place] = statement;
    }
  }

  Kind of(int place) {
    return others.get(place) ? Kind.ANY : Kind.REGION;
  }

  /** A statement that makes the place a region. */
  OptionalInt witness(int place) {
    return witnesses[place] == NONE ? OptionalInt.empty() : OptionalInt.of(witnesses[place]);
  }
}
