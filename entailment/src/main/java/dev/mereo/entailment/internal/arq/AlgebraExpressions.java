package dev.mereo.entailment.internal.arq;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.expr.Expr;

/** Finds the expressions in the algebra of a query. */
public final class AlgebraExpressions {
  private AlgebraExpressions() {}

  /** The expressions of the operator itself, without those of its operands. */
  public static Collection<Expr> of(Op op) {
    if (op instanceof OpFilter filter) {
      return filter.getExprs().getList();
    }
    if (op instanceof OpLeftJoin optional && optional.getExprs() != null) {
      return optional.getExprs().getList();
    }
    if (op instanceof OpExtendAssign binding) {
      return binding.getVarExprList().getExprs().values();
    }
    if (op instanceof OpOrder order) {
      return order.getConditions().stream().map(SortCondition::getExpression).toList();
    }
    return op instanceof OpGroup group
        ? Stream.concat(
                group.getGroupVars().getExprs().values().stream(), group.getAggregators().stream())
            .toList()
        : List.of();
  }
}
