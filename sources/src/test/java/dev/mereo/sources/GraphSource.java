package dev.mereo.sources;

import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TripleSelection;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** A source that answers probes and counts from a graph in memory. */
public abstract class GraphSource extends RemoteSource {
  protected final Graph graph;

  protected GraphSource(String name, Graph graph) {
    super(name);
    this.graph = graph;
  }

  @Override
  protected boolean mayHave(Node term) {
    return true;
  }

  @Override
  protected Set<Node> probe(List<Node> predicates) {
    return graph.find().mapWith(Triple::getPredicate).toSet();
  }

  @Override
  protected long count(TripleSelection selection) {
    return selection.in(graph).count();
  }
}
