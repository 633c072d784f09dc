package dev.mereo.sources.internal.plan;

import dev.mereo.rewrite.internal.filters.SpatialConditions;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rif.internal.Atom;
import dev.mereo.rif.internal.HornRule;
import dev.mereo.sources.internal.TermDomain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;

/**
 * Expresses the conditions of a rule as the patterns and filters of a query. What has no
 * counterpart there is left out, which only widens what is fetched.
 *
 * @param constants the values that equalities give to variables
 */
record RuleBody(
    List<Triple> patterns,
    List<Atom.Positional> calls,
    SpatialConditions conditions,
    VariableDomains constants) {
  private static final String PREDICATES = "http://www.w3.org/2007/rif-builtin-predicate#numeric-";

  private static final Map<String, BinaryOperator<Expr>> COMPARISONS =
      Map.of(
          PREDICATES + "less-than", E_LessThan::new,
          PREDICATES + "less-than-or-equal", E_LessThanOrEqual::new,
          PREDICATES + "greater-than", E_GreaterThan::new,
          PREDICATES + "greater-than-or-equal", E_GreaterThanOrEqual::new);

  /**
   * Renames the variables of a rule.
   *
   * @param names the terms for some of them. It is given those for the rest.
   */
  static RuleBody of(HornRule rule, Map<Node, Node> names, Supplier<Var> fresh) {
    UnaryOperator<Node> rename =
        term -> term.isVariable() ? names.computeIfAbsent(term, unused -> fresh.get()) : term;
    VariableDomains constants = VariableDomains.OPEN;
    for (Atom.Equal equal : atoms(rule, Atom.Equal.class)) {
      for (List<Node> sides : List.of(equal.terms(), List.of(equal.right(), equal.left()))) {
        if (sides.get(0).isVariable() && sides.get(1).isVariable()) {
          names.putIfAbsent(sides.get(0), rename.apply(sides.get(1)));
        } else if (sides.get(1).isURI() || sides.get(1).isLiteral()) {
          constants =
              constants.narrow(rename.apply(sides.get(0)), TermDomain.of(sides.get(1)).byValue());
        }
      }
    }
    Map<Node, Expr> results = new HashMap<>();
    Function<List<Node>, List<Expr>> expressions =
        terms ->
            terms.stream()
                .map(rename)
                .map(term -> results.getOrDefault(term, ExprLib.nodeToExpr(term)))
                .toList();
    for (Atom.Call call : atoms(rule, Atom.Call.class)) {
      if (call.iri().startsWith(GeoFunctions.NAMESPACE)) {
        results.put(
            rename.apply(call.result()),
            new E_Function(call.iri(), new ExprList(expressions.apply(call.arguments()))));
      }
    }
    List<Expr> tests =
        atoms(rule, Atom.Test.class).stream()
            .flatMap(test -> condition(test.iri(), expressions.apply(test.arguments())).stream())
            .toList();
    return new RuleBody(
        atoms(rule, Atom.Frame.class).stream()
            .map(
                frame ->
                    Triple.create(
                        rename.apply(frame.subject()),
                        rename.apply(frame.predicate()),
                        rename.apply(frame.object())))
            .toList(),
        atoms(rule, Atom.Positional.class).stream()
            .map(
                call ->
                    new Atom.Positional(
                        call.predicate(), call.arguments().stream().map(rename).toList()))
            .toList(),
        SpatialConditions.of(tests),
        constants);
  }

  private static <T extends Atom> List<T> atoms(HornRule rule, Class<T> sort) {
    return rule.body().stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  private static Optional<Expr> condition(String iri, List<Expr> arguments) {
    if (iri.startsWith(GeoFunctions.NAMESPACE)) {
      return Optional.of(new E_Function(iri, new ExprList(arguments)));
    }
    return Optional.ofNullable(COMPARISONS.get(iri))
        .map(comparison -> comparison.apply(arguments.get(0), arguments.get(1)));
  }
}
