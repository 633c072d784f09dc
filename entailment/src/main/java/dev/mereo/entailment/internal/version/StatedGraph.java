package dev.mereo.entailment.internal.version;

import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;

/**
 * Holds the triples to reason from.
 *
 * @param feed the same triples, with where they come from
 * @param token gives one that costs nothing, if there is one
 */
public record StatedGraph(Graph graph, TripleFeed feed, Supplier<Optional<VersionToken>> token) {
  public StatedGraph(Graph graph, TripleFeed feed) {
    this(graph, feed, () -> GraphVersionTracker.cheap(graph));
  }

  public static StatedGraph of(String source, Graph graph) {
    return new StatedGraph(graph, TripleFeed.of(source, graph));
  }

  public StatedGraph with(StatedGraph more) {
    return new StatedGraph(
        new GraphMerge(List.of(graph, more.graph)),
        feed.then(more.feed),
        () -> VersionToken.Several.of(List.of(token.get(), more.token.get())));
  }
}
