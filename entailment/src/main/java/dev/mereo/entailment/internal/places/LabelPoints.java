package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import dev.mereo.geometry.internal.Shape;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the features whose point is only a label: a place that contains others, touches a point or
 * overlaps anything needs an extent, whatever its geometry says.
 */
final class LabelPoints {
  private final BitSet candidates;
  private final IntFunction<Kind> kinds;
  private final IntFunction<Optional<Shape>> shapes;
  private final BitSet labels = new BitSet();
  private final BitSet extended = new BitSet();

  /**
   * Examines the statements about the candidates.
   *
   * @param candidates the features whose geometries have dimension zero
   * @param declared those of them that are declared to have more
   * @param kinds the kinds of all places, if no point were a label
   */
  LabelPoints(
      Statements statements,
      BitSet candidates,
      BitSet declared,
      IntFunction<Kind> kinds,
      IntFunction<Optional<Shape>> shapes) {
    this.candidates = candidates;
    this.kinds = kinds;
    this.shapes = shapes;
    labels.or(declared);
    extended.or(declared);
    int[] relevant =
        IntStream.range(0, candidates.isEmpty() ? 0 : statements.size())
            .filter(s -> statements.subject(s) != statements.object(s))
            .filter(
                s -> candidates.get(statements.subject(s)) || candidates.get(statements.object(s)))
            .toArray();
    // One label can make another, as when a point equals it. Rounds keep that free of order.
    BitSet before;
    do {
      before = (BitSet) extended.clone();
      for (int statement : relevant) {
        for (Vocabulary.Meaning meaning : statements.meanings(statement)) {
          examine(
              statements.subject(statement),
              meaning.property(),
              statements.object(statement),
              before);
          examine(
              statements.object(statement),
              meaning.property().converse(),
              statements.subject(statement),
              before);
        }
      }
    } while (!before.equals(extended));
  }

  private void examine(int place, TopologicalProperty property, int other, BitSet known) {
    if (!candidates.get(place)) {
      return;
    }
    Kind otherKind = known.get(other) ? Kind.REGION : kinds.apply(other);
    boolean couldWithExtent =
        Kind.REGION.canHave(property, otherKind)
            || Kind.LINE.canHave(property, otherKind)
            || property.family() == TopologicalProperty.Family.RCC8;
    if (!kinds.apply(place).canHave(property, otherKind)) {
      mark(place, couldWithExtent, couldWithExtent);
    } else if (property == TopologicalProperty.SF_CONTAINS && kinds.apply(place) == Kind.POINT) {
      // It contains a point. That needs an extent unless the two coincide.
      Optional<Boolean> coincide =
          shapes
              .apply(place)
              .flatMap(
                  own -> shapes.apply(other).map(shape -> own.relate(shape).base() == Rcc8.EQ));
      mark(place, !coincide.orElse(false), !coincide.orElse(true));
    }
  }

  private void mark(int place, boolean isLabel, boolean isExtended) {
    labels.set(place, labels.get(place) || isLabel);
    extended.set(place, extended.get(place) || isExtended);
  }

  /** The features for which the point does not stand. */
  BitSet labels() {
    return labels;
  }

  /** Whether a label's feature is certainly more than its point. */
  boolean isExtended(int feature) {
    return extended.get(feature);
  }
}
