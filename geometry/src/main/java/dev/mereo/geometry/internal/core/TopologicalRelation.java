package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.IntersectionMatrix;

/**
 * Represents the topological relation of one geometry to another.
 *
 * @param base the RCC8 relation, extended to geometries that are not regions as {@link
 *     dev.mereo.calculus.internal.InteriorEncoding} describes
 * @param inclusion DC, EQ, TPP for a subset, TPPi for a superset, or else PO
 * @param properties all that hold
 */
public record TopologicalRelation(Rcc8 base, Rcc8 inclusion, List<TopologicalProperty> properties) {
  private static final Map<Rcc8, TopologicalRelation> OF_REGIONS =
      Arrays.stream(Rcc8.values())
          .collect(Collectors.toMap(base -> base, base -> new TopologicalRelation(base)));
  private static final TopologicalRelation OTHERS_APART =
      new TopologicalRelation(
          Rcc8.DC,
          Rcc8.DC,
          List.of(TopologicalProperty.SF_DISJOINT, TopologicalProperty.EH_DISJOINT));

  /** There are only a few hundred. */
  private static final Map<String, TopologicalRelation> KNOWN = new ConcurrentHashMap<>();

  private TopologicalRelation(Rcc8 base) {
    this(
        base,
        switch (base) {
          case EC -> Rcc8.PO;
          case NTPP -> Rcc8.TPP;
          case NTPPI -> Rcc8.TPPI;
          default -> base;
        },
        TopologicalProperty.entailedBy(Relation.of(base)));
  }

  static TopologicalRelation ofRegions(Rcc8 base) {
    return Objects.requireNonNull(OF_REGIONS.get(base));
  }

  static TopologicalRelation apart(DimensionType first, DimensionType second) {
    return first == DimensionType.REGION && second == DimensionType.REGION
        ? ofRegions(Rcc8.DC)
        : OTHERS_APART;
  }

  static TopologicalRelation of(
      IntersectionMatrix matrix, PlanarGeometry first, PlanarGeometry second) {
    return first.dimensionType() == DimensionType.REGION
            && second.dimensionType() == DimensionType.REGION
        ? ofRegions(base(matrix, inclusion(matrix)))
        : KNOWN.computeIfAbsent(
            matrix.toString() + first.dimension() + second.dimension(),
            unused -> of(matrix, first.dimension(), second.dimension()));
  }

  /** Of geometries with these dimensions, which are not both regions. */
  static TopologicalRelation of(IntersectionMatrix matrix, int first, int second) {
    Rcc8 inclusion = inclusion(matrix);
    return new TopologicalRelation(
        base(matrix, inclusion),
        inclusion,
        Arrays.stream(TopologicalProperty.values())
            .filter(p -> holds(p, matrix, first, second))
            .toList());
  }

  private static Rcc8 inclusion(IntersectionMatrix matrix) {
    if (matrix.isDisjoint()) {
      return Rcc8.DC;
    }
    if (matrix.isCoveredBy()) {
      return matrix.isCovers() ? Rcc8.EQ : Rcc8.TPP;
    }
    return matrix.isCovers() ? Rcc8.TPPI : Rcc8.PO;
  }

  /**
   * The standard's eight patterns are not used, because an enclave, an island of a multipolygon and
   * a holed polygon against its filled self match none of them.
   */
  private static Rcc8 base(IntersectionMatrix matrix, Rcc8 inclusion) {
    if (inclusion != Rcc8.DC && matrix.matches("F********")) {
      return Rcc8.EC;
    }
    return switch (inclusion) {
      case TPP -> matrix.matches("*F**F****") ? Rcc8.NTPP : Rcc8.TPP;
      case TPPI -> matrix.matches("***FF****") ? Rcc8.NTPPI : Rcc8.TPPI;
      default -> inclusion;
    };
  }

  private static boolean holds(
      TopologicalProperty property, IntersectionMatrix matrix, int first, int second) {
    return switch (property) {
      case SF_EQUALS, EH_EQUALS -> inclusion(matrix) == Rcc8.EQ;
      case SF_DISJOINT, EH_DISJOINT -> matrix.isDisjoint();
      case SF_INTERSECTS -> matrix.isIntersects();
      case SF_TOUCHES, EH_MEET -> matrix.isTouches(first, second);
      case SF_CROSSES -> matrix.isCrosses(first, second);
      case SF_WITHIN -> matrix.isWithin();
      case SF_CONTAINS -> matrix.isContains();
      case SF_OVERLAPS -> matrix.isOverlaps(first, second);
      case EH_OVERLAP -> matrix.matches("T*T***T**");
      case EH_COVERS -> matrix.matches("T*TFT*FF*");
      case EH_COVERED_BY -> matrix.matches("TFF*TFT**");
      case EH_INSIDE -> matrix.matches("TFF*FFT**");
      case EH_CONTAINS -> matrix.matches("T*TFF*FF*");
      case RCC8_EQ, RCC8_DC, RCC8_EC, RCC8_PO, RCC8_TPP, RCC8_TPPI, RCC8_NTPP, RCC8_NTPPI -> false;
    };
  }
}
