package dev.mereo.entailment.internal.arq;

import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonedDatasetHolder;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.Snapshot;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.DatasetGraphWrapperView;
import org.apache.jena.sparql.core.DynamicDatasets;
import org.apache.jena.sparql.core.DynamicDatasets.DynamicDatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.NodeUtils;
import org.apache.jena.sparql.util.Symbol;

/** Holds the graphs that one query runs on, with one snapshot of each for the whole query. */
public final class QuerySnapshots extends DatasetGraphWrapper implements DatasetGraphWrapperView {
  /** The two names under which TDB is told to query the union as the default graph. */
  private static final List<Symbol> UNION_AS_DEFAULT =
      List.of(
          Symbol.create("http://jena.hpl.hp.com/TDB#unionDefaultGraph"),
          Symbol.create("http://jena.apache.org/TDB#unionDefaultGraph"));

  private final Map<Node, Graph> snapshots = new HashMap<>();
  private final Supplier<Graph> defaultGraph;
  private final Supplier<Graph> unionGraph;

  private QuerySnapshots(
      DatasetGraph dataset, Supplier<Graph> defaultGraph, Supplier<Graph> unionGraph) {
    super(dataset);
    this.defaultGraph = defaultGraph;
    this.unionGraph = unionGraph;
  }

  /** Honours FROM, USING, the protocol's choice of graphs, and the union as the default graph. */
  static QuerySnapshots of(DatasetGraph dataset, Context context) {
    if (dataset instanceof DynamicDatasetGraph chosen
        && chosen.getOriginal() instanceof ReasonedDatasetHolder whole) {
      return of(
          whole.reasoned(), chosen.getOriginalDefaultGraphs(), chosen.getOriginalNamedGraphs());
    }
    if (context.get(ARQConstants.sysCurrentQuery) instanceof Query query
        && query.hasDatasetDescription()
        && !(dataset instanceof DynamicDatasetGraph)) {
      return of(
          DynamicDatasets.dynamicDataset(
              NodeUtils.convertToSetNodes(query.getGraphURIs()),
              NodeUtils.convertToSetNodes(query.getNamedGraphURIs()),
              dataset,
              false),
          context);
    }
    DatasetGraph graphs = dataset instanceof ReasonedDatasetHolder some ? some.reasoned() : dataset;
    boolean isUnion = dataset instanceof ReasonedDatasetHolder && isUnionDefault(context);
    return new QuerySnapshots(
        graphs, isUnion ? graphs::getUnionGraph : graphs::getDefaultGraph, graphs::getUnionGraph);
  }

  public static boolean isUnionDefault(Context context) {
    return UNION_AS_DEFAULT.stream().anyMatch(context::isTrue);
  }

  /** Graphs that are merged are reasoned over as a whole. */
  private static QuerySnapshots of(
      ReasonedDataset whole, Collection<Node> merged, Collection<Node> named) {
    DatasetGraph chosen = new DatasetGraphMapLink(Graph.emptyGraph);
    List<Node> present =
        named.stream()
            .filter(name -> !Quad.isUnionGraph(name) && whole.containsGraph(name))
            .toList();
    present.forEach(name -> chosen.addGraph(name, whole.getGraph(name)));
    return new QuerySnapshots(
        chosen,
        () -> merged.isEmpty() ? Graph.emptyGraph : whole.merge(merged),
        () -> whole.merge(present));
  }

  /** The same graphs with nothing entailed. */
  DatasetGraph stated() {
    UnaryOperator<Graph> plain =
        graph -> graph instanceof Snapshot snapshot ? snapshot.stated() : graph;
    DatasetGraph stated = new DatasetGraphMapLink(plain.apply(getDefaultGraph()));
    listGraphNodes().forEachRemaining(name -> stated.addGraph(name, plain.apply(getGraph(name))));
    return stated;
  }

  @Override
  public Graph getDefaultGraph() {
    return snapshotOf(Node.ANY, defaultGraph);
  }

  @Override
  public Graph getUnionGraph() {
    return snapshotOf(Quad.unionGraph, unionGraph);
  }

  @Override
  public Graph getGraph(Node name) {
    return Quad.isUnionGraph(name) ? getUnionGraph() : snapshotOf(name, () -> super.getGraph(name));
  }

  private Graph snapshotOf(Node key, Supplier<Graph> source) {
    return snapshots.computeIfAbsent(
        key,
        unused -> {
          Graph graph = source.get();
          return graph instanceof ReasonedGraph reasoned ? reasoned.snapshot() : graph;
        });
  }
}
