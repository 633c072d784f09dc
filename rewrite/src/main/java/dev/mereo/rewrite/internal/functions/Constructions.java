package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.GeometryLiteral;
import dev.mereo.geometry.internal.GmlVersion;
import dev.mereo.geometry.internal.Outlines;
import dev.mereo.geometry.internal.Overlay;
import dev.mereo.geometry.internal.Serialisation;
import dev.mereo.geometry.internal.Written;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.expr.NodeValue;
import org.locationtech.jts.geom.Geometry;

/**
 * The functions that make one geometry from others, or put it another way.
 *
 * <p>A construction has no Z or M. A bounding circle is a polygon of 128 sides drawn round the
 * smallest circle. A concave hull is JTS's by edge length ratio, 0.5 by default, and has no holes.
 *
 * <p>A conversion writes numbers that read back exactly, and Z or M if every position has it and
 * the format allows. GML is 3.2 by default. GeoJSON and KML are in CRS84 with shells anticlockwise,
 * so {@code transform} to any other system gives WKT. A triangle becomes a polygon, and a TIN or a
 * polyhedral surface a multipolygon.
 */
final class Constructions {
  private Constructions() {}

  static List<Definition> definitions() {
    return List.of(
        unary("boundary", Outlines::boundary),
        unary("boundingCircle", Outlines::boundingCircle),
        unary("centroid", Geometry::getCentroid),
        unary("convexHull", Geometry::convexHull),
        unary("envelope", Geometry::getEnvelope),
        new Definition("concaveHull", 1, 2, Constructions::concaveHull),
        binary("intersection", Overlay::nearby, Overlay::intersection),
        binary("difference", Overlay::nearby, Overlay::difference),
        binary("union", (a, b) -> b.geometryBeside(a), Overlay::union),
        binary("symDifference", (a, b) -> b.geometryBeside(a), Overlay::symDifference),
        new Definition("transform", 2, call -> Datatypes.literal(call.written(0).in(call.iri(1)))),
        conversion(Serialisation.WKT),
        conversion(Serialisation.GEOJSON),
        conversion(Serialisation.KML),
        new Definition(Serialisation.GML.property(), 1, 2, Constructions::asGml));
  }

  /** A geometry in the plane of a literal, with that literal's format and reference system. */
  static NodeValue result(GeometryLiteral first, Geometry geometry) {
    return Datatypes.literal(first.written().with(geometry));
  }

  private static Definition unary(String name, UnaryOperator<Geometry> operation) {
    return new Definition(
        name, 1, call -> result(call.literal(0), operation.apply(call.literal(0).geometry())));
  }

  private static Definition binary(
      String name,
      BiFunction<GeometryLiteral, GeometryLiteral, Geometry> second,
      BinaryOperator<Geometry> operation) {
    return new Definition(
        name,
        2,
        call -> {
          GeometryLiteral first = call.literal(0);
          return result(
              first, operation.apply(first.geometry(), second.apply(first, call.literal(1))));
        });
  }

  private static NodeValue concaveHull(Arguments call) {
    GeometryLiteral literal = call.literal(0);
    return result(literal, Outlines.concaveHull(literal.geometry(), call.hullRatio(1)));
  }

  private static Definition conversion(Serialisation format) {
    return new Definition(
        format.property(), 1, call -> Datatypes.literal(call.written(0).as(format)));
  }

  private static NodeValue asGml(Arguments call) {
    Written gml = call.written(0).as(Serialisation.GML);
    if (call.count() == 1 || call.string(1).isBlank()) {
      return Datatypes.literal(gml);
    }
    GmlVersion version =
        GmlVersion.named(call.string(1)).orElseThrow(() -> call.wrong(1, "a version of GML"));
    return Datatypes.literal(gml.gml(version), Serialisation.GML);
  }
}
