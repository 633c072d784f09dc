package dev.mereo.entailment.internal.version;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.DatasetGraphTriplesQuads;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;

/**
 * Implements a transactional dataset in memory, for data that is mostly loaded at the start. The
 * loaded graphs never change. Jena's transactional dataset, which is several times slower and
 * larger, holds only the quads that differ from them: a quad is present if it is in exactly one of
 * the two. So transactions and their snapshots are Jena's, and deleting a loaded triple frees no
 * memory.
 */
public final class OverlayDataset extends DatasetGraphTriplesQuads {
  /** A lookup in all named graphs visits each loaded one, while the overlay has an index for it. */
  private static final int MOST_NAMED_GRAPHS = 16;

  private final Graph loadedDefault;
  private final Map<Node, Graph> loadedNamed = new LinkedHashMap<>();
  private final DatasetGraph overlay = DatasetGraphFactory.createTxnMem();

  /** Only these loaded quads can be in some transaction's overlay, so no other is looked up. */
  private final Set<Quad> everDeleted = ConcurrentHashMap.newKeySet();

  private volatile boolean wasAddedTo;

  /** Takes over the graphs, which must match by term and allow several readers at once. */
  public OverlayDataset(DatasetGraph loaded) {
    loadedDefault = loaded.getDefaultGraph();
    List<Node> names = Iter.toList(loaded.listGraphNodes());
    names.stream()
        .sorted(Comparator.comparingInt(name -> -loaded.getGraph(name).size()))
        .limit(MOST_NAMED_GRAPHS)
        .forEach(name -> loadedNamed.put(name, loaded.getGraph(name)));
    Txn.executeWrite(
        overlay,
        () ->
            names.stream()
                .filter(name -> !loadedNamed.containsKey(name))
                .forEach(name -> addGraph(name, loaded.getGraph(name))));
  }

  /** The dataset whose commits are those of this one. */
  DatasetGraph overlay() {
    return overlay;
  }

  private Graph loaded(Node name) {
    return Quad.isDefaultGraph(name)
        ? loadedDefault
        : loadedNamed.getOrDefault(name, Graph.emptyGraph);
  }

  private boolean isLoaded(Quad quad) {
    return loaded(quad.getGraph()).contains(quad.asTriple());
  }

  @Override
  protected void addToDftGraph(Node subject, Node predicate, Node object) {
    addToNamedGraph(Quad.defaultGraphIRI, subject, predicate, object);
  }

  @Override
  protected void addToNamedGraph(Node graph, Node subject, Node predicate, Node object) {
    Quad quad = Quad.create(graph, subject, predicate, object);
    if (isLoaded(quad)) {
      overlay.delete(quad);
    } else {
      wasAddedTo = true;
      overlay.add(quad);
    }
  }

  @Override
  protected void deleteFromDftGraph(Node subject, Node predicate, Node object) {
    deleteFromNamedGraph(Quad.defaultGraphIRI, subject, predicate, object);
  }

  @Override
  protected void deleteFromNamedGraph(Node graph, Node subject, Node predicate, Node object) {
    Quad quad = Quad.create(graph, subject, predicate, object);
    if (quad.isConcrete() && isLoaded(quad)) {
      everDeleted.add(quad);
      overlay.add(quad);
    } else {
      overlay.delete(quad);
    }
  }

  @Override
  protected Iterator<Quad> findInDftGraph(Node subject, Node predicate, Node object) {
    return findInSpecificNamedGraph(Quad.defaultGraphIRI, subject, predicate, object);
  }

  @Override
  protected Iterator<Quad> findInSpecificNamedGraph(
      Node graph, Node subject, Node predicate, Node object) {
    Iterator<Quad> kept = kept(graph, subject, predicate, object);
    return wasAddedTo ? withAdded(kept, overlay.find(graph, subject, predicate, object)) : kept;
  }

  @Override
  protected Iterator<Quad> findInAnyNamedGraphs(Node subject, Node predicate, Node object) {
    return withAdded(
        Iter.flatMap(
            loadedNamed.keySet().iterator(), name -> kept(name, subject, predicate, object)),
        wasAddedTo
            ? overlay.findNG(Node.ANY, subject, predicate, object)
            : Collections.emptyIterator());
  }

  private Iterator<Quad> kept(Node graph, Node subject, Node predicate, Node object) {
    Iterator<Quad> matches =
        loaded(graph).find(subject, predicate, object).mapWith(match -> Quad.create(graph, match));
    return everDeleted.isEmpty()
        ? matches
        : Iter.filter(matches, quad -> !(everDeleted.contains(quad) && overlay.contains(quad)));
  }

  private Iterator<Quad> withAdded(Iterator<Quad> kept, Iterator<Quad> differences) {
    return differences.hasNext()
        ? Iter.concat(kept, Iter.filter(differences, quad -> !everDeleted.contains(quad)))
        : kept;
  }

  @Override
  public Iterator<Node> listGraphNodes() {
    return Iter.concat(
        Iter.filter(loadedNamed.keySet().iterator(), this::containsGraph),
        Iter.filter(
            overlay.listGraphNodes(),
            name -> !loadedNamed.containsKey(name) && containsGraph(name)));
  }

  @Override
  public long size() {
    return Iter.count(listGraphNodes());
  }

  @Override
  public Graph getDefaultGraph() {
    return GraphView.createDefaultGraph(this);
  }

  @Override
  public Graph getGraph(Node name) {
    return GraphView.createNamedGraph(this, name);
  }

  /** Jena's own way finds a thousand quads at a time, each time past all that it has deleted. */
  @Override
  public void deleteAny(Node graph, Node subject, Node predicate, Node object) {
    Iter.toList(find(graph, subject, predicate, object)).forEach(this::delete);
  }

  @Override
  public PrefixMap prefixes() {
    return overlay.prefixes();
  }

  @Override
  public boolean supportsTransactions() {
    return true;
  }

  @Override
  public boolean supportsTransactionAbort() {
    return true;
  }

  @Override
  public void begin(TxnType type) {
    overlay.begin(type);
  }

  @Override
  public boolean promote(Promote mode) {
    return overlay.promote(mode);
  }

  @Override
  public void commit() {
    overlay.commit();
  }

  @Override
  public void abort() {
    overlay.abort();
  }

  @Override
  public void end() {
    overlay.end();
  }

  @Override
  public ReadWrite transactionMode() {
    return overlay.transactionMode();
  }

  @Override
  public TxnType transactionType() {
    return overlay.transactionType();
  }

  @Override
  public boolean isInTransaction() {
    return overlay.isInTransaction();
  }

  @Override
  public void close() {
    overlay.close();
  }
}
