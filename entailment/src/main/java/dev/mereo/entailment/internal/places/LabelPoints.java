package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Finds the features whose point is only a label: a place that contains others, touches a point or
 * overlaps anything needs an extent, whatever its geometry says.
 */
final class LabelPoints {
  private final StatementTable statements;
  private final IntList among;
  private final IntFunction<Optional<DimensionType>> dimensions;
  private final IntFunction<Optional<PlanarGeometry>> geometries;

  /** The candidates, and the places that are points only by being equal to them. */
  private final BitSet points;

  private final BitSet labels = new BitSet();
  private final BitSet extended = new BitSet();
  private final Int2IntMap rounds = new Int2IntOpenHashMap();
  private int round;
  private final Int2IntMap causes = new Int2IntOpenHashMap();

  /**
   * Examines the statements about the candidates.
   *
   * @param among at least those statements
   * @param candidates the features whose geometries have dimension zero
   * @param declared those of them that are declared to have more
   * @param dimensions the dimensions that geometries and declarations give, if no point were a
   *     label
   */
  LabelPoints(
      StatementTable statements,
      IntList among,
      BitSet candidates,
      BitSet declared,
      IntFunction<Optional<DimensionType>> dimensions,
      IntFunction<Optional<PlanarGeometry>> geometries) {
    this.statements = statements;
    this.among = among;
    this.dimensions = dimensions;
    this.geometries = geometries;
    this.points = (BitSet) candidates.clone();
    labels.or(declared);
    extended.or(declared);
    if (!candidates.isEmpty()) {
      addEquals();
      examineAll();
      labels.and(candidates);
    }
  }

  private void addEquals() {
    int[] equalities =
        statements
            .saying(constraint -> constraint.relation() == Relation.IDENTITY, among)
            .toArray();
    int count;
    do {
      count = points.cardinality();
      for (int statement : equalities) {
        int subject = statements.subject(statement);
        int object = statements.object(statement);
        int other = points.get(subject) ? object : subject;
        if ((points.get(subject) || points.get(object)) && dimensions.apply(other).isEmpty()) {
          points.set(other);
        }
      }
    } while (count < points.cardinality());
  }

  /** One label can make another, as when a point equals it. Rounds keep that free of order. */
  private void examineAll() {
    int[] relevant =
        among
            .intStream()
            .filter(s -> statements.subject(s) != statements.object(s))
            .filter(s -> points.get(statements.subject(s)) || points.get(statements.object(s)))
            .toArray();
    BitSet before;
    do {
      round++;
      before = (BitSet) extended.clone();
      for (int s : relevant) {
        for (PredicateMeanings.Meaning meaning : statements.meanings(s)) {
          examine(s, statements.subject(s), meaning.constraint(), statements.object(s), before);
          if (points.get(statements.object(s))) {
            examine(
                s,
                statements.object(s),
                meaning.constraint().converse(),
                statements.subject(s),
                before);
          }
        }
      }
    } while (!before.equals(extended));
  }

  private void examine(
      int statement, int place, PropertyConstraint constraint, int other, BitSet known) {
    if (!points.get(place) || known.get(place)) {
      return;
    }
    DimensionType otherDimension = known.get(other) ? DimensionType.REGION : dimension(other);
    if (!constraint.canHold(dimension(place), otherDimension)) {
      if (constraint.canHold(DimensionType.REGION, otherDimension)
          || constraint.canHold(DimensionType.LINE, otherDimension)
          || constraint.needsRegions()) {
        mark(statement, place, true);
      }
    } else if (constraint.relation() == TopologicalProperty.SF_CONTAINS.relation()
        && dimension(place) == DimensionType.POINT) {
      // It contains a point. That needs an extent unless the two coincide.
      Optional<Boolean> coincide =
          geometries
              .apply(place)
              .flatMap(
                  own ->
                      geometries
                          .apply(other)
                          .map(geometry -> own.relate(geometry).base() == Rcc8.EQ));
      if (!coincide.orElse(false)) {
        mark(statement, place, coincide.isPresent() || dimensions.apply(place).isEmpty());
      }
    }
  }

  private DimensionType dimension(int place) {
    return dimensions
        .apply(place)
        .orElse(points.get(place) ? DimensionType.POINT : DimensionType.REGION);
  }

  private void mark(int statement, int place, boolean isExtended) {
    labels.set(place);
    if (isExtended) {
      extended.set(place);
      rounds.put(place, round);
    }
    causes.mergeInt(place, statement, (a, b) -> statements.compare(a, b) < 0 ? a : b);
  }

  /** The candidates, and the places that are equal to them. */
  BitSet points() {
    return points;
  }

  /** The features for which the point does not stand. */
  BitSet labels() {
    return labels;
  }

  /** Whether a label's feature is certainly more than its point. */
  boolean isExtended(int feature) {
    return extended.get(feature);
  }

  /**
   * The round after which its neighbours take a feature for extended. It is zero if declared so.
   */
  int round(int feature) {
    return rounds.get(feature);
  }

  /** The triple of a statement that makes a point a label, unless a declaration does. */
  IntList cause(int feature) {
    return causes.containsKey(feature)
        ? IntList.of(statements.triple(causes.get(feature)))
        : IntList.of();
  }
}
