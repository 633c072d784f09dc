package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import dev.mereo.reasoner.internal.network.Network;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Encodes statements and feature constraints as RCC8 relations, in each encoding. Safe for
 * concurrent use.
 */
final class ConstraintEncoder {
  private static final int DIMENSIONS = DimensionType.values().length;

  /** What all statements with one predicate and two dimensions have in common. */
  private record Encoded(Relation interiors, Relation inclusions, boolean isLossless) {}

  private final CheckedStatements checked;
  private final StatementTable statements;
  private final SpatialObjectTable objects;

  /** By predicate, and then by the two dimensions. Threads may work an entry out twice. */
  private final PersistentTable<@Nullable Encoded[]> known = new PersistentTable<>();

  ConstraintEncoder(CheckedStatements checked, SpatialObjectTable objects) {
    this.checked = checked;
    this.statements = checked.data().statements();
    this.objects = objects;
    checked
        .data()
        .graph()
        .predicates()
        .forEach(p -> known.put(p, new Encoded[DIMENSIONS * DIMENSIONS]));
  }

  EncodedStatement encodedStatement(int statement) {
    return new EncodedStatement(
        statements.subject(statement),
        statements.meanings(statement).stream().map(PredicateMeanings.Meaning::constraint).toList(),
        statements.object(statement));
  }

  @SuppressWarnings("EnumOrdinal") // They are never stored.
  private Encoded encoded(int statement) {
    @Nullable Encoded[] byDimensions =
        Objects.requireNonNull(known.get(statements.predicate(statement)));
    int index =
        objects.dimension(statements.subject(statement)).ordinal() * DIMENSIONS
            + objects.dimension(statements.object(statement)).ordinal();
    Encoded encoded = byDimensions[index];
    if (encoded == null) {
      EncodedStatement stated = encodedStatement(statement);
      encoded =
          new Encoded(
              stated.encode(Rcc8Encoding.INTERIORS, objects),
              stated.encode(Rcc8Encoding.INCLUSIONS, objects),
              stated.isLossless(objects));
      byDimensions[index] = encoded;
    }
    return encoded;
  }

  /** What a statement says. */
  Relation relation(Rcc8Encoding encoding, int statement) {
    Encoded encoded = encoded(statement);
    return encoding == Rcc8Encoding.INTERIORS ? encoded.interiors() : encoded.inclusions();
  }

  /** See {@link EncodedStatement#isLossless}. */
  boolean isLossless(int statement) {
    return encoded(statement).isLossless();
  }

  /**
   * The relation that goes into the network. A near miss gets its tractable approximation: the
   * geometries decide all that it leaves open, so no search is needed.
   */
  Relation constraint(Rcc8Encoding encoding, int statement) {
    if (checked.failures().refuted().get(statement) || statements.isRemoved(statement)) {
      return Relation.UNIVERSAL;
    }
    Relation relation = relation(encoding, statement);
    return checked.failures().tolerated().get(statement)
        ? Subalgebra.GEOSPARQL.approximation(relation)
        : relation;
  }

  Relation constraint(Rcc8Encoding encoding, Places.FeatureConstraint featureConstraint) {
    return encoding.encode(
        featureConstraint.property(),
        objects.dimension(featureConstraint.geometry()),
        objects.dimension(featureConstraint.feature()));
  }

  /** A builder with a constraint for each statement, which says nothing for those left out. */
  Network.Builder network(Rcc8Encoding encoding, IntPredicate isLeftOut) {
    Network.Builder builder = Network.builder(objects.size());
    for (int s = 0; s < statements.size(); s++) {
      builder.add(
          statements.subject(s),
          isLeftOut.test(s) ? Relation.UNIVERSAL : constraint(encoding, s),
          statements.object(s));
    }
    return builder;
  }
}
