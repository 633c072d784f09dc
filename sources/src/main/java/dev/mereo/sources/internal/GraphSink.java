package dev.mereo.sources.internal;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Puts the triples and prefixes of each file into a graph, and drops graph names and warnings. */
public class GraphSink implements TripleFeed.Sink {
  private final Function<String, Graph> graphOfFile;
  private Graph graph = Graph.emptyGraph;

  public GraphSink(Function<String, Graph> graphOfFile) {
    this.graphOfFile = graphOfFile;
  }

  @Override
  public void begin(String source) {
    graph = graphOfFile.apply(source);
  }

  @Override
  public void prefix(String prefix, String namespace) {
    graph.getPrefixMapping().setNsPrefix(prefix, namespace);
  }

  @Override
  public void triple(Node name, Triple triple, long line) {
    graph.add(triple);
  }

  @Override
  public void warning(Warning warning) {}
}
