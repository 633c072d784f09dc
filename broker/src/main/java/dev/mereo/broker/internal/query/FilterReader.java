package dev.mereo.broker.internal.query;

import dev.mereo.geometry.internal.crs.Unit;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_Now;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprTransformSubstitute;
import org.apache.jena.sparql.expr.ExprTransformer;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;

/** Reads a filter on one alternative of a pattern, as the ways in which it can be true. */
record FilterReader(ConjunctiveQueryBuilder scope) {
  List<ConjunctiveQueryBuilder> read(Expr given) {
    Map<String, Expr> assigned = new HashMap<>();
    scope
        .assigned()
        .forEach((variable, expression) -> assigned.put(variable.getName(), expression));
    requirePlain(given);
    if (!scope.assigned().isEmpty() && mentions(given, E_Bound.class)) {
      throw new UnsupportedConstruct("BOUND beside a BIND");
    }
    return alternatives(substitute(assigned, given));
  }

  /** ARQ compiles a regular expression as soon as it is a constant. */
  static Expr substitute(Map<String, Expr> values, Expr expression) {
    try {
      return ExprTransformer.transform(new ExprTransformSubstitute(values), expression);
    } catch (ExprException e) {
      throw new UnsupportedConstruct("a value that is used as a regular expression, but is none");
    }
  }

  /** Refuses what depends on more than the values of its variables. */
  static void requirePlain(Expr expression) {
    if (expression instanceof ExprFunctionOp) {
      throw new UnsupportedConstruct(expression instanceof E_NotExists ? "NOT EXISTS" : "EXISTS");
    }
    if (expression instanceof ExprAggregator) {
      throw new UnsupportedConstruct("an aggregate");
    }
    if (expression instanceof ExprFunction call) {
      if (call instanceof Unstable || call instanceof E_Now || call instanceof E_IRI) {
        throw new UnsupportedConstruct(
            call.getFunctionSymbol().getSymbol().toUpperCase(Locale.ROOT) + "()");
      }
      call.getArgs().forEach(FilterReader::requirePlain);
    }
  }

  private static boolean mentions(Expr expression, Class<? extends Expr> sort) {
    return sort.isInstance(expression)
        || (expression instanceof ExprFunction call
            && call.getArgs().stream().anyMatch(argument -> mentions(argument, sort)));
  }

  private List<ConjunctiveQueryBuilder> alternatives(Expr test) {
    if (test instanceof E_LogicalAnd and) {
      List<ConjunctiveQueryBuilder> second = alternatives(and.getArg2());
      return ConjunctiveQueryBuilder.product(alternatives(and.getArg1()), unused -> second);
    }
    if (test instanceof E_LogicalOr or) {
      return or.getArgs().stream().flatMap(side -> alternatives(side).stream()).toList();
    }
    if (test instanceof E_OneOf among) {
      return among.getRHS().getList().stream()
          .flatMap(value -> alternatives(new E_Equals(among.getLHS(), value)).stream())
          .toList();
    }
    for (Var variable : test.getVarsMentioned()) {
      if (!scope.bound().contains(variable)) {
        throw new UnsupportedConstruct(
            "a FILTER on " + variable + ", which its group may leave unbound");
      }
    }
    if (test instanceof E_Equals equals
        && equals.getArg1() instanceof E_Function
        && equals.getArg2().equals(NodeValue.TRUE)
        && relation(equals.getArg1()).isPresent()) {
      return alternatives(equals.getArg1());
    }
    return List.of(
        relation(test)
            .or(() -> identity(test))
            .or(() -> comparison(test))
            .orElseGet(() -> ConjunctiveQueryBuilder.of(new Condition.Other(test))));
  }

  private static Optional<Node> term(Expr expression) {
    return expression.isVariable()
        ? Optional.of(expression.asVar())
        : Optional.of(expression)
            .filter(Expr::isConstant)
            .map(constant -> constant.getConstant().asNode());
  }

  /** Its arguments, if it is a call of so many terms. */
  private static Optional<List<Node>> terms(ExprFunction call, int count) {
    return Optional.of(
            call.getArgs().stream().flatMap(argument -> term(argument).stream()).toList())
        .filter(terms -> terms.size() == count && call.numArgs() == count);
  }

  private static Optional<ConjunctiveQueryBuilder> relation(Expr test) {
    return test instanceof E_Function call
        ? GeoFunctions.relation(call.getFunctionIRI())
            .flatMap(
                property ->
                    terms(call, 2)
                        .map(
                            ends ->
                                ConjunctiveQueryBuilder.of(
                                    new Condition.Relates(ends.get(0), property, ends.get(1)))))
        : Optional.empty();
  }

  /** Other literals can be equal and yet be different terms. */
  private Optional<ConjunctiveQueryBuilder> identity(Expr test) {
    Predicate<Node> hasOneSpelling =
        term ->
            term.isURI()
                || scope.isResource(term)
                || (term.isLiteral()
                    && (term.getLiteralDatatype().equals(XSDDatatype.XSDstring)
                        || !term.getLiteralLanguage().isEmpty()));
    return test instanceof E_Equals || test instanceof E_SameTerm
        ? terms((ExprFunction) test, 2)
            .filter(ends -> test instanceof E_SameTerm || ends.stream().anyMatch(hasOneSpelling))
            .map(ends -> ConjunctiveQueryBuilder.same(ends.get(0), ends.get(1)))
        : Optional.empty();
  }

  private static Optional<ConjunctiveQueryBuilder> comparison(Expr test) {
    if (!(test instanceof ExprFunction2 pair)
        || pair.getArg1().isConstant() == pair.getArg2().isConstant()) {
      return Optional.empty();
    }
    boolean isTurned = pair.getArg1().isConstant();
    Expr quantity = isTurned ? pair.getArg2() : pair.getArg1();
    NodeValue value = (isTurned ? pair.getArg1() : pair.getArg2()).getConstant();
    boolean isOrdered =
        value.isNumber()
            ? Double.isFinite(value.getDouble())
            : value.isString() || value.isDateTime() || value.isDate();
    List<Threshold> thresholds =
        switch (String.valueOf(pair.getOpName())) {
          case "<", "<=", ">", ">=" ->
              List.of(
                  new Threshold(
                      pair.getOpName().startsWith("<"), pair.getOpName().length() == 1, value));
          case "=" ->
              List.of(new Threshold(true, false, value), new Threshold(false, false, value));
          default -> List.of();
        };
    return thresholds.stream()
        .filter(unused -> isOrdered)
        .flatMap(threshold -> bound(quantity, isTurned ? threshold.turned() : threshold).stream())
        .map(ConjunctiveQueryBuilder::of)
        .reduce(ConjunctiveQueryBuilder::and);
  }

  private static Optional<Condition> bound(Expr quantity, Threshold threshold) {
    if (quantity.isVariable()) {
      return Optional.of(new Condition.Compares(quantity.asVar(), threshold));
    }
    if (!(quantity instanceof E_Function call) || !threshold.value().isNumber()) {
      return Optional.empty();
    }
    if (call.getFunctionIRI().equals(GeoFunctions.NAMESPACE + "metricDistance")) {
      return terms(call, 2)
          .map(ends -> distance(ends, Condition.Metric.METRES_ON_THE_GROUND, 1, threshold));
    }
    return terms(call, 3)
        .filter(
            arguments ->
                call.getFunctionIRI().equals(GeoFunctions.NAMESPACE + "distance")
                    && arguments.get(2).isURI())
        .flatMap(
            arguments ->
                Unit.named(arguments.get(2).getURI())
                    .filter(unit -> unit.quantity() != Unit.Quantity.AREA)
                    .map(
                        unit ->
                            distance(
                                arguments,
                                unit.quantity() == Unit.Quantity.ANGLE
                                    ? Condition.Metric.DEGREES
                                    : Condition.Metric.METRES,
                                unit.size(),
                                threshold)));
  }

  private static Condition distance(
      List<Node> ends, Condition.Metric metric, double unit, Threshold threshold) {
    double bound =
        BigDecimal.valueOf(threshold.value().getDouble())
            .multiply(BigDecimal.valueOf(unit))
            .doubleValue();
    return new Condition.Distance(
        ends.get(0),
        ends.get(1),
        metric,
        threshold.isUpper(),
        threshold.isStrict(),
        Math.max(-Double.MAX_VALUE, Math.min(bound, Double.MAX_VALUE)));
  }
}
