package dev.mereo.entailment.internal.graph;

import dev.mereo.Conflict;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.version.StatedGraph;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphEvents;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.TransactionHandler;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.reasoner.Derivation;
import org.apache.jena.reasoner.InfGraph;
import org.apache.jena.reasoner.ReasonerException;
import org.apache.jena.reasoner.StandardValidityReport;
import org.apache.jena.reasoner.ValidityReport;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.graph.GraphReadOnly;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * Presents a user's graph with all that it entails at any moment. Writes go to the user's graph.
 */
public final class ReasonedGraph extends GraphBase implements InfGraph {
  private final SpatialReasoner reasoner;
  private final RecentVersions versions;
  private final Optional<Consumer<Reasoning>> observer;
  private Graph raw;
  private Supplier<StatedGraph> stated;

  ReasonedGraph(
      SpatialReasoner reasoner,
      Graph raw,
      Supplier<StatedGraph> stated,
      RecentVersions versions,
      Optional<Consumer<Reasoning>> observer) {
    this.reasoner = reasoner;
    this.raw = raw;
    this.stated = stated;
    this.versions = versions;
    this.observer = observer;
  }

  public Snapshot snapshot() {
    return Snapshot.of(reasoner.setup(), reasoner.withSchema(stated.get()), versions, observer);
  }

  /** A graph without what it entails, to store in a dataset. A view of a dataset is copied. */
  public static Graph stated(Graph graph) {
    if (!(graph instanceof ReasonedGraph reasoned)) {
      return graph;
    }
    if (!(reasoned.raw instanceof GraphView)) {
      return reasoned.raw;
    }
    Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
    GraphUtil.addInto(copy, reasoned.raw);
    return copy;
  }

  /** The spatial reasoning over the graph as it is now. */
  public Reasoning reasoning() {
    return snapshot().reasoning();
  }

  /** The stated triples with those of any bound schema, as they are each time that it is read. */
  public TripleFeed feed() {
    return sink -> reasoner.withSchema(stated.get()).feed().sendTo(sink);
  }

  /** What rules derive may rest on the very statements that it entails, so they are not applied. */
  public Stream<Triple> redundant() {
    return Reasoning.of(feed(), reasoner.setup().configuration())
        .redundant()
        .triples()
        .filter(raw::contains);
  }

  /** A conflict as the library gives it, with statements of the user's graph. */
  public Conflict publish(ExplainedConflict conflict) {
    Model model = ModelFactory.createModelForGraph(raw);
    return new Conflict(
        conflict.triples().stream().map(model::asStatement).toList(), conflict.explanation());
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return snapshot().find(pattern);
  }

  @Override
  public ExtendedIterator<Triple> find(Node subject, Node property, Node object, Graph premises) {
    StatedGraph both = reasoner.withSchema(stated.get()).with(StatedGraph.of("premises", premises));
    return Snapshot.of(reasoner.setup(), both, new RecentVersions(), observer)
        .find(subject, property, object);
  }

  /** As in Jena's own inference graphs, only what is stated is counted. */
  @Override
  protected int graphBaseSize() {
    return raw.size();
  }

  @Override
  public boolean isEmpty() {
    return raw.isEmpty();
  }

  @Override
  public void performAdd(Triple triple) {
    raw.add(triple);
  }

  @Override
  public void performDelete(Triple triple) {
    raw.delete(triple);
  }

  @Override
  public void remove(Node subject, Node predicate, Node object) {
    raw.remove(subject, predicate, object);
    getEventManager().notifyEvent(this, GraphEvents.remove(subject, predicate, object));
  }

  @Override
  public void clear() {
    raw.clear();
    getEventManager().notifyEvent(this, GraphEvents.removeAll);
  }

  @Override
  public void close() {
    versions.forget();
    super.close();
  }

  @Override
  public PrefixMapping getPrefixMapping() {
    return raw.getPrefixMapping();
  }

  @Override
  public TransactionHandler getTransactionHandler() {
    return raw.getTransactionHandler();
  }

  @Override
  public Graph getRawGraph() {
    return raw;
  }

  @Override
  public SpatialReasoner getReasoner() {
    return reasoner;
  }

  @Override
  public void rebind(Graph data) {
    raw = data;
    stated = () -> StatedGraph.of(SpatialReasoner.SOURCE, data);
    rebind();
  }

  @Override
  public void rebind() {
    versions.forget();
  }

  @Override
  public void reset() {
    versions.forget();
  }

  @Override
  public void prepare() {
    snapshot().prepare();
  }

  @Override
  public Node getGlobalProperty(Node property) {
    throw new ReasonerException("Mereo has no global property " + property);
  }

  @Override
  public boolean testGlobalProperty(Node property) {
    throw new ReasonerException("Mereo has no global property " + property);
  }

  @Override
  public ValidityReport validate() {
    Reasoning reasoning = reasoning();
    StandardValidityReport report = new StandardValidityReport();
    reasoning
        .conflicts()
        .map(this::publish)
        .forEach(conflict -> report.add(true, "conflict", conflict.explanation(), conflict));
    reasoning
        .nothingToCheck()
        .ifPresent(why -> report.add(false, "nothing-to-check", why.getMessage()));
    reasoning
        .warnings()
        .forEach(warning -> report.add(false, warning.code(), warning.message(), warning));
    return report;
  }

  /** Derivations are found when they are asked for, so there is nothing to turn on. */
  @Override
  public void setDerivationLogging(boolean isOn) {}

  @Override
  public Iterator<Derivation> getDerivation(Triple triple) {
    return snapshot()
        .explain(triple)
        .<Derivation>map(step -> new StepDerivation(triple, step, this))
        .stream()
        .iterator();
  }

  /** What the user's rules derive. All else is worked out for each lookup. */
  @Override
  public Graph getDeductionsGraph() {
    return new GraphReadOnly(snapshot().deduced());
  }
}
