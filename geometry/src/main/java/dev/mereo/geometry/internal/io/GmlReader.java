package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a profile of GML 2, 3.1 and 3.2 by element name, in any namespace. JTS has only GML 2.
 *
 * <ul>
 *   <li>Positions: pos, posList, coordinates, coord, pointProperty, pointRep.
 *   <li>Points and lines: Point, LineString, LinearRing, Ring, Curve, CompositeCurve,
 *       OrientableCurve.
 *   <li>Segments: LineStringSegment, and Arc, ArcString and Circle as chords of at most one degree.
 *   <li>Areas: Polygon, Envelope, Box, Surface, PolyhedralSurface, TriangulatedSurface,
 *       CompositeSurface and OrientableSurface, with the patches PolygonPatch, Triangle and
 *       Rectangle.
 *   <li>Aggregates: MultiPoint, MultiLineString, MultiCurve, MultiPolygon, MultiSurface,
 *       MultiGeometry.
 * </ul>
 *
 * <p>Any other geometry element is refused, as are an {@code xlink:href} in place of a member, more
 * than one {@code srsName}, and an {@code srsDimension} outside 2 to 4. A {@code count} only tells
 * the dimension, and reserves no memory.
 */
final class GmlReader {
  /** What any GML object may have, and says nothing of its geometry. */
  private static final Set<String> METADATA =
      Set.of("metaDataProperty", "description", "descriptionReference", "identifier", "name");

  private final LiteralBuilder builder;
  private final CircularArcs arcs = new CircularArcs();

  private GmlReader(LiteralBuilder builder) {
    this.builder = builder;
  }

  static Geometry read(String text, LiteralBuilder builder) {
    return read(GeometryElement.parse(text), builder);
  }

  static Geometry read(GeometryElement root, LiteralBuilder builder) {
    findSystem(root, builder);
    return new GmlReader(builder).geometry(root);
  }

  /** The two old spellings of an EPSG code have always meant east first in GML. */
  private static void findSystem(GeometryElement xml, LiteralBuilder builder) {
    xml.attribute("srsName")
        .filter(name -> !name.isBlank())
        .map(
            name ->
                name.matches("(?i)\\s*EPSG:.*|.*epsg\\.xml#.*")
                    ? Crs.named(name).eastFirst()
                    : Crs.named(name))
        .ifPresent(builder::name);
    xml.children().forEach(child -> findSystem(child, builder));
  }

  private Geometry geometry(GeometryElement xml) {
    return switch (xml.name()) {
      case "Point" -> builder.point(positions(xml));
      case "LineString", "LinearRing", "Ring", "Curve", "CompositeCurve", "OrientableCurve" ->
          builder.line(curve(xml));
      case "Polygon", "PolygonPatch", "Triangle", "Rectangle" -> polygon(xml);
      case "Envelope", "Box" -> envelope(xml);
      case "Surface", "PolyhedralSurface" -> patches("PolyhedralSurface", xml);
      case "TriangulatedSurface", "Tin" -> patches("TIN", xml);
      case "OrientableSurface" -> members("PolyhedralSurface", xml, "baseSurface");
      case "MultiPoint" -> members("MultiPoint", xml, "pointMember", "pointMembers");
      case "MultiLineString", "MultiCurve" ->
          members("MultiLineString", xml, "lineStringMember", "curveMember", "curveMembers");
      case "MultiPolygon", "MultiSurface", "CompositeSurface" ->
          members("MultiPolygon", xml, "polygonMember", "surfaceMember", "surfaceMembers");
      case "MultiGeometry" ->
          members("GeometryCollection", xml, "geometryMember", "geometryMembers");
      default -> throw xml.unsupported();
    };
  }

  private Geometry patches(String type, GeometryElement xml) {
    return members(type, xml, "patches", "polygonPatches", "trianglePatches");
  }

  private Geometry members(String type, GeometryElement xml, String... properties) {
    return JtsGeometries.collection(
        type, values(xml, properties).stream().map(this::geometry).toList());
  }

  /** Any other child would be a part of the geometry that is silently lost, so it is refused. */
  private static List<GeometryElement> values(GeometryElement xml, String... properties) {
    for (GeometryElement child : xml.children()) {
      if (!METADATA.contains(child.name()) && !List.of(properties).contains(child.name())) {
        throw child.unsupported();
      }
    }
    return xml.values(properties);
  }

  private Geometry polygon(GeometryElement xml) {
    List<GeometryElement> all =
        values(xml, "exterior", "outerBoundaryIs", "interior", "innerBoundaryIs");
    List<GeometryElement> rings = new ArrayList<>(xml.values("exterior", "outerBoundaryIs"));
    if (rings.size() != 1 && !all.isEmpty()) {
      throw new BadGeometryException("a polygon has " + rings.size() + " exterior rings");
    }
    rings.addAll(xml.values("interior", "innerBoundaryIs"));
    return builder.polygon(rings.stream().map(this::curve).toList());
  }

  private Geometry envelope(GeometryElement xml) {
    List<Coordinate> corners = positions(xml);
    if (corners.size() != 2) {
      throw new BadGeometryException("an envelope has " + corners.size() + " corners");
    }
    if (corners.get(0).x > corners.get(1).x || corners.get(0).y > corners.get(1).y) {
      throw new BadGeometryException(
          "an envelope's lower corner exceeds its upper one; split it at the antimeridian");
    }
    return JtsGeometries.FACTORY.toGeometry(new Envelope(corners.get(0), corners.get(1)));
  }

  private List<Coordinate> curve(GeometryElement xml) {
    return switch (xml.name()) {
      case "LineString", "LinearRing", "LineStringSegment" -> positions(xml);
      case "Arc", "ArcString" -> arcs.string(positions(xml));
      case "Circle" -> arcs.circle(positions(xml));
      case "Curve" -> join(values(xml, "segments"));
      case "Ring", "CompositeCurve" -> join(values(xml, "curveMember"));
      case "OrientableCurve" -> {
        List<Coordinate> base = join(values(xml, "baseCurve"));
        if (xml.attribute("orientation").filter("-"::equals).isPresent()) {
          Collections.reverse(base);
        }
        yield base;
      }
      default -> throw xml.unsupported();
    };
  }

  private List<Coordinate> join(List<GeometryElement> parts) {
    List<Coordinate> joined = new ArrayList<>();
    for (GeometryElement part : parts) {
      List<Coordinate> next = curve(part);
      if (!joined.isEmpty()
          && !next.isEmpty()
          && !joined.remove(joined.size() - 1).equals2D(next.get(0))) {
        throw new BadGeometryException("the segments of a curve do not join");
      }
      joined.addAll(next);
    }
    return joined;
  }

  private List<Coordinate> positions(GeometryElement xml) {
    List<Coordinate> positions = new ArrayList<>();
    for (GeometryElement child : xml.children()) {
      switch (child.name()) {
        case "pos", "lowerCorner", "upperCorner" -> {
          if (!child.text().isBlank()) {
            positions.add(builder.position(LiteralBuilder.numbers(child.text())));
          }
        }
        case "posList" -> positions.addAll(posList(child));
        case "coordinates" -> positions.addAll(coordinates(child));
        case "coord" ->
            positions.add(
                builder.position(
                    LiteralBuilder.numbers(
                        String.join(
                            " ",
                            child.children("X", "Y", "Z").stream()
                                .map(GeometryElement::text)
                                .toList()))));
        case "pointProperty", "pointRep" -> {
          if (child.children("Point").size() != 1) {
            throw child.unsupported();
          }
          positions.addAll(positions(child.children("Point").get(0)));
        }
        default -> {
          if (!METADATA.contains(child.name())) {
            throw child.unsupported();
          }
        }
      }
    }
    return positions;
  }

  private List<Coordinate> posList(GeometryElement xml) {
    double[] numbers = LiteralBuilder.numbers(xml.text());
    String declared =
        xml.inherited("srsDimension")
            .or(() -> xml.attribute("dimension"))
            .orElseGet(() -> "" + impliedDimension(xml, numbers))
            .strip();
    if (!declared.matches("[234]") || numbers.length % Integer.parseInt(declared) != 0) {
      throw new BadGeometryException(
          "a posList has " + numbers.length + " numbers for positions of dimension " + declared);
    }
    int dimension = Integer.parseInt(declared);
    List<Coordinate> positions = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += dimension) {
      positions.add(builder.position(Arrays.copyOfRange(numbers, i, i + dimension)));
    }
    return positions;
  }

  private int impliedDimension(GeometryElement posList, double[] numbers) {
    int count =
        posList
            .attribute("count")
            .map(String::strip)
            .filter(text -> text.matches("[1-9]\\d{0,8}"))
            .map(Integer::parseInt)
            .orElse(0);
    if (count > 0 && numbers.length % count == 0) {
      return numbers.length / count;
    }
    if (builder.crs.dimension() == 2 && closes(numbers, 3) && !closes(numbers, 2)) {
      builder.warning(
          LiteralWarning.Type.NONSTANDARD,
          "a ring has no srsDimension, and closes only as 3D positions");
      return 3;
    }
    return builder.crs.dimension();
  }

  private static boolean closes(double[] numbers, int dimension) {
    int length = numbers.length;
    return length >= 4 * dimension
        && length % dimension == 0
        && Arrays.equals(numbers, 0, dimension, numbers, length - dimension, length);
  }

  /** GML 2 lets a literal choose its separators. */
  private List<Coordinate> coordinates(GeometryElement xml) {
    String inTuple = xml.attribute("cs").orElse(",");
    String betweenTuples = xml.attribute("ts").orElse(" ");
    String decimal = xml.attribute("decimal").orElse(".");
    if (inTuple.equals(",") && betweenTuples.isBlank() && decimal.equals(".")) {
      return builder.tuples(xml.text());
    }
    String separator = betweenTuples.isBlank() ? "\\s+" : Pattern.quote(betweenTuples);
    return Arrays.stream(xml.text().strip().split(separator, -1))
        .filter(tuple -> !tuple.isBlank())
        .map(
            tuple ->
                builder.position(
                    LiteralBuilder.numbers(tuple.replace(inTuple, " ").replace(decimal, "."))))
        .toList();
  }
}
