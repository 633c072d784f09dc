package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import java.util.Comparator;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.TopologyException;

/**
 * Describes by how much two geometries fail to be in a relation.
 *
 * <ul>
 *   <li>Within, contains, equals: the area outside, or of the difference, over the smaller area.
 *       For a line, the share of its length.
 *   <li>Touches, where they overlap: the common area over the smaller area. For a line, the common
 *       length over their extent.
 *   <li>Disjoint or strictly inside, where they meet: the same, or the share of the outline in
 *       contact if that is more.
 *   <li>Touches or intersects, where they are apart, and anything of a point or of two lines: the
 *       distance to move, over their extent.
 * </ul>
 *
 * <p>The extent is the smaller of the two lengths, where a region's is the side of a square of its
 * area. That of two points is about a metre, or a kilometre in different reference systems. No
 * tolerance applies to overlaps, to crosses, or to a collection of mixed dimensions. Geometries
 * that met only in a part that repair removed miss by nothing.
 *
 * @param ofFirst whether the fault is reported of the first geometry, relative to the second
 * @param size what a tolerance is compared with: a share of the smaller area, length or extent
 * @param share the figure to report, as the fault defines it
 * @param metres the distance, for a gap between geometries that can be placed on the earth
 */
public record TopologyError(
    Fault fault, boolean ofFirst, double size, double share, OptionalDouble metres) {
  /** A topology error that no tolerance covers and no figure describes. */
  public static final TopologyError TOTAL =
      new TopologyError(Fault.TOTAL, true, Double.POSITIVE_INFINITY, 0, OptionalDouble.empty());

  /** What is wrong with one geometry relative to the other. */
  public enum Fault {
    /** A share of its area or length lies outside the other. */
    OUTSIDE,
    /** A share of its area or length lies inside the other. */
    INSIDE,
    /** A share of its outline is in contact with the other. */
    CONTACT,
    /** It is apart from the other, by a share of their extent. */
    GAP,
    /** They meet only in a part that had no area, and was lost in repair. */
    REPAIR,
    /** It would have to move by a share of their extent. */
    OFFSET,
    /** The two differ by a share of its area. */
    DIFFERENCE,
    /** Nothing small would mend it. */
    TOTAL
  }

  /**
   * The least topology error of two comparable geometries, which have the actual relation, to any
   * of the base relations.
   */
  public static TopologyError of(
      PlanarGeometry first, PlanarGeometry second, TopologicalRelation actual, Relation required) {
    if (first.dimensionType() == DimensionType.ANY || second.dimensionType() == DimensionType.ANY) {
      return TOTAL;
    }
    return (first.vertices() <= second.vertices() ? first : second)
        .topologyErrors()
        .get(
            first,
            second,
            actual.base(),
            required,
            () -> measure(first, second, actual.base(), required));
  }

  private static TopologyError measure(
      PlanarGeometry first, PlanarGeometry second, Rcc8 actual, Relation required) {
    TopologyErrorMeasure measure = new TopologyErrorMeasure(first, second, actual);
    try {
      return required.bases().stream()
          .filter(base -> base != actual && !isHarder(base, required, actual))
          .map(measure::topologyError)
          .min(Comparator.comparingDouble(TopologyError::size))
          .orElse(TOTAL);
    } catch (TopologyException e) {
      return TOTAL;
    }
  }

  /** Whether being a part is wanted in any way, and this base relation asks for more than that. */
  private static boolean isHarder(Rcc8 base, Relation required, Rcc8 actual) {
    boolean part =
        required.allows(Rcc8.TPP) && required.allows(Rcc8.NTPP) && !required.allows(actual);
    boolean whole =
        required.allows(Rcc8.TPPI) && required.allows(Rcc8.NTPPI) && !required.allows(actual);
    return (part && base == Rcc8.NTPP)
        || (whole && base == Rcc8.NTPPI)
        || ((part || whole) && base == Rcc8.EQ);
  }

  /**
   * Whether the topology error is less than a tolerance, given as a share. Nothing is less than
   * zero.
   */
  public boolean isWithin(double tolerance) {
    return size < tolerance;
  }
}
