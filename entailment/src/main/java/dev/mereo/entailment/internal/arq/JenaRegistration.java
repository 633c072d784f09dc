package dev.mereo.entailment.internal.arq;

import dev.mereo.rewrite.internal.functions.GeoFunctions;
import org.apache.jena.sparql.core.describe.DescribeHandlerFactory;
import org.apache.jena.sparql.core.describe.DescribeHandlerRegistry;
import org.apache.jena.sparql.engine.QueryEngineRegistry;
import org.apache.jena.sparql.modify.UpdateEngineRegistry;
import org.apache.jena.sys.JenaSubsystemLifecycle;

/**
 * Registers Mereo with Jena as that starts. It adds the geof: aggregates, which ARQ's parser must
 * know, and ways to query, update and describe that leave all but reasoned data alone.
 */
public final class JenaRegistration implements JenaSubsystemLifecycle {
  private final ReasoningUpdateEngine updates = new ReasoningUpdateEngine();
  private final DescribeHandlerFactory descriptions = ReasonedDescribe::new;

  @Override
  public void start() {
    UpdateEngineRegistry.addFactory(updates);
    DescribeHandlerRegistry.get().add(descriptions);
    QueryEngineRegistry.addFactory(ReasoningQueryEngine.FACTORY);
    GeoFunctions.registerAggregates();
  }

  @Override
  public void stop() {
    UpdateEngineRegistry.removeFactory(updates);
    DescribeHandlerRegistry.get().remove(descriptions);
    QueryEngineRegistry.removeFactory(ReasoningQueryEngine.FACTORY);
  }
}
