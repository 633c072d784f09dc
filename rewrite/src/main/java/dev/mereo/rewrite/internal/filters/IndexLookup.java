package dev.mereo.rewrite.internal.filters;

import dev.mereo.calculus.Rcc8;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.operation.SearchWindow;
import dev.mereo.geometry.internal.operation.UnitMeasure;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.rewrite.internal.functions.LiteralIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;

/**
 * Asks the index for every value of a variable that can pass a condition.
 *
 * @param inputs the other geometry, and for a distance its bound and then any unit
 * @param needs the variables of the inputs
 */
public record IndexLookup(Var variable, List<Expr> inputs, Set<Var> needs) {
  /** A DE-9IM pattern that asks for a common point of interiors or boundaries. */
  private static final Pattern MEETING = Pattern.compile("(?i)(|.|...|....)[T012].*");

  /** The bound may be a float or a decimal, and SPARQL rounds when it compares those. */
  private static final double ROUNDING = 1e-6;

  /** One for each side of the condition that is a variable, or none if the index is of no use. */
  public static List<IndexLookup> of(Expr condition) {
    if (condition instanceof E_Function call && needsContact(call)) {
      return either(call, List.of());
    }
    if (condition instanceof E_Equals equals && equals.getArg2().equals(NodeValue.TRUE)) {
      return of(equals.getArg1());
    }
    if (condition instanceof E_LessThan || condition instanceof E_LessThanOrEqual) {
      return bounded(((ExprFunction2) condition).getArg1(), ((ExprFunction2) condition).getArg2());
    }
    if (condition instanceof E_GreaterThan || condition instanceof E_GreaterThanOrEqual) {
      return bounded(((ExprFunction2) condition).getArg2(), ((ExprFunction2) condition).getArg1());
    }
    return List.of();
  }

  private static boolean needsContact(E_Function call) {
    if (isCall(call, "relate", 3)) {
      Expr pattern = call.getArg(3);
      return pattern.isConstant()
          && pattern.getConstant().isString()
          && MEETING.matcher(pattern.getConstant().getString()).matches();
    }
    return call.numArgs() == 2
        && GeoFunctions.relation(call.getFunctionIRI())
            .filter(property -> !property.relation().allows(Rcc8.DC))
            .isPresent();
  }

  private static List<IndexLookup> bounded(Expr measure, Expr bound) {
    if (measure instanceof E_Function call && isCall(call, "distance", 3)) {
      return either(call, List.of(bound, call.getArg(3)));
    }
    return measure instanceof E_Function call && isCall(call, "metricDistance", 2)
        ? either(call, List.of(bound))
        : List.of();
  }

  private static boolean isCall(E_Function call, String name, int arguments) {
    return call.getFunctionIRI().equals(GeoFunctions.NAMESPACE + name)
        && call.numArgs() == arguments;
  }

  private static List<IndexLookup> either(E_Function call, List<Expr> more) {
    List<IndexLookup> lookups = new ArrayList<>();
    for (int side = 1; side <= 2; side++) {
      List<Expr> inputs = Stream.concat(Stream.of(call.getArg(3 - side)), more.stream()).toList();
      Set<Var> needs = new HashSet<>();
      inputs.forEach(input -> needs.addAll(input.getVarsMentioned()));
      if (call.getArg(side).isVariable() && !needs.contains(call.getArg(side).asVar())) {
        lookups.add(new IndexLookup(call.getArg(side).asVar(), inputs, needs));
      }
    }
    return lookups;
  }

  /** An error in an input is an error in the condition, so then there is no candidate. */
  public Iterator<Node> candidates(LiteralIndex index, Binding binding, FunctionEnv env) {
    List<NodeValue> values = values(binding, env);
    if (values.isEmpty()) {
      return Collections.emptyIterator();
    }
    Node probe = values.get(0).asNode();
    if (values.size() == 1) {
      return index.near(probe);
    }
    OptionalDouble distance = bound(values.get(1));
    if (distance.isEmpty()) {
      return index.all();
    }
    return values.size() == 2
        ? index.withinMetres(probe, distance.getAsDouble())
        : index.within(probe, distance.getAsDouble(), values.get(2).asNode());
  }

  /** Where the candidates lie, if that can be told without an index of them. */
  public Optional<SearchWindow> searchWindow(
      GeometryLiteralCache literals, Binding binding, FunctionEnv env) {
    List<NodeValue> values = values(binding, env);
    Optional<PlanarGeometry> probe =
        values.stream().findFirst().flatMap(value -> literals.geometry(value.asNode()));
    if (values.size() < 2) {
      return probe.map(SearchWindow::touching);
    }
    Optional<UnitMeasure> measure =
        values.size() == 2
            ? Optional.of(UnitMeasure.METRIC)
            : GeoFunctions.measure(values.get(2).asNode());
    OptionalDouble distance = bound(values.get(1));
    return probe
        .filter(unused -> measure.isPresent() && distance.isPresent())
        .map(geometry -> new SearchWindow(geometry, distance.getAsDouble(), measure));
  }

  private List<NodeValue> values(Binding binding, FunctionEnv env) {
    try {
      return inputs.stream().map(input -> input.eval(binding, env)).toList();
    } catch (ExprEvalException e) {
      return List.of();
    }
  }

  /** ARQ orders NaN above every number, so that is no bound. */
  private static OptionalDouble bound(NodeValue value) {
    return value.isNumber() && Double.isFinite(value.getDouble())
        ? OptionalDouble.of(Math.max(0, value.getDouble()) * (1 + ROUNDING))
        : OptionalDouble.empty();
  }
}
