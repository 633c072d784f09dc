package dev.mereo.entailment.internal.version;

import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;

/**
 * Gives the stated triples of a dataset, by sets of graph names. A name may be {@link
 * Quad#defaultGraphIRI} or {@link Quad#unionGraph}.
 *
 * @param provenance the files that the dataset was read from, if any
 * @param journal the history of its writes, if one is kept
 */
public record StatedDataset(
    DatasetGraph dataset, Optional<ProvenanceDataset> provenance, Optional<WriteJournal> journal) {
  public StatedGraph open(Set<Node> names) {
    List<Graph> parts = names.stream().flatMap(name -> graphs(name).stream()).toList();
    Graph graph = parts.size() == 1 ? parts.get(0) : new GraphMerge(parts);
    return new StatedGraph(
        graph,
        provenance
            .map(files -> files.of(name -> includes(names, name)))
            // Most queries never read the feed, so not even its name is made for them.
            .orElse(sink -> TripleFeed.of(describe(names), graph).sendTo(sink)),
        () ->
            journal
                .flatMap(WriteJournal::state)
                .<VersionToken>map(state -> new VersionToken.Logged(state, names))
                .or(() -> GraphVersionTracker.cheap(graph)));
  }

  /** Whether the merge of some graphs takes in the one with this name. */
  public static boolean includes(Set<Node> names, Node graph) {
    return names.contains(graph)
        || (names.contains(Quad.unionGraph) && !Quad.isDefaultGraph(graph));
  }

  /** Where writes go: the dataset's own graph if it has one, since that may be linked elsewhere. */
  public Graph writable(Set<Node> names) {
    if (names.size() != 1) {
      return open(names).graph();
    }
    Node name = names.iterator().next();
    if (Quad.isDefaultGraph(name)) {
      return dataset.getDefaultGraph();
    }
    return holdsQuads() || Quad.isUnionGraph(name) || !dataset.containsGraph(name)
        ? GraphView.createNamedGraph(dataset, name)
        : dataset.getGraph(name);
  }

  private boolean holdsQuads() {
    return dataset.getDefaultGraph() instanceof GraphView view
        && view.getDataset() == DatasetGraphWrapper.unwrap(dataset);
  }

  /** Some datasets make a graph when asked for one that they lack, so none is asked for. */
  private List<Graph> graphs(Node name) {
    if (Quad.isDefaultGraph(name)) {
      return List.of(dataset.getDefaultGraph());
    }
    if (!Quad.isUnionGraph(name)) {
      return dataset.containsGraph(name) ? List.of(dataset.getGraph(name)) : List.of();
    }
    // A store of quads has an index for its union. Any other must be watched graph by graph.
    return holdsQuads()
        ? List.of(GraphView.createUnionGraph(DatasetGraphWrapper.unwrap(dataset)))
        : Iter.iter(dataset.listGraphNodes()).map(dataset::getGraph).toList();
  }

  static String describe(Set<Node> names) {
    return names.stream()
        .map(
            name ->
                Quad.isDefaultGraph(name)
                    ? "default graph"
                    : Quad.isUnionGraph(name) ? "union graph" : "graph <" + name + ">")
        .collect(Collectors.joining(" and "));
  }
}
