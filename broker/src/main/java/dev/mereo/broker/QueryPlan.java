package dev.mereo.broker;

import dev.mereo.MereoException;
import dev.mereo.Warning;
import dev.mereo.broker.internal.fetch.LocalData;
import dev.mereo.broker.internal.fetch.QueryFetcher;
import dev.mereo.broker.internal.plan.Plan;
import dev.mereo.entailment.internal.data.Recording;
import dev.mereo.entailment.internal.graph.Setup;
import dev.mereo.sources.internal.Policy;
import java.util.List;
import org.apache.jena.query.Query;

/** Which sources of a catalogue are asked for which parts of a query. */
public final class QueryPlan {
  private final Query query;
  private final Plan plan;
  private final Recording local;
  private final Setup setup;
  private final Policy policy;

  QueryPlan(Query query, Plan plan, Recording local, Setup setup, Policy policy) {
    this.query = query;
    this.plan = plan;
    this.local = local;
    this.setup = setup;
    this.policy = policy;
  }

  /** The sources to ask, as {@link dev.mereo.sources.Sources#open(String...)} takes them. */
  public List<String> locations() {
    return plan.locations();
  }

  /** Each reason why the sources may have more answers than the plan finds. */
  public List<Warning> warnings() {
    return plan.warnings();
  }

  /**
   * Asks the sources for all that the query needs, and closes them again.
   *
   * @throws MereoException if one fails. The message names it.
   */
  public QueryAnswer fetch() {
    try (QueryFetcher fetcher =
        new QueryFetcher(List.of(), policy, LocalData::files, /* readsAllTopology= */ false)) {
      return new QueryAnswer(query, fetcher.fetch(query, local, setup, plan));
    }
  }

  /** The parts, and why each source is asked or skipped, in lines for a person to read. */
  @Override
  public String toString() {
    return String.join("\n", plan.lines());
  }
}
