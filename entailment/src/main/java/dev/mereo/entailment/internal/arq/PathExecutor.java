package dev.mereo.entailment.internal.arq;

import dev.mereo.entailment.internal.graph.Snapshot;
import dev.mereo.rewrite.internal.filters.FilterPlanner;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;

/**
 * Starts a property path with two free ends from each node of the graph. ARQ would find those nodes
 * by listing every triple, disjoint pairs included.
 */
final class PathExecutor extends FilterPlanner.Executor {
  PathExecutor(FilterPlanner planner, ExecutionContext context) {
    super(planner, context);
  }

  @Override
  protected QueryIterator execute(OpPath op, QueryIterator input) {
    TriplePath path = op.getTriplePath();
    if (execCxt.getActiveGraph() instanceof Snapshot graph
        && path.getSubject() instanceof Var from
        && path.getObject() instanceof Var to) {
      return super.execute(
          op,
          QueryIterPlainWrapper.create(
              Iter.flatMap(
                  input,
                  row ->
                      row.contains(from) || row.contains(to)
                          ? Iter.singletonIterator(row)
                          : Iter.map(
                              graph.nodes(), node -> BindingFactory.binding(row, from, node))),
              execCxt));
    }
    return super.execute(op, input);
  }
}
