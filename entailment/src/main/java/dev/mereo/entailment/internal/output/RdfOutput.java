package dev.mereo.entailment.internal.output;

import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.atlas.io.IO;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.writer.WriterStreamRDFBlocks;
import org.apache.jena.riot.writer.WriterStreamRDFPlain;
import org.apache.jena.sparql.core.Quad;

/** Writes triples as they come, as TriG or N-Quads. With one graph, that is Turtle or N-Triples. */
public final class RdfOutput {
  private final Writer out;
  private final boolean isLineBased;

  /**
   * Takes one of those four syntaxes.
   *
   * @throws IllegalArgumentException for any other
   */
  public RdfOutput(Lang syntax, Writer out) {
    this.out = out;
    this.isLineBased = List.of(Lang.NTRIPLES, Lang.NQUADS).contains(syntax);
    if (!isLineBased && !List.of(Lang.TURTLE, Lang.TRIG).contains(syntax)) {
      throw new IllegalArgumentException(
          "the syntax must be Turtle, TriG, N-Triples or N-Quads, not " + syntax.getLabel());
    }
  }

  /** Writes the topological triples that a producer gives to its sink. */
  public void write(Consumer<Consumer<Triple>> producer, Map<String, String> prefixes)
      throws IOException {
    if (isLineBased) {
      flushAfter(() -> producer.accept(new NTriplesWriter(out)));
      return;
    }
    Map<String, String> all = new TreeMap<>(prefixes);
    if (!all.containsValue(TopologicalProperty.NAMESPACE)) {
      all.putIfAbsent("geo", TopologicalProperty.NAMESPACE);
    }
    stream(all, stream -> producer.accept(stream::triple));
  }

  /** Writes all that a feed says. */
  public void copy(TripleFeed feed, Map<String, String> prefixes) throws IOException {
    stream(prefixes, stream -> feed.sendTo(new Copy(stream)));
  }

  private void stream(Map<String, String> prefixes, Consumer<StreamRDF> content)
      throws IOException {
    flushAfter(
        () -> {
          StreamRDF stream =
              isLineBased
                  ? new WriterStreamRDFPlain(IO.wrap(out))
                  : new WriterStreamRDFBlocks(out, RIOT.getContext());
          stream.start();
          prefixes.forEach(stream::prefix);
          content.accept(stream);
          stream.finish();
        });
  }

  private void flushAfter(Runnable writing) throws IOException {
    try {
      writing.run();
    } catch (RuntimeIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    out.flush();
  }

  private record Copy(StreamRDF stream) implements TripleFeed.Sink {
    @Override
    public void begin(String source) {}

    @Override
    public void prefix(String prefix, String namespace) {}

    @Override
    public void triple(Node graph, Triple triple, long line) {
      Cancellation.check();
      if (Quad.isDefaultGraph(graph)) {
        stream.triple(triple);
      } else {
        stream.quad(Quad.create(graph, triple));
      }
    }

    @Override
    public void warning(Warning warning) {}
  }
}
