package dev.mereo.geometry.internal.crs;

import dev.mereo.geometry.internal.edges.Linework;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds and mends the edges of a geometry in degrees that jump from one side of 180 to the other.
 */
public final class Antimeridian {
  private static final double TURN = 360;

  private Antimeridian() {}

  /** Whether an edge spans more than half the globe, but less than the given longitude. */
  public static boolean isJumped(Geometry geometry, double limit) {
    return isJumped(Linework.of(geometry), limit);
  }

  public static boolean isJumped(Linework linework, double limit) {
    for (int path = 0; path < linework.count(); path++) {
      for (int i = linework.start(path) + 1; i < linework.end(path); i++) {
        double span = Math.abs(linework.x(i) - linework.x(i - 1));
        if (span > TURN / 2 && span < limit) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Cuts a geometry whose edges are all meant the short way round, as those of a transformed one
   * are. A ring that goes round the globe encloses the nearer pole.
   */
  public static Geometry split(Geometry geometry) {
    if (geometry.isEmpty()) {
      return geometry;
    }
    if (geometry instanceof Polygon polygon) {
      Geometry area = enclosed(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        area =
            OverlayNGRobust.overlay(
                area, enclosed(polygon.getInteriorRingN(i)), OverlayNG.DIFFERENCE);
      }
      return area;
    }
    if (geometry instanceof LineString line) {
      return wrap(JtsGeometries.FACTORY.createLineString(unwrap(line).toArray(Coordinate[]::new)));
    }
    return geometry.getDimension() == 0
        ? geometry
        : JtsGeometries.collection(
            JtsGeometries.members(geometry).stream().map(Antimeridian::split).toList());
  }

  private static Geometry enclosed(LineString ring) {
    return filled(unwrap(ring), Math.copySign(90, ring.getEnvelopeInternal().centre().y));
  }

  /** The part of the globe to the left of a ring whose edges are meant the short way round. */
  public static Geometry leftOf(LineString ring) {
    List<Coordinate> positions = unwrap(ring);
    double eastwards = positions.get(positions.size() - 1).x - positions.get(0).x;
    boolean clockwise = eastwards == 0 && !Orientation.isCCWArea(ring(positions));
    Geometry area = filled(positions, Math.copySign(90, eastwards));
    return clockwise ? OverlayNGRobust.overlay(globe(), area, OverlayNG.DIFFERENCE) : area;
  }

  public static Geometry globe() {
    return JtsGeometries.FACTORY.toGeometry(new Envelope(-TURN / 2, TURN / 2, -90, 90));
  }

  /** The area in an unwrapped ring, or between it and the pole if it goes round the globe. */
  private static Geometry filled(List<Coordinate> positions, double pole) {
    int last = positions.size() - 1;
    double turn = positions.get(last).x - positions.get(0).x;
    if (turn != 0) {
      // The way to the pole must not cross the ring, so it starts from the nearest position.
      int nearest = 0;
      for (int i = 1; i < last; i++) {
        nearest = positions.get(i).y * pole > positions.get(nearest).y * pole ? i : nearest;
      }
      for (Coordinate early : List.copyOf(positions.subList(1, nearest + 1))) {
        positions.add(new Coordinate(early.x + turn, early.y, early.getZ()));
      }
      positions.subList(0, nearest).clear();
      Coordinate first = positions.get(0);
      positions.addAll(
          List.of(new Coordinate(first.x + turn, pole), new Coordinate(first.x, pole), first));
    }
    return wrap(GeometryFixer.fix(JtsGeometries.FACTORY.createPolygon(ring(positions))));
  }

  private static Coordinate[] ring(List<Coordinate> positions) {
    return positions.toArray(Coordinate[]::new);
  }

  /** The positions with whole turns added, so that no edge jumps. */
  private static List<Coordinate> unwrap(LineString line) {
    List<Coordinate> positions = new ArrayList<>();
    for (Coordinate position : line.getCoordinates()) {
      double turns =
          positions.isEmpty()
              ? 0
              : Math.rint((positions.get(positions.size() - 1).x - position.x) / TURN);
      // Whole turns can be added to a multiple of 2^-40 and taken away again with no rounding.
      positions.add(
          new Coordinate(
              Math.scalb(Math.rint(Math.scalb(position.x, 40)), -40) + turns * TURN,
              position.y,
              position.getZ()));
    }
    return positions;
  }

  /** Moves each part that lies beyond 180 degrees back by whole turns. */
  public static Geometry wrap(Geometry unwrapped) {
    Envelope extent = unwrapped.getEnvelopeInternal();
    List<Geometry> pieces = new ArrayList<>();
    for (long turn = Math.round(extent.getMinX() / TURN);
        turn <= Math.round(extent.getMaxX() / TURN);
        turn++) {
      Geometry strip =
          JtsGeometries.FACTORY.toGeometry(
              new Envelope((turn - 0.5) * TURN, (turn + 0.5) * TURN, -90, 90));
      Geometry piece = OverlayNGRobust.overlay(unwrapped, strip, OverlayNG.INTERSECTION);
      for (int i = 0; i < piece.getNumGeometries(); i++) {
        if (piece.getGeometryN(i).getDimension() == unwrapped.getDimension()) {
          pieces.add(
              AffineTransformation.translationInstance(-turn * TURN, 0)
                  .transform(piece.getGeometryN(i)));
        }
      }
    }
    return OverlayNGRobust.union(pieces, JtsGeometries.FACTORY);
  }
}
