package dev.mereo.entailment.internal.data;

import dev.mereo.Warning;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.iterator.ExtendedIterator;

/** Sends triples, with their files and lines, to a sink any number of times. */
public interface TripleFeed {
  /** Receives what some sources say, one source after the other. */
  interface Sink {
    /** Starts a source, such as a file. */
    void begin(String source);

    /** Starts a file of rules, whose conclusions come after all that is stated. */
    default void beginDerived(String source) {
      begin(source);
    }

    void prefix(String prefix, String namespace);

    /** A triple of the named graph, with its line if that is positive. */
    void triple(Node graph, Triple triple, long line);

    void warning(Warning warning);

    /** Something that a parser accepted with misgivings. */
    default void warning(String message) {
      warning(new Warning("syntax", message));
    }
  }

  /**
   * Sends everything to the sink.
   *
   * @throws InputException if a source is malformed
   */
  void sendTo(Sink sink);

  default TripleFeed then(TripleFeed next) {
    return sink -> {
      sendTo(sink);
      next.sendTo(sink);
    };
  }

  /** The same without some triples, in whatever graphs they are. */
  default TripleFeed without(Predicate<Triple> isOmitted) {
    return sink ->
        sendTo(
            new ForwardingSink(sink) {
              @Override
              public void triple(Node graph, Triple triple, long line) {
                if (!isOmitted.test(triple)) {
                  super.triple(graph, triple, line);
                }
              }
            });
  }

  /** A graph, with what messages should call it. */
  static TripleFeed of(String source, Graph graph) {
    return sink -> {
      sink.begin(source);
      graph.getPrefixMapping().getNsPrefixMap().forEach(sink::prefix);
      ExtendedIterator<Triple> triples = graph.find();
      try {
        triples.forEachRemaining(
            triple -> sink.triple(Quad.defaultGraphIRI, triple, TripleTable.NO_LINE));
      } finally {
        triples.close();
      }
    };
  }
}
