package dev.mereo.rewrite.internal.filters;

import dev.mereo.rewrite.internal.functions.GeoFunctions;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Call;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprTransformSubstitute;
import org.apache.jena.sparql.expr.ExprTransformer;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.vocabulary.XSD;

/**
 * Holds what a filter further up will require of every row. Each condition depends on the values of
 * its variables alone, so it gives the same result wherever they are all bound.
 */
public record SpatialConditions(List<Expr> all) {
  public static SpatialConditions of(List<Expr> expressions) {
    return new SpatialConditions(
        expressions.stream()
            .flatMap(SpatialConditions::conjuncts)
            .filter(SpatialConditions::isStable)
            .toList());
  }

  private static Stream<Expr> conjuncts(Expr expression) {
    return expression instanceof E_LogicalAnd and
        ? and.getArgs().stream().flatMap(SpatialConditions::conjuncts)
        : Stream.of(expression);
  }

  private static boolean isStable(Expr expression) {
    if (expression instanceof Unstable
        || expression instanceof ExprFunctionOp
        || expression instanceof E_Bound
        || expression instanceof E_Call
        || (expression instanceof E_Function call
            && !call.getFunctionIRI().startsWith(GeoFunctions.NAMESPACE)
            && !call.getFunctionIRI().startsWith(XSD.NS))) {
      return false;
    }
    return expression instanceof ExprFunction function
        ? function.getArgs().stream().allMatch(SpatialConditions::isStable)
        : expression.isVariable() || expression.isConstant();
  }

  public SpatialConditions and(SpatialConditions others) {
    return new SpatialConditions(Stream.concat(all.stream(), others.all.stream()).toList());
  }

  /**
   * The same requirements, in terms of the rows before some BINDs. A BIND that fails leaves its
   * variable to other patterns, so it is expanded only if none of them has it.
   */
  public SpatialConditions before(VarExprList bindings, Predicate<Var> isBoundOnlyHere) {
    List<Expr> earlier = all;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      Var variable = bindings.getVars().get(i);
      if (!isBoundOnlyHere.test(variable)) {
        continue;
      }
      ExprTransformSubstitute expand =
          new ExprTransformSubstitute(variable, bindings.getExpr(variable));
      earlier =
          earlier.stream().map(condition -> ExprTransformer.transform(expand, condition)).toList();
    }
    return of(earlier);
  }

  public List<IndexLookup> lookups() {
    return all.stream().flatMap(condition -> IndexLookup.of(condition).stream()).toList();
  }

  /** The conditions that call no geof: function, and so are worth testing twice. */
  List<Expr> cheap() {
    return all.stream().filter(condition -> !isSpatial(condition)).toList();
  }

  public static boolean isSpatial(Expr expression) {
    return (expression instanceof E_Function call
            && call.getFunctionIRI().startsWith(GeoFunctions.NAMESPACE))
        || (expression instanceof ExprFunction function
            && function.getArgs().stream().anyMatch(SpatialConditions::isSpatial));
  }
}
