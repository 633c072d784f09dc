package dev.mereo.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds and mends the edges of a geometry in degrees that jump from one side of 180 to the other.
 */
final class Antimeridian {
  private static final double TURN = 360;

  private Antimeridian() {}

  /** Whether an edge spans more than half the globe, but less than the given longitude. */
  static boolean isJumped(Geometry geometry, double limit) {
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] positions = ((LineString) line).getCoordinates();
      for (int i = 1; i < positions.length; i++) {
        double span = Math.abs(positions[i].x - positions[i - 1].x);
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
  static Geometry split(Geometry geometry) {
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
      return wrap(Draft.FACTORY.createLineString(unwrap(line).toArray(Coordinate[]::new)));
    }
    return geometry.getDimension() == 0
        ? geometry
        : Draft.collection(
            IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(i -> split(geometry.getGeometryN(i)))
                .toList());
  }

  private static Geometry enclosed(LineString ring) {
    List<Coordinate> positions = unwrap(ring);
    Coordinate first = positions.get(0);
    Coordinate last = positions.get(positions.size() - 1);
    if (first.x != last.x) {
      double pole = Math.copySign(90, ring.getEnvelopeInternal().centre().y);
      positions.addAll(List.of(new Coordinate(last.x, pole), new Coordinate(first.x, pole), first));
    }
    return wrap(
        GeometryFixer.fix(Draft.FACTORY.createPolygon(positions.toArray(Coordinate[]::new))));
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
              Math.scalb(Math.rint(Math.scalb(position.x, 40)), -40) + turns * TURN, position.y));
    }
    return positions;
  }

  /** Moves each part that lies beyond 180 degrees back by whole turns. */
  private static Geometry wrap(Geometry unwrapped) {
    Envelope extent = unwrapped.getEnvelopeInternal();
    List<Geometry> pieces = new ArrayList<>();
    for (long turn = Math.round(extent.getMinX() / TURN);
        turn <= Math.round(extent.getMaxX() / TURN);
        turn++) {
      Geometry strip =
          Draft.FACTORY.toGeometry(new Envelope((turn - 0.5) * TURN, (turn + 0.5) * TURN, -90, 90));
      Geometry piece = OverlayNGRobust.overlay(unwrapped, strip, OverlayNG.INTERSECTION);
      for (int i = 0; i < piece.getNumGeometries(); i++) {
        if (piece.getGeometryN(i).getDimension() == unwrapped.getDimension()) {
          pieces.add(
              AffineTransformation.translationInstance(-turn * TURN, 0)
                  .transform(piece.getGeometryN(i)));
        }
      }
    }
    return OverlayNGRobust.union(pieces, Draft.FACTORY);
  }
}
