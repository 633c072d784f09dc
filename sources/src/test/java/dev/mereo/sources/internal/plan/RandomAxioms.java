package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDFS;

/** Axioms and mappings that give a few predicates a meaning, in every way that Mereo reads. */
final class RandomAxioms {
  static final String EX = "http://example.org/";
  static final String GEO = TopologicalProperty.NAMESPACE;

  /** Those that have a meaning only by an axiom or a mapping. */
  private static final List<String> PLAIN =
      List.of(EX + "p0", EX + "p1", EX + "p2", EX + "p3", EX + "p4", RDFS.member.getURI());

  /** Those that have one by their names. */
  private static final List<String> NAMED =
      List.of(
          GEO + "sfWithin",
          GEO + "sfTouches",
          GEO + "rcc8ntpp",
          GEO + "hasGeometry",
          GEO + "asWKT",
          "https://schema.org/containedInPlace",
          "http://geovocab.org/spatial#PP",
          "http://www.geonames.org/ontology#neighbour");

  /** It has no end of spellings, so a source must show it. */
  static final Node MISSPELT =
      NodeFactory.createURI("https://www.opengis.net/ont/geosparql#sfEquals");

  /** Each has three predicates to fill in, of which the first is plain. */
  private static final List<String> FORMS =
      List.of(
          "%s rdfs:subPropertyOf %s .",
          "%2$s rdfs:subPropertyOf %1$s .",
          "%s owl:equivalentProperty %s .",
          "%2$s owl:equivalentProperty %1$s .",
          "%s owl:inverseOf %s .",
          "%2$s owl:inverseOf %1$s .",
          "%s rdfs:subPropertyOf [ owl:inverseOf %s ] .",
          "%s rdfs:subPropertyOf [ owl:sameAs %s ] .",
          "%s a owl:SymmetricProperty ; rdfs:subPropertyOf %s .",
          "%s owl:sameAs %s .",
          "%2$s owl:sameAs [ owl:sameAs %1$s ] .",
          ":alias rdfs:subPropertyOf owl:sameAs . %s :alias %s .",
          ":narrows rdfs:subPropertyOf rdfs:subPropertyOf . %s :narrows %s .",
          "%s owl:propertyDisjointWith %s .",
          "%2$s owl:propertyDisjointWith %1$s .",
          "[] a owl:AllDisjointProperties ; owl:members ( %3$s %2$s %1$s ) .",
          "%s <urn:mereo:oneOf> ( geo:rcc8ntpp geo:rcc8ntppi ) .",
          "%s <urn:mereo:oneOf> geo:rcc8ec , geo:rcc8po .");

  private final Random random;
  private final StringBuilder turtle = new StringBuilder();
  private final List<Node> used;
  private final ReasonerConfiguration configuration;

  RandomAxioms(Random random) {
    this.random = random;
    for (int count = 1 + random.nextInt(6); count > 0; count--) {
      turtle.append(pick(FORMS).formatted("<" + pick(PLAIN) + ">", any(), any())).append('\n');
    }
    List<PredicateMapping> mappings = new ArrayList<>();
    while (random.nextInt(3) == 0) {
      PropertyConstraint constraint =
          PropertyConstraint.of(pick(List.of(TopologicalProperty.values())));
      mappings.add(
          new PredicateMapping(
              pick(PLAIN), random.nextInt(4) == 0 ? constraint.negation() : constraint));
    }
    configuration =
        new ReasonerConfiguration(
            mappings,
            List.of(),
            ReasonerConfiguration.Idiom.of(random.nextInt(4) > 0, false, false),
            0,
            new GeometryLiteralCache());
    used =
        Stream.of(PLAIN, NAMED, List.of(MISSPELT.getURI()))
            .flatMap(List::stream)
            .filter(iri -> PLAIN.contains(iri) || random.nextBoolean())
            .map(NodeFactory::createURI)
            .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String any() {
    int choice = random.nextInt(12);
    return "<" + (choice == 0 ? MISSPELT.getURI() : pick(choice < 5 ? PLAIN : NAMED)) + ">";
  }

  ReasonerConfiguration configuration() {
    return configuration;
  }

  /** The predicates that the data has. */
  List<Node> used() {
    return used;
  }

  /** The axioms, and for each used predicate two places of its own. */
  Graph places() {
    StringBuilder text = new StringBuilder(turtle);
    IntStream.range(0, used.size())
        .forEach(
            i ->
                text.append(
                    ":s%1$d geo:sfDisjoint :o%1$da . :o%1$d geo:sfDisjoint :s%1$da ."
                        .formatted(i)));
    return parse(text.toString());
  }

  static Graph parse(String triples) {
    String prefixes =
        "PREFIX : <%s> PREFIX geo: <%s> PREFIX rdfs: <%s> PREFIX owl: <http://www.w3.org/2002/07/owl#> "
            .formatted(EX, GEO, RDFS.uri);
    return RDFParser.fromString(prefixes + triples, Lang.TURTLE).toGraph();
  }

  @Override
  public String toString() {
    return turtle + " " + configuration.mappings() + configuration.idioms() + used;
  }
}
