package dev.mereo.calculus.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Represents what a predicate says of two places: that at least one of some properties holds, or
 * that none does.
 *
 * @param alternatives in their natural order, without repeats
 * @param allowsBoundary whether the part, in {@code sfWithin} or {@code sfContains}, may lie wholly
 *     in the boundary of the whole. That is DE-9IM's "covered by", which GeoSPARQL lacks.
 */
public record PropertyConstraint(
    List<TopologicalProperty> alternatives, boolean allowsBoundary, boolean isNegated) {
  /** No point of the subject lies outside the object. */
  public static final PropertyConstraint COVERED_BY =
      new PropertyConstraint(List.of(TopologicalProperty.SF_WITHIN), true, false);

  public static PropertyConstraint of(TopologicalProperty... alternatives) {
    return new PropertyConstraint(
        Arrays.stream(alternatives).distinct().sorted().toList(), false, false);
  }

  /** One of some base relations between two regions. There must be one. */
  public static PropertyConstraint of(Relation relation) {
    return of(
        Arrays.stream(TopologicalProperty.values())
            .filter(
                p ->
                    p.family() == TopologicalProperty.Family.RCC8 && p.relation().implies(relation))
            .toArray(TopologicalProperty[]::new));
  }

  /** What it says of the same two places the other way round. */
  public PropertyConstraint converse() {
    return new PropertyConstraint(
        alternatives.stream().map(TopologicalProperty::converse).sorted().toList(),
        allowsBoundary,
        isNegated);
  }

  /** That it does not hold. It must not allow the boundary. */
  public PropertyConstraint negation() {
    if (allowsBoundary) {
      throw new IllegalStateException(this + " has no negation");
    }
    return new PropertyConstraint(alternatives, false, !isNegated);
  }

  /** The property that says just the same, if there is one. */
  public Optional<TopologicalProperty> property() {
    return is(alternatives.get(0)) ? Optional.of(alternatives.get(0)) : Optional.empty();
  }

  public boolean is(TopologicalProperty property) {
    return alternatives.size() == 1
        && !allowsBoundary
        && !isNegated
        && alternatives.get(0) == property;
  }

  /** The base relations that make it true of two regions. */
  public Relation relation() {
    Relation relation = Relation.EMPTY;
    for (TopologicalProperty property : alternatives) {
      relation = relation.union(property.relation());
    }
    return isNegated ? relation.complement() : relation;
  }

  /** Whether it holds between regions only. */
  public boolean needsRegions() {
    return !isNegated
        && alternatives.stream().allMatch(p -> p.family() == TopologicalProperty.Family.RCC8);
  }

  /** Whether a place of this dimension can have it to itself, as far as equality tells. */
  public boolean isReflexive(DimensionType dimension) {
    return isNegated
        ? encode(Rcc8Encoding.INTERIORS, dimension, dimension).allows(Rcc8.EQ)
        : relation().allows(Rcc8.EQ);
  }

  public boolean canHold(DimensionType subject, DimensionType object) {
    if (isNegated) {
      return true;
    }
    for (TopologicalProperty property : alternatives) {
      if (subject.canHave(property, object)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is true of two geometries that have just these properties and this inclusion. */
  public boolean holds(Collection<TopologicalProperty> properties, Rcc8 inclusion) {
    return allowsBoundary
        ? relation().allows(inclusion)
        : Collections.disjoint(properties, alternatives) == isNegated;
  }

  /** The properties that follow from it alone, whatever the dimensions of the two places. */
  public Set<TopologicalProperty> implied() {
    if (allowsBoundary
        || (isNegated
            && !Collections.disjoint(
                alternatives, InteriorEncoding.impliedBy(TopologicalProperty.SF_DISJOINT)))) {
      return EnumSet.of(TopologicalProperty.SF_INTERSECTS);
    }
    if (isNegated) {
      return alternatives.contains(TopologicalProperty.SF_INTERSECTS)
          ? InteriorEncoding.impliedBy(TopologicalProperty.SF_DISJOINT)
          : Set.of();
    }
    Set<TopologicalProperty> implied = EnumSet.allOf(TopologicalProperty.class);
    alternatives.forEach(property -> implied.retainAll(InteriorEncoding.impliedBy(property)));
    return implied;
  }

  /** Whether the two cannot both hold from one place to another, whatever their dimensions. */
  public boolean excludes(PropertyConstraint other) {
    if (isNegated || other.isNegated) {
      return denies(other) || other.denies(this);
    }
    return possible().stream()
        .allMatch(
            one -> other.possible().stream().allMatch(two -> InteriorEncoding.exclude(one, two)));
  }

  private boolean denies(PropertyConstraint other) {
    return isNegated && !Collections.disjoint(alternatives, other.implied());
  }

  private List<TopologicalProperty> possible() {
    return allowsBoundary
        ? List.of(alternatives.get(0), TopologicalProperty.SF_TOUCHES)
        : alternatives;
  }

  /** The constraint that it puts on two places: empty if it cannot hold of their dimensions. */
  public Relation encode(Rcc8Encoding encoding, DimensionType subject, DimensionType object) {
    if (isNegated) {
      return encodeNegation(encoding, subject, object);
    }
    DimensionType part = alternatives.get(0) == TopologicalProperty.SF_WITHIN ? subject : object;
    boolean mayTouch =
        allowsBoundary
            && encoding == Rcc8Encoding.INTERIORS
            && part != DimensionType.REGION
            && canHold(subject, object);
    Relation relation = Relation.EMPTY;
    for (TopologicalProperty property : mayTouch ? possible() : alternatives) {
      relation = relation.union(encoding.encode(property, subject, object));
    }
    // Little follows for points and lines in any case, and a disjunction would cost a search.
    boolean isExact =
        encoding == Rcc8Encoding.INTERIORS
            && subject == DimensionType.REGION
            && object == DimensionType.REGION;
    return isExact ? relation : Subalgebra.GEOSPARQL.approximation(relation);
  }

  /** The base relations that do not make any of the alternatives true. */
  private Relation encodeNegation(
      Rcc8Encoding encoding, DimensionType subject, DimensionType object) {
    Relation rest = Relation.EMPTY;
    for (Rcc8 base : Rcc8.values()) {
      if (Collections.disjoint(
          alternatives, InteriorEncoding.decode(Relation.of(base), subject, object))) {
        rest = rest.union(Relation.of(base));
      }
    }
    boolean hasRegion = subject == DimensionType.REGION || object == DimensionType.REGION;
    rest = hasRegion ? InteriorEncoding.restrict(rest, subject, object) : rest;
    if (encoding == Rcc8Encoding.INTERIORS) {
      return rest;
    }
    if (!rest.allows(Rcc8.DC)) {
      return encoding.encode(TopologicalProperty.SF_INTERSECTS, subject, object);
    }
    // What is a subset of another both ways equals it.
    boolean areDifferent = !hasRegion && !rest.allows(Rcc8.EQ);
    return Rcc8Encoding.coarsen(rest)
        .intersect(areDifferent ? Relation.IDENTITY.complement() : Relation.UNIVERSAL);
  }

  /** As a mapping is written: {@code sfWithin}, {@code rcc8dc|rcc8ec} or {@code coveredBy}. */
  @Override
  public String toString() {
    if (allowsBoundary) {
      return equals(COVERED_BY) ? "coveredBy" : "covers";
    }
    return (isNegated ? "not " : "")
        + alternatives.stream()
            .map(TopologicalProperty::localName)
            .collect(Collectors.joining("|"));
  }
}
