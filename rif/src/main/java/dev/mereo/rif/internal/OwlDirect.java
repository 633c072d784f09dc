package dev.mereo.rif.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;

/**
 * Checks what the OWL-Direct import profile asks of rules and graphs, short of OWL reasoning.
 *
 * <p>The graph must declare an {@code owl:Ontology}, its annotations are dropped, and no rule may
 * have a variable for a property or a class. Whether it is in OWL 2 DL is not checked further.
 */
final class OwlDirect {
  private OwlDirect() {}

  static void check(List<HornRule> rules, Graph ontology) {
    for (HornRule rule : rules) {
      for (Atom atom : Stream.concat(rule.head().stream(), rule.body().stream()).toList()) {
        if (atom instanceof Atom.Frame frame && !isDescriptionLogic(frame)) {
          throw rule.error(
              "has a variable for a property or a class, which an OWL-Direct import does not allow");
        }
      }
      for (Atom atom : rule.head()) {
        if (rule.body().isEmpty() && atom instanceof Atom.Frame f && mixesDomains(f, ontology)) {
          throw rule.error(
              "is inconsistent with the OWL-Direct import: "
                  + "it takes a data value for an individual, or an individual for a data value");
        }
      }
    }
  }

  private static boolean isDescriptionLogic(Atom.Frame frame) {
    return !frame.predicate().isVariable()
        && !(frame.predicate().equals(RDF.Nodes.type) && frame.object().isVariable());
  }

  /** In OWL 2 DL, individuals and data values have nothing in common. */
  private static boolean mixesDomains(Atom.Frame fact, Graph ontology) {
    Node object = fact.object();
    if (fact.predicate().equals(RDF.Nodes.type)) {
      return fact.subject().isURI() && object.isURI() && object.getURI().startsWith(XSD.NS);
    }
    Node wrongKind = (object.isLiteral() ? OWL2.ObjectProperty : OWL2.DatatypeProperty).asNode();
    return ontology.contains(fact.predicate(), RDF.Nodes.type, wrongKind);
  }

  /** Annotations mean nothing under the direct semantics, so no rule may match them. */
  static void removeAnnotations(Graph ontology) {
    Set<Node> properties = new HashSet<>();
    Stream.of(
            RDFS.label,
            RDFS.comment,
            RDFS.seeAlso,
            RDFS.isDefinedBy,
            OWL2.deprecated,
            OWL2.versionInfo,
            OWL2.priorVersion,
            OWL2.backwardCompatibleWith,
            OWL2.incompatibleWith)
        .forEach(property -> properties.add(property.asNode()));
    for (Node kind : List.of(OWL2.AnnotationProperty.asNode(), OWL2.OntologyProperty.asNode())) {
      ontology
          .find(Node.ANY, RDF.Nodes.type, kind)
          .mapWith(Triple::getSubject)
          .forEach(properties::add);
    }
    properties.forEach(property -> ontology.remove(Node.ANY, property, Node.ANY));
  }
}
