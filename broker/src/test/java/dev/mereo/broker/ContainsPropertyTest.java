package dev.mereo.broker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Entailment;
import dev.mereo.Mereo;
import dev.mereo.Options;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.fixtures.RandomScene;
import dev.mereo.fixtures.SourceFixture;
import dev.mereo.fuzzer.CaseCount;
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.reasoner.rulesys.GenericRuleReasoner;
import org.apache.jena.reasoner.rulesys.Rule;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Whenever A is said to be contained in B, its answers are among B's on random data. */
class ContainsPropertyTest extends SourceFixture {
  private static final int PAIRS = 10 * CaseCount.scaled("scenes", 150);
  private static final List<String> NAMES =
      Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::localName).toList();

  private static Query query(String patterns) {
    return QueryFactory.create(RandomQuery.PREFIXES + "SELECT DISTINCT ?x { " + patterns + " }");
  }

  private static List<Node> answers(Query query, Graph data) {
    return QueryExec.graph(data).query(query).select().stream().map(row -> row.get("x")).toList();
  }

  /** Every geometry, and every true relation as a stated triple, by JTS alone. */
  private static Graph truths(RandomScene scene) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < scene.geometries().size(); i++) {
      text.append(":p%d geo:asWKT '%s'^^geo:wktLiteral .".formatted(i, scene.geometries().get(i)));
      for (int j = 0; j < scene.geometries().size(); j++) {
        for (String name : scene.truths(i, j)) {
          text.append(":p%d geo:%s :p%d .".formatted(i, name, j));
        }
      }
    }
    return graph(text.toString());
  }

  /** Tests each yes on each graph, and requires enough of them to have had answers. */
  private static void assertSound(
      Containment containment, List<Graph> data, int pairs, Function<Random, List<String>> make) {
    int witnessed = 0;
    for (int seed = 0; seed < pairs; seed++) {
      List<String> texts = make.apply(new Random(seed * 7919L));
      List<Query> queries = texts.stream().map(ContainsPropertyTest::query).toList();
      if (containment.test(queries.get(0), queries.get(1)).outcome() == Verdict.Outcome.YES) {
        boolean hasAnswers = false;
        for (Graph graph : data) {
          List<Node> inner = answers(queries.get(0), graph);
          hasAnswers |= !inner.isEmpty();
          assertThat(inner.isEmpty() || answers(queries.get(1), graph).containsAll(inner))
              .as("%s", texts)
              .isTrue();
        }
        witnessed += hasAnswers ? 1 : 0;
      }
    }
    assertThat(witnessed).isGreaterThan(pairs / 50);
  }

  private static String name(Random random) {
    return NAMES.get(random.nextInt(random.nextBoolean() ? 8 : 24));
  }

  private static List<Graph> scenes(boolean areMixed) {
    return IntStream.range(0, 6)
        .mapToObj(seed -> truths(RandomScene.of(new Random(seed), 12, areMixed)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void forTheRelationsOfAnyGeometriesOrOfRegions(boolean areMixed) {
    assertSound(
        areMixed ? Containment.under() : Containment.under().presumingRegions(),
        scenes(areMixed),
        PAIRS,
        random -> {
          String closing =
              List.of("", "", "?x geo:%s :p0 .", "?y geo:%s ?x .")
                  .get(random.nextInt(4))
                  .formatted(name(random));
          return List.of(
              "?x geo:%s ?y . ?y geo:%s :p0 . %s".formatted(name(random), name(random), closing),
              List.of("?x geo:%s :p0", ":p0 geo:%s ?x", "?x geo:%s ?z . ?z geo:%s :p0")
                  .get(random.nextInt(3))
                  .formatted(name(random), name(random)));
        });
  }

  @Test
  void forGeometryConstantsAndDistances() {
    Options plain = Options.defaults().withEntailment(Entailment.NONE);
    assertSound(
        Containment.under(),
        scenes(true).stream()
            .map(graph -> Mereo.over(ModelFactory.createModelForGraph(graph), plain).getGraph())
            .toList(),
        PAIRS / 2,
        random -> {
          List<Geometry> geometries = RandomScene.of(random, 3, random.nextBoolean()).geometries();
          Supplier<String> filter =
              () -> {
                String geometry = "'" + geometries.get(random.nextInt(3)) + "'^^geo:wktLiteral";
                String comparison = List.of(" < ", " <= ", " > ", " >= ").get(random.nextInt(4));
                return switch (random.nextInt(5)) {
                  case 0 ->
                      " FILTER(geof:distance(?w, "
                          + geometry
                          + ", uom:degree)"
                          + comparison
                          + random.nextInt(4)
                          + ")";
                  case 1 ->
                      " FILTER(geof:metricDistance("
                          + geometry
                          + ", ?w)"
                          + comparison
                          + 100_000 * random.nextInt(4)
                          + ")";
                  default -> " FILTER(geof:" + name(random) + "(?w, " + geometry + "))";
                };
              };
          return List.of(
              "?x geo:asWKT ?w" + filter.get() + (random.nextBoolean() ? filter.get() : ""),
              "?x geo:asWKT ?w" + filter.get());
        });
  }

  /** The data is made a model of the axioms by rules that add what they say must exist. */
  @Test
  void forPatternsAndFiltersUnderAnOntology() {
    String ontology =
        """
        :A rdfs:subClassOf :B . :p rdfs:subPropertyOf :q ; rdfs:range :A . :r owl:inverseOf :q .
        :B rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom :C ] .""";
    String rules =
        """
        @prefix e: <http://example.org/>.
        [(?x rdf:type e:A) -> (?x rdf:type e:B)] [(?x e:p ?y) -> (?x e:q ?y), (?y rdf:type e:A)]
        [(?x e:r ?y) -> (?y e:q ?x)] [(?x e:q ?y) -> (?y e:r ?x)]
        [(?x rdf:type e:B), makeSkolem(?y, ?x) -> (?x e:r ?y), (?y rdf:type e:C)]""";
    GenericRuleReasoner reasoner =
        new GenericRuleReasoner(
            Rule.parseRules(
                Rule.rulesParserFromReader(new BufferedReader(new StringReader(rules)))));
    assertSound(
        Containment.under(ModelFactory.createModelForGraph(graph(ontology))),
        IntStream.range(0, 4)
            .<Graph>mapToObj(
                seed -> reasoner.bind(graph(new RandomQuery(new Random(seed)).turtle())))
            .toList(),
        PAIRS,
        random -> {
          RandomQuery make = new RandomQuery(random);
          Function<String, String> pattern =
              subject ->
                  subject
                      + make.pick(
                          " a " + make.pick(":A", ":B", ":C"),
                          make.pick(" :p ", " :q ", " :r ", " ^:q ", " :p|:r ")
                              + make.pick("?x", "?y", "?y", ":n1"),
                          " :v ?v FILTER(?v "
                              + make.pick("<", ">=", "=")
                              + make.pick(" 1", " 2")
                              + ")")
                      + " . ";
          return List.of(
              pattern.apply("?x") + pattern.apply(make.pick("?x", "?y")),
              pattern.apply("?x") + make.pick("", pattern.apply("?y")));
        });
  }
}
