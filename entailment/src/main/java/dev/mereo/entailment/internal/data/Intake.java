package dev.mereo.entailment.internal.data;

import dev.mereo.Warning;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Progress;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Fills a new corpus from a feed. The triples are numbered on another core. */
public final class Intake implements Feed.Sink {
  private final Corpus corpus;
  private final Relay<Triple> relay;
  private Progress reading = Progress.stage("reading", "triples");

  private Intake(Corpus corpus, Relay<Triple> relay) {
    this.corpus = corpus;
    this.relay = relay;
  }

  /**
   * Reads the feed once.
   *
   * @throws InputException if a source is malformed
   */
  public static Corpus read(Feed feed) {
    return read(feed, predicate -> false);
  }

  /** Also keeps the literals of the predicates that pass the test. */
  public static Corpus read(Feed feed, Predicate<String> keepsLiteralsOf) {
    Corpus corpus = new Corpus(keepsLiteralsOf);
    try (Relay<Triple> relay = new Relay<>(corpus::add)) {
      feed.sendTo(new Intake(corpus, relay));
      relay.flush();
    }
    return corpus;
  }

  @Override
  public void begin(String name) {
    begin(name, /* isDerived= */ false);
  }

  private void begin(String name, boolean isDerived) {
    relay.flush();
    reading = Progress.stage("reading " + name, "triples");
    corpus.begin(name, isDerived);
  }

  @Override
  public void beginDerived(String name) {
    begin(name, /* isDerived= */ true);
  }

  @Override
  public void prefix(String prefix, String namespace) {
    corpus.addPrefix(prefix, namespace);
  }

  @Override
  public void triple(Node graph, Triple triple, long line) {
    Cancellation.check();
    reading.advance();
    if (Corpus.admits(triple)) {
      relay.send(triple, line);
    }
  }

  @Override
  public void warning(Warning warning) {
    corpus.warn(warning);
  }
}
