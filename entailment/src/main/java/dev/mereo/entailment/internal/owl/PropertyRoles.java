package dev.mereo.entailment.internal.owl;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.schema.KnownVocabularies;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;

/** Tells how far topology settles a property: what follows from it, and what it follows from. */
public final class PropertyRoles {
  private final TermDictionary terms;
  private final Ontology ontology;
  private final ReasonerConfiguration configuration;

  PropertyRoles(EncodedGraph graph, Ontology ontology, ReasonerConfiguration configuration) {
    this.terms = graph.terms();
    this.ontology = ontology;
    this.configuration = configuration;
  }

  /** The constraints that each make a property hold. */
  public List<PropertyConstraint> sufficient(Node property) {
    List<PropertyConstraint> constraints = new ArrayList<>();
    for (int key : ontology.properties().implying(terms.find(property)).terms()) {
      ontology
          .vocabulary()
          .definition(key < 0 ? ~key : key)
          .ifPresent(constraint -> constraints.add(key < 0 ? constraint.converse() : constraint));
    }
    // The vocabulary knows only the properties that the data uses.
    if (constraints.isEmpty() && property.isURI() && saysOnlyTopology(property.getURI())) {
      PredicateMeanings.constraints(property.getURI(), configuration).stream()
          .filter(propertyConstraint -> !propertyConstraint.allowsBoundary())
          .forEach(constraints::add);
    }
    return constraints;
  }

  private boolean saysOnlyTopology(String iri) {
    return iri.startsWith(TopologicalProperty.NAMESPACE)
        || KnownVocabularies.find(iri).filter(mapping -> !mapping.saysMore()).isPresent();
  }

  /** The constraints that follow from a property, apart from what disjointness denies. */
  List<PropertyConstraint> necessary(Node property) {
    return property.isURI() || ontology.vocabulary().isTopological(terms.find(property))
        ? ontology.vocabulary().constraints(property).stream().filter(s -> !s.isNegated()).toList()
        : List.of();
  }

  /** The relations of two regions that a property allows. */
  Relation bound(Node property) {
    return necessary(property).stream()
        .map(PropertyConstraint::relation)
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  /** The relations of two regions that make a property hold. */
  public Relation support(Node property) {
    return sufficient(property).stream()
        .map(PropertyConstraint::relation)
        .reduce(Relation.EMPTY, Relation::union);
  }

  /** Whether a property says no more and no less than some relation. */
  public boolean isDefined(Node property) {
    return !sufficient(property).isEmpty() && bound(property).implies(support(property));
  }

  /** A denial reaches the topological properties below a property, and not its own triples. */
  AxiomSupport ofDenying(Node property) {
    if (isDefined(property)) {
      return AxiomSupport.NONE;
    }
    return sufficient(property).isEmpty() ? AxiomSupport.ALL : AxiomSupport.PART;
  }
}
