package dev.mereo.rewrite.internal.functions;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.function.FunctionRegistry;

/** Provides the GeoSPARQL functions and aggregates, as docs/queries.md describes them. */
public final class GeoFunctions {
  /** The namespace that is usually written {@code geof:}. */
  public static final String NAMESPACE = "http://www.opengis.net/def/function/geosparql/";

  private GeoFunctions() {}

  /** A new registry with the base's functions, and these on top. Safe for concurrent queries. */
  public static FunctionRegistry registry(FunctionRegistry base, GeometryLiteralCache literals) {
    return new GeoFunctionRegistry(base, literals, /* isStrict= */ false);
  }

  /**
   * The same for rules, which are refused when they are read if a call has the wrong count of
   * arguments.
   */
  public static FunctionRegistry strictRegistry(
      FunctionRegistry base, GeometryLiteralCache literals) {
    return new GeoFunctionRegistry(base, literals, /* isStrict= */ true);
  }

  /**
   * Registers the aggregates for the whole JVM, which is the only place where ARQ's parser looks
   * for them. An IRI that is already registered is left alone.
   */
  public static synchronized void registerAggregates() {
    SpatialAggregate.register();
  }

  /** The property that a function tests, if it is one of the 24. */
  public static Optional<TopologicalProperty> relation(String functionIri) {
    return functionIri.startsWith(NAMESPACE)
        ? TopologicalProperty.named(functionIri.substring(NAMESPACE.length()))
        : Optional.empty();
  }

  /** What measures distances in a unit, if that is a known one of length or angle. */
  public static Optional<UnitMeasure> measure(Node unit) {
    return Arguments.linearMeasure(unit);
  }
}
