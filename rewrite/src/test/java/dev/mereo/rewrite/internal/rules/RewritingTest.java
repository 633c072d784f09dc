package dev.mereo.rewrite.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.rif.internal.RuleSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.junit.jupiter.api.Test;

class RewritingTest {
  private static final String GEOR = "http://www.opengis.net/def/rule/geosparql/";
  private static final RuleSet STANDARD =
      RuleSet.read(
          List.of(Path.of("src/main/resources/dev/mereo/rewrite/internal/rules/geor.rifps")),
          GeoFunctions.registry(new FunctionRegistry(), new GeometryLiteralCache()),
          false);

  /** Features with any number of default geometries, and geometries with any number of literals. */
  private static Graph scene(Random random) {
    StringBuilder turtle =
        new StringBuilder("PREFIX : <urn:x:> PREFIX geo: <" + TopologicalProperty.NAMESPACE + "> ");
    for (int i = 0; i < 9; i++) {
      int x = random.nextInt(4);
      int y = random.nextInt(4);
      int size = 1 + random.nextInt(4);
      String literal =
          switch (random.nextInt(10)) {
            case 0 -> "'%s'^^geo:wktLiteral".formatted(random.nextBoolean() ? "" : "broken");
            case 1 ->
                "'{\"type\":\"Point\",\"coordinates\":[%d,%d]}'^^geo:geoJSONLiteral"
                    .formatted(x, y);
            case 2 ->
                "'<LineString><coordinates>%d,%d 5,%d</coordinates></LineString>'^^geo:kmlLiteral"
                    .formatted(x, y, y);
            case 3 ->
                "'<Point srsName=\"EPSG:4326\"><pos>%d %d</pos></Point>'^^geo:gmlLiteral"
                    .formatted(x, y);
            default ->
                "'POLYGON((%1$d %2$d,%3$d %2$d,%3$d %4$d,%1$d %4$d,%1$d %2$d))'^^geo:wktLiteral"
                    .formatted(x, y, x + size, y + size);
          };
      turtle.append(":g%d geo:hasSerialization %s . ".formatted(random.nextInt(8), literal));
      if (random.nextBoolean()) {
        turtle.append(
            ":f%d geo:hasDefaultGeometry :g%d . ".formatted(random.nextInt(4), random.nextInt(8)));
      }
    }
    return RDFParser.fromString(turtle.toString(), Lang.TURTLE).toGraph();
  }

  /** What the plans give, which must be the same from either end and for both. */
  private static Set<Triple> planned(RuleSet rules, Graph graph) {
    QueryRewriting rewriting =
        new QueryRewriting(new RewriteRules(rules), graph, new GeometryLiteralCache());
    List<Node> nodes = new ArrayList<>();
    rewriting.nodes().forEachRemaining(nodes::add);
    List<Triple> forward = new ArrayList<>();
    List<Triple> backward = new ArrayList<>();
    Set<Triple> asked = new HashSet<>();
    for (TopologicalProperty property : TopologicalProperty.values()) {
      Node predicate = NodeFactory.createURI(property.iri());
      for (Node node : nodes) {
        rewriting
            .objects(node, predicate)
            .forEachRemaining(o -> forward.add(Triple.create(node, predicate, o)));
        rewriting
            .subjects(predicate, node)
            .forEachRemaining(s -> backward.add(Triple.create(s, predicate, node)));
        nodes.stream()
            .map(o -> Triple.create(node, predicate, o))
            .filter(t -> rewriting.derive(t).isPresent())
            .forEach(asked::add);
      }
    }
    assertThat(List.of(forward, backward))
        .allMatch(found -> found.size() == asked.size() && asked.equals(new HashSet<>(found)));
    return asked;
  }

  @Property(tries = 25, seed = "4")
  void plansGiveWhatJenasRuleEngineGives(@ForAll long seed) {
    Graph graph = scene(new Random(seed));
    assertThat(planned(STANDARD, graph)).isNotEmpty().isEqualTo(STANDARD.derive(graph).keySet());
  }

  @Test
  void theStandardPlansAreThoseOfTheStandardText() {
    RewriteRules compiled = new RewriteRules(STANDARD);
    for (TopologicalProperty property : TopologicalProperty.values()) {
      Node predicate = NodeFactory.createURI(property.iri());
      assertThat(RewriteRules.standard().plans(predicate))
          .isNotEmpty()
          .isEqualTo(compiled.plans(predicate));
    }
  }

  @Test
  void removingARuleRemovesItsAnswersAndNoOthers() {
    Set<TopologicalProperty> untested = EnumSet.allOf(TopologicalProperty.class);
    for (Random random = new Random(4); !untested.isEmpty(); ) {
      Graph graph = scene(random);
      Set<Triple> all = planned(STANDARD, graph);
      for (TopologicalProperty property : List.copyOf(untested)) {
        Set<Triple> others =
            all.stream()
                .filter(t -> !t.getPredicate().hasURI(property.iri()))
                .collect(Collectors.toSet());
        if (others.size() < all.size()) {
          assertThat(planned(STANDARD.without(GEOR + property.localName()), graph))
              .isEqualTo(others);
          untested.remove(property);
        }
      }
    }
  }

  @Test
  void aRuleOfAnotherFormIsRefused() {
    RuleSet rules =
        RuleSet.parse(
            "Document(Group(Forall ?a ?b ?x ?y (?a[<urn:p>-><urn:c>] :- And(?a[<urn:q>->?x] ?b[<urn:q>->?y] External(<%ssfWithin>(?x ?y))))))"
                .formatted(GeoFunctions.NAMESPACE),
            "odd.rifps",
            GeoFunctions.registry(new FunctionRegistry(), new GeometryLiteralCache()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new RewriteRules(rules))
        .withMessageContaining("odd.rifps:1");
  }
}
