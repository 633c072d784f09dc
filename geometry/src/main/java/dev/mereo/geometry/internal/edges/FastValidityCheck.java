package dev.mereo.geometry.internal.edges;

import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/**
 * Quickly confirms the validity of the commonest regions: those whose rings are simple and apart.
 */
public final class FastValidityCheck implements EdgeTree.Pairs {
  private final Linework linework;
  private final PolygonBoundary rings;

  private FastValidityCheck(Linework linework, PolygonBoundary rings) {
    this.linework = linework;
    this.rings = rings;
  }

  /** Takes the same finite polygons in both forms. False means unknown, as for rings that touch. */
  public static boolean areValid(Linework linework, PolygonBoundary rings) {
    FastValidityCheck check = new FastValidityCheck(linework, rings);
    for (int ring = 0; ring < rings.count(); ring++) {
      if (rings.edgeCount(ring) < LinearRing.MINIMUM_VALID_SIZE) {
        return false;
      }
    }
    if (!rings.joinItself(check)) {
      return false;
    }
    for (int ring = 0; rings.count() > 1 && ring < rings.count(); ring++) {
      if (!check.isRightlyNested(ring)) {
        return false;
      }
    }
    return rings.count() > 0;
  }

  /** Whether two edges share nothing, or only the vertex at which one follows the other. */
  @Override
  public boolean visit(int edge, int later) {
    if (later == edge + 1) {
      return !doubleBack(edge, later);
    }
    int ring = rings.ringOf(edge);
    if (edge == rings.firstEdgeOf(ring) && later == edge + rings.edgeCount(ring) - 1) {
      return !doubleBack(later, edge);
    }
    // Their boxes meet, so two that lie on one line do too.
    return rings.side(edge, rings, later) * rings.side(edge, rings, later + 1) > 0
        || rings.side(later, rings, edge) * rings.side(later, rings, edge + 1) > 0;
  }

  private boolean doubleBack(int arriving, int leaving) {
    return rings.isOn(arriving, rings.x(leaving + 1), rings.y(leaving + 1))
        || rings.isOn(leaving, rings.x(arriving), rings.y(arriving));
  }

  /**
   * A shell must lie within an even number of other rings. A hole must lie within an odd number,
   * and within an odd number of its own polygon's. Of any wrong nest, the outermost fault fails.
   */
  private boolean isRightlyNested(int ring) {
    double x = rings.x(rings.firstEdgeOf(ring));
    double y = rings.y(rings.firstEdgeOf(ring));
    int shell = shellOf(ring);
    int location = rings.locate(x, y, other -> other != ring);
    return shell == rings.pathOf(ring)
        ? location == Location.EXTERIOR
        : location == Location.INTERIOR
            && rings.locate(x, y, other -> other != ring && shellOf(other) == shell)
                == Location.INTERIOR;
  }

  private int shellOf(int ring) {
    return linework.shell(rings.pathOf(ring));
  }
}
