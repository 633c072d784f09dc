package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.entailment.internal.places.Atlas;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import dev.mereo.reasoner.internal.Network;
import dev.mereo.reasoner.internal.PersistentTable;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Gives statements and ties their relations in each reading. Safe for concurrent use. */
final class Encoder {
  private static final int KINDS = Kind.values().length;

  /** What all statements with one predicate and two kinds have in common. */
  private record Encoded(Relation interiors, Relation inclusions, boolean isGivenBack) {}

  private final ScreenedData screen;
  private final Statements statements;
  private final Atlas atlas;

  /** By predicate, and then by the two kinds. Threads may work an entry out twice. */
  private final PersistentTable<@Nullable Encoded[]> known = new PersistentTable<>();

  Encoder(ScreenedData screen, Atlas atlas) {
    this.screen = screen;
    this.statements = screen.data().statements();
    this.atlas = atlas;
    screen.data().corpus().predicates().forEach(p -> known.put(p, new Encoded[KINDS * KINDS]));
  }

  Claim claim(int statement) {
    return new Claim(
        statements.subject(statement),
        statements.meanings(statement).stream().map(Vocabulary.Meaning::sense).toList(),
        statements.object(statement));
  }

  @SuppressWarnings("EnumOrdinal") // They are never stored.
  private Encoded encoded(int statement) {
    @Nullable Encoded[] byKinds =
        Objects.requireNonNull(known.get(statements.predicate(statement)));
    int index =
        atlas.kind(statements.subject(statement)).ordinal() * KINDS
            + atlas.kind(statements.object(statement)).ordinal();
    Encoded encoded = byKinds[index];
    if (encoded == null) {
      Claim claim = claim(statement);
      encoded =
          new Encoded(
              claim.encode(Reading.INTERIORS, atlas),
              claim.encode(Reading.INCLUSIONS, atlas),
              claim.isGivenBack(atlas));
      byKinds[index] = encoded;
    }
    return encoded;
  }

  /** What a statement says. */
  Relation relation(Reading reading, int statement) {
    Encoded encoded = encoded(statement);
    return reading == Reading.INTERIORS ? encoded.interiors() : encoded.inclusions();
  }

  /** See {@link Claim#isGivenBack}. */
  boolean isGivenBack(int statement) {
    return encoded(statement).isGivenBack();
  }

  /** The shapes decide all that a near miss leaves open, so no search is to look at that. */
  Relation constraint(Reading reading, int statement) {
    if (screen.failures().refuted().get(statement) || statements.isRemoved(statement)) {
      return Relation.UNIVERSAL;
    }
    Relation relation = relation(reading, statement);
    return screen.failures().tolerated().get(statement)
        ? Subalgebra.GEOSPARQL.hull(relation)
        : relation;
  }

  Relation constraint(Reading reading, Places.Tie tie) {
    return reading.encode(tie.property(), atlas.kind(tie.geometry()), atlas.kind(tie.feature()));
  }

  /** A builder with a constraint for each statement, which says nothing for those left out. */
  Network.Builder network(Reading reading, IntPredicate isLeftOut) {
    Network.Builder builder = Network.builder(atlas.size());
    for (int s = 0; s < statements.size(); s++) {
      builder.add(
          statements.subject(s),
          isLeftOut.test(s) ? Relation.UNIVERSAL : constraint(reading, s),
          statements.object(s));
    }
    return builder;
  }
}
