package dev.mereo;

import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.select;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.reasoner.rulesys.GenericRuleReasoner;
import org.apache.jena.reasoner.rulesys.Rule;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;

class RdfsTest {
  private static final Options RDFS_ONLY = Options.defaults().withEntailment(Entailment.RDFS);

  /** The RDFS rules as the recommendation gives them, with no shortcut. */
  private static final List<Rule> ORACLE =
      Rule.parseRules(
          """
          [(?p rdfs:domain ?c), (?x ?p ?y) -> (?x rdf:type ?c)]
          [(?p rdfs:range ?c), (?x ?p ?y), notLiteral(?y) -> (?y rdf:type ?c)]
          [(?p rdfs:subPropertyOf ?q), (?q rdfs:subPropertyOf ?r) -> (?p rdfs:subPropertyOf ?r)]
          [(?p rdfs:subPropertyOf ?q), (?x ?p ?y) -> (?x ?q ?y)]
          [(?c rdfs:subClassOf ?d), (?x rdf:type ?c) -> (?x rdf:type ?d)]
          [(?c rdfs:subClassOf ?d), (?d rdfs:subClassOf ?e) -> (?c rdfs:subClassOf ?e)]
          """);

  @Property(tries = 150, seed = "4")
  void everyPatternAgreesWithTheRules(@ForAll long seed) {
    Random random = new Random(seed);
    Graph data = randomGraph(random);
    SpatialModel reasoned = Mereo.over(ModelFactory.createModelForGraph(data), RDFS_ONLY);
    List<Triple> all = reasoned.getGraph().find().filterKeep(RdfsTest::isAboutTheData).toList();
    assertThat(all).doesNotHaveDuplicates();
    assertThat(all.stream().filter(triple -> !isReflexive(triple)))
        .containsExactlyInAnyOrderElementsOf(
            new GenericRuleReasoner(ORACLE)
                .bind(data)
                .find()
                .filterKeep(t -> isAboutTheData(t) && !isReflexive(t))
                .toSet());
    for (int i = 0; i < 60; i++) {
      Triple some = all.get(random.nextInt(all.size()));
      Triple other = all.get(random.nextInt(all.size()));
      Triple pattern =
          Triple.create(
              random.nextBoolean() ? Node.ANY : some.getSubject(),
              random.nextInt(3) == 0 ? Node.ANY : some.getPredicate(),
              random.nextBoolean() ? Node.ANY : (random.nextBoolean() ? some : other).getObject());
      assertThat(reasoned.getGraph().find(pattern).filterKeep(RdfsTest::isAboutTheData).toList())
          .as("%s", pattern)
          .containsExactlyInAnyOrderElementsOf(all.stream().filter(pattern::matches).toList());
      assertThat(
              data.contains(some)
                  || isReflexive(some)
                  || !DerivationTest.leaves(reasoned, some).isEmpty())
          .isTrue();
      assertThat(DerivationTest.leaves(reasoned, some)).allMatch(data::contains);
    }
  }

  private static boolean isAboutTheData(Triple triple) {
    return triple.getSubject().toString().startsWith("urn:x");
  }

  private static boolean isReflexive(Triple triple) {
    return triple.getSubject().equals(triple.getObject())
        && List.of(RDFS.Nodes.subClassOf, RDFS.Nodes.subPropertyOf).contains(triple.getPredicate());
  }

  private static Graph randomGraph(Random random) {
    Function<String, Node> any = sort -> NodeFactory.createURI("urn:x:" + sort + random.nextInt(4));
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    graph.add(node("kind"), RDFS.Nodes.subPropertyOf, RDF.Nodes.type);
    graph.add(node("narrows"), RDFS.Nodes.subPropertyOf, RDFS.Nodes.subClassOf);
    graph.add(node("refines"), RDFS.Nodes.subPropertyOf, RDFS.Nodes.subPropertyOf);
    for (int i = random.nextInt(16); i >= 0; i--) {
      boolean isPlain = random.nextInt(4) > 0;
      switch (random.nextInt(8)) {
        case 0, 1 ->
            graph.add(
                any.apply("C"), isPlain ? RDFS.Nodes.subClassOf : node("narrows"), any.apply("C"));
        case 2 ->
            graph.add(
                any.apply("p"),
                isPlain ? RDFS.Nodes.subPropertyOf : node("refines"),
                any.apply("p"));
        case 3 -> graph.add(any.apply("p"), RDFS.Nodes.domain, any.apply("C"));
        case 4 -> graph.add(any.apply("p"), RDFS.Nodes.range, any.apply("C"));
        case 5 ->
            graph.add(any.apply("i"), isPlain ? RDF.Nodes.type : node("kind"), any.apply("C"));
        default ->
            graph.add(
                any.apply("i"),
                any.apply("p"),
                isPlain ? any.apply("i") : NodeFactory.createLiteralString("x"));
      }
    }
    return graph;
  }

  private static Node node(String name) {
    return NodeFactory.createURI("urn:x:" + name);
  }

  @Test
  void theHierarchiesOfTheStandardAreBuiltIn() {
    SpatialModel places =
        reasoned(
            ":f geo:defaultGeometry :g . :g a sf:Triangle . :h a gml:Polygon ; geo:asGML '' .");
    assertThat(select(places, "SELECT ?t { :f a ?t }")).containsExactly("Feature", "SpatialObject");
    assertThat(select(places, "SELECT ?t { :g a ?t }"))
        .containsExactly("Geometry", "Geometry", "Polygon", "SpatialObject", "Surface", "Triangle");
    assertThat(select(places, "SELECT ?p { :f ?p :g FILTER CONTAINS(STR(?p), 'Geometry') }"))
        .containsExactly("defaultGeometry", "hasDefaultGeometry", "hasGeometry");
    assertThat(
            select(
                places,
                "SELECT ?x { ?x a gml:Surface, gml:AbstractGeometry ; geo:hasSerialization [] }"))
        .containsExactly("h");
  }

  @Test
  void aClassWithNoAxiomIsStillItsOwnSubclass() {
    assertThat(select(reasoned(":x a :Town ."), "SELECT ?x { ?x a ?c . ?c rdfs:subClassOf :Town }"))
        .containsExactly("x");
  }

  @Test
  void aLongChainOfClassesIsNotClosed() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> ":C%d rdfs:subClassOf :C%d .".formatted(i, i + 1))
            .collect(Collectors.joining());
    assertThat(select(reasoned(chain + ":x a :C0 ."), "SELECT ?x { ?x a :C20000 }"))
        .containsExactly("x");
  }
}
