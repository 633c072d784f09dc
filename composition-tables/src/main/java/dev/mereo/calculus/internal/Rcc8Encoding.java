package dev.mereo.calculus.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.Set;

/**
 * Encodes statements as RCC8 constraints, in one of two ways. Both are sound for places of any
 * dimension. The first is complete for regions; with points and lines, each finds things that the
 * other cannot.
 */
public enum Rcc8Encoding {
  /**
   * Which of a region's interior, boundary and exterior a place meets. See {@link
   * InteriorEncoding}.
   */
  INTERIORS,

  /**
   * Only which places meet and which are subsets, as if each were grown by a tiny disc. That makes
   * regions of all, so the table holds. A point that meets anything is a subset of it.
   */
  INCLUSIONS;

  private static final Relation APART = Relation.of(Rcc8.DC);
  private static final Relation TOUCHING = Relation.of(Rcc8.EC);
  private static final Relation SUBSET = TopologicalProperty.SF_WITHIN.relation();
  private static final Relation MEETING = TopologicalProperty.SF_INTERSECTS.relation();

  /**
   * The constraint that a property puts on two places: empty if it cannot hold of their dimensions.
   */
  public Relation encode(
      TopologicalProperty property, DimensionType subject, DimensionType object) {
    if (!subject.canHave(property, object)) {
      return Relation.EMPTY;
    }
    if (this == INTERIORS) {
      return InteriorEncoding.encode(property, subject, object);
    }
    Relation relation = coarsen(InteriorEncoding.asRelation(property));
    if (relation != APART && subject == DimensionType.POINT) {
      relation = relation.intersect(SUBSET);
    }
    return relation != APART && object == DimensionType.POINT
        ? relation.intersect(SUBSET.converse())
        : relation;
  }

  /**
   * The most specific of disjoint, equal, subset, superset and intersecting that the relation
   * implies.
   */
  public static Relation coarsen(Relation relation) {
    Relation result = Relation.UNIVERSAL;
    for (Relation coarse : new Relation[] {APART, SUBSET, SUBSET.converse(), MEETING}) {
      result = relation.implies(coarse) ? result.intersect(coarse) : result;
    }
    return result;
  }

  /** What a relation in this encoding leaves possible in the encoding of interiors. */
  public Relation toInteriors(Relation relation, DimensionType subject, DimensionType object) {
    if (this == INTERIORS) {
      return relation;
    }
    Relation coarse = coarsen(relation);
    boolean mayLieOnBoundary =
        coarse == SUBSET
            ? subject != DimensionType.REGION
            : coarse == SUBSET.converse() && object != DimensionType.REGION;
    return mayLieOnBoundary ? coarse.union(TOUCHING) : coarse;
  }

  /**
   * The relation of two geometries in this encoding.
   *
   * @param base their relation as {@link InteriorEncoding} defines it
   * @param inclusion DC, EQ, TPP for a subset, TPPi for a superset, or else PO
   */
  public Relation observe(Rcc8 base, Rcc8 inclusion, DimensionType subject, DimensionType object) {
    if (this == INTERIORS) {
      return subject == DimensionType.REGION || object == DimensionType.REGION
          ? Relation.of(base)
          : InteriorEncoding.restrict(Relation.of(base), subject, object);
    }
    return switch (inclusion) {
      case TPP -> Relation.of(Rcc8.TPP, Rcc8.NTPP);
      case TPPI -> Relation.of(Rcc8.TPPI, Rcc8.NTPPI);
      default -> Relation.of(inclusion);
    };
  }

  /** The base relations between geometries that would satisfy a relation in this encoding. */
  public Relation toGeometries(Relation relation) {
    return this == INCLUSIONS && relation.allows(Rcc8.PO) ? relation.union(TOUCHING) : relation;
  }

  /**
   * Combines both encodings in the terms of the first, which wins if near misses make them
   * disagree.
   */
  public static Relation combine(
      Relation interiors, Relation inclusions, DimensionType subject, DimensionType object) {
    Relation both = interiors.intersect(INCLUSIONS.toInteriors(inclusions, subject, object));
    return both.isEmpty() || InteriorEncoding.restrict(both, subject, object).isEmpty()
        ? interiors
        : both;
  }

  /** The properties that certainly hold of two places, given their relations in both encodings. */
  public static Set<TopologicalProperty> decode(
      Relation interiors, Relation inclusions, DimensionType subject, DimensionType object) {
    Set<TopologicalProperty> result =
        InteriorEncoding.decode(combine(interiors, inclusions, subject, object), subject, object);
    if (interiors.contradicts(INCLUSIONS.toInteriors(inclusions, subject, object))) {
      return result;
    }
    // A subset of the same dimension cannot lie wholly in the boundary.
    if (subject.hasDimensionOf(object) && inclusions.implies(SUBSET)) {
      result.add(TopologicalProperty.SF_WITHIN);
    }
    if (subject.hasDimensionOf(object) && inclusions.implies(SUBSET.converse())) {
      result.add(TopologicalProperty.SF_CONTAINS);
    }
    return result;
  }
}
