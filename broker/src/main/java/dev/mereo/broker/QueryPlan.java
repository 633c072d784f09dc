package dev.mereo.broker;

import dev.mereo.MereoException;
import dev.mereo.Warning;
import dev.mereo.broker.internal.fetch.LocalData;
import dev.mereo.broker.internal.fetch.QueryFetcher;
import dev.mereo.broker.internal.plan.SourcePlan;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.sources.internal.AccessPolicy;
import java.util.List;
import org.apache.jena.query.Query;

/** Says which sources of a catalogue are asked for which parts of a query. */
public final class QueryPlan {
  private final Query query;
  private final SourcePlan plan;
  private final ProvenanceDataset local;
  private final ReasonerSetup setup;
  private final AccessPolicy policy;

  QueryPlan(
      Query query,
      SourcePlan plan,
      ProvenanceDataset local,
      ReasonerSetup setup,
      AccessPolicy policy) {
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
