package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.places.Places.Mark;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.DataChange;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.DescriptionExtractor;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the places that a change affects, and reads them again.
 *
 * <p>The scope starts with the places that are described anew, and the ends of changed statements
 * whose dimensions can rest on statements. It grows by each neighbour whose dimension may depend on
 * what has changed in it, or on whose conclusions its own may depend, until there is none. The two
 * tests for that are the counterparts of {@link LabelPoints} and {@link DimensionInference}.
 */
public final class PlaceScope {
  private static final Relation CONTAINS = TopologicalProperty.SF_CONTAINS.relation();

  private final Places before;
  private final DataVersion data;
  private final StatementTable statements;
  private final DescriptionExtractor descriptions;
  private final IntSet described;
  private final IntSet ends = new IntOpenHashSet();
  private final IntSet scope = new IntOpenHashSet();
  private Places after;
  private Findings findings;

  /**
   * Follows a change.
   *
   * @param described whole groups, which include those that the change names
   * @throws FullRecomputationRequired if other geometries can now be compared than before
   */
  public PlaceScope(Places before, DataChange change, IntSet described) {
    this.before = before;
    this.data = change.after();
    this.statements = data.statements();
    this.descriptions = data.descriptions();
    this.described = described;
    for (int statement : change.statements()) {
      ends.add(statements.subject(statement));
      ends.add(statements.object(statement));
    }
    IntSet more = new IntOpenHashSet(described);
    ends.intStream().filter(place -> !isFixed(before, place)).forEach(more::add);
    do {
      for (int place : descriptions.groupsOf(more)) {
        scope.add(place);
        // The node that is made for a feature's own point is in no triple.
        before
            .featureConstraint(place)
            .ifPresent(featureConstraint -> scope.add(featureConstraint.geometry()));
      }
      findings = new Findings(data.graph());
      after = read(findings);
      more = neighbours();
    } while (!more.isEmpty());
    after.newConstraints.forEach(featureConstraint -> scope.add(featureConstraint.geometry()));
  }

  /** Whether a geometry or a declaration gives a place a dimension that no statement can change. */
  private static boolean isFixed(Places places, int place) {
    return !places.dimensions.evidence(place).isEmpty()
        && !places.marked(Mark.LABEL_CANDIDATE).get(place);
  }

  private Places read(Findings found) {
    Places places = new Places(before, data.graph(), scope);
    boolean hasOtherGeometries = !places.crsCounts.counts().isEmpty();
    IntStream.concat(scope.intStream(), ends.intStream())
        .forEach(
            place ->
                places
                    .marked(Mark.MENTIONED)
                    .set(
                        place,
                        data.ontology().isMember(place)
                            || statements.on(place).findAny().isPresent()));
    IntList relevant =
        IntArrayList.toList(
            scope
                .intStream()
                .flatMap(place -> statements.on(place).filter(s -> isFirstEnd(place, s))));
    new PlaceReader(places, data, descriptions.of(scope), scope::contains, found).read(relevant);
    FullRecomputationRequired.unless(
        !hasOtherGeometries || places.crsCounts.decideAs(before.crsCounts),
        "shapes in another reference system have come or gone");
    return places;
  }

  private boolean isFirstEnd(int place, int statement) {
    return statements.subject(statement) == place || !scope.contains(statements.subject(statement));
  }

  private IntSet neighbours() {
    IntSet found = new IntOpenHashSet();
    for (int place : scope) {
      boolean hasChanged = !stateOf(before, place).equals(stateOf(after, place));
      if (hasChanged || !isFixed(after, place)) {
        statements.on(place).forEach(s -> examine(place, s, hasChanged, found));
      }
    }
    return found;
  }

  /** All that the dimensions of a place's neighbours can rest on. */
  private static List<Object> stateOf(Places places, int place) {
    return Arrays.asList(
        places.dimensions.known(place),
        places.dimensions.hasNoArea(place),
        places.firstDimension(place),
        places.firstGeometry(place),
        places.labels.get(place),
        places.marked(Mark.LABEL_CANDIDATE).get(place));
  }

  /** The round in which a point is found to need an extent. Only earlier ones can bear on it. */
  private static int extensionRound(Places places, int place) {
    Places.Label label = places.labels.get(place);
    return label != null && label.isExtended() ? label.round() : Integer.MAX_VALUE;
  }

  private void examine(int place, int statement, boolean hasChanged, IntSet found) {
    boolean isSubject = statements.subject(statement) == place;
    int other = isSubject ? statements.object(statement) : statements.subject(statement);
    if (scope.contains(other) || isFixed(before, other)) {
      return;
    }
    for (PredicateMeanings.Meaning meaning : statements.meanings(statement)) {
      PropertyConstraint stated = meaning.constraint();
      PropertyConstraint converse = stated.converse();
      if (restsOn(place, isSubject ? stated : converse, other)
          || (hasChanged
              && mayFollow(
                  /* place= */ other, isSubject ? converse : stated, /* other= */ place))) {
        found.add(other);
      }
    }
  }

  /** Whether what is concluded of a place may rest on what was concluded of another. */
  private boolean restsOn(int place, PropertyConstraint constraint, int other) {
    if (constraint.relation() == Relation.IDENTITY) {
      return true;
    }
    boolean isDemoted =
        before.dimensions.of(other) == DimensionType.ANY
            && before.dimensions.evidence(other).isEmpty();
    return (isDemoted && DimensionInference.needsNoMoreExtent(constraint))
        || ((extensionRound(before, other) < extensionRound(after, place)
                || isPointByEquality(other))
            && after.marked(Mark.LABEL_CANDIDATE).get(place)
            && mayNeedExtent(constraint)
            && !containsOtherPoint(place, constraint, other));
  }

  private boolean isPointByEquality(int place) {
    return before.marked(Mark.LABEL_CANDIDATE).get(place) && before.firstDimension(place).isEmpty();
  }

  /** That gives a point an extent at once, whatever becomes of the other. */
  private boolean containsOtherPoint(int place, PropertyConstraint constraint, int other) {
    Optional<PlanarGeometry> whole =
        after
            .firstGeometry(place)
            .filter(geometry -> geometry.dimensionType() == DimensionType.POINT);
    Optional<PlanarGeometry> part = before.firstGeometry(other);
    return constraint.relation() == CONTAINS
        && !constraint.isNegated()
        && whole.isPresent()
        && part.isPresent()
        && whole.get().relate(part.get()).base() != Rcc8.EQ;
  }

  /** Whether the dimension of a place may change with that of another. */
  private boolean mayFollow(int place, PropertyConstraint constraint, int other) {
    return constraint.is(TopologicalProperty.SF_CROSSES)
        || (before.marked(Mark.LABEL_CANDIDATE).get(place) && mayNeedExtent(constraint))
        || (before.dimensions.evidence(place).isEmpty()
            && DimensionInference.needsNoMoreExtent(constraint)
            && (before.dimensions.of(other) != DimensionType.REGION
                || after.dimensions.of(other) != DimensionType.REGION));
  }

  private static boolean mayNeedExtent(PropertyConstraint constraint) {
    for (DimensionType dimension : DimensionType.values()) {
      if (!constraint.canHold(DimensionType.POINT, dimension)
          || !constraint.canHold(DimensionType.POINTS, dimension)) {
        return true;
      }
    }
    return constraint.relation() == CONTAINS;
  }

  public Places places() {
    return after;
  }

  /** The places that were read again. */
  public IntSet scope() {
    return scope;
  }

  /** What reading those has found. */
  public Findings findings() {
    return findings;
  }

  /** The places in scope whose dimensions or geometries are not as they were. */
  public IntSet moved() {
    return IntOpenHashSet.toSet(scope.intStream().filter(this::hasMoved));
  }

  private boolean hasMoved(int place) {
    return before.dimensions.of(place) != after.dimensions.of(place)
        || !before.geometries.find(place).equals(after.geometries.find(place));
  }

  /** The places in scope of which a report may say something else than before. */
  public IntSet reworded() {
    return IntOpenHashSet.toSet(
        scope
            .intStream()
            .filter(
                place ->
                    described.contains(place)
                        || hasMoved(place)
                        || !before
                            .dimensions
                            .evidence(place)
                            .equals(after.dimensions.evidence(place))
                        || !before
                            .dimensions
                            .witness(place)
                            .equals(after.dimensions.witness(place))));
  }
}
