package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.operation.Hulls;
import dev.mereo.geometry.internal.operation.Overlay;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggregateRegistry;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Implements a spatial aggregate, which is an operation on the collection of a group's geometries.
 *
 * <p>The first row gives the format and the reference system, and a ratio must be the same in every
 * row. An empty group has no value, and neither has one with an error or an unbound argument in any
 * row.
 *
 * @param most the most arguments that it takes
 * @param operation is given that collection, and the arguments of the first row
 */
record SpatialAggregate(
    String name, int most, BiFunction<Geometry, Arguments, Geometry> operation) {
  private static final List<SpatialAggregate> ALL =
      List.of(
          new SpatialAggregate("aggBoundingBox", Geometry::getEnvelope),
          new SpatialAggregate("aggBoundingCircle", Hulls::boundingCircle),
          new SpatialAggregate("aggCentroid", Geometry::getCentroid),
          new SpatialAggregate("aggConvexHull", Geometry::convexHull),
          new SpatialAggregate("aggUnion", Overlay::union),
          new SpatialAggregate(
              "aggConcaveHull", 2, (all, call) -> Hulls.concaveHull(all, call.hullRatio(1))));

  private SpatialAggregate(String name, UnaryOperator<Geometry> operation) {
    this(name, 1, (all, unused) -> operation.apply(all));
  }

  static void register() {
    // Whoever registers as Jena starts must come first, to be left alone.
    JenaSystem.init();
    for (SpatialAggregate aggregate : ALL) {
      String iri = GeoFunctions.NAMESPACE + aggregate.name;
      if (!AggregateRegistry.isRegistered(iri)) {
        AggregateRegistry.register(
            iri, (call, distinct) -> new Group(aggregate, call.getExprList(), distinct));
      }
    }
  }

  private NodeValue apply(Arguments first, Collection<Node> nodes) {
    GeometryLiteral model = first.literal(0);
    Geometry[] members =
        nodes.stream()
            .map(node -> first.literals().read(node).geometryBeside(model))
            .toArray(Geometry[]::new);
    Geometry all = model.geometry().getFactory().createGeometryCollection(members);
    return ConstructionFunctions.result(model, operation.apply(all, first));
  }

  /** One group. As with SUM, an error in any row leaves it without a value. */
  private static final class Group implements Accumulator {
    private final SpatialAggregate aggregate;
    private final ExprList expressions;
    private final Collection<Node> nodes;
    private @Nullable Arguments first;
    private boolean failed;

    Group(SpatialAggregate aggregate, ExprList expressions, boolean distinct) {
      this.aggregate = aggregate;
      this.expressions = expressions;
      nodes = distinct ? new LinkedHashSet<>() : new ArrayList<>();
      failed = expressions.isEmpty() || expressions.size() > aggregate.most;
    }

    @Override
    public void accumulate(Binding binding, FunctionEnv env) {
      if (failed) {
        return;
      }
      try {
        List<NodeValue> values = new ArrayList<>();
        for (Expr expression : expressions) {
          values.add(expression.eval(binding, env));
        }
        nodes.add(values.get(0).asNode());
        if (first == null) {
          first = new Arguments(literals(env), values);
        }
        failed = !first.values().subList(1, values.size()).equals(values.subList(1, values.size()));
      } catch (ExprEvalException e) {
        failed = true;
      }
    }

    /** The aggregates are global, so a query need not have come with these functions. */
    private static GeometryLiteralCache literals(FunctionEnv env) {
      return FunctionRegistry.get(env.getContext()) instanceof GeoFunctionRegistry registry
          ? registry.literals()
          : new GeometryLiteralCache();
    }

    /** ARQ takes null for an error here, and would end the query on an exception. */
    @Override
    public @Nullable NodeValue getValue() {
      Arguments arguments = first;
      try {
        return failed || arguments == null
            ? null
            : FunctionDefinition.guarded(aggregate.name, () -> aggregate.apply(arguments, nodes));
      } catch (ExprEvalException e) {
        return null;
      }
    }
  }
}
