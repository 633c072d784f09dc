package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.LiteralLimits;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Approximates circular arcs by chords of at most one degree, which stray by under 0.004% of the
 * radius.
 */
final class CircularArcs {
  private static final double LONGEST_STEP = Math.toRadians(1);

  /** In all the arcs of one literal. */
  private long chords;

  /** Arcs through three positions each, of which the last starts the next. */
  List<Coordinate> string(List<Coordinate> positions) {
    if (positions.size() < 3 || positions.size() % 2 == 0) {
      throw new BadGeometryException("an arc has " + positions.size() + " positions");
    }
    List<Coordinate> line = new ArrayList<>(positions.subList(0, 1));
    for (int i = 2; i < positions.size(); i += 2) {
      extend(line, positions.get(i - 2), positions.get(i - 1), positions.get(i));
      extend(line, positions.get(i - 1), positions.get(i), positions.get(i - 2));
    }
    return line;
  }

  List<Coordinate> circle(List<Coordinate> positions) {
    if (positions.size() != 3
        || Orientation.index(positions.get(0), positions.get(1), positions.get(2)) == 0) {
      throw new BadGeometryException("a circle needs three positions that are not on a line");
    }
    List<Coordinate> line = string(positions);
    extend(line, positions.get(2), positions.get(0), positions.get(1));
    return line;
  }

  /**
   * Adds the arc from one position to another that avoids the third. It has the same vertices from
   * either end, so two geometries that share an arc still touch exactly.
   */
  private void extend(List<Coordinate> line, Coordinate from, Coordinate to, Coordinate third) {
    int orientation = Orientation.index(from, to, third);
    if (orientation != Orientation.COLLINEAR) {
      boolean anticlockwise = orientation == Orientation.COUNTERCLOCKWISE;
      Coordinate start = anticlockwise ? from : to;
      Coordinate end = anticlockwise ? to : from;
      Coordinate centre = Triangle.circumcentreDD(start, end, third);
      double first = Angle.angle(centre, start);
      double sweep = Angle.normalizePositive(Angle.angle(centre, end) - first);
      double radius = centre.distance(start);
      int steps = (int) Math.ceil(sweep / LONGEST_STEP);
      chords += steps;
      LiteralLimits.require(chords, LiteralLimits.CHORDS, "its arcs need more than");
      for (int i = 1; i < steps; i++) {
        double angle = first + sweep * (anticlockwise ? i : steps - i) / steps;
        line.add(
            new Coordinate(
                centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)));
      }
    }
    line.add(to);
  }
}
