package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Merge;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;

/**
 * The triples to reason from.
 *
 * @param feed the same triples, with where they come from
 * @param stamp gives one that costs nothing, if there is one
 */
record Stated(Graph graph, Feed feed, Supplier<Optional<Stamp>> stamp) {
  Stated(Graph graph, Feed feed) {
    this(graph, feed, () -> Stamps.cheap(graph));
  }

  static Stated of(String source, Graph graph) {
    return new Stated(graph, Feed.of(source, graph));
  }

  Stated with(Stated more) {
    return new Stated(
        new Merge(List.of(graph, more.graph)),
        feed.then(more.feed),
        () -> Stamp.Several.of(List.of(stamp.get(), more.stamp.get())));
  }
}
