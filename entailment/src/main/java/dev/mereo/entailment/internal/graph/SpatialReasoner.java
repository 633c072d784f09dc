package dev.mereo.entailment.internal.graph;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.version.StatedGraph;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Capabilities;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.impl.AllCapabilities;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.reasoner.IllegalParameterException;
import org.apache.jena.reasoner.Reasoner;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.ReasonerVocabulary;

/** Implements Jena's reasoner interface. Immutable. */
public final class SpatialReasoner implements Reasoner {
  /** What messages call a graph that has no name. */
  static final String SOURCE = "model";

  private static final String URI = "urn:mereo:reasoner";

  private final ReasonerSetup setup;
  private final List<Graph> schemas;

  public SpatialReasoner(ReasonerSetup setup) {
    this(setup, List.of());
  }

  private SpatialReasoner(ReasonerSetup setup, List<Graph> schemas) {
    this.setup = setup;
    this.schemas = schemas;
  }

  public ReasonerSetup setup() {
    return setup;
  }

  /** Whether it has no bound schema, no rules and no imported graph. */
  public boolean addsNoTriples() {
    return schemas.isEmpty() && !setup.hasRules();
  }

  StatedGraph withSchema(StatedGraph data) {
    return schemas.stream()
        .map(schema -> StatedGraph.of("schema", schema))
        .reduce(data, StatedGraph::with);
  }

  @Override
  public Reasoner bindSchema(Graph schema) {
    return new SpatialReasoner(setup, Stream.concat(schemas.stream(), Stream.of(schema)).toList());
  }

  @Override
  public Reasoner bindSchema(Model schema) {
    return bindSchema(schema.getGraph());
  }

  @Override
  public ReasonedGraph bind(Graph data) {
    // Inferred triples must not be taken for statements: their number is quadratic.
    if (data instanceof ReasonedGraph reasoned) {
      List<Graph> both =
          Stream.concat(reasoned.getReasoner().schemas.stream(), schemas.stream()).toList();
      return new SpatialReasoner(setup, both).bind(reasoned.getRawGraph());
    }
    return new ReasonedGraph(
        this, data, () -> StatedGraph.of(SOURCE, data), new RecentVersions(), Optional.empty());
  }

  /** Derivations are found when they are asked for, so there is nothing to turn on. */
  @Override
  public void setDerivationLogging(boolean isOn) {}

  @Override
  public void setParameter(Property parameter, Object value) {
    if (!parameter.equals(ReasonerVocabulary.PROPderivationLogging)) {
      throw new IllegalParameterException(
          "Mereo has no parameter " + parameter + "; use dev.mereo.Options");
    }
  }

  @Override
  public Model getReasonerCapabilities() {
    Model model = ModelFactory.createDefaultModel();
    addDescription(model, model.createResource(URI));
    return model;
  }

  @Override
  public void addDescription(Model model, Resource base) {
    model.add(base, ReasonerVocabulary.nameP, "Mereo");
    supported()
        .forEach(iri -> model.add(base, ReasonerVocabulary.supportsP, model.createResource(iri)));
  }

  @Override
  public boolean supportsProperty(Property property) {
    return supported().anyMatch(property.getURI()::equals);
  }

  private Stream<String> supported() {
    Stream<String> rdfs =
        Stream.of(RDFS.subClassOf, RDFS.subPropertyOf, RDFS.domain, RDFS.range)
            .map(Property::getURI);
    return switch (setup.entailment()) {
      case NONE -> Stream.empty();
      case RDFS -> rdfs;
      case ALL ->
          Stream.concat(
              rdfs, Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::iri));
    };
  }

  /** Jena no longer reads this, but its interface still has it. */
  @Deprecated
  @Override
  @SuppressWarnings({"removal", "InlineMeSuggester"})
  public Capabilities getGraphCapabilities() {
    return AllCapabilities.updateAllowed;
  }
}
