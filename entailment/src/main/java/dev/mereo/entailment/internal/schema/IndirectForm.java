package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.ReasonerConfiguration.Idiom;
import dev.mereo.entailment.internal.idioms.HasValueRestrictions;
import dev.mereo.entailment.internal.idioms.NegativeAssertions;
import dev.mereo.entailment.internal.idioms.SymmetricProperties;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/**
 * Describes a form in which data gives a statement, an axiom or a geometry without stating its
 * triple. An encoded graph is expanded by every form in {@link #ALL}, and sources are asked for the
 * terms that those name, so a new form needs only an entry there.
 *
 * @param option what the user must ask for, if the form is not always read
 * @param signs the predicates without which the form says nothing of places
 * @param parts the other predicates that it reads, beyond the axioms about properties and of RDFS
 * @param classes the classes whose members it reads
 * @param expansion adds the triples that the form stands for
 */
public record IndirectForm(
    Optional<Idiom> option,
    List<Node> signs,
    List<Node> parts,
    List<Node> classes,
    BiConsumer<EncodedGraph, ReasonerConfiguration> expansion) {
  /** The one form in which the class of a place makes a statement about it. */
  public static final IndirectForm RESTRICTION =
      new IndirectForm(
          Optional.empty(),
          nodes(OWL2.hasValue),
          nodes(
              RDF.first,
              RDF.rest,
              OWL2.onProperty,
              OWL2.complementOf,
              OWL2.intersectionOf,
              OWL2.unionOf,
              OWL2.oneOf,
              OWL2.equivalentClass),
          List.of(),
          (graph, configuration) -> HasValueRestrictions.spellOut(graph));

  private static final IndirectForm SYMMETRY =
      new IndirectForm(
          Optional.empty(),
          List.of(),
          List.of(),
          nodes(OWL2.SymmetricProperty),
          (graph, configuration) -> SymmetricProperties.spellOut(graph));

  private static final IndirectForm NEGATION =
      new IndirectForm(
          Optional.empty(),
          nodes(OWL2.assertionProperty, OWL2.members, OWL2.distinctMembers),
          nodes(RDF.first, RDF.rest, OWL2.sourceIndividual, OWL2.targetIndividual),
          nodes(OWL2.AllDifferent, OWL2.AllDisjointProperties),
          (graph, configuration) -> NegativeAssertions.spellOut(graph));

  private static final IndirectForm REIFICATION =
      new IndirectForm(
          Optional.of(Idiom.REIFICATION),
          nodes(RDF.subject, RDF.predicate, RDF.object, RDF.reifies),
          List.of(),
          List.of(),
          (graph, configuration) ->
              new Reifications(
                      graph,
                      new PredicateMeanings(
                          graph, new PropertyHierarchy(graph, configuration), configuration))
                  .spellOut());

  private static final IndirectForm LAT_LONG =
      new IndirectForm(
          Optional.of(Idiom.LAT_LONG),
          LatLongPoints.predicates().stream().map(NodeFactory::createURI).toList(),
          List.of(),
          List.of(),
          (graph, configuration) ->
              LatLongPoints.spellOut(
                  graph,
                  graph,
                  new GeometryProperties(new PropertyHierarchy(graph, configuration))));

  /** In the order of expansion, since each may read what the earlier ones add. */
  private static final List<IndirectForm> ALL =
      List.of(RESTRICTION, SYMMETRY, NEGATION, REIFICATION, LAT_LONG);

  /** The forms of OWL, which need no option. */
  public static List<IndirectForm> standard() {
    return ALL.stream().filter(form -> form.option.isEmpty()).toList();
  }

  /** The forms that are read only because an option says so. */
  public static List<IndirectForm> requested(ReasonerConfiguration configuration) {
    return ALL.stream()
        .filter(form -> form.option.filter(configuration::reads).isPresent())
        .toList();
  }

  /** Adds to an encoded graph all that it says indirectly. */
  public static void expand(EncodedGraph graph, ReasonerConfiguration configuration) {
    for (IndirectForm form : ALL) {
      if (form.option.isEmpty() || configuration.reads(form.option.get())) {
        form.expansion.accept(graph, configuration);
      }
    }
  }

  /** Whether any form reads the triples of a predicate, be it asked for or not. */
  static boolean reads(Node predicate) {
    return ALL.stream()
        .anyMatch(form -> form.signs.contains(predicate) || form.parts.contains(predicate));
  }

  static List<Node> nodes(Resource... terms) {
    return Arrays.stream(terms).map(Resource::asNode).toList();
  }
}
