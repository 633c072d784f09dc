package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Collects the CRS, dimensions and warnings of a literal as it is read, and builds its parts for
 * all readers.
 */
public final class LiteralBuilder {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  Crs crs = Crs.CRS84;
  int coordinateDimension;
  boolean measured;
  final List<LiteralWarning> warnings = new ArrayList<>();
  private boolean isNamed;

  /** Takes note of a system that some part names. A literal can have only one. */
  void name(Crs system) {
    if (isNamed && !system.equals(crs)) {
      throw new BadGeometryException("its parts name different reference systems");
    }
    crs = system;
    isNamed = true;
  }

  void warning(LiteralWarning.Type type, String text) {
    LiteralWarning warning = new LiteralWarning(type, text);
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** The numbers in a text that has white space between them. */
  static double[] numbers(String text) {
    String[] words = text.isBlank() ? new String[0] : text.strip().split("\\s+", -1);
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      if (!NUMBER.matcher(words[i]).matches()) {
        throw new BadGeometryException("'" + words[i] + "' is not a number");
      }
      numbers[i] = Double.parseDouble(words[i]);
    }
    return numbers;
  }

  Coordinate position(double... ordinates) {
    if (ordinates.length < 2 || ordinates.length > 4) {
      throw new BadGeometryException("a position has " + ordinates.length + " numbers, not 2 to 4");
    }
    coordinateDimension = Math.max(coordinateDimension, ordinates.length);
    measured |= ordinates.length == 4;
    return switch (ordinates.length) {
      case 2 -> new Coordinate(ordinates[0], ordinates[1]);
      case 3 -> new Coordinate(ordinates[0], ordinates[1], ordinates[2]);
      default -> new CoordinateXYZM(ordinates[0], ordinates[1], ordinates[2], ordinates[3]);
    };
  }

  /** Positions with commas between their numbers and white space between them. */
  List<Coordinate> tuples(String text) {
    List<Coordinate> positions = new ArrayList<>();
    if (!text.isBlank()) {
      for (String tuple :
          text.strip().replaceAll("\\s+", " ").replaceAll(" ?, ?", ",").split(" ", -1)) {
        positions.add(position(numbers(tuple.replace(',', ' '))));
      }
    }
    return positions;
  }

  public Geometry point(List<Coordinate> positions) {
    if (positions.size() > 1) {
      throw new BadGeometryException("a point has " + positions.size() + " positions");
    }
    return positions.isEmpty()
        ? JtsGeometries.FACTORY.createPoint()
        : JtsGeometries.FACTORY.createPoint(positions.get(0));
  }

  public LineString line(List<Coordinate> positions) {
    if (positions.size() == 1) {
      throw new BadGeometryException("a line has only one position");
    }
    return JtsGeometries.FACTORY.createLineString(copy(positions));
  }

  /** A polygon from its shell and then its holes. Rings are closed if need be. */
  public Polygon polygon(List<List<Coordinate>> rings) {
    if (rings.stream().allMatch(List::isEmpty)) {
      return JtsGeometries.FACTORY.createPolygon();
    }
    return JtsGeometries.FACTORY.createPolygon(
        ring(rings.get(0)), rings.stream().skip(1).map(this::ring).toArray(LinearRing[]::new));
  }

  private LinearRing ring(List<Coordinate> positions) {
    List<Coordinate> ring = new ArrayList<>(positions);
    if (ring.size() < 2) {
      throw new BadGeometryException("a ring has fewer than two positions");
    }
    if (ring.size() == 2 || !ring.get(0).equals2D(ring.get(ring.size() - 1))) {
      ringClosed();
      ring.add(ring.get(0));
    }
    return JtsGeometries.FACTORY.createLinearRing(copy(ring));
  }

  void ringClosed() {
    warning(LiteralWarning.Type.REPAIRED, "an unclosed ring was closed");
  }

  private static Coordinate[] copy(List<Coordinate> positions) {
    return positions.stream().map(Coordinate::copy).toArray(Coordinate[]::new);
  }
}
