package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Infers the dimensions of the places that have no geometry or declaration. First {@code rcc8*}
 * makes regions, and {@code sfCrosses} a non-region: its subject, as in Simple Features, or its
 * object if the subject is known to be a region. Then a place is a region, unless it is within,
 * equals or overlaps something that is not.
 */
final class DimensionInference {
  private final DimensionTable dimensions;
  private final StatementTable statements;
  private final IntPredicate isInScope;
  private final Int2ObjectMap<IntList> equals = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<IntList> noLarger = new Int2ObjectOpenHashMap<>();

  DimensionInference(DimensionTable dimensions, StatementTable statements, IntPredicate isInScope) {
    this.dimensions = dimensions;
    this.statements = statements;
    this.isInScope = isInScope;
  }

  /** Whether a place that has this constraint to a point or a line cannot be a region. */
  static boolean needsNoMoreExtent(PropertyConstraint constraint) {
    return !constraint.is(TopologicalProperty.SF_CROSSES)
        && !constraint.canHold(DimensionType.REGION, DimensionType.LINE);
  }

  /** Uses some statements, and some further pairs of places that are known to be equal. */
  void run(IntList among, List<int[]> equalPairs) {
    statements
        .saying(PropertyConstraint::needsRegions, among)
        .forEach(
            statement -> {
              witness(statements.subject(statement), statement);
              witness(statements.object(statement), statement);
            });
    int[] crossing =
        statements
            .saying(constraint -> constraint.is(TopologicalProperty.SF_CROSSES), among)
            .map(
                s ->
                    dimensions.known(statements.subject(s)) == DimensionType.REGION
                        ? statements.object(s)
                        : statements.subject(s))
            .filter(this::isOpen)
            .toArray();
    Arrays.stream(crossing).forEach(dimensions::concludeNoArea);
    if (!dimensions.allRegions()) {
      spread(among, equalPairs);
    }
  }

  private boolean isOpen(int place) {
    return dimensions.known(place) == null && isInScope.test(place);
  }

  private void witness(int place, int statement) {
    OptionalInt earlier = dimensions.witness(place);
    if (isInScope.test(place)
        && (earlier.isPresent()
            ? statements.compare(statement, earlier.getAsInt()) < 0
            : isOpen(place)
                || (dimensions.known(place) == DimensionType.ANY
                    && dimensions.evidence(place).isEmpty()))) {
      dimensions.concludeRegion(place, statement);
    }
  }

  private void spread(IntList among, List<int[]> equalPairs) {
    PropertyConstraint same = PropertyConstraint.of(TopologicalProperty.SF_EQUALS);
    for (int[] pair : equalPairs) {
      depend(pair[0], same, pair[1]);
      depend(pair[1], same, pair[0]);
    }
    IdentityHashMap<PropertyConstraint, PropertyConstraint> converses = new IdentityHashMap<>();
    for (int s : among) {
      for (PredicateMeanings.Meaning meaning : statements.meanings(s)) {
        depend(statements.subject(s), meaning.constraint(), statements.object(s));
        depend(
            statements.object(s),
            converses.computeIfAbsent(meaning.constraint(), PropertyConstraint::converse),
            statements.subject(s));
      }
    }
    demote(dimensions::hasNoArea, noLarger, dimensions::concludeNoArea);
    demote(
        place -> dimensions.of(place) != DimensionType.REGION,
        equals,
        place -> dimensions.conclude(place, DimensionType.ANY));
  }

  private void depend(int place, PropertyConstraint constraint, int other) {
    if (isOpen(place)
        && dimensions.known(other) != DimensionType.REGION
        && needsNoMoreExtent(constraint)) {
      noLarger.computeIfAbsent(other, unused -> new IntArrayList(1)).add(place);
      if (constraint.relation() == Relation.IDENTITY) {
        equals.computeIfAbsent(other, unused -> new IntArrayList(1)).add(place);
      }
    }
  }

  /** Takes the presumption of being a region from all that depend on some places. */
  private void demote(
      IntPredicate isSource, Int2ObjectMap<IntList> dependants, IntConsumer conclude) {
    IntArrayList pending = IntArrayList.toList(dependants.keySet().intStream().filter(isSource));
    while (!pending.isEmpty()) {
      for (int place : dependants.getOrDefault(pending.popInt(), IntList.of())) {
        if (isOpen(place)) {
          conclude.accept(place);
          pending.push(place);
        }
      }
    }
  }
}
