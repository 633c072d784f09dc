package dev.mereo.owl.internal;

import dev.mereo.entailment.internal.data.TermDictionary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.semanticweb.owlapi.model.HasIRI;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLNegativeObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.rdf.model.AbstractTranslator;

/** Maps axioms to triples as the OWL 2 Mapping to RDF Graphs does, one axiom at a time. */
final class RdfMapping {
  /** OWLAPI's translator would add all that its ontology says of an anonymous individual. */
  private final OWLOntology empty = OfflineOntologies.ontology();

  private final int scope;
  private int unlabelled;

  /** The blank nodes are those of a scope, as in {@link TermDictionary#blank}. */
  RdfMapping(int scope) {
    this.scope = scope;
  }

  static Node node(HasIRI entity) {
    return NodeFactory.createURI(entity.getIRI().toString());
  }

  Node node(OWLIndividual individual) {
    return individual.isNamed()
        ? NodeFactory.createURI(individual.toStringID())
        : TermDictionary.blank(individual.toStringID().replaceFirst("^_:", ""), scope);
  }

  Node fresh() {
    return TermDictionary.unlabelled(++unlabelled, scope);
  }

  /** The triples of an axiom, without its annotations. */
  List<Triple> triples(OWLAxiom axiom) {
    if (axiom instanceof OWLObjectPropertyAssertionAxiom assertion) {
      OWLObjectPropertyAssertionAxiom plain = assertion.getSimplified();
      return List.of(
          Triple.create(
              node(plain.getSubject()),
              node(plain.getProperty().getNamedProperty()),
              node(plain.getObject())));
    }
    // OWLAPI keeps operands as a set, and its translator never ends on a set of one.
    if (axiom instanceof OWLNaryAxiom<?> group && group.operands().count() < 2) {
      return List.of();
    }
    Translator translator = new Translator();
    if (axiom instanceof OWLDataPropertyRangeAxiom range) {
      // Nothing else tells this from the range of an object property.
      Node property = node(range.getProperty().asOWLDataProperty());
      translator.addTriple(property, RDF.Nodes.type, OWL2.DatatypeProperty.asNode());
    }
    translator.translate(withoutInverse(axiom.getAxiomWithoutAnnotations()));
    return translator.triples;
  }

  /** So that a report names the property, and not a blank node. */
  private OWLAxiom withoutInverse(OWLAxiom axiom) {
    return axiom instanceof OWLNegativeObjectPropertyAssertionAxiom denial
            && denial.getProperty().isAnonymous()
        ? OfflineOntologies.FACTORY.getOWLNegativeObjectPropertyAssertionAxiom(
            denial.getProperty().getNamedProperty(), denial.getObject(), denial.getSubject())
        : axiom;
  }

  private final class Translator extends AbstractTranslator<Node, Node, Node, Node> {
    private final List<Triple> triples = new ArrayList<>();
    private final IdentityHashMap<Object, Node> blanks = new IdentityHashMap<>();

    Translator() {
      super(empty.getOWLOntologyManager(), empty, null, false, any -> true, new HashSet<>());
    }

    @Override
    protected Node getResourceNode(IRI iri) {
      return NodeFactory.createURI(iri.toString());
    }

    @Override
    protected Node getPredicateNode(IRI iri) {
      return getResourceNode(iri);
    }

    @Override
    protected Node getAnonymousNode(Object key) {
      return key instanceof OWLAnonymousIndividual individual
          ? node(individual)
          : blanks.computeIfAbsent(key, unused -> fresh());
    }

    @Override
    protected Node getLiteralNode(OWLLiteral literal) {
      if (literal.hasLang()) {
        return NodeFactory.createLiteralLang(literal.getLiteral(), literal.getLang());
      }
      String type = literal.getDatatype().toStringID();
      return literal.isRDFPlainLiteral() || type.equals(RDF.langString.getURI())
          ? NodeFactory.createLiteralString(literal.getLiteral())
          : NodeFactory.createLiteralDT(
              literal.getLiteral(), TypeMapper.getInstance().getSafeTypeByName(type));
    }

    @Override
    protected void addTriple(Node subject, Node predicate, Node object) {
      triples.add(Triple.create(subject, predicate, object));
    }
  }
}
