package dev.mereo.geometry.internal.crs;

import java.util.function.DoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Computes the shortest distance on the ellipsoid between two short edges that are straight in
 * degrees. It ends at a vertex or meets an edge at a right angle, and the azimuth of a geodesic
 * says on which side that foot lies.
 */
public final class EdgeDistance {
  /** An edge of at most so many degrees each way bends too evenly to hide a second foot. */
  public static final double LONGEST = 0.125;

  private static final int MOST_STEPS = 40;

  /** The search ends when the slope shows that fewer metres than this are left to gain. */
  private static final double PRECISION = 1e-7;

  private EdgeDistance() {}

  public static double between(LineSegment a, LineSegment b) {
    if (a.p0.equals2D(a.p1)) {
      return toEdge(a.p0, b).s12;
    }
    if (b.p0.equals2D(b.p1)) {
      return toEdge(b.p0, a).s12;
    }
    // Where the edges run side by side, either end of the second may be the nearest.
    double fromEnds = Math.min(toEdge(b.p0, a).s12, toEdge(b.p1, a).s12);
    return Math.min(
        fromEnds, shortest(a, fraction -> reversed(toEdge(Ellipsoid.along(a, fraction), b))).s12);
  }

  /** The shortest geodesic from a position to an edge. */
  private static GeodesicData toEdge(Coordinate from, LineSegment edge) {
    return shortest(
        edge,
        fraction -> {
          Coordinate to = Ellipsoid.along(edge, fraction);
          return Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x);
        });
  }

  /** The same geodesic, as far as its length and its arrival go, run backwards. */
  private static GeodesicData reversed(GeodesicData way) {
    GeodesicData back = new GeodesicData();
    back.s12 = way.s12;
    back.lat2 = way.lat1;
    back.azi2 = way.azi1 + 180;
    return back;
  }

  /**
   * The shortest of the geodesics that arrive at each fraction of an edge, by false position on the
   * slope of their length. Every other step bisects, since that slope is nearly a step where the
   * edge passes close by.
   */
  private static GeodesicData shortest(LineSegment edge, DoubleFunction<GeodesicData> arriving) {
    GeodesicData start = arriving.apply(0);
    if (edge.p0.equals2D(edge.p1)) {
      return start;
    }
    GeodesicData end = arriving.apply(1);
    GeodesicData best = start.s12 <= end.s12 ? start : end;
    double low = 0;
    double high = 1;
    double falling = -slope(edge, start);
    double rising = slope(edge, end);
    for (int step = 0;
        step < 2 * MOST_STEPS && Math.min(falling, rising) * (high - low) > PRECISION;
        step++) {
      double fraction = low + (high - low) * (step % 2 == 0 ? falling / (falling + rising) : 0.5);
      GeodesicData way = arriving.apply(fraction);
      best = way.s12 < best.s12 ? way : best;
      double slope = slope(edge, way);
      if (slope < 0) {
        low = fraction;
        falling = -slope;
      } else {
        high = fraction;
        rising = slope;
      }
    }
    return best;
  }

  private static double slope(LineSegment edge, GeodesicData way) {
    return Ellipsoid.advance(way.lat2, edge.p1.x - edge.p0.x, edge.p1.y - edge.p0.y, way.azi2);
  }
}
