package dev.mereo.calculus.internal;

import static dev.mereo.calculus.TopologicalProperty.EH_DISJOINT;
import static dev.mereo.calculus.TopologicalProperty.EH_EQUALS;
import static dev.mereo.calculus.TopologicalProperty.EH_INSIDE;
import static dev.mereo.calculus.TopologicalProperty.EH_MEET;
import static dev.mereo.calculus.TopologicalProperty.EH_OVERLAP;
import static dev.mereo.calculus.TopologicalProperty.SF_CONTAINS;
import static dev.mereo.calculus.TopologicalProperty.SF_CROSSES;
import static dev.mereo.calculus.TopologicalProperty.SF_DISJOINT;
import static dev.mereo.calculus.TopologicalProperty.SF_EQUALS;
import static dev.mereo.calculus.TopologicalProperty.SF_INTERSECTS;
import static dev.mereo.calculus.TopologicalProperty.SF_OVERLAPS;
import static dev.mereo.calculus.TopologicalProperty.SF_TOUCHES;
import static dev.mereo.calculus.TopologicalProperty.SF_WITHIN;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.EnumSet;
import java.util.Set;

/**
 * Encodes statements about places of any dimension as RCC8 constraints, and decodes relations as
 * properties.
 *
 * <p>Between regions this is the table of equivalences. From a point, a line or a mixture x to a
 * region, a base relation says which parts of the region x meets: DC none, EC only the boundary, PO
 * the interior and the exterior, NTPP only the interior, and TPP the interior and the boundary. The
 * composition table is sound for that encoding, both from x and through it.
 *
 * <p>It is not sound for one non-region within another, since a point on a line within a region may
 * lie on the region's boundary. So between two non-regions only DC, EQ and "not DC" are kept.
 */
public final class InteriorEncoding {
  private static final Relation CONNECTED = SF_INTERSECTS.relation();

  private InteriorEncoding() {}

  static Relation encode(
      TopologicalProperty property, DimensionType subject, DimensionType object) {
    return Subalgebra.GEOSPARQL.approximation(restrict(asRelation(property), subject, object));
  }

  /** The part of a relation that means something for places of these dimensions. */
  public static Relation restrict(Relation relation, DimensionType subject, DimensionType object) {
    if (object == DimensionType.REGION) {
      return relation.intersect(possibleToRegion(subject));
    }
    if (subject == DimensionType.REGION) {
      return relation.intersect(possibleToRegion(object).converse());
    }
    if (relation.implies(Relation.IDENTITY) || relation == SF_DISJOINT.relation()) {
      return relation;
    }
    if (!relation.implies(CONNECTED)) {
      return Relation.UNIVERSAL;
    }
    return subject == DimensionType.POINT && object == DimensionType.POINT
        ? Relation.IDENTITY
        : CONNECTED;
  }

  private static Relation possibleToRegion(DimensionType dimension) {
    return switch (dimension) {
      case POINT -> Relation.of(Rcc8.DC, Rcc8.EC, Rcc8.NTPP);
      case POINTS, LINE -> Relation.of(Rcc8.DC, Rcc8.EC, Rcc8.PO, Rcc8.TPP, Rcc8.NTPP);
      case REGION, ANY -> Relation.UNIVERSAL;
    };
  }

  /** The properties that certainly hold of two places in the relation. */
  static Set<TopologicalProperty> decode(
      Relation relation, DimensionType subject, DimensionType object) {
    Set<TopologicalProperty> result = EnumSet.noneOf(TopologicalProperty.class);
    Relation possible = restrict(relation, subject, object);
    if (subject == DimensionType.REGION && object == DimensionType.REGION) {
      result.addAll(TopologicalProperty.entailedBy(possible));
    } else if (subject == DimensionType.REGION) {
      decode(relation.converse(), /* subject= */ object, /* object= */ subject)
          .forEach(property -> result.add(property.converse()));
    } else if (!possible.isEmpty()) {
      result.addAll(EnumSet.allOf(TopologicalProperty.class));
      possible.bases().forEach(base -> result.retainAll(propertiesOf(base, subject)));
    }
    return result;
  }

  private static Set<TopologicalProperty> propertiesOf(Rcc8 base, DimensionType subject) {
    return switch (base) {
      case DC -> impliedBy(SF_DISJOINT);
      case EC -> impliedBy(SF_TOUCHES);
      case PO ->
          subject == DimensionType.ANY
              ? impliedBy(EH_OVERLAP)
              : EnumSet.of(SF_INTERSECTS, SF_CROSSES, EH_OVERLAP);
      case TPP -> impliedBy(SF_WITHIN);
      case NTPP -> impliedBy(EH_INSIDE);
      case TPPI, NTPPI -> impliedBy(SF_CONTAINS);
      case EQ -> impliedBy(SF_EQUALS);
    };
  }

  /**
   * The property and those that follow from it alone, whatever the dimensions of the two places.
   */
  public static Set<TopologicalProperty> impliedBy(TopologicalProperty property) {
    return switch (property) {
      case SF_DISJOINT, EH_DISJOINT -> EnumSet.of(SF_DISJOINT, EH_DISJOINT);
      case SF_EQUALS, EH_EQUALS ->
          EnumSet.of(SF_EQUALS, EH_EQUALS, SF_WITHIN, SF_CONTAINS, SF_INTERSECTS);
      case SF_TOUCHES, EH_MEET -> EnumSet.of(SF_TOUCHES, EH_MEET, SF_INTERSECTS);
      case SF_OVERLAPS -> EnumSet.of(SF_OVERLAPS, EH_OVERLAP, SF_INTERSECTS);
      case EH_INSIDE, EH_COVERED_BY -> EnumSet.of(property, SF_WITHIN, SF_INTERSECTS);
      case EH_CONTAINS, EH_COVERS -> EnumSet.of(property, SF_CONTAINS, SF_INTERSECTS);
      case SF_INTERSECTS, SF_CROSSES, SF_WITHIN, SF_CONTAINS, EH_OVERLAP ->
          EnumSet.of(property, SF_INTERSECTS);
      default -> EnumSet.copyOf(TopologicalProperty.entailedBy(property.relation()));
    };
  }

  /**
   * Whether two properties cannot both hold from one place to another, whatever their dimensions.
   */
  public static boolean exclude(TopologicalProperty first, TopologicalProperty second) {
    return asRelation(first).contradicts(asRelation(second))
        || EnumSet.of(first, second).equals(EnumSet.of(SF_CROSSES, SF_OVERLAPS));
  }

  /** The base relations that a property allows, whatever the dimensions of the two places. */
  public static Relation asRelation(TopologicalProperty property) {
    return property == SF_CROSSES ? Relation.of(Rcc8.PO) : property.relation();
  }
}
