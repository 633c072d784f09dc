package dev.mereo.cli;

import dev.mereo.Warning;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.entailment.internal.data.Feed;
import java.io.Writer;
import java.util.Map;
import org.apache.jena.atlas.io.IO;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.writer.WriterStreamRDFBlocks;
import org.apache.jena.riot.writer.WriterStreamRDFPlain;
import org.apache.jena.sparql.core.Quad;

/**
 * Writes a feed out again as it comes, as TriG or N-Quads. With one graph, that is Turtle or
 * N-Triples.
 */
final class Transcript {
  private final StreamRDF stream;

  Transcript(Writer out, boolean isLineBased, Map<String, String> prefixes) {
    stream =
        isLineBased
            ? new WriterStreamRDFPlain(IO.wrap(out))
            : new WriterStreamRDFBlocks(out, RIOT.getContext());
    stream.start();
    prefixes.forEach(stream::prefix);
  }

  void copy(Feed feed) {
    feed.sendTo(
        new Feed.Sink() {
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
        });
    stream.finish();
  }
}
