package dev.mereo.entailment.internal.version;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.data.GraphMerge;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphEvents;
import org.apache.jena.graph.GraphListenerBase;
import org.apache.jena.graph.Triple;
import org.apache.jena.mem.GraphMemBase;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.NamedGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.graph.GraphWrapper;

/**
 * Makes version tokens, which differ whenever the triples of a graph do, as the calling thread sees
 * them.
 */
public final class GraphVersionTracker {
  private static final Map<Graph, Changes> WATCHED = new WeakHashMap<>();

  private record Digest(long count, long first, long second) {}

  private GraphVersionTracker() {}

  /** A version token that costs nothing, where the store counts its changes or reports them. */
  static Optional<VersionToken> cheap(Graph graph) {
    if (graph instanceof NamedGraph && graph instanceof GraphWrapper wrapper) {
      return cheap(wrapper.get());
    }
    if (graph instanceof GraphMemBase) {
      return Optional.of(new VersionToken.Logged(watch(graph).state, Set.of(Quad.defaultGraphIRI)));
    }
    if (graph instanceof GraphView view) {
      return CommitCounter.seenIn(view.getDataset())
          .map(
              commits ->
                  new VersionToken.Opaque(List.of(commits, String.valueOf(view.getGraphName()))));
    }
    if (graph instanceof GraphMerge merge) {
      return VersionToken.Several.of(
          merge.parts().stream().map(GraphVersionTracker::cheap).toList());
    }
    return Optional.empty();
  }

  /**
   * A version token for any graph, from one scan of it: the sum of a 128-bit hash of each triple.
   */
  public static VersionToken digest(Graph graph) {
    long[] sums = new long[3];
    graph
        .find()
        .forEach(
            triple -> {
              String text =
                  triple.getSubject() + "\n" + triple.getPredicate() + "\n" + triple.getObject();
              long[] hash = MurmurHash3.hash128x64(text.getBytes(StandardCharsets.UTF_8));
              Cancellation.check();
              sums[0]++;
              sums[1] += hash[0];
              sums[2] += hash[1];
            });
    return new VersionToken.Opaque(new Digest(sums[0], sums[1], sums[2]));
  }

  private static Changes watch(Graph graph) {
    synchronized (WATCHED) {
      return WATCHED.computeIfAbsent(
          graph,
          unused -> {
            Changes changes = new Changes();
            graph.getEventManager().register(changes);
            return changes;
          });
    }
  }

  private static final class Changes extends GraphListenerBase {
    private volatile WriteHistory state = new WriteHistory();

    @Override
    protected void addEvent(Triple triple) {
      state = state.then(Quad.create(Quad.defaultGraphIRI, triple));
    }

    @Override
    protected void deleteEvent(Triple triple) {
      addEvent(triple);
    }

    /** Only clearing a graph may remove triples without an event for each. */
    @Override
    public void notifyEvent(Graph source, Object event) {
      if (GraphEvents.removeAll.equals(event)) {
        state = new WriteHistory();
      }
    }
  }
}
