package dev.mereo.owl.internal;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.files.FileSyntax;
import dev.mereo.entailment.internal.files.OntologyDocument;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIs;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;

/** Reads OWL/XML, functional and Manchester syntax, each with the one parser that applies. */
public final class OwlDocumentReader {
  private final OntologyDocument document;
  private final AxiomLines axiomLines = new AxiomLines();
  private final OWLOntology ontology = OfflineOntologies.ontology(axiomLines.factory());
  private final Map<String, String> prefixes = new TreeMap<>();

  /**
   * Parses a document.
   *
   * @throws InputException if it is malformed
   */
  OwlDocumentReader(OntologyDocument document) {
    this.document = document;
    try {
      prefixes.putAll(parse().asPrefixOWLDocumentFormat().getPrefixName2PrefixMap());
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw ParserErrors.describe(document, e, axiomLines.current());
    } catch (StackOverflowError e) {
      throw tooDeep(axiomLines.current());
    }
  }

  /**
   * Sends a document as triples, each with the line on which its axiom ends.
   *
   * @throws InputException if it is malformed
   */
  public static void send(OntologyDocument document, TripleFeed.Sink sink) {
    OwlDocumentReader parsed = new OwlDocumentReader(document);
    RdfMapping mapping = new RdfMapping(document.scope());
    parsed.sendHeader(mapping, sink);
    parsed.sendAxioms(mapping, sink);
  }

  private OWLDocumentFormat parse() {
    if (document.syntax() == FileSyntax.MANCHESTER) {
      return new ManchesterParser(document.text()).parse(ontology, axiomLines);
    }
    boolean isXml = document.syntax() == FileSyntax.OWL_XML;
    if (isXml) {
      OwlXmlCheck.check(document);
    }
    LineSource source = new LineSource(document.base(), document.text());
    axiomLines.follow(source::line);
    OWLParser parser = isXml ? new OWLXMLParser() : new OWLFunctionalSyntaxOWLParser();
    return parser.parse(source, ontology, new OWLOntologyLoaderConfiguration());
  }

  private InputException tooDeep(int line) {
    return InputException.at(document.name(), line, -1, "nested too deeply to read");
  }

  Stream<OWLAxiom> axioms() {
    return ontology.axioms();
  }

  /** The prefixes, what the ontology is called, and what it imports. */
  void sendHeader(RdfMapping mapping, TripleFeed.Sink sink) {
    prefixes.forEach((name, namespace) -> sink.prefix(name.replaceFirst(":$", ""), namespace));
    OWLOntologyID id = ontology.getOntologyID();
    Node self = id.getOntologyIRI().map(OwlDocumentReader::node).orElseGet(mapping::fresh);
    emit(sink, Triple.create(self, RDF.Nodes.type, OWL2.Ontology.asNode()), TripleTable.NO_LINE);
    id.getVersionIRI()
        .map(version -> Triple.create(self, OWL2.versionIRI.asNode(), node(version)))
        .ifPresent(triple -> emit(sink, triple, TripleTable.NO_LINE));
    ontology
        .importsDeclarations()
        .map(OWLImportsDeclaration::getIRI)
        .sorted()
        .forEach(
            iri ->
                emit(
                    sink,
                    Triple.create(self, OWL2.imports.asNode(), node(iri)),
                    axiomLines.of(iri)));
  }

  private void sendAxioms(RdfMapping mapping, TripleFeed.Sink sink) {
    record Placed(int line, OWLAxiom axiom) {}
    List<Placed> all =
        axioms()
            .map(axiom -> new Placed(axiomLines.of(axiom), axiom))
            .sorted(Comparator.comparingInt(Placed::line).thenComparing(Placed::axiom))
            .toList();
    for (Placed placed : all) {
      try {
        mapping.triples(placed.axiom()).forEach(triple -> emit(sink, triple, placed.line()));
      } catch (StackOverflowError e) {
        throw tooDeep(placed.line());
      }
    }
  }

  private void emit(TripleFeed.Sink sink, Triple triple, int line) {
    sink.triple(
        Quad.defaultGraphIRI,
        NodeTransformLib.transform(node -> absolute(node, line), triple),
        line);
  }

  /**
   * OWL has no relative IRIs, but OWLAPI lets them through. They mean what they would in Turtle.
   */
  private Node absolute(Node node, int line) {
    if (!node.isURI() || node.getURI().indexOf(':') >= 0) {
      return node;
    }
    try {
      return NodeFactory.createURI(IRIs.resolve(document.base(), node.getURI()));
    } catch (IRIException e) {
      throw document.error(line, "<" + node.getURI() + "> is not an IRI");
    }
  }

  private static Node node(IRI iri) {
    return NodeFactory.createURI(iri.toString());
  }
}
