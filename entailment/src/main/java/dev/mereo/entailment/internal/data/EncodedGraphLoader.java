package dev.mereo.entailment.internal.data;

import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Progress;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Fills a new encoded graph from a feed. The triples are numbered on another core. */
public final class EncodedGraphLoader implements TripleFeed.Sink {
  private final EncodedGraph graph;
  private final BatchHandoff<Triple> handoff;
  private Progress reading = Progress.stage("reading", "triples");

  private EncodedGraphLoader(EncodedGraph graph, BatchHandoff<Triple> handoff) {
    this.graph = graph;
    this.handoff = handoff;
  }

  /**
   * Reads the feed once.
   *
   * @throws InputException if a source is malformed
   */
  public static EncodedGraph read(TripleFeed feed) {
    return read(feed, predicate -> false);
  }

  /** Also keeps the literals of the predicates that pass the test. */
  public static EncodedGraph read(TripleFeed feed, Predicate<String> keepsLiteralsOf) {
    EncodedGraph graph = new EncodedGraph(keepsLiteralsOf);
    try (BatchHandoff<Triple> handoff = new BatchHandoff<>(graph::add)) {
      feed.sendTo(new EncodedGraphLoader(graph, handoff));
      handoff.flush();
    }
    return graph;
  }

  @Override
  public void begin(String name) {
    begin(name, /* isDerived= */ false);
  }

  private void begin(String name, boolean isDerived) {
    handoff.flush();
    reading = Progress.stage("reading " + name, "triples");
    graph.begin(name, isDerived);
  }

  @Override
  public void beginDerived(String name) {
    begin(name, /* isDerived= */ true);
  }

  @Override
  public void prefix(String prefix, String namespace) {
    graph.addPrefix(prefix, namespace);
  }

  @Override
  public void triple(Node graph, Triple triple, long line) {
    Cancellation.check();
    reading.advance();
    if (EncodedGraph.admits(triple)) {
      handoff.send(triple, line);
    }
  }

  @Override
  public void warning(Warning warning) {
    graph.warn(warning);
  }
}
