package dev.mereo.owl.internal;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.OntologyDocument;
import dev.mereo.entailment.internal.files.OwlOptions;
import dev.mereo.entailment.internal.files.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.OWLOntologyLoaderMetaData;
import org.semanticweb.owlapi.io.RDFTriple;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.NodeID;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLProperty;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;
import org.semanticweb.owlapi.util.OWLObjectDuplicator;

/**
 * Gathers files and their imports into one ontology. They are found and decoded as the commands do
 * it, and RDF reaches OWLAPI as triples, with the declarations that it needs to read those.
 */
public final class OntologyLoader implements TripleFeed.Sink {
  /** The subject and the object of each are properties. */
  private static final Set<Node> LINKS =
      Set.of(
          RDFS.Nodes.subPropertyOf,
          OWL2.equivalentProperty.asNode(),
          OWL2.inverseOf.asNode(),
          OWL2.propertyDisjointWith.asNode());

  private static final Set<Node> DECLARATIONS =
      Set.of(
          OWL2.ObjectProperty.asNode(),
          OWL2.DatatypeProperty.asNode(),
          OWL2.AnnotationProperty.asNode());

  private final List<OWLAxiom> axioms = new ArrayList<>();
  private final List<Triple> triples = new ArrayList<>();
  private final Map<Node, String> blanks = new HashMap<>();

  private OntologyLoader() {}

  /**
   * The axioms of some files and of all that they import.
   *
   * @throws InputException if one is malformed or missing
   */
  public static List<OWLAxiom> load(List<Path> files, List<Path> catalogues) {
    OntologyLoader loader = new OntologyLoader();
    new FileSet(
            files.stream().map(Path::toString).toList(),
            List.of(),
            new ReadOptions(null, null, false),
            new OwlOptions(catalogues, loader::read))
        .sendTo(loader);
    loader.parseTriples();
    return loader.axioms;
  }

  private void read(OntologyDocument document, TripleFeed.Sink sink) {
    OwlDocumentReader parsed = new OwlDocumentReader(document);
    parsed.sendHeader(new RdfMapping(document.scope()), sink);
    // Each file has its own anonymous individuals, whatever it calls them.
    OWLOntologyManager manager = OfflineOntologies.ontology().getOWLOntologyManager();
    manager.getOntologyConfigurator().withRemapAllAnonymousIndividualsIds(true);
    OWLObjectDuplicator renaming = new OWLObjectDuplicator(manager);
    parsed.axioms().map(renaming::duplicateObject).forEach(axioms::add);
  }

  private void parseTriples() {
    if (triples.isEmpty()) {
      return;
    }
    OWLOntology ontology = OfflineOntologies.ontology();
    ontology
        .getOWLOntologyManager()
        .getOntologyConfigurator()
        .withRemapAllAnonymousIndividualsIds(true);
    // No text comes between: OWLAPI's Turtle parser reads an escaped line break as a letter.
    OWLRDFConsumer consumer = new OWLRDFConsumer(ontology, new OWLOntologyLoaderConfiguration());
    TurtleDocumentFormat format = new TurtleDocumentFormat();
    consumer.setOntologyFormat(format);
    try {
      Stream.concat(declarations().stream(), triples.stream())
          .forEach(triple -> send(triple, consumer));
      consumer.endModel();
    } catch (OWLRuntimeException e) {
      throw new InputException("the triples are not an OWL 2 ontology: " + e.getMessage());
    }
    Optional<RDFTriple> left =
        format.getOntologyLoaderMetaData().stream()
            .flatMap(OWLOntologyLoaderMetaData::getUnparsedTriples)
            .findFirst();
    if (left.isPresent()) {
      throw new InputException("this triple is part of no OWL 2 axiom: " + left.get());
    }
    ontology.axioms().forEach(axioms::add);
  }

  private void send(Triple triple, OWLRDFConsumer consumer) {
    String subject = name(triple.getSubject());
    String predicate = name(triple.getPredicate());
    Node object = triple.getObject();
    if (object.isLiteral()) {
      consumer.statementWithLiteralValue(
          subject,
          predicate,
          object.getLiteralLexicalForm(),
          object.getLiteralLanguage(),
          object.getLiteralDatatypeURI());
    } else {
      consumer.statementWithResourceValue(subject, predicate, name(object));
    }
  }

  private String name(Node node) {
    if (node.isTripleTerm()) {
      throw new InputException("OWL 2 has no triple terms, such as " + node);
    }
    return node.isURI()
        ? node.getURI()
        : blanks.computeIfAbsent(node, unused -> NodeID.nextAnonymousIRI());
  }

  /** OWLAPI would take an undeclared property for an annotation, and drop axioms about it. */
  private List<Triple> declarations() {
    Map<Node, Node> types = new LinkedHashMap<>();
    axioms.stream()
        .flatMap(OWLAxiom::signature)
        .filter(entity -> entity instanceof OWLProperty)
        .forEach(
            property ->
                types.put(RdfMapping.node(property), RdfMapping.node(property.getEntityType())));
    triples.stream()
        .filter(t -> t.predicateMatches(RDF.Nodes.type) && DECLARATIONS.contains(t.getObject()))
        .forEach(triple -> types.put(triple.getSubject(), triple.getObject()));
    for (Triple triple : triples) {
      Resource type = triple.getObject().isLiteral() ? OWL2.DatatypeProperty : OWL2.ObjectProperty;
      types.putIfAbsent(triple.getPredicate(), type.asNode());
    }
    Node object = OWL2.ObjectProperty.asNode();
    for (Triple triple : triples) {
      if (LINKS.contains(triple.getPredicate())) {
        Node type =
            types.getOrDefault(triple.getSubject(), types.getOrDefault(triple.getObject(), object));
        types.putIfAbsent(triple.getSubject(), type);
        types.putIfAbsent(triple.getObject(), type);
      }
      if (isTopological(triple.getObject())) {
        types.putIfAbsent(triple.getObject(), object);
      }
    }
    return types.entrySet().stream()
        .filter(entry -> entry.getKey().isURI() && !isReserved(entry.getKey()))
        .map(entry -> Triple.create(entry.getKey(), RDF.Nodes.type, entry.getValue()))
        .toList();
  }

  private static boolean isTopological(Node node) {
    return node.isURI()
        && node.getURI().startsWith(TopologicalProperty.NAMESPACE)
        && TopologicalProperty.named(node.getLocalName()).isPresent();
  }

  private static boolean isReserved(Node property) {
    return IRI.create(property.getURI()).isReservedVocabulary()
        || property.getURI().startsWith("http://www.w3.org/2003/11/swrl#");
  }

  @Override
  public void triple(Node graph, Triple triple, long line) {
    boolean isHeader =
        triple.predicateMatches(OWL2.imports.asNode())
            || triple.predicateMatches(OWL2.versionIRI.asNode())
            || triple.objectMatches(OWL2.Ontology.asNode());
    if (!isHeader) {
      triples.add(triple);
    }
  }

  /** An ontology has no place for what a parser merely doubts. */
  @Override
  public void warning(Warning warning) {
    if (warning.code().equals(FileSet.UNRESOLVED_IMPORT)) {
      throw new InputException(warning.message());
    }
  }

  @Override
  public void begin(String source) {
    // All files make one ontology.
  }

  @Override
  public void prefix(String prefix, String namespace) {
    // Axioms have full IRIs.
  }
}
