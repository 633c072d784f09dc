package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.GmlVersion;
import dev.mereo.geometry.internal.io.ParsedGeometry;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.operation.Hulls;
import dev.mereo.geometry.internal.operation.Overlay;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.expr.NodeValue;
import org.locationtech.jts.geom.Geometry;

/**
 * Defines the functions that make one geometry from others, or convert its format or CRS.
 *
 * <p>A construction has no Z or M. A bounding circle is a polygon of 128 sides drawn round the
 * smallest circle. A concave hull is JTS's by edge length ratio, 0.5 by default, and has no holes.
 *
 * <p>A conversion writes numbers that read back exactly, and Z or M if every position has it and
 * the format allows. GML is 3.2 by default. GeoJSON and KML are in CRS84 with shells anticlockwise,
 * so {@code transform} to any other system gives WKT. A triangle becomes a polygon, and a TIN or a
 * polyhedral surface a multipolygon.
 */
final class ConstructionFunctions {
  private ConstructionFunctions() {}

  static List<FunctionDefinition> definitions() {
    return List.of(
        unary("boundary", Hulls::boundary),
        unary("boundingCircle", Hulls::boundingCircle),
        unary("centroid", Geometry::getCentroid),
        unary("convexHull", Geometry::convexHull),
        unary("envelope", Geometry::getEnvelope),
        new FunctionDefinition("concaveHull", 1, 2, ConstructionFunctions::concaveHull),
        binary("intersection", Overlay::nearby, Overlay::intersection),
        binary("difference", Overlay::nearby, Overlay::difference),
        binary("union", (a, b) -> b.geometryBeside(a), Overlay::union),
        binary("symDifference", (a, b) -> b.geometryBeside(a), Overlay::symDifference),
        new FunctionDefinition(
            "transform", 2, call -> GeometryDatatypes.literal(call.parsed(0).in(call.iri(1)))),
        conversion(Serialisation.WKT),
        conversion(Serialisation.GEOJSON),
        conversion(Serialisation.KML),
        new FunctionDefinition(Serialisation.GML.property(), 1, 2, ConstructionFunctions::asGml));
  }

  /** A result in the CRS of a literal, written in that literal's format. */
  static NodeValue result(GeometryLiteral first, Geometry geometry) {
    return GeometryDatatypes.literal(first.parsed().with(geometry));
  }

  private static FunctionDefinition unary(String name, UnaryOperator<Geometry> operation) {
    return new FunctionDefinition(
        name, 1, call -> result(call.literal(0), operation.apply(call.literal(0).geometry())));
  }

  private static FunctionDefinition binary(
      String name,
      BiFunction<GeometryLiteral, GeometryLiteral, Geometry> second,
      BinaryOperator<Geometry> operation) {
    return new FunctionDefinition(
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
    return result(literal, Hulls.concaveHull(literal.geometry(), call.hullRatio(1)));
  }

  private static FunctionDefinition conversion(Serialisation format) {
    return new FunctionDefinition(
        format.property(), 1, call -> GeometryDatatypes.literal(call.parsed(0).as(format)));
  }

  private static NodeValue asGml(Arguments call) {
    ParsedGeometry gml = call.parsed(0).as(Serialisation.GML);
    if (call.count() == 1 || call.string(1).isBlank()) {
      return GeometryDatatypes.literal(gml);
    }
    GmlVersion version =
        GmlVersion.named(call.string(1)).orElseThrow(() -> call.wrong(1, "a version of GML"));
    return GeometryDatatypes.literal(gml.gml(version), Serialisation.GML);
  }
}
