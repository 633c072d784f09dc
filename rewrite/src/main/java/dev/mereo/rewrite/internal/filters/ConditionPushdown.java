package dev.mereo.rewrite.internal.filters;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.OpVisitorByTypeBase;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.Op0;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpAssign;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpDisjunction;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLabel;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.Var;

/**
 * Labels each basic graph pattern with the spatial conditions that its rows must meet. They are
 * handed down only to where dropping a row just drops the rows made from it: not into the right of
 * OPTIONAL or MINUS, nor into a subquery.
 */
final class ConditionPushdown extends TransformCopy {
  private boolean isSpatial;

  /** How many patterns, tables and BINDs of the query can bind each variable. */
  private final Map<Var, Integer> binders = new HashMap<>();

  private ConditionPushdown(Op query) {
    Walker.walkSkipService(
        query,
        new OpVisitorByTypeBase() {
          @Override
          protected void visit0(Op0 leaf) {
            count(OpVars.visibleVars(leaf));
          }

          @Override
          protected void visit1(Op1 op) {
            if (op instanceof OpExtendAssign binding) {
              count(binding.getVarExprList().getVars());
            }
          }
        },
        null,
        null,
        null);
  }

  private void count(Collection<Var> variables) {
    variables.forEach(variable -> binders.merge(variable, 1, Integer::sum));
  }

  static Op apply(Op op) {
    return Transformer.transformSkipService(new ConditionPushdown(op), op);
  }

  /** Whether a query that is not yet optimised has a spatial condition. */
  static boolean isUseful(Op op) {
    ConditionPushdown trial = new ConditionPushdown(op);
    Transformer.transformSkipService(trial, op);
    return trial.isSpatial;
  }

  @Override
  public Op transform(OpFilter filter, Op below) {
    isSpatial |= filter.getExprs().getList().stream().anyMatch(SpatialConditions::isSpatial);
    return filter.copy(mark(below, SpatialConditions.of(filter.getExprs().getList())));
  }

  @Override
  public Op transform(OpLeftJoin optional, Op left, Op right) {
    return optional.copy(
        left,
        optional.getExprs() == null
            ? right
            : mark(right, SpatialConditions.of(optional.getExprs().getList())));
  }

  private Op mark(Op op, SpatialConditions conditions) {
    if (op instanceof OpLabel label && label.getObject() instanceof SpatialConditions earlier) {
      return OpLabel.create(earlier.and(conditions), label.getSubOp());
    }
    if ((op instanceof OpBGP || op instanceof OpPath) && !conditions.lookups().isEmpty()) {
      isSpatial = true;
      return op instanceof OpBGP ? OpLabel.create(conditions, op) : op;
    }
    if (op instanceof OpExtend extend) {
      return extend.copy(
          mark(
              extend.getSubOp(),
              conditions.before(
                  extend.getVarExprList(), variable -> binders.getOrDefault(variable, 0) < 2)));
    }
    if (op instanceof OpFilter || op instanceof OpGraph || op instanceof OpAssign) {
      return ((Op1) op).copy(mark(((Op1) op).getSubOp(), conditions));
    }
    if (op instanceof OpLeftJoin || op instanceof OpConditional || op instanceof OpMinus) {
      return ((Op2) op).copy(mark(((Op2) op).getLeft(), conditions), ((Op2) op).getRight());
    }
    if (op instanceof OpJoin || op instanceof OpUnion) {
      return ((Op2) op)
          .copy(mark(((Op2) op).getLeft(), conditions), mark(((Op2) op).getRight(), conditions));
    }
    if (op instanceof OpSequence || op instanceof OpDisjunction) {
      return ((OpN) op)
          .copy(((OpN) op).getElements().stream().map(part -> mark(part, conditions)).toList());
    }
    return op;
  }
}
