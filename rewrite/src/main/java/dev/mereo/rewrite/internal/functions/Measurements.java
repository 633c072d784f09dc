package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.Gauge;
import dev.mereo.geometry.internal.Shape;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * The functions that measure or buffer, each with a unit and in metres.
 *
 * <p>The length of a geometry is that of its lines or of its rings, whichever is more. A perimeter
 * includes holes, and without rings is the length. A negative radius shrinks regions. Geometries in
 * different reference systems are measured on the ellipsoid, where a position beyond 90° of
 * latitude or 540° of longitude is an error. A plane of degrees does not wrap round, and a buffer
 * in it may run past a pole.
 */
final class Measurements {
  private Measurements() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition("distance", 3, call -> distance(call, call.linearGauge(2))),
        new Definition("metricDistance", 2, call -> distance(call, Gauge.METRIC)),
        new Definition("buffer", 3, call -> buffer(call, call.linearGauge(2))),
        new Definition("metricBuffer", 2, call -> buffer(call, Gauge.METRIC)),
        new Definition("area", 2, call -> size(call, call.arealGauge(1)::area)),
        new Definition("metricArea", 1, call -> size(call, Gauge.METRIC::area)),
        new Definition("length", 2, call -> size(call, call.linearGauge(1)::length)),
        new Definition("metricLength", 1, call -> size(call, Gauge.METRIC::length)),
        new Definition("perimeter", 2, call -> size(call, call.linearGauge(1)::perimeter)),
        new Definition("metricPerimeter", 1, call -> size(call, Gauge.METRIC::perimeter)));
  }

  private static NodeValue distance(Arguments call, Gauge gauge) {
    return NodeValue.makeDouble(gauge.distance(call.shape(0), call.shape(1)));
  }

  private static NodeValue size(Arguments call, ToDoubleFunction<Shape> measure) {
    return NodeValue.makeDouble(call.literal(0).shape().map(measure::applyAsDouble).orElse(0.0));
  }

  private static NodeValue buffer(Arguments call, Gauge gauge) {
    double radius = call.number(1);
    return Constructions.result(
        call.literal(0),
        call.literal(0)
            .shape()
            .map(shape -> gauge.buffer(shape, radius))
            .orElseGet(call.literal(0)::geometry));
  }
}
