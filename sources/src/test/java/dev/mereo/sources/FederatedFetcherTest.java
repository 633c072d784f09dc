package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Entailment;
import dev.mereo.Explanation;
import dev.mereo.Mereo;
import dev.mereo.Options;
import dev.mereo.SpatialModel;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.fixtures.RandomScene;
import dev.mereo.fixtures.SourceFixture;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.rdf.model.ModelFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygonal;

/** Whatever is fetched for a question gives the answer that all the data gives. */
class FederatedFetcherTest extends SourceFixture {
  private static final int SCENES = CaseCount.scaled("scenes", 60);

  private static ReasonerSetup setup(Entailment entailment, Path... rules) {
    return new ReasonerSetup(
        new ReasonerConfiguration(List.of(), 0, new GeometryLiteralCache()),
        entailment,
        List.of(rules),
        false);
  }

  /** Says whether less than all the data was needed. */
  private static boolean assertSameAnswer(
      String triples, String text, ReasonerSetup setup, Random random) {
    Graph data = graph(triples);
    Query query = QueryFactory.create(RandomQuery.PREFIXES + text);
    Graph excerpt = MemorySource.gather(data, setup, random, fetcher -> fetcher.forQuery(query));
    MemorySource.assertSameAnswer(excerpt, data, query, setup, text + "\n" + triples);
    return excerpt.size() < data.size();
  }

  private static void assertOftenSelective(int count, Predicate<Random> trial) {
    int first = Integer.getInteger("seed", 0);
    assertThat(
            IntStream.range(first, first + count)
                .filter(seed -> trial.test(new Random(seed * 7919L)))
                .count())
        .isGreaterThan(count / 5);
  }

  @Test
  void forAnyOperatorsUnderRdfs() {
    List<ReasonerSetup> setups = List.of(setup(Entailment.NONE), setup(Entailment.RDFS));
    assertOftenSelective(
        SCENES * 4,
        random -> {
          RandomQuery make = new RandomQuery(random);
          return assertSameAnswer(
              make.turtle(), "SELECT * " + make.group(2), setups.get(random.nextInt(2)), random);
        });
  }

  @Test
  void forAnyRules() {
    assertOftenSelective(
        SCENES,
        random -> {
          RandomQuery make = new RandomQuery(random);
          String rules = make.rules();
          String query =
              make.pick(
                  "{ :n1 :s ?a }",
                  "{ ?a :s :n2 ; :p ?b }",
                  "{ ?a :v 1 ; :s ?b . ?b a :A }",
                  make.group(1));
          return assertSameAnswer(
              make.turtle() + "# " + rules.replace('\n', ' '),
              "SELECT * " + query,
              setup(Entailment.RDFS, file("rules.rifps", rules)),
              random);
        });
  }

  /** A true scene with few statements, so that the paths between its places are long. */
  private static String scene(Random random, int places) {
    int style = random.nextInt(4);
    RandomScene scene = RandomScene.of(random, places, style == 3);
    BitSet drawn = new BitSet();
    for (int i = 0; i < places; i++) {
      boolean isRegion = scene.geometries().get(i) instanceof Polygonal;
      drawn.set(i, style > 1 && random.nextInt(isRegion ? 3 : 8) < (isRegion ? 1 : 7));
    }
    return scene.turtle(drawn, scene.statements(random), random);
  }

  @Test
  void forTopologicalPatterns() {
    ReasonerSetup setup = setup(Entailment.ALL);
    assertOftenSelective(
        SCENES * 2,
        random -> {
          RandomQuery make = new RandomQuery(random);
          String property =
              " geo:"
                  + TopologicalProperty.values()[random.nextInt(random.nextBoolean() ? 8 : 24)]
                      .localName()
                  + " ";
          String query =
              make.pick(
                  ":p0" + property + "?x",
                  ":p0" + property + "?x",
                  "?x" + property + ":p0 ; rdfs:label ?name",
                  "VALUES ?x { :p0 :p1 }  VALUES ?y { :p2 :p3 :g4 } ?x" + property + "?y",
                  "VALUES ?x { :p0 :g1 } ?x" + property + "?y",
                  ":p0 ?property :p1",
                  ":p0 geo:sfWithin ?x . ?x" + property + "?y");
          return assertSameAnswer(scene(random, 12), "SELECT * { " + query + " }", setup, random);
        });
  }

  @Test
  void forTheRelationOfTwoPlaces() {
    ReasonerSetup setup = setup(Entailment.ALL);
    String first = "http://example.org/p0";
    String second = "http://example.org/p1";
    assertOftenSelective(
        SCENES * 2,
        random -> {
          String triples = scene(random, 10);
          Graph data = graph(triples);
          Graph excerpt =
              MemorySource.gather(
                  data, setup, random, fetcher -> fetcher.forPair(first, second, new Prefixes()));
          Function<Graph, List<Object>> relation =
              graph -> {
                SpatialModel places =
                    Mereo.over(
                        ModelFactory.createModelForGraph(graph),
                        Options.defaults().withTolerance(0));
                Explanation answer =
                    places.explain(places.getResource(first), places.getResource(second));
                return List.of(
                    places.relation(places.getResource(first), places.getResource(second)),
                    answer.holds());
              };
          assertThat(relation.apply(excerpt)).as(triples).isEqualTo(relation.apply(data));
          return excerpt.size() < data.size();
        });
  }

  @Test
  void forSpatialFilters() {
    ReasonerSetup setup = setup(Entailment.RDFS);
    assertOftenSelective(
        SCENES,
        random -> {
          RandomQuery make = new RandomQuery(random);
          RandomScene scene = RandomScene.of(random, 10, true);
          BitSet all = new BitSet();
          all.set(0, 10);
          String other = make.pick("?v", "'POINT(1 1)'^^geo:wktLiteral", "geof:envelope(?v)");
          String test =
              make.pick(
                  "FILTER(geof:"
                      + TopologicalProperty.values()[random.nextInt(24)].localName()
                      + "(?w, "
                      + other
                      + "))",
                  "FILTER(geof:distance(" + other + ", ?w, uom:degree) <= 1)",
                  "BIND(geof:metricDistance(?w, " + other + ") AS ?d) FILTER(?d < 120000)");
          String query =
              make.pick(
                  ":g0 geo:asWKT ?v . ?x geo:hasGeometry/geo:asWKT ?w %s",
                  ":g0 geo:asWKT ?v OPTIONAL { ?x geo:asWKT ?w %s }");
          return assertSameAnswer(
              scene.turtle(all, List.of(), random),
              "SELECT * { " + query.formatted(test) + " }",
              setup,
              random);
        });
  }

  /** Each has a way to say something that is easy to leave behind. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ":in rdfs:subPropertyOf geo:sfWithin . :a :in :b . :b :in :c .",
        ":has owl:inverseOf geo:sfWithin . :b :has :a . :c :has :b .",
        ":in owl:sameAs geo:sfWithin . :a :in :b . :b :in :c .",
        ":by a owl:SymmetricProperty ; rdfs:subPropertyOf geo:sfWithin . :c :by :a .",
        ":a <https://schema.org/containedInPlace> :b . :b <http://www.geonames.org/ontology#parentFeature> :c .",
        ":a owl:sameAs :b . :b geo:sfWithin :d . :d owl:sameAs :c .",
        ":a owl:sameAs :c . :c geo:sfTouches :d .",
        ":a a [ owl:onProperty geo:sfWithin ; owl:hasValue :c ] .",
        ":a geo:sfWithin :b . :b geo:hasGeometry :g . :g geo:sfWithin :c .",
        ":at rdfs:subPropertyOf geo:asWKT . :a :at 'POINT(1 1)' . :c :at 'POLYGON((0 0,2 0,2 2,0 2,0 0))' .",
        ":a geo:sfWithin :b . :b geo:asWKT 'POINT(1 1)'^^geo:wktLiteral ; geo:sfWithin :c .",
        ":a geo:sfWithin :b . :b geo:sfWithin :c ; geo:sfCrosses :d .",
        ":a geo:sfWithin :b . :b geo:sfWithin :c ; geo:sfOverlaps :d . :d a sf:LineString .",
        ":a geo:sfWithin :b, :c . :b geo:sfTouches :c ; geo:sfWithin :d ."
      })
  void forEachIdiom(String triples) {
    String noise = " :x geo:sfWithin :y . :y geo:sfTouches :z .";
    ReasonerSetup setup = setup(Entailment.ALL);
    for (String query :
        List.of("{ :a geo:sfWithin ?x }", "{ ?x geo:sfIntersects :c }", "{ :a geo:sfWithin :c }")) {
      assertSameAnswer(triples + noise, "SELECT * " + query, setup, new Random(1));
    }
    Graph data = graph(triples + noise);
    Graph excerpt =
        MemorySource.gather(data, setup, new Random(1), fetcher -> fetcher.forAllPlaces(true));
    Query all = QueryFactory.create(RandomQuery.PREFIXES + "SELECT * { ?x geo:sfWithin ?y }");
    MemorySource.assertSameAnswer(excerpt, data, all, setup, triples);
  }
}
