package dev.mereo.entailment.internal.data;

import dev.mereo.Warning;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Passes everything on to another sink. A subclass overrides what it wants to see or change. */
public abstract class ForwardingSink implements TripleFeed.Sink {
  private final TripleFeed.Sink target;

  protected ForwardingSink(TripleFeed.Sink target) {
    this.target = target;
  }

  @Override
  public void begin(String source) {
    target.begin(source);
  }

  @Override
  public void beginDerived(String source) {
    target.beginDerived(source);
  }

  @Override
  public void prefix(String prefix, String namespace) {
    target.prefix(prefix, namespace);
  }

  @Override
  public void triple(Node graph, Triple triple, long line) {
    target.triple(graph, triple, line);
  }

  @Override
  public void warning(Warning warning) {
    target.warning(warning);
  }
}
