package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.edges.Linework;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads the WKT that nearly all data has, several times faster than JTS: well-formed points, lines
 * and polygons in two dimensions. It refuses nothing. All other text is left to JTS, with its
 * errors.
 */
public final class FastWktReader {
  private enum Type {
    POINT,
    POLYGON,
    MULTIPOLYGON,
    LINESTRING,
    MULTILINESTRING
  }

  private static final Type[] TYPES = Type.values();

  /** A whole number of so many digits is exact as a double, and so is each of these powers. */
  private static final int MOST_EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final int USUAL_POSITION_LENGTH = 16;
  private static final byte END = 0;

  /** With {@link #END} after it. */
  private final byte[] text;

  private final Linework linework;
  private Type type = Type.POINT;
  private int at;
  private boolean isPlain = true;

  private FastWktReader(String literal) {
    text = Arrays.copyOf(literal.getBytes(StandardCharsets.ISO_8859_1), literal.length() + 1);
    linework = new Linework(literal.length() / USUAL_POSITION_LENGTH);
  }

  /** Takes text with no CRS before it. */
  public static Optional<FastWktReader> read(String text) {
    FastWktReader reader = new FastWktReader(text);
    reader.readType(text);
    if (reader.isPlain) {
      reader.readBody();
    }
    return reader.isPlain && reader.at == text.length() ? Optional.of(reader) : Optional.empty();
  }

  boolean isLineal() {
    return type == Type.LINESTRING || type == Type.MULTILINESTRING;
  }

  Linework linework() {
    return linework;
  }

  public Geometry geometry() {
    return switch (type) {
      case POINT -> JtsGeometries.FACTORY.createPoint(linework.coordinates(0)[0]);
      case POLYGON -> polygons()[0];
      case MULTIPOLYGON -> JtsGeometries.FACTORY.createMultiPolygon(polygons());
      case LINESTRING -> lines()[0];
      case MULTILINESTRING -> JtsGeometries.FACTORY.createMultiLineString(lines());
    };
  }

  private LineString[] lines() {
    LineString[] lines = new LineString[linework.count()];
    Arrays.setAll(
        lines, line -> JtsGeometries.FACTORY.createLineString(linework.coordinates(line)));
    return lines;
  }

  private Polygon[] polygons() {
    LinearRing[] rings = new LinearRing[linework.count()];
    List<Polygon> polygons = new ArrayList<>();
    for (int ring = 0; ring < rings.length; ring++) {
      rings[ring] = JtsGeometries.FACTORY.createLinearRing(linework.coordinates(ring));
      int shell = linework.shell(ring);
      if (ring + 1 == rings.length || linework.shell(ring + 1) != shell) {
        polygons.add(
            JtsGeometries.FACTORY.createPolygon(
                rings[shell], Arrays.copyOfRange(rings, shell + 1, ring + 1)));
      }
    }
    return polygons.toArray(new Polygon[0]);
  }

  private void readType(String literal) {
    while (Character.isLetter(text[at])) {
      at++;
    }
    String name = literal.substring(0, at).toUpperCase(Locale.ROOT);
    for (Type known : TYPES) {
      if (known.name().equals(name)) {
        type = known;
        return;
      }
    }
    isPlain = false;
  }

  private void readBody() {
    if (type == Type.MULTIPOLYGON || type == Type.MULTILINESTRING) {
      expect('(');
      do {
        readMember();
      } while (isPlain && takes(','));
      expect(')');
    } else {
      readMember();
    }
  }

  private void readMember() {
    if (type != Type.POLYGON && type != Type.MULTIPOLYGON) {
      int positions = readPath(/* isHole= */ false);
      isPlain &= (positions == 1) == (type == Type.POINT);
      return;
    }
    expect('(');
    boolean isHole = false;
    do {
      int positions = readPath(isHole);
      int end = linework.size();
      isPlain &= positions >= 4 && linework.coincide(end - positions, end - 1);
      isHole = true;
    } while (isPlain && takes(','));
    expect(')');
  }

  /** Gives the number of its positions. */
  private int readPath(boolean isHole) {
    int before = linework.size();
    expect('(');
    do {
      double x = number();
      isPlain &= text[at] == ' ';
      linework.add(x, number());
    } while (isPlain && takes(','));
    expect(')');
    linework.endPath(isHole);
    return linework.size() - before;
  }

  /** One division of two exact numbers rounds as parsing does (Clinger, 1990). */
  private double number() {
    boolean isNegative = takes('-');
    int start = at;
    int end = start;
    int point = -1;
    long digits = 0;
    for (byte next = text[end]; ; next = text[++end]) {
      if (next >= '0' && next <= '9') {
        digits = 10 * digits + (next - '0');
      } else if (next == '.' && point < 0) {
        point = end;
      } else {
        break;
      }
    }
    at = end;
    int count = end - start - (point < 0 ? 0 : 1);
    double size =
        count <= MOST_EXACT_DIGITS
            ? (double) digits / POWERS_OF_TEN[point < 0 ? 0 : end - point - 1]
            : Double.parseDouble(new String(text, start, end - start, StandardCharsets.US_ASCII));
    isPlain &= count > 0 && size < GeometryLiteral.LARGEST_ORDINATE;
    // Subtracting from zero never gives -0.0.
    return isNegative ? 0 - size : size;
  }

  private void expect(char sign) {
    isPlain &= takes(sign);
  }

  /** Passes any white space, and then the sign if it is there. */
  private boolean takes(char sign) {
    while (text[at] > END && text[at] <= ' ') {
      at++;
    }
    boolean isThere = text[at] == sign;
    at += isThere ? 1 : 0;
    return isThere;
  }
}
