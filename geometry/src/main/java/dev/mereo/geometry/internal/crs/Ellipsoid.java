package dev.mereo.geometry.internal.crs;

import java.util.function.Predicate;
import net.sf.geographiclib.Constants;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Computes distances, and bounds on them, on the WGS 84 ellipsoid. Positions are longitude and
 * latitude.
 */
public final class Ellipsoid {
  private static final double ECCENTRICITY_SQUARED = Constants.WGS84_f * (2 - Constants.WGS84_f);

  /**
   * Metres in a degree at the least radius of curvature, which is the meridian's at the equator.
   */
  private static final double SHORTEST_DEGREE =
      Math.toRadians(Constants.WGS84_a * (1 - ECCENTRICITY_SQUARED));

  /** Metres in a degree at the greatest radius of curvature, which is at the poles. */
  public static final double LONGEST_DEGREE =
      Math.toRadians(Constants.WGS84_a / (1 - Constants.WGS84_f));

  /** Covers the rounding of a geodesic, in degrees. */
  private static final double ROUNDING = 1e-10;

  private Ellipsoid() {}

  public static double distance(Coordinate from, Coordinate to) {
    return Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x, GeodesicMask.DISTANCE).s12;
  }

  /** The position at a fraction of an edge, which rounding never carries past a pole. */
  public static Coordinate along(LineSegment edge, double fraction) {
    Coordinate position = fraction == 1 ? edge.p1.copy() : edge.pointAlong(fraction);
    position.y = Math.max(-90, Math.min(90, position.y));
    return position;
  }

  /** The metres gained towards an azimuth by a step in degrees, at the rates of a latitude. */
  static double advance(double latitude, double east, double north, double azimuth) {
    double sine = Math.sin(Math.toRadians(latitude));
    double squeeze = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double degree = Math.toRadians(Constants.WGS84_a) / Math.sqrt(squeeze);
    double bearing = Math.toRadians(azimuth);
    return degree
        * (east * Math.cos(Math.toRadians(latitude)) * Math.sin(bearing)
            + north * (1 - ECCENTRICITY_SQUARED) / squeeze * Math.cos(bearing));
  }

  /** The square metres between the equator and a latitude, for each degree of longitude. */
  public static double zone(double latitude) {
    double e = Math.sqrt(ECCENTRICITY_SQUARED);
    double s = e * Math.sin(Math.toRadians(latitude));
    double atanh = Math.log1p(2 * s / (1 - s)) / 2;
    return SHORTEST_DEGREE * Constants.WGS84_a * (s / (1 - s * s) + atanh) / (2 * e);
  }

  /** No position in the box is more metres than this from its centre. */
  public static double radius(Envelope box) {
    double nearestToEquator = Math.max(0, Math.max(box.getMinY(), -box.getMaxY()));
    double width = box.getWidth() * Math.cos(Math.toRadians(nearestToEquator));
    return LONGEST_DEGREE * Math.sqrt(width * width + box.getHeight() * box.getHeight()) / 2;
  }

  /** Accepts at least the boxes that come within so many metres of the given one. */
  public static Predicate<Envelope> around(Envelope box, double metres) {
    Envelope wider = widened(box, metres);
    return other ->
        other.getMinY() <= wider.getMaxY()
            && other.getMaxY() >= wider.getMinY()
            && Math.abs(Math.IEEEremainder(middle(other) - middle(box), 360))
                <= (other.getWidth() + wider.getWidth()) / 2;
  }

  /** A box that holds all within a distance of another. It may run past 180 degrees. */
  public static Envelope widened(Envelope box, double metres) {
    double degrees = metres / SHORTEST_DEGREE + ROUNDING;
    // A path that is short enough stays between two parallels, where a degree is at least this.
    double furthest = Math.max(box.getMaxY(), -box.getMinY()) + degrees;
    Envelope wider = new Envelope(box);
    wider.expandBy(furthest >= 90 ? 180 : degrees / Math.cos(Math.toRadians(furthest)), degrees);
    return wider;
  }

  private static double middle(Envelope box) {
    return (box.getMinX() + box.getMaxX()) / 2;
  }
}
