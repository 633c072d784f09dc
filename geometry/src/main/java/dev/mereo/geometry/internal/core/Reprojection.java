package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.crs.Antimeridian;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.CoordinateMapping;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * Transforms a geometry from one CRS to another. It keeps the vertices with their Z and M, and adds
 * more only where an edge would stray from its course. Each instance is for one geometry.
 *
 * <p>An edge may stray by a metre, or by a centimetre within a construction. A geometry that runs
 * past the side of a Mercator map cannot be transformed.
 */
public final class Reprojection {
  /** The deviation in metres that is allowed where the result is computed with. */
  public static final double FINE = 0.01;

  /**
   * The deviation that is allowed in a conversion, which is about the accuracy of a datum shift.
   */
  public static final double COARSE = 1;

  /** A position that comes back further off than this, in metres, is outside the projection. */
  private static final double ROUND_TRIP = 100;

  /** An edge that still strays after so many crosses a discontinuity of the projection. */
  private static final int MOST_HALVINGS = 24;

  private final EastNorthCrs from;
  private final EastNorthCrs to;
  private final double metres;
  private final CoordinateFilter out;
  private final CoordinateFilter home;
  private final CoordinateFilter in;
  private final CoordinateFilter back;
  private int positions;

  public Reprojection(EastNorthCrs from, EastNorthCrs to, double metres) {
    this.from = from;
    this.to = to;
    this.metres = metres;
    out = from.towardsWgs84();
    home = from.fromWgs84();
    in = to.fromWgs84();
    back = to.towardsWgs84();
  }

  /** Like {@link #apply}, and mends what rounding breaks in a valid geometry. */
  public Geometry valid(Geometry geometry) {
    return from.equals(to) ? geometry : GeometryRepair.validate(apply(geometry));
  }

  public Geometry apply(Geometry geometry) {
    if (from.equals(to) || geometry.isEmpty()) {
      return geometry;
    }
    from.requireKnown();
    to.requireKnown();
    Geometry moved = CoordinateMapping.edit(geometry, this::move);
    return to.isGeographic()
            && !from.isGeographic()
            && Antimeridian.isJumped(moved, Double.POSITIVE_INFINITY)
        ? GeometryRepair.validate(Antimeridian.split(moved))
        : moved;
  }

  private Coordinate[] move(Coordinate[] line) {
    List<Coordinate> moved = new ArrayList<>(List.of(move(line[0])));
    for (int i = 1; i < line.length; i++) {
      extend(moved, line[i - 1], line[i], move(line[i]), 0);
    }
    return moved.toArray(Coordinate[]::new);
  }

  /** Halving gives the same vertices from either end, so neighbours still share their edges. */
  private void extend(
      List<Coordinate> moved, Coordinate first, Coordinate last, Coordinate end, int halvings) {
    Coordinate start = moved.get(moved.size() - 1);
    // An edge may snake to both sides, and be true at its middle.
    if (!strays(start, end, between(first, last, 0.25))
        && !strays(start, end, between(last, first, 0.25))
        && !strays(start, end, between(first, last, 0.5))) {
      CoordinateMapping.requireFew(++positions);
      moved.add(end);
    } else if (halvings == MOST_HALVINGS) {
      throw new BadGeometryException("it crosses the edge of " + to);
    } else {
      Coordinate half = between(first, last, 0.5);
      extend(moved, first, half, move(half), halvings + 1);
      extend(moved, half, last, end, halvings + 1);
    }
  }

  private static Coordinate between(Coordinate a, Coordinate b, double fraction) {
    Coordinate position = a.copy();
    position.x = a.x * (1 - fraction) + b.x * fraction;
    position.y = a.y * (1 - fraction) + b.y * fraction;
    if (!Double.isNaN(a.getZ())) {
      position.setZ(a.getZ() * (1 - fraction) + b.getZ() * fraction);
    }
    if (!Double.isNaN(a.getM())) {
      position.setM(a.getM() * (1 - fraction) + b.getM() * fraction);
    }
    return position;
  }

  private boolean strays(Coordinate start, Coordinate end, Coordinate onEdge) {
    Coordinate probe = move(onEdge);
    if (!to.isGeographic()) {
      LineSegment edge = new LineSegment(start, end);
      // At a discontinuity, the probe stays by one end although it is on the line between them.
      double along = edge.projectionFactor(probe);
      return edge.distance(probe) > metres * to.metre()
          || (edge.getLength() > ROUND_TRIP * to.metre() && Math.abs(along - 0.5) > 0.45);
    }
    LineSegment edge = new LineSegment(new Coordinate(), offset(start, end, probe.y));
    return edge.distance(offset(start, probe, probe.y)) > metres;
  }

  /** Roughly the metres east and north between two positions in degrees, near a latitude. */
  private Coordinate offset(Coordinate origin, Coordinate position, double latitude) {
    double east = position.x - origin.x;
    return new Coordinate(
        (from.isGeographic() ? east : Math.IEEEremainder(east, 360))
            * Ellipsoid.LONGEST_DEGREE
            * Math.cos(Math.toRadians(latitude)),
        (position.y - origin.y) * Ellipsoid.LONGEST_DEGREE);
  }

  private Coordinate move(Coordinate position) {
    Coordinate degrees = position.copy();
    out.filter(degrees);
    // The two sides of a Mercator map are one meridian, so it has a test of its own.
    if (!from.isGeographic() && !from.isMercator()) {
      Coordinate returned = degrees.copy();
      home.filter(returned);
      if (!(returned.distance(position) <= ROUND_TRIP * from.metre())) {
        throw from.outside();
      }
    }
    Coordinate moved = degrees.copy();
    if (Math.abs(moved.x) > 180) {
      moved.x = Math.IEEEremainder(moved.x, 360);
    }
    in.filter(moved);
    if (!to.isGeographic()) {
      Coordinate returned = moved.copy();
      back.filter(returned);
      // Rounding gives a pole a place on a Mercator map, where it has none.
      if (!(Ellipsoid.distance(degrees, returned) <= ROUND_TRIP)
          || (to.isMercator() && Math.abs(degrees.y) == 90)) {
        throw to.outside();
      }
    } else if (from.isGeographic()) {
      // A shift of datum must not throw a vertex at 180 degrees to the other side of the map.
      moved.x += 360 * Math.rint((position.x - moved.x) / 360);
    }
    return moved;
  }
}
