package dev.mereo.entailment.internal.arq;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.graph.ReasonedDatasetHolder;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialTriples;
import dev.mereo.rewrite.internal.filters.FilterPlanner;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMap;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.sparql.core.DynamicDatasets.DynamicDatasetGraph;
import org.apache.jena.sparql.engine.Plan;
import org.apache.jena.sparql.engine.QueryEngineFactory;
import org.apache.jena.sparql.engine.QueryEngineRegistry;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIteratorWrapper;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.engine.main.QueryEngineMain;
import org.apache.jena.sparql.engine.main.StageBuilder;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/**
 * Runs one ARQ query over reasoned graphs. It adds the geof: functions and the spatial index
 * through the query's own context, so other datasets in the JVM are not affected.
 */
final class ReasoningQueryEngine extends QueryEngineMain {
  static final QueryEngineFactory FACTORY = new Factory();

  private final FilterPlanner planner = new FilterPlanner();
  private final AtomicBoolean signal = Context.getOrSetCancelSignal(context);

  private ReasoningQueryEngine(Query query, DatasetGraph dataset, Binding input, Context context) {
    super(query, dataset, input, context);
  }

  private ReasoningQueryEngine(Op op, DatasetGraph dataset, Binding input, Context context) {
    super(op, dataset, input, context);
  }

  @Override
  protected Op modifyOp(Op op) {
    return planner.plan(op, context, super::modifyOp);
  }

  @Override
  public QueryIterator eval(Op op, DatasetGraph graphs, Binding input, Context queryContext) {
    QC.setFactory(queryContext, execution -> new PathExecutor(planner, execution));
    return new QueryIteratorWrapper(
        cancellably(
            () -> super.eval(op, QuerySnapshots.of(graphs, queryContext), input, queryContext))) {
      private @Nullable Binding row;

      /** The row is taken at once, since installing the signal costs as much as a simple match. */
      @Override
      protected boolean hasNextBinding() {
        return row != null || cancellably(this::takeRow);
      }

      private boolean takeRow() {
        row = super.hasNextBinding() ? super.moveToNextBinding() : null;
        return row != null;
      }

      @Override
      protected Binding moveToNextBinding() {
        Binding taken = Objects.requireNonNull(row);
        row = null;
        return taken;
      }
    };
  }

  /** Lets a time-out or an abort stop the reasoning that one step of the query sets off. */
  private <T> T cancellably(Supplier<T> step) {
    try {
      return Cancellation.during(signal::get, step);
    } catch (CancellationException e) {
      throw new QueryCancelledException();
    }
  }

  @Override
  public void close() {
    planner.close();
  }

  /** How a dataset is reasoned over, if it is. ARQ puts a lone model into a dataset of its own. */
  static Optional<ReasonerSetup> setupOf(@Nullable DatasetGraph dataset) {
    if (dataset instanceof ReasonedDatasetHolder some) {
      return Optional.of(some.reasoned().setup());
    }
    if (dataset instanceof DynamicDatasetGraph chosen) {
      return setupOf(chosen.getOriginal());
    }
    if (dataset == null
        || !(dataset instanceof DatasetGraphOne
            || dataset instanceof DatasetGraphMapLink
            || dataset instanceof DatasetGraphMap)) {
      return Optional.empty();
    }
    Iter<Graph> graphs = Iter.of(dataset.getDefaultGraph());
    return (dataset instanceof DatasetGraphMapLink
            ? graphs.append(Iter.map(dataset.listGraphNodes(), dataset::getGraph))
            : graphs)
        .findFirst(ReasonedGraph.class::isInstance)
        .map(graph -> ((ReasonedGraph) graph).getReasoner().setup());
  }

  private static final class Factory implements QueryEngineFactory {
    private static Context extend(@Nullable Context given, DatasetGraph dataset) {
      Context context =
          given == null ? Context.setupContextForDataset(null, dataset) : given.copy();
      FunctionRegistry.set(
          context,
          GeoFunctions.registry(
              Objects.requireNonNullElseGet(FunctionRegistry.get(context), FunctionRegistry::get),
              setupOf(dataset).orElseThrow().configuration().literals()));
      // Jena's own GeoSPARQL module makes the 24 properties functions, which would hide our
      // triples.
      PropertyFunctionRegistry properties =
          PropertyFunctionRegistry.createFrom(PropertyFunctionRegistry.chooseRegistry(context));
      SpatialTriples.PROPERTIES
          .keySet()
          .forEach(predicate -> properties.remove(predicate.getURI()));
      PropertyFunctionRegistry.set(context, properties);
      StageBuilder.setGenerator(
          context, new VariablePredicates(StageBuilder.chooseStageGenerator(context)));
      return context;
    }

    @Override
    public boolean accept(Query query, DatasetGraph dataset, Context context) {
      return setupOf(dataset).isPresent();
    }

    @Override
    public boolean accept(Op op, DatasetGraph dataset, Context context) {
      return setupOf(dataset).isPresent();
    }

    @Override
    public Plan create(Query query, DatasetGraph dataset, Binding input, Context context) {
      Context given =
          Objects.requireNonNullElseGet(
              context, () -> Context.setupContextForDataset(null, dataset));
      return PlainQuery.storeFor(query, dataset, given)
          .map(
              store ->
                  QueryEngineRegistry.findFactory(query, store, given)
                      .create(query, store, input, given))
          .orElseGet(
              () ->
                  new ReasoningQueryEngine(query, dataset, input, extend(given, dataset))
                      .getPlan());
    }

    @Override
    public Plan create(Op op, DatasetGraph dataset, Binding input, Context context) {
      return new ReasoningQueryEngine(op, dataset, input, extend(context, dataset)).getPlan();
    }
  }
}
