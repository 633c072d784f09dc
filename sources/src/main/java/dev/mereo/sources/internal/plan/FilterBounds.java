package dev.mereo.sources.internal.plan;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.geometry.internal.operation.SearchWindow;
import dev.mereo.rewrite.internal.filters.IndexLookup;
import dev.mereo.rewrite.internal.filters.SpatialConditions;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.rewrite.internal.functions.LiteralIndex;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.ValueBounds;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;

/** Derives bounds on the variables of a join from its filter conditions. */
final class FilterBounds {
  /** How many bindings of the other geometry are searched from, and then tested exactly. */
  private static final int MOST_PROBES = 20_000;

  private static final int MOST_TESTS = 2_000;

  /** A bound may be a float or a decimal, and SPARQL rounds when it compares those. */
  private static final double ROUNDING = 1e-6;

  private final List<Expr> conditions;
  private final FunctionEnv functions;
  private final GeometryLiteralCache literals;

  /** For each condition and variable, the sizes of the domains when it was last applied. */
  private final Map<List<Object>, List<Integer>> applied = new HashMap<>();

  FilterBounds(SpatialConditions conditions, PatternFetcher fetcher) {
    this.conditions = conditions.all();
    this.functions = fetcher.functions();
    this.literals = fetcher.literals();
  }

  /** The terms that equalities leave for a variable. */
  TermDomain listed(Var variable) {
    return conditions.stream()
        .map(condition -> listed(variable, condition))
        .reduce(TermDomain.ANY, TermDomain::intersect);
  }

  private static TermDomain listed(Var variable, Expr condition) {
    if (condition instanceof E_LogicalOr or) {
      return listed(variable, or.getArg1()).union(listed(variable, or.getArg2()));
    }
    if (condition instanceof E_OneOf among && isVariable(among.getLHS(), variable)) {
      return among.getRHS().getList().stream()
          .map(FilterBounds::equalTo)
          .reduce(TermDomain.NONE, TermDomain::union);
    }
    if (condition instanceof E_Equals || condition instanceof E_SameTerm) {
      return opposite(variable, (ExprFunction2) condition)
          .map(
              other ->
                  condition instanceof E_SameTerm && other.isConstant()
                      ? TermDomain.of(other.getConstant().asNode())
                      : equalTo(other))
          .orElse(TermDomain.ANY);
    }
    return TermDomain.ANY;
  }

  /** Any other literal may equal a different term. */
  private static TermDomain equalTo(Expr other) {
    if (!other.isConstant()) {
      return TermDomain.ANY;
    }
    NodeValue value = other.getConstant();
    return value.isIRI() || value.isString() || value.isLangString()
        ? TermDomain.of(value.asNode())
        : TermDomain.ANY;
  }

  private static Optional<Expr> opposite(Var variable, ExprFunction2 comparison) {
    return isVariable(comparison.getArg1(), variable)
        ? Optional.of(comparison.getArg2())
        : Optional.of(comparison.getArg1())
            .filter(unused -> isVariable(comparison.getArg2(), variable));
  }

  private static boolean isVariable(Expr expression, Var variable) {
    return expression.isVariable() && expression.asVar().equals(variable);
  }

  ValueBounds bounds(Var variable, VariableDomains scope) {
    ValueBounds bounds =
        conditions.stream()
            .flatMap(condition -> lookups(condition, variable))
            .flatMap(lookup -> windows(lookup, scope).stream())
            .min(Comparator.comparingInt(List::size))
            .map(ValueBounds::near)
            .orElse(ValueBounds.NONE);
    for (Expr condition : conditions) {
      if (condition instanceof ExprFunction2 comparison) {
        bounds = compared(bounds, variable, comparison);
      }
    }
    return bounds;
  }

  private static ValueBounds compared(ValueBounds bounds, Var variable, ExprFunction2 comparison) {
    double value =
        opposite(variable, comparison)
            .filter(other -> other.isConstant() && other.getConstant().isNumber())
            .map(other -> other.getConstant().getDouble())
            .orElse(Double.NaN);
    boolean isLess = comparison instanceof E_LessThan || comparison instanceof E_LessThanOrEqual;
    boolean isGreater =
        comparison instanceof E_GreaterThan || comparison instanceof E_GreaterThanOrEqual;
    boolean isEqual = comparison instanceof E_Equals;
    if (!Double.isFinite(value) || !(isLess || isGreater || isEqual)) {
      return bounds;
    }
    boolean isBelow = isLess == isVariable(comparison.getArg1(), variable);
    double slack = Math.abs(value) * ROUNDING + Float.MIN_NORMAL;
    return bounds.between(
        isEqual || !isBelow ? value - slack : Double.NEGATIVE_INFINITY,
        isEqual || isBelow ? value + slack : Double.POSITIVE_INFINITY);
  }

  /** Only those that fail where another variable is unbound, since its domain then says nothing. */
  private static Stream<IndexLookup> lookups(Expr condition, Var variable) {
    return IndexLookup.of(condition).stream()
        .filter(
            lookup ->
                lookup.variable().equals(variable)
                    && lookup.inputs().stream().allMatch(FilterBounds::isStrict));
  }

  private static boolean isStrict(Expr expression) {
    return expression.getVarsMentioned().isEmpty()
        || expression.isVariable()
        || (expression instanceof E_Function call
            && call.getArgs().stream().allMatch(FilterBounds::isStrict));
  }

  private Optional<List<SearchWindow>> windows(IndexLookup lookup, VariableDomains scope) {
    return scope
        .bindings(lookup.needs(), MOST_PROBES)
        .map(
            rows ->
                rows.stream().map(row -> lookup.searchWindow(literals, row, functions)).toList())
        .filter(windows -> windows.stream().allMatch(Optional::isPresent))
        .map(windows -> windows.stream().map(Optional::orElseThrow).toList());
  }

  /** The domain of a variable without the values that surely fail. */
  TermDomain narrow(Var variable, VariableDomains scope) {
    TermDomain domain = scope.of(variable);
    for (Expr condition : conditions) {
      Set<Var> mentioned = condition.getVarsMentioned();
      if (domain.isAny() || !mentioned.contains(variable)) {
        continue;
      }
      Supplier<List<Integer>> others =
          () ->
              mentioned.stream()
                  .filter(other -> !other.equals(variable))
                  .map(other -> scope.of(other).size())
                  .toList();
      if (others.get().equals(applied.put(List.of(condition, variable), others.get()))) {
        continue;
      }
      Optional<IndexLookup> lookup = lookups(condition, variable).findFirst();
      if (lookup.isPresent()) {
        domain = near(domain, lookup.get(), condition, scope);
      } else if (mentioned.size() == 1 && !domain.isByValue()) {
        domain = domain.filter(value -> holds(condition, BindingFactory.binding(variable, value)));
      }
    }
    return domain;
  }

  private TermDomain near(
      TermDomain domain, IndexLookup lookup, Expr condition, VariableDomains scope) {
    Optional<List<Binding>> probes = scope.bindings(lookup.needs(), MOST_PROBES);
    if (probes.isEmpty()) {
      return domain;
    }
    LiteralIndex index = new LiteralIndex(literals, domain.nodes());
    Set<Node> kept = new HashSet<>();
    int tests = 0;
    for (Binding probe : probes.get()) {
      for (Node value : Iter.toList(lookup.candidates(index, probe, functions))) {
        if (!kept.contains(value)
            && (tests++ >= MOST_TESTS
                || holds(condition, BindingFactory.binding(probe, lookup.variable(), value)))) {
          kept.add(value);
        }
      }
    }
    return domain.filter(kept::contains);
  }

  /** A call that cannot even be built is for the query's own run to report. */
  private boolean holds(Expr condition, Binding row) {
    Cancellation.check();
    try {
      return condition.isSatisfied(row, functions);
    } catch (QueryBuildException | ExprException e) {
      return true;
    }
  }
}
