package dev.mereo.entailment.internal.data;

import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.internal.PropertyConstraint;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/**
 * Gives a predicate the topological meaning that the user or a known vocabulary defines.
 *
 * @param predicate a full IRI or a prefixed name
 * @param vocabulary the name of the known vocabulary, or empty if the user said so
 * @param saysMore whether the predicate also says something that is not topological
 */
public record PredicateMapping(
    String predicate, PropertyConstraint constraint, String vocabulary, boolean saysMore) {
  /** The namespace of Mereo's own terms. */
  public static final String NAMESPACE = "urn:mereo:";

  /** The user's own mapping. */
  public PredicateMapping(String predicate, PropertyConstraint constraint) {
    this(predicate, constraint, "", false);
  }

  public boolean isKnown() {
    return !vocabulary.isEmpty();
  }

  /** The option that gives it, or the vocabulary, as reports for programs have it everywhere. */
  public String origin() {
    return isKnown() ? vocabulary : "--map";
  }

  /** The same for people, who know the option by the name that their front end has for it. */
  public String originInWords() {
    return isKnown() ? vocabulary : UserAction.MAP.words();
  }

  /** What a mapping of a full IRI means in RDFS, or else in words that {@code --map} takes. */
  public Triple asAxiom() {
    Node subject = NodeFactory.createURI(predicate);
    return constraint
        .property()
        .map(p -> Triple.create(subject, RDFS.Nodes.subPropertyOf, NodeFactory.createURI(p.iri())))
        .orElseGet(
            () ->
                Triple.create(
                    subject,
                    NodeFactory.createURI(NAMESPACE + "property"),
                    NodeFactory.createLiteralString(constraint.toString())));
  }
}
