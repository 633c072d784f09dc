package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.arq.AlgebraExpressions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op0;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;

/** Analyses the algebra of a query by its form alone, without any data. */
public final class AlgebraAnalysis {
  private AlgebraAnalysis() {}

  public static List<Op> operands(Op op) {
    if (op instanceof Op1 unary) {
      return List.of(unary.getSubOp());
    }
    if (op instanceof Op2 binary) {
      return List.of(binary.getLeft(), binary.getRight());
    }
    return op instanceof OpN several ? several.getElements() : List.of();
  }

  /** An operator and all below it, apart from those in expressions. */
  private static Stream<Op> all(Op op) {
    return Stream.concat(Stream.of(op), operands(op).stream().flatMap(AlgebraAnalysis::all));
  }

  /** Whether a pattern calls a property function. Mereo has none for GeoSPARQL's properties. */
  public static boolean isCall(Triple pattern) {
    Node predicate = pattern.getPredicate();
    return predicate.isURI()
        && !predicate.getURI().startsWith(TopologicalProperty.NAMESPACE)
        && PropertyFunctionRegistry.get().manages(predicate.getURI());
  }

  private static Stream<Expr> all(Expr expression) {
    List<Expr> arguments = List.of();
    if (expression instanceof ExprFunction call) {
      arguments = call.getArgs();
    } else if (expression instanceof ExprAggregator aggregate
        && aggregate.getAggregator().getExprList() != null) {
      arguments = aggregate.getAggregator().getExprList().getList();
    }
    return Stream.concat(Stream.of(expression), arguments.stream().flatMap(AlgebraAnalysis::all));
  }

  private static Stream<Expr> expressionsIn(Op op) {
    return AlgebraExpressions.of(op).stream().flatMap(AlgebraAnalysis::all);
  }

  /** The patterns of EXISTS and NOT EXISTS in the operator's own expressions. */
  public static List<Op> patternsIn(Op op) {
    return expressionsIn(op)
        .filter(ExprFunctionOp.class::isInstance)
        .map(test -> ((ExprFunctionOp) test).getGraphPattern())
        .toList();
  }

  private static Stream<Op> everywhereIn(Op op) {
    return all(op)
        .flatMap(
            one ->
                Stream.concat(
                    Stream.of(one),
                    patternsIn(one).stream().flatMap(AlgebraAnalysis::everywhereIn)));
  }

  /** The variables that a pattern or a table binds anywhere, or more than one BIND. */
  static Set<Var> boundApartFromOneBind(Op algebra) {
    Set<Var> bound = new HashSet<>();
    Set<Var> assigned = new HashSet<>();
    everywhereIn(algebra)
        .forEach(
            op -> {
              if (op instanceof OpExtendAssign binding) {
                binding.getVarExprList().getVars().stream()
                    .filter(variable -> !assigned.add(variable))
                    .forEach(bound::add);
              } else if (op instanceof Op0 || op instanceof OpGraph || op instanceof OpGroup) {
                bound.addAll(OpVars.visibleVars(op));
              }
            });
    return bound;
  }

  /** Whether each solution over some triples is one over any more. */
  static boolean isMonotone(Op algebra) {
    return all(algebra)
        .allMatch(
            op ->
                Stream.of(
                            OpBGP.class,
                            OpPath.class,
                            OpTable.class,
                            OpJoin.class,
                            OpSequence.class,
                            OpUnion.class,
                            OpFilter.class,
                            OpExtend.class,
                            OpProject.class,
                            OpDistinct.class)
                        .anyMatch(sort -> sort.isInstance(op))
                    && !(op instanceof OpBGP block
                        && block.getPattern().getList().stream().anyMatch(AlgebraAnalysis::isCall))
                    && expressionsIn(op)
                        .noneMatch(
                            one -> one instanceof ExprFunctionOp || one instanceof Unstable));
  }
}
