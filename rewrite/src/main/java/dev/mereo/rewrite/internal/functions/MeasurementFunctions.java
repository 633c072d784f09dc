package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * Defines the functions that measure or buffer, each with a unit and in metres.
 *
 * <p>The length of a geometry is that of its lines or of its rings, whichever is more. A perimeter
 * includes holes, and without rings is the length. A negative radius shrinks regions. Geometries in
 * different reference systems are measured on the ellipsoid, where a position beyond 90° of
 * latitude or 540° of longitude is an error. Planar measurement in degrees does not wrap round, and
 * such a buffer may run past a pole.
 */
final class MeasurementFunctions {
  private MeasurementFunctions() {}

  static List<FunctionDefinition> definitions() {
    return List.of(
        new FunctionDefinition("distance", 3, call -> distance(call, call.linearMeasure(2))),
        new FunctionDefinition("metricDistance", 2, call -> distance(call, UnitMeasure.METRIC)),
        new FunctionDefinition("buffer", 3, call -> buffer(call, call.linearMeasure(2))),
        new FunctionDefinition("metricBuffer", 2, call -> buffer(call, UnitMeasure.METRIC)),
        new FunctionDefinition("area", 2, call -> size(call, call.arealMeasure(1)::area)),
        new FunctionDefinition("metricArea", 1, call -> size(call, UnitMeasure.METRIC::area)),
        new FunctionDefinition("length", 2, call -> size(call, call.linearMeasure(1)::length)),
        new FunctionDefinition("metricLength", 1, call -> size(call, UnitMeasure.METRIC::length)),
        new FunctionDefinition(
            "perimeter", 2, call -> size(call, call.linearMeasure(1)::perimeter)),
        new FunctionDefinition(
            "metricPerimeter", 1, call -> size(call, UnitMeasure.METRIC::perimeter)));
  }

  private static NodeValue distance(Arguments call, UnitMeasure measure) {
    return NodeValue.makeDouble(measure.distance(call.geometry(0), call.geometry(1)));
  }

  private static NodeValue size(Arguments call, ToDoubleFunction<PlanarGeometry> measure) {
    return NodeValue.makeDouble(call.literal(0).planar().map(measure::applyAsDouble).orElse(0.0));
  }

  private static NodeValue buffer(Arguments call, UnitMeasure measure) {
    double radius = call.number(1);
    return ConstructionFunctions.result(
        call.literal(0),
        call.literal(0)
            .planar()
            .map(geometry -> measure.buffer(geometry, radius))
            .orElseGet(call.literal(0)::geometry));
  }
}
