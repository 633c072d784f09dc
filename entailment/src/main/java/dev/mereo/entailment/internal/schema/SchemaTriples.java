package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.idioms.HasValueRestrictions;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Detects the triples that can affect places which they do not name, so that changing one needs a
 * full recomputation.
 */
final class SchemaTriples {
  /** The terms of data in which something is spelled out from lists. */
  private static final List<String> WITH_LISTS =
      List.of(
          OWL2.hasValue.getURI(),
          OWL2.AllDifferent.getURI(),
          OWL2.AllDisjointProperties.getURI(),
          PredicateMeanings.ONE_OF);

  private static final Set<Node> OF_INDIVIDUALS =
      Set.of(OWL2.sameAs.asNode(), OWL2.NamedIndividual.asNode(), OWL2.Thing.asNode());

  private final TermDictionary terms;
  private final PropertyHierarchy properties;
  private final IntSet predicates = new IntOpenHashSet();
  private final Set<Node> reserved = new HashSet<>(Set.of(RDF.Nodes.reifies));
  private final IntSet partitionClasses;

  private final Supplier<IntPredicate> isRestricted;

  SchemaTriples(DataVersion data) {
    terms = data.graph().terms();
    properties = data.ontology().properties();
    isRestricted = LazyValue.of(() -> HasValueRestrictions.classes(data.graph()));
    if (WITH_LISTS.stream().anyMatch(term -> terms.find(term) != TermDictionary.NONE)) {
      reserved.addAll(List.of(RDF.Nodes.first, RDF.Nodes.rest));
    }
    for (Property axiom : List.of(RDFS.subPropertyOf, RDFS.subClassOf, RDFS.domain, RDFS.range)) {
      reserved.add(axiom.asNode());
      predicates.addAll(properties.below(axiom.getURI()).terms());
    }
    if (data.configuration().reads(ReasonerConfiguration.Idiom.REIFICATION)) {
      reserved.addAll(List.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object));
    }
    int partition = terms.find(Partition.CLASS);
    partitionClasses =
        partition == TermDictionary.NONE
            ? IntSet.of()
            : new Hierarchy(
                    data.graph().among(data.axioms().get()),
                    properties.below(RDFS.subClassOf.getURI()))
                .below(partition)
                .terms();
  }

  /**
   * @throws FullRecomputationRequired if the triple is one of them
   */
  void refuse(Triple triple) {
    Node predicate = triple.getPredicate();
    FullRecomputationRequired.unless(
        !reserved.contains(predicate)
            && !predicates.contains(terms.find(predicate))
            && !(isReserved(predicate) && !isAnnotation(triple))
            && !isReserved(triple.getObject())
            && !partitionClasses.contains(terms.find(triple.getObject())),
        "the schema has changed");
    int type =
        predicate.equals(RDF.Nodes.type) ? terms.find(triple.getObject()) : TermDictionary.NONE;
    FullRecomputationRequired.unless(
        type == TermDictionary.NONE || !isRestricted.get().test(type),
        "a member of a restriction has changed");
  }

  /** No axiom of OWL that has a literal is honoured. */
  private static boolean isAnnotation(Triple triple) {
    return triple.getObject().isLiteral() && triple.getPredicate().getURI().startsWith(OWL2.NS);
  }

  private static boolean isReserved(Node node) {
    return node.isURI()
        && (node.getURI().startsWith(OWL2.NS)
            || node.getURI().startsWith(PredicateMapping.NAMESPACE))
        && !OF_INDIVIDUALS.contains(node);
  }
}
