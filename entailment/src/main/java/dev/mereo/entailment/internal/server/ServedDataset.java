package dev.mereo.entailment.internal.server;

import dev.mereo.base.internal.Frontend;
import dev.mereo.entailment.internal.arq.QuerySnapshots;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonedDatasetHolder;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.version.StatedDataset;
import dev.mereo.entailment.internal.version.WriteJournal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.DatasetGraphWrapperView;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;
import org.apache.jena.update.UpdateException;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a dataset for a server. Its graphs show and take the stated triples, so that one can be
 * fetched and put back, while queries see all that is entailed. Every write passes through here,
 * which lets reasoning follow a small one at small cost, and lets a guard refuse it.
 */
public final class ServedDataset extends DatasetGraphWrapper
    implements DatasetGraphWrapperView, ReasonedDatasetHolder {
  /**
   * What one transaction has written.
   *
   * @param prefixes as they were before, since a store in memory has no transactions for them
   */
  private record Writes(
      Set<Node> graphs, Optional<UpdateGuard> guard, Map<String, String> prefixes) {}

  private final DatasetGraph base;
  private final WriteJournal journal;
  private final ReasonedDataset reasoned;
  private final BackgroundReasoning background;
  private final boolean isGuarded;
  private final Frontend frontend = Frontend.current();

  @SuppressWarnings("ThreadLocalUsage") // One for each store, and cleared as each transaction ends.
  private final ThreadLocal<@Nullable Writes> writes = new ThreadLocal<>();

  /**
   * With a guard, {@link #commit} throws {@link RefusedUpdate} for a transaction that adds a
   * conflict.
   */
  public ServedDataset(DatasetGraph base, ReasonerSetup setup, boolean isGuarded) {
    super(base, base.getContext().copy());
    this.base = base;
    this.journal = new WriteJournal(base);
    this.reasoned =
        new ReasonedDataset(
            new StatedDataset(base, Optional.empty(), Optional.of(journal)),
            setup,
            Optional.empty());
    this.background = new BackgroundReasoning(reasoned);
    this.isGuarded = isGuarded;
  }

  @Override
  public ReasonedDataset reasoned() {
    return reasoned;
  }

  /** The front end that made it, for whose users the answers to requests are worded. */
  public Frontend frontend() {
    return frontend;
  }

  /** Reasons over each graph now. It must be called outside a transaction. */
  public void prepare() {
    Set<Node> graphs = new LinkedHashSet<>(Set.of(Quad.defaultGraphIRI));
    Txn.executeRead(
        base,
        () ->
            Iter.asStream(listGraphNodes())
                .limit(ReasonedDataset.MOST_GRAPHS_KEPT / 2)
                .forEach(graphs::add));
    scopes(graphs).forEach(background::prepare);
  }

  /**
   * The reasoning over the merge of some graphs, or if none is named, over a query's default graph.
   */
  public Reasoning reasoning(Collection<Node> graphNames) {
    return merge(graphNames).reasoning();
  }

  /** That merge with all that it entails. */
  public ReasonedGraph merge(Collection<Node> graphNames) {
    Node usual =
        QuerySnapshots.isUnionDefault(getContext()) ? Quad.unionGraph : Quad.defaultGraphIRI;
    return reasoned.merge(graphNames.isEmpty() ? List.of(usual) : graphNames);
  }

  /** Each graph by itself, and their union where that is what queries see. */
  private List<Set<Node>> scopes(Set<Node> graphs) {
    boolean hasUnion =
        QuerySnapshots.isUnionDefault(getContext())
            && !graphs.stream().allMatch(Quad::isDefaultGraph);
    return Stream.concat(graphs.stream(), hasUnion ? Stream.of(Quad.unionGraph) : Stream.empty())
        .map(Set::of)
        .toList();
  }

  @Override
  public Graph getDefaultGraph() {
    return GraphView.createDefaultGraph(this);
  }

  @Override
  public Graph getUnionGraph() {
    return GraphView.createUnionGraph(this);
  }

  @Override
  public Graph getGraph(Node name) {
    return Quad.isDefaultGraph(name) ? getDefaultGraph() : GraphView.createNamedGraph(this, name);
  }

  @Override
  public void add(Quad quad) {
    write(quad, base::add);
  }

  @Override
  public void add(Node graph, Node subject, Node predicate, Node object) {
    add(Quad.create(graph, subject, predicate, object));
  }

  @Override
  public void delete(Quad quad) {
    write(quad, base::delete);
  }

  @Override
  public void delete(Node graph, Node subject, Node predicate, Node object) {
    delete(Quad.create(graph, subject, predicate, object));
  }

  @Override
  public void deleteAny(Node graph, Node subject, Node predicate, Node object) {
    Iter.toList(base.find(graph, subject, predicate, object)).forEach(this::delete);
  }

  @Override
  public void addGraph(Node name, Graph graph) {
    graph.find().toList().forEach(triple -> add(Quad.create(name, triple)));
  }

  @Override
  public void removeGraph(Node name) {
    deleteAny(name, Node.ANY, Node.ANY, Node.ANY);
    base.removeGraph(name);
  }

  @Override
  public void clear() {
    deleteAny(Node.ANY, Node.ANY, Node.ANY, Node.ANY);
    base.clear();
  }

  private void write(Quad given, Consumer<Quad> store) {
    if (given.isUnionGraph()) {
      throw new UpdateException("the union of all graphs cannot be written to");
    }
    if (!isInTransaction()) {
      Txn.executeWrite(this, () -> write(given, store));
      return;
    }
    Quad quad =
        given.isTriple() || given.isDefaultGraph()
            ? Quad.create(Quad.defaultGraphIRI, given.asTriple())
            : given;
    Writes sofar = writesSoFar();
    sofar.graphs().add(quad.getGraph());
    sofar.guard().ifPresent(guard -> guard.beforeWriting(quad, scopes(Set.of(quad.getGraph()))));
    journal.record(quad);
    store.accept(quad);
  }

  private Writes writesSoFar() {
    Writes sofar = writes.get();
    if (sofar == null) {
      sofar =
          new Writes(
              new LinkedHashSet<>(),
              isGuarded ? Optional.of(new UpdateGuard(base, reasoned)) : Optional.empty(),
              base.prefixes().getMappingCopy());
      writes.set(sofar);
    }
    return sofar;
  }

  @Override
  public PrefixMap prefixes() {
    if (journal.isWriting()) {
      writesSoFar();
    }
    return base.prefixes();
  }

  @Override
  public void commit() {
    Optional<Writes> written = Optional.ofNullable(writes.get());
    written.flatMap(Writes::guard).ifPresent(this::pass);
    writes.remove();
    journal.commit();
    written.stream()
        .flatMap(some -> scopes(some.graphs()).stream())
        .limit(ReasonedDataset.MOST_GRAPHS_KEPT / 2)
        .forEach(background::schedule);
  }

  /** Any failure of the guard itself undoes the transaction. */
  private void pass(UpdateGuard guard) {
    try {
      List<ExplainedConflict> added = guard.addedConflicts();
      if (!added.isEmpty()) {
        throw new RefusedUpdate(added);
      }
    } catch (RuntimeException e) {
      if (base.supportsTransactionAbort()) {
        abort();
      } else {
        guard.undo();
        forgetWrites();
        base.commit();
      }
      throw e;
    }
  }

  /** Callers abort when a commit fails, and a refusal has done that already. */
  @Override
  public void abort() {
    forgetWrites();
    if (isInTransaction()) {
      base.abort();
    }
  }

  @Override
  public void end() {
    forgetWrites();
    base.end();
  }

  private void forgetWrites() {
    Writes written = writes.get();
    if (written != null
        && journal.isWriting()
        && !written.prefixes().equals(base.prefixes().getMapping())) {
      base.prefixes().clear();
      base.prefixes().putAll(written.prefixes());
    }
    writes.remove();
    journal.end();
  }

  @Override
  public void close() {
    background.stop();
    base.close();
  }
}
