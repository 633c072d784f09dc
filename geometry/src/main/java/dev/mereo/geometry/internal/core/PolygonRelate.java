package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.geometry.internal.edges.PolygonBoundary;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PolygonNodeTopology;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/**
 * Computes the RCC8 relation of two valid regions, from the sides on which the boundary of each
 * runs past the other. A boundary can change sides only where the two meet, so it is enough to look
 * at the edges that leave those points, and at one vertex of each ring that has no such point.
 *
 * <p>It computes no intersection and builds no graph, which makes it several times faster than the
 * DE-9IM matrix. The cost is that of finding the pairs of edges whose boxes meet.
 *
 * <p>The standard's eight DE-9IM patterns are not used, because they miss an enclave, one island of
 * a multipolygon, and a holed polygon against its filled self. Repair rounds the points where a
 * ring crosses itself, so for such regions {@code geof:relate}, which rests on JTS's matrix, can in
 * rare cases differ.
 */
final class PolygonRelate {
  /** The relative rounding error allowed for: some thousands of units in the last place. */
  private static final double ROUNDING = 0x1p-40;

  /** What is known of the boundary of one region, relative to the other region. */
  private static final class Boundary {
    final PolygonBoundary rings;
    final Envelope box;
    final BitSet met = new BitSet();
    boolean runsInside;
    boolean runsOutside;

    Boundary(PlanarGeometry region) {
      rings = region.rings();
      box = region.envelope();
    }
  }

  private final Boundary first;
  private final Boundary second;

  /** Whether they share a stretch of boundary with their interiors on one side of it. */
  private boolean runTogether;

  /** The same with their interiors on opposite sides. */
  private boolean runOpposed;

  private boolean isUnclear;

  private PolygonRelate(PlanarGeometry first, PlanarGeometry second) {
    this.first = new Boundary(first);
    this.second = new Boundary(second);
  }

  /**
   * Relates two regions in one CRS. There is no answer if a vertex misses an edge by no more than
   * rounding, as one may after a repair. JTS may take those for meeting, and all must agree with
   * it.
   */
  static Optional<Rcc8> of(PlanarGeometry first, PlanarGeometry second) {
    PolygonRelate relate = new PolygonRelate(first, second);
    if (relate.first.rings.join(relate.second.rings, relate::inspect)) {
      return Optional.of(relate.relation());
    }
    // The interior of a polygon is connected, so a crossing is an overlap whatever touches there.
    return relate.isUnclear ? Optional.empty() : Optional.of(Rcc8.PO);
  }

  private Rcc8 relation() {
    placeOtherRings(first, second);
    placeOtherRings(second, first);
    boolean meet = !first.met.isEmpty();
    if (!(first.runsInside || second.runsInside || runTogether)) {
      return meet ? Rcc8.EC : Rcc8.DC;
    }
    boolean firstExceeds = first.runsOutside || second.runsInside || runOpposed;
    boolean secondExceeds = second.runsOutside || first.runsInside || runOpposed;
    if (firstExceeds == secondExceeds) {
      return firstExceeds ? Rcc8.PO : Rcc8.EQ;
    }
    Rcc8 part = meet ? Rcc8.TPP : Rcc8.NTPP;
    return firstExceeds ? part.converse() : part;
  }

  /** An edge owns its start but not its end, so each meeting is seen once. False to stop. */
  private boolean inspect(int edge, int other) {
    PolygonBoundary one = first.rings;
    PolygonBoundary two = second.rings;
    boolean startsMeet = coincide(edge, other);
    if (startsMeet && coincide(edge + 1, other + 1)) {
      runTogether = true;
      noteMeeting(edge, other);
      return true;
    }
    if (coincide(edge, other + 1) && coincide(edge + 1, other)) {
      return true;
    }
    if (startsMeet && isAmidCommonBorder(edge, other)) {
      runOpposed = true;
      noteMeeting(edge, other);
      return true;
    }
    isUnclear =
        barelyMisses(one, edge, two, other)
            || barelyMisses(one, edge + 1, two, other)
            || barelyMisses(two, other, one, edge)
            || barelyMisses(two, other + 1, one, edge);
    if (isUnclear) {
      return false;
    }
    if (coincide(edge, other + 1) || coincide(edge + 1, other)) {
      return true;
    }
    if (startsMeet || two.isOn(other, one.x(edge), one.y(edge))) {
      leave(one.start(edge), edge, other);
    } else if (one.isOn(edge, two.x(other), two.y(other))) {
      leave(two.start(other), edge, other);
    } else {
      return !one.crosses(edge, two, other);
    }
    return true;
  }

  /** Whether each of two edges from one vertex runs back along the edge before the other. */
  private boolean isAmidCommonBorder(int edge, int other) {
    return first.rings.followsEdge(edge)
        && second.rings.followsEdge(other)
        && coincide(edge + 1, other - 1)
        && coincide(edge - 1, other + 1);
  }

  private boolean coincide(int vertex, int other) {
    return first.rings.x(vertex) == second.rings.x(other)
        && first.rings.y(vertex) == second.rings.y(other);
  }

  private static boolean barelyMisses(
      PolygonBoundary own, int vertex, PolygonBoundary other, int edge) {
    double x = other.x(edge);
    double y = other.y(edge);
    double east = other.x(edge + 1) - x;
    double north = other.y(edge + 1) - y;
    double length = Math.abs(east) + Math.abs(north);
    double margin = ROUNDING * (length + Math.abs(x) + Math.abs(y));
    double toEast = own.x(vertex) - x;
    double toNorth = own.y(vertex) - y;
    // A straight border has many vertices that are nearly in line with an edge, but far past it.
    return Math.abs(east * toNorth - north * toEast) <= margin * length
        && Math.abs(2 * toEast - east) <= Math.abs(east) + 4 * margin
        && Math.abs(2 * toNorth - north) <= Math.abs(north) + 4 * margin
        && other.side(edge, own, vertex) != Orientation.COLLINEAR;
  }

  private void noteMeeting(int edge, int other) {
    first.met.set(first.rings.ringOf(edge));
    second.met.set(second.rings.ringOf(other));
  }

  private void leave(Coordinate point, int edge, int other) {
    noteMeeting(edge, other);
    follow(first, new Bearing(point, first.rings.end(edge), second.rings));
    follow(second, new Bearing(point, second.rings.end(other), first.rings));
  }

  private void follow(Boundary boundary, Bearing bearing) {
    if (bearing.isAlongEdge) {
      runTogether |= bearing.isLeftOfEdge;
      runOpposed |= !bearing.isLeftOfEdge;
    } else {
      boundary.runsInside |= bearing.isLeftOfEdge;
      boundary.runsOutside |= !bearing.isLeftOfEdge;
    }
  }

  private static void placeOtherRings(Boundary boundary, Boundary other) {
    PolygonBoundary rings = boundary.rings;
    boundary.runsOutside |= !other.box.covers(boundary.box);
    if (boundary.met.cardinality() < rings.count()) {
      rings.search(
          other.box.getMinX(),
          other.box.getMinY(),
          other.box.getMaxX(),
          other.box.getMaxY(),
          edge -> {
            int ring = rings.ringOf(edge);
            if (edge == rings.firstEdgeOf(ring) && !boundary.met.get(ring)) {
              boolean isInside =
                  other.rings.locate(rings.x(edge), rings.y(edge)) == Location.INTERIOR;
              boundary.runsInside |= isInside;
              boundary.runsOutside |= !isInside;
            }
            return true;
          });
    }
  }

  /**
   * A direction from a point on a region's boundary. It leads inside just if the first edge that
   * lies clockwise of it leaves the point, rather than arrives there.
   */
  private static final class Bearing {
    private final Coordinate origin;
    private final Coordinate towards;
    private @Nullable Coordinate nearest;
    private boolean wrapsRound;
    boolean isAlongEdge;
    boolean isLeftOfEdge;

    Bearing(Coordinate origin, Coordinate towards, PolygonBoundary region) {
      this.origin = origin;
      this.towards = towards;
      region.search(
          origin.x,
          origin.y,
          origin.x,
          origin.y,
          edge -> {
            if (region.isOn(edge, origin.x, origin.y)) {
              consider(region.end(edge), /* leaves= */ true);
              consider(region.start(edge), /* leaves= */ false);
            }
            return true;
          });
    }

    private void consider(Coordinate end, boolean leaves) {
      if (isAlongEdge || end.equals2D(origin)) {
        return;
      }
      int order = compareAngles(end, towards);
      boolean wraps = order > 0;
      if (order == 0
          || nearest == null
          || (wraps == wrapsRound ? compareAngles(end, nearest) > 0 : wrapsRound)) {
        nearest = end;
        wrapsRound = wraps;
        isAlongEdge = order == 0;
        isLeftOfEdge = leaves;
      }
    }

    private int compareAngles(Coordinate one, Coordinate other) {
      return one.equals2D(other) ? 0 : PolygonNodeTopology.compareAngle(origin, one, other);
    }
  }
}
