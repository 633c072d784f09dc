package dev.mereo.entailment.internal.owl;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.idioms.ClassExpressions;
import dev.mereo.entailment.internal.idioms.NegativeAssertions;
import dev.mereo.entailment.internal.idioms.TypeTriples;
import dev.mereo.entailment.internal.schema.Hierarchy;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.SameAsClasses;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/**
 * Finds the axioms about properties and individuals that are neither honoured nor true of regions
 * in any case.
 */
final class PropertyAxioms {
  private final EncodedGraph graph;
  private final TripleTable triples;
  private final Ontology ontology;
  private final PropertyRoles roles;
  private final ClassExpressions classes;
  private final IgnoredAxioms ignored;

  PropertyAxioms(
      EncodedGraph graph,
      Ontology ontology,
      PropertyRoles roles,
      ClassExpressions classes,
      IgnoredAxioms ignored) {
    this.graph = graph;
    this.triples = graph.triples();
    this.ontology = ontology;
    this.roles = roles;
    this.classes = classes;
    this.ignored = ignored;
  }

  void review(StatementTable statements) {
    reviewCharacteristics();
    reviewInclusions();
    reviewExtremes();
    for (int axiom : ignored.with(OWL2.propertyChainAxiom)) {
      List<Node> chain = classes.items(axiom).intStream().mapToObj(this::object).toList();
      ignoreUnless(composes(chain, subject(axiom)), "SubPropertyChainOf", axiom);
    }
    for (int axiom : ignored.with(OWL2.propertyDisjointWith)) {
      ignored.add("DisjointProperties", ofDisjointness(subject(axiom), object(axiom)), axiom);
    }
    for (int axiom : ignored.with(OWL2.assertionProperty)) {
      boolean isWhole =
          Stream.of(OWL2.sourceIndividual, OWL2.assertionProperty, OWL2.targetIndividual)
              .allMatch(
                  part ->
                      classes
                              .about(triples.subject(axiom), part)
                              .intStream()
                              .map(triples::object)
                              .distinct()
                              .count()
                          == 1);
      ignored.add(
          "NegativePropertyAssertion",
          isWhole ? roles.ofDenying(object(axiom)) : AxiomSupport.ALL,
          axiom);
    }
    reviewDifferences(statements);
  }

  private void reviewCharacteristics() {
    review(OWL2.FunctionalProperty, property -> false);
    review(OWL2.InverseFunctionalProperty, property -> false);
    review(OWL2.TransitiveProperty, property -> composes(List.of(property, property), property));
    review(OWL2.ReflexiveProperty, property -> roles.support(property).allows(Rcc8.EQ));
    review(OWL2.IrreflexiveProperty, property -> !roles.bound(property).allows(Rcc8.EQ));
    review(
        OWL2.AsymmetricProperty,
        property -> {
          Relation bound = roles.bound(property);
          return !bound.isEmpty() && bound.contradicts(bound.converse());
        });
  }

  private void review(Resource characteristic, Predicate<Node> isTrue) {
    for (int axiom : TypeTriples.of(graph, characteristic.getURI())) {
      ignoreUnless(isTrue.test(subject(axiom)), characteristic.getLocalName(), axiom);
    }
  }

  /** No relation at all stands for {@code sfCrosses}, of which regions tell nothing. */
  private boolean composes(List<Node> chain, Node result) {
    Relation whole = chain.stream().map(roles::bound).reduce(Relation.IDENTITY, Relation::compose);
    return !whole.isEmpty()
        && chain.stream().noneMatch(link -> roles.necessary(link).isEmpty())
        && whole.implies(roles.support(result));
  }

  /**
   * Axioms that put one relation below another that it does not imply reach only stated triples.
   */
  private void reviewInclusions() {
    PredicateMeanings vocabulary = ontology.vocabulary();
    for (int top : vocabulary.defined()) {
      PropertyConstraint whole = vocabulary.definition(top).orElseThrow();
      Hierarchy.Branch branch = ontology.properties().implying(top);
      for (int key : branch.terms()) {
        vocabulary
            .definition(key < 0 ? ~key : key)
            .map(constraint -> key < 0 ? constraint.converse() : constraint)
            .filter(part -> !implies(part, whole))
            .ifPresent(
                part ->
                    branch
                        .axioms(key)
                        .intStream()
                        .filter(axiom -> !isInverseExpression(axiom))
                        .forEach(
                            axiom -> ignored.add(kindOfLink(axiom), AxiomSupport.PART, axiom)));
      }
    }
  }

  private static boolean implies(PropertyConstraint part, PropertyConstraint whole) {
    return part.relation().isEmpty()
        ? whole.alternatives().containsAll(part.alternatives())
            || part.implied().stream().anyMatch(whole::is)
        : part.relation().implies(whole.relation());
  }

  private boolean isInverseExpression(int axiom) {
    return subject(axiom).isBlank()
        && graph.triple(axiom).predicateMatches(OWL2.inverseOf.asNode())
        && classes.about(triples.subject(axiom), OWL2.inverseOf).size() == 1;
  }

  private String kindOfLink(int axiom) {
    Node predicate = graph.triple(axiom).getPredicate();
    if (predicate.equals(OWL2.inverseOf.asNode())) {
      return graph.isStated(axiom) ? "InverseProperties" : "SymmetricProperty";
    }
    return predicate.equals(RDFS.Nodes.subPropertyOf) ? "SubPropertyOf" : "EquivalentProperties";
  }

  /** The empty and the universal property are read like any other. */
  private void reviewExtremes() {
    for (Resource empty : List.of(OWL2.bottomObjectProperty, OWL2.bottomDataProperty)) {
      int bottom = graph.terms().find(empty.getURI());
      Hierarchy.Branch branch = ontology.properties().implying(bottom);
      for (int key : branch.terms()) {
        branch
            .axioms(key)
            .forEach(axiom -> ignored.add(kindOfLink(axiom), AxiomSupport.ALL, axiom));
      }
      triples
          .withPredicates(IntSet.of(bottom), /* withLiteral= */ false)
          .forEach(axiom -> ignored.add("PropertyAssertion", AxiomSupport.ALL, axiom));
    }
    Node top = OWL2.topObjectProperty.asNode();
    for (Property link : List.of(RDFS.subPropertyOf, OWL2.equivalentProperty, OWL2.inverseOf)) {
      for (int axiom : ignored.with(link)) {
        boolean isBelow = object(axiom).equals(top) && link.equals(RDFS.subPropertyOf);
        if (!isBelow && (subject(axiom).equals(top) || object(axiom).equals(top))) {
          ignored.add(kindOfLink(axiom), AxiomSupport.ALL, axiom);
        }
      }
    }
  }

  private AxiomSupport ofDisjointness(Node first, Node second) {
    if (roles.necessary(first).stream().anyMatch(constraint -> excludes(constraint, second))
        || isDenied(first, second)
        || isDenied(second, first)) {
      return AxiomSupport.NONE;
    }
    return roles.sufficient(first).isEmpty() && roles.sufficient(second).isEmpty()
        ? AxiomSupport.ALL
        : AxiomSupport.PART;
  }

  /** Each stated triple of one property denies the other, but an inferred one does not. */
  private boolean isDenied(Node denier, Node denied) {
    return roles.isDefined(denied)
        && roles.sufficient(denier).stream().allMatch(constraint -> excludes(constraint, denied));
  }

  private boolean excludes(PropertyConstraint constraint, Node property) {
    return roles.necessary(property).stream().anyMatch(constraint::excludes);
  }

  /** Two things that are not places can be different unless {@code owl:sameAs} joins them. */
  private void reviewDifferences(StatementTable statements) {
    SameAsClasses identities = ontology.identities();
    for (int axiom : ignored.with(OWL2.differentFrom)) {
      ignoreUnless(
          identities.thing(triples.subject(axiom)) != identities.thing(triples.object(axiom))
              || statements.find(graph.triple(axiom)) >= 0,
          "DifferentIndividuals",
          axiom);
    }
    reviewLists(OWL2.AllDifferent, "DifferentIndividuals");
    reviewLists(OWL2.AllDisjointProperties, "DisjointProperties");
  }

  private void reviewLists(Resource type, String kind) {
    for (int axiom : TypeTriples.of(graph, type.getURI())) {
      ignoreUnless(
          Stream.of(OWL2.members, OWL2.distinctMembers)
              .flatMapToInt(members -> classes.about(triples.subject(axiom), members).intStream())
              .allMatch(list -> classes.items(list).size() <= NegativeAssertions.LONGEST_LIST),
          kind,
          axiom);
    }
  }

  private void ignoreUnless(boolean isMet, String kind, int axiom) {
    ignored.add(kind, isMet ? AxiomSupport.NONE : AxiomSupport.ALL, axiom);
  }

  private Node subject(int triple) {
    return graph.terms().node(triples.subject(triple));
  }

  private Node object(int triple) {
    return graph.terms().node(triples.object(triple));
  }
}
