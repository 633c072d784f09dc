package dev.mereo.calculus.internal;

import dev.mereo.calculus.TopologicalProperty;

/** Classifies a place by its dimension, as far as that is known. */
public enum DimensionType {
  /** One point. */
  POINT(0, 0),
  /** One point or several. */
  POINTS(0, 0),
  /** One line or several. */
  LINE(1, 1),
  /** An area, possibly with holes and several parts. */
  REGION(2, 2),
  /** Any of the others, or a mixture of them. */
  ANY(0, 2);

  private final int least;
  private final int most;

  DimensionType(int least, int most) {
    this.least = least;
    this.most = most;
  }

  /** Whether the two are certainly of one and the same dimension. */
  public boolean hasDimensionOf(DimensionType other) {
    return least == most && least == other.least && most == other.most;
  }

  /** Whether a place of this type can have the dimension. */
  public boolean allowsDimension(int dimension) {
    return least <= dimension && dimension <= most;
  }

  /** Whether a place of this type can have the property to a place of the other. */
  public boolean canHave(TopologicalProperty property, DimensionType other) {
    boolean regions = this == REGION && other == REGION;
    boolean pointsOnly = most == 0 && other.most == 0;
    boolean noSinglePoint = this != POINT && other != POINT;
    boolean fits = least <= other.most;
    return switch (property) {
      case SF_DISJOINT, EH_DISJOINT, SF_INTERSECTS -> true;
      case SF_EQUALS, EH_EQUALS -> fits && other.least <= most;
      case SF_TOUCHES, EH_MEET -> !pointsOnly;
      case SF_CROSSES -> noSinglePoint && !pointsOnly && !regions;
      case SF_OVERLAPS -> noSinglePoint && fits && other.least <= most;
      case EH_OVERLAP -> noSinglePoint;
      case SF_WITHIN -> fits;
      case EH_INSIDE -> fits && other != POINT;
      case EH_COVERED_BY -> fits && most > 0 && other.most > 0;
      case SF_CONTAINS, EH_CONTAINS, EH_COVERS -> other.canHave(property.converse(), this);
      case RCC8_EQ, RCC8_DC, RCC8_EC, RCC8_PO, RCC8_TPP, RCC8_TPPI, RCC8_NTPP, RCC8_NTPPI ->
          regions;
    };
  }
}
