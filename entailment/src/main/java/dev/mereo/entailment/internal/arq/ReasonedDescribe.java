package dev.mereo.entailment.internal.arq;

import dev.mereo.entailment.internal.graph.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Dataset;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.describe.DescribeHandler;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/**
 * Answers DESCRIBE over reasoned data. ARQ's handler follows blank nodes, and through inferred
 * triples would reach every geometry there is. So it is given the stated triples, and this one adds
 * what is entailed of the resource itself, but for blank nodes and for what it is disjoint from.
 */
final class ReasonedDescribe implements DescribeHandler {
  private final List<Graph> graphs = new ArrayList<>();
  private @Nullable Model result;

  @Override
  public void start(Model accumulated, Context context) {
    result = accumulated;
    Object current = context.get(ARQConstants.sysCurrentDataset);
    Object given = current instanceof Dataset dataset ? dataset.asDatasetGraph() : current;
    if (given instanceof DatasetGraph dataset
        && ReasoningQueryEngine.setupOf(dataset).isPresent()) {
      QuerySnapshots snapshots = QuerySnapshots.of(dataset, context);
      graphs.add(snapshots.getDefaultGraph());
      snapshots.listGraphNodes().forEachRemaining(name -> graphs.add(snapshots.getGraph(name)));
      context.set(ARQConstants.sysCurrentDataset, snapshots.stated());
    }
  }

  @Override
  public void describe(Resource resource) {
    Graph out = Objects.requireNonNull(result).getGraph();
    for (Graph graph : graphs) {
      if (graph instanceof Snapshot snapshot) {
        snapshot
            .describe(resource.asNode())
            .filter(triple -> !triple.getObject().isBlank())
            .forEach(out::add);
      }
    }
  }

  @Override
  public void finish() {
    graphs.clear();
  }
}
