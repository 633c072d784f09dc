package dev.mereo.broker.internal.containment;

import com.google.common.base.Suppliers;
import dev.mereo.broker.internal.ql.Axioms;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.ql.Terminology;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.places.PlaceDescription;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/** Holds an ontology: its axioms, its facts about individuals, and the relations of its places. */
public final class BackgroundKnowledge {
  /** A role from some term to another. */
  record Arc(Role role, Node target) {}

  private final Graph graph;
  private final Terminology terminology;
  private final GeometryLiteralCache literals = new GeometryLiteralCache();
  private final boolean presumesRegions;
  private final Map<Role, List<TopologicalProperty>> implying = new ConcurrentHashMap<>();
  private final Supplier<OntologyPlaces> presumed;
  private final Supplier<OntologyPlaces> certain = Suppliers.memoize(this::withCertainDimensions);
  private final boolean isWhole;

  /**
   * Reads the axioms. The graph must not change afterwards.
   *
   * @param presumesRegions whether a place is a region unless something says otherwise
   */
  public BackgroundKnowledge(Graph graph, boolean presumesRegions) {
    this(graph, presumesRegions, true);
  }

  /** The same for some files, which may lack an import. */
  public BackgroundKnowledge(ProvenanceDataset files, boolean presumesRegions) {
    this(
        files.merged(),
        presumesRegions,
        files.warnings().stream().noneMatch(warning -> warning.code().equals("unresolved-import")));
  }

  private BackgroundKnowledge(Graph graph, boolean presumesRegions, boolean isWhole) {
    this.isWhole = isWhole;
    this.presumed = Suppliers.memoize(() -> OntologyPlaces.of(graph, literals));
    this.graph = graph;
    this.terminology = Axioms.of(graph);
    this.presumesRegions = presumesRegions;
  }

  public BackgroundKnowledge presumingRegions() {
    return new BackgroundKnowledge(graph, true, isWhole);
  }

  /** Whether all that it imports has been read. */
  boolean isWhole() {
    return isWhole;
  }

  public Graph graph() {
    return graph;
  }

  public Terminology terminology() {
    return terminology;
  }

  boolean presumesRegions() {
    return presumesRegions;
  }

  /** The topological properties that imply a role. */
  public List<TopologicalProperty> implying(Role role) {
    return implying.computeIfAbsent(
        role,
        unused ->
            Arrays.stream(TopologicalProperty.values())
                .flatMap(
                    property ->
                        Stream.of(Role.of(NodeFactory.createURI(property.iri())))
                            .flatMap(own -> Stream.of(own, own.inverse())))
                .filter(own -> terminology.above(own).contains(role))
                .flatMap(own -> own.topological().stream())
                .toList());
  }

  Stream<Node> typesOf(Node individual) {
    return graph
        .find(individual, RDF.Nodes.type, Node.ANY)
        .mapWith(Triple::getObject)
        .toList()
        .stream();
  }

  List<Arc> arcsOf(Node individual) {
    return Stream.concat(
            graph.stream(individual, Node.ANY, Node.ANY)
                .filter(BackgroundKnowledge::isAssertion)
                .map(one -> new Arc(Role.of(one.getPredicate()), one.getObject())),
            graph.stream(Node.ANY, Node.ANY, individual)
                .filter(BackgroundKnowledge::isAssertion)
                .map(one -> new Arc(Role.of(one.getPredicate()).inverse(), one.getSubject())))
        .toList();
  }

  private static boolean isAssertion(Triple triple) {
    String iri = triple.getPredicate().getURI();
    return !iri.startsWith(OWL2.NS)
        && !iri.startsWith(RDF.uri)
        && !RdfsSchema.AXIOMS.contains(triple.getPredicate());
  }

  /** The subjects and objects of its assertions. */
  Stream<Node> individuals() {
    return graph.stream()
        .flatMap(
            triple ->
                isAssertion(triple)
                    ? Stream.of(triple.getSubject(), triple.getObject())
                    : Stream.of(triple.getSubject())
                        .filter(
                            unused ->
                                triple.predicateMatches(RDF.Nodes.type)
                                    && !triple.getObject().toString().startsWith(OWL2.NS)))
        .distinct();
  }

  /**
   * Its places: all, with the usual presumption of regions, or else only those of certain
   * dimension.
   */
  OntologyPlaces places(boolean asRegions) {
    return asRegions ? presumed.get() : certain.get();
  }

  public boolean isPlace(Node term) {
    return TermDictionary.isTerm(term)
        && (graph.contains(term, Node.ANY, Node.ANY) || graph.contains(Node.ANY, Node.ANY, term))
        && allPlaces().contains(term);
  }

  public Set<Node> allPlaces() {
    return graph.isEmpty() ? Set.of() : presumed.get().all();
  }

  /** How many conflicts its own statements have. Nothing is derived from those. */
  public int conflictCount() {
    return allPlaces().isEmpty() ? 0 : presumed.get().reasoning().conflictCount();
  }

  /** The properties that it states of one term, to another. */
  Stream<SmallNetwork.Fact> factsOf(Node place) {
    return arcsOf(place).stream()
        .flatMap(
            arc ->
                terminology.above(arc.role()).stream()
                    .flatMap(role -> role.topological().stream())
                    .map(property -> new SmallNetwork.Fact(place, property, arc.target())));
  }

  /** Without what it says of the places whose dimension is only presumed. */
  private OntologyPlaces withCertainDimensions() {
    OntologyPlaces all = presumed.get();
    Set<Node> doubtful =
        all.all().stream()
            .filter(
                place ->
                    all.reasoning().description(place).basis()
                        != PlaceDescription.DimensionBasis.EVIDENCE)
            .filter(
                place ->
                    factsOf(place)
                        .noneMatch(
                            fact -> fact.property().family() == TopologicalProperty.Family.RCC8))
            .collect(Collectors.toSet());
    if (doubtful.isEmpty()) {
      return all;
    }
    Graph rest = GraphMemFactory.createDefaultGraphSameTerm();
    graph
        .find()
        .filterDrop(
            triple ->
                doubtful.contains(triple.getSubject()) || doubtful.contains(triple.getObject()))
        .forEach(rest::add);
    return OntologyPlaces.of(rest, literals);
  }

  /** The geometry of a literal, or of one of its places. */
  Optional<PlanarGeometry> geometryOf(Node term) {
    if (term.isLiteral()) {
      return literals.geometry(term);
    }
    return isPlace(term)
        ? presumed.get().reasoning().description(term).geometry()
        : Optional.empty();
  }
}
