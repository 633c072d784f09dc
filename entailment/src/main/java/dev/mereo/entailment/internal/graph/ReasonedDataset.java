package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.version.StatedDataset;
import dev.mereo.entailment.internal.version.StatedGraph;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.DatasetGraphWrapperView;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a user's dataset, so that each graph, and each merge of graphs, is reasoned over by itself.
 * Writes and transactions go to the user's dataset.
 */
public final class ReasonedDataset extends DatasetGraphWrapper
    implements DatasetGraphWrapperView, ReasonedDatasetHolder {
  public static final int MOST_GRAPHS_KEPT = 1024;

  private final SpatialReasoner reasoner;
  private final StatedDataset store;
  private final Optional<Consumer<Reasoning>> observer;
  private final Cache<Set<Node>, RecentVersions> versions =
      CacheFactory.createCache(MOST_GRAPHS_KEPT);

  public ReasonedDataset(DatasetGraph dataset, ReasonerSetup setup) {
    this(
        new StatedDataset(
            dataset instanceof ReasonedDataset reasoned ? reasoned.getWrapped() : dataset,
            Optional.empty(),
            Optional.empty()),
        setup,
        Optional.empty());
  }

  /**
   * Reasons over files, so that messages can give their lines.
   *
   * @param observer is told of the spatial reasoning that answers rest on, perhaps more than once
   */
  public ReasonedDataset(
      ProvenanceDataset files, ReasonerSetup setup, Consumer<Reasoning> observer) {
    this(
        new StatedDataset(files.dataset(), Optional.of(files), Optional.empty()),
        setup,
        Optional.of(observer));
  }

  public ReasonedDataset(
      StatedDataset store, ReasonerSetup setup, Optional<Consumer<Reasoning>> observer) {
    super(store.dataset());
    this.store = store;
    this.reasoner = new SpatialReasoner(setup);
    this.observer = observer;
  }

  @Override
  public ReasonedDataset reasoned() {
    return this;
  }

  public ReasonerSetup setup() {
    return reasoner.setup();
  }

  public StatedGraph stated(Set<Node> names) {
    return store.open(names);
  }

  /** The merge of some graphs, reasoned over as a whole. */
  public ReasonedGraph merge(Collection<Node> graphNames) {
    Set<Node> names = new LinkedHashSet<>();
    graphNames.forEach(name -> names.add(Quad.isDefaultGraph(name) ? Quad.defaultGraphIRI : name));
    Graph raw = store.writable(names);
    return new ReasonedGraph(
        reasoner,
        raw,
        () -> store.open(names),
        versions.get(names, unused -> new RecentVersions()),
        observer);
  }

  @Override
  public ReasonedGraph getDefaultGraph() {
    return getGraph(Quad.defaultGraphIRI);
  }

  @Override
  public ReasonedGraph getUnionGraph() {
    return getGraph(Quad.unionGraph);
  }

  @Override
  public ReasonedGraph getGraph(Node name) {
    return merge(List.of(name));
  }

  @Override
  public Iterator<Quad> find() {
    return find(Node.ANY, Node.ANY, Node.ANY, Node.ANY);
  }

  @Override
  public Iterator<Quad> find(Quad quad) {
    return find(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
  }

  @Override
  public Iterator<Quad> find(@Nullable Node graph, Node subject, Node predicate, Node object) {
    if (graph == null || !graph.isConcrete()) {
      return Iter.concat(
          find(Quad.defaultGraphIRI, subject, predicate, object),
          findNG(graph, subject, predicate, object));
    }
    return Quad.isDefaultGraph(graph) || Quad.isUnionGraph(graph) || containsGraph(graph)
        ? getGraph(graph)
            .find(subject, predicate, object)
            .mapWith(triple -> Quad.create(graph, triple))
        : Collections.emptyIterator();
  }

  @Override
  public Iterator<Quad> findNG(@Nullable Node graph, Node subject, Node predicate, Node object) {
    return graph == null || !graph.isConcrete()
        ? Iter.flatMap(listGraphNodes(), name -> find(name, subject, predicate, object))
        : find(graph, subject, predicate, object);
  }

  @Override
  public boolean contains(Quad quad) {
    return contains(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
  }

  @Override
  public boolean contains(Node graph, Node subject, Node predicate, Node object) {
    Iterator<Quad> matches = find(graph, subject, predicate, object);
    try {
      return matches.hasNext();
    } finally {
      Iter.close(matches);
    }
  }

  @Override
  public void addGraph(Node name, Graph graph) {
    super.addGraph(name, ReasonedGraph.stated(graph));
  }
}
