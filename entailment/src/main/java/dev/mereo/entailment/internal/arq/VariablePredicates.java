package dev.mereo.entailment.internal.arq;

import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.main.StageGenerator;
import org.apache.jena.sparql.engine.main.StageGeneratorGeneric;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderLib;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderProc;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderTransformation;

/**
 * Matches patterns whose predicates are variables. An earlier part of a query may bind one to a
 * literal, and ARQ 5.6 then fails as it chooses an order, where it should find no match.
 */
final class VariablePredicates extends StageGeneratorGeneric implements ReorderTransformation {
  private final StageGenerator usual;

  VariablePredicates(StageGenerator usual) {
    this.usual = usual;
  }

  @Override
  public QueryIterator execute(
      BasicPattern pattern, QueryIterator input, ExecutionContext context) {
    return pattern.getList().stream().allMatch(triple -> triple.getPredicate().isURI())
        ? usual.execute(pattern, input, context)
        : execute(pattern, this, input, context);
  }

  @Override
  public ReorderProc reorderIndexes(BasicPattern pattern) {
    boolean canMatch =
        pattern.getList().stream()
            .allMatch(
                triple -> triple.getPredicate().isURI() || triple.getPredicate().isVariable());
    return (canMatch ? ReorderLib.fixed() : ReorderLib.identity()).reorderIndexes(pattern);
  }

  @Override
  public BasicPattern reorder(BasicPattern pattern) {
    return reorderIndexes(pattern).reorder(pattern);
  }
}
