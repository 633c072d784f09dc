package dev.mereo.rewrite.internal.filters;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpLabel;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.util.Context;

/** Makes the spatial filters of one execution of one query use the index. */
public final class FilterPlanner implements AutoCloseable {
  private static final int MOST_REMEMBERED = 16;

  private record Key(IndexedGraph graph, PendingPatterns patterns) {}

  /**
   * The inner side of a join is the same for every outer row, and must not be counted from the
   * start each time. The least recently used comes first.
   */
  private final Map<Key, BufferedRows<Binding>> counted =
      new LinkedHashMap<>(MOST_REMEMBERED, 0.75f, true);

  /** Optimises a query and marks its patterns. The context must be this execution's own. */
  public Op plan(Op op, Context context, UnaryOperator<Op> optimiser) {
    if (context.isFalse(ARQ.optimization) || !ConditionPushdown.isUseful(op)) {
      return optimiser.apply(op);
    }
    // ARQ would cut patterns where a filter's variables first appear, and so hide the selective
    // ones.
    context.set(ARQ.optFilterPlacementBGP, false);
    // ARQ would turn "f || ?x = :c" into a union, which repeats the rows that pass both sides.
    context.set(ARQ.optFilterDisjunction, false);
    return ConditionPushdown.apply(optimiser.apply(op));
  }

  /** Runs the patterns that a planner has marked. */
  public static class Executor extends OpExecutor {
    private final FilterPlanner planner;

    public Executor(FilterPlanner planner, ExecutionContext context) {
      super(context);
      this.planner = planner;
    }

    @Override
    protected QueryIterator execute(OpLabel label, QueryIterator input) {
      if (label.getObject() instanceof SpatialConditions conditions
          && label.getSubOp() instanceof OpBGP pattern
          && execCxt.getActiveGraph() instanceof IndexedGraph graph) {
        IndexedMatch match =
            new IndexedMatch(
                graph, execCxt, part -> planner.rows(new Key(graph, part), execCxt), conditions);
        PendingPatterns patterns = new PendingPatterns(pattern.getPattern().getList());
        return QueryIterPlainWrapper.create(
            Iter.flatMap(input, row -> match.solve(patterns, row)), execCxt);
      }
      return super.execute(label, input);
    }
  }

  private BufferedRows<Binding> rows(Key key, ExecutionContext context) {
    BufferedRows<Binding> rows =
        counted.computeIfAbsent(
            key,
            unused -> new BufferedRows<>(key.patterns().match(BindingFactory.root(), context)));
    if (counted.size() > MOST_REMEMBERED) {
      Iterator<BufferedRows<Binding>> oldest = counted.values().iterator();
      oldest.next().close();
      oldest.remove();
    }
    return rows;
  }

  @Override
  public void close() {
    counted.values().forEach(BufferedRows::close);
    counted.clear();
  }
}
