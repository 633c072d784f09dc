package dev.mereo.broker;

import dev.mereo.Warning;
import dev.mereo.broker.internal.fetch.FetchedData;
import java.util.List;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;

/** Holds a query with all that it needs from its sources, in memory. For one thread at a time. */
public final class QueryAnswer {
  private final Query query;
  private final FetchedData data;

  QueryAnswer(Query query, FetchedData data) {
    this.query = query;
    this.data = data;
  }

  /** A new execution of the query, for the caller to close. Its dataset must not be changed. */
  public QueryExecution execution() {
    return QueryExecution.dataset(DatasetFactory.wrap(data.entailed())).query(query).build();
  }

  /**
   * The warnings of the plan, of the files and of the sources. Once the results have been read, it
   * also has those of the reasoning behind them, such as that the data has conflicts.
   */
  public List<Warning> warnings() {
    return data.warnings();
  }
}
