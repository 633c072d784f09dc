package dev.mereo.fuseki.internal;

import org.apache.jena.query.QueryDeniedException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.UpdateEngine;
import org.apache.jena.sparql.modify.UpdateEngineFactory;
import org.apache.jena.sparql.modify.UpdateEngineRegistry;
import org.apache.jena.sparql.modify.UpdateSink;
import org.apache.jena.sparql.modify.request.QuadDataAccSink;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.update.Update;

/** Keeps LOAD from the update engine of a dataset that forbids it, for which ARQ has no setting. */
final class UpdatesWithoutLoad implements UpdateEngineFactory {
  @Override
  public boolean accept(DatasetGraph dataset, Context context) {
    return context != null && context.isTrue(RequestLimits.FORBIDS_LOAD);
  }

  @Override
  public UpdateEngine create(DatasetGraph dataset, Binding input, Context context) {
    Context inner = context.copy().set(RequestLimits.FORBIDS_LOAD, false);
    return new LoadFilter(
        UpdateEngineRegistry.findFactory(dataset, inner).create(dataset, input, inner));
  }

  private record LoadFilter(UpdateEngine engine) implements UpdateEngine, UpdateSink {
    @Override
    public void send(Update update) {
      if (update instanceof UpdateLoad) {
        throw new QueryDeniedException(
            "LOAD is off for this dataset; upload the data with the Graph Store Protocol");
      }
      engine.getUpdateSink().send(update);
    }

    @Override
    public void startRequest() {
      engine.startRequest();
    }

    @Override
    public void finishRequest() {
      engine.finishRequest();
    }

    @Override
    public UpdateSink getUpdateSink() {
      return this;
    }

    @Override
    public QuadDataAccSink createInsertDataSink() {
      return engine.getUpdateSink().createInsertDataSink();
    }

    @Override
    public QuadDataAccSink createDeleteDataSink() {
      return engine.getUpdateSink().createDeleteDataSink();
    }

    @Override
    public void flush() {
      engine.getUpdateSink().flush();
    }

    @Override
    public void close() {
      engine.getUpdateSink().close();
    }
  }
}
