package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Mereo;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fixtures.RandomScene;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NegationTest extends Workspace {
  private static final int PLACES = 6;
  private static final String SQUARE =
      " geo:asWKT 'POLYGON((%1$d 0,4 0,4 4,%1$d 4,%1$d 0))'^^geo:wktLiteral . ";

  private static String not(String triple) {
    return "[ a owl:NegativePropertyAssertion ; owl:sourceIndividual %s ; owl:assertionProperty %s ; owl:targetIndividual %s ] .\n"
        .formatted((Object[]) triple.split(" "));
  }

  @Test
  void aDeniedTripleThatFollowsIsAConflict() {
    Run run =
        Run.mereo(
            "check",
            turtle(
                "a.ttl",
                ":a geo:sfWithin :b . :b geo:sfWithin :c .\n" + not(":a geo:sfWithin :c")));
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .contains(
            "a.ttl:2  not :a geo:sfWithin :c",
            "a is within b, which is within c, so a is within c.");
    assertThat(check(":a geo:sfWithin :b ." + not(":a geo:sfIntersects :b")).out())
        .contains("\"negated\": true");
  }

  @Test
  void differentPlacesAreNotEqual() {
    assertThat(relate(":a", ":b", ":a geo:sfWithin :b ; owl:differentFrom :b .").names("rcc8"))
        .containsExactly("tpp", "ntpp");
    Run run =
        check(
            ":a geo:sfWithin :b . :b geo:sfWithin :c . :c geo:sfWithin :a . [ a owl:AllDifferent ; owl:members ( :a :x :c ) ] .");
    assertThat(run.conflicts().get(0))
        .containsExactlyInAnyOrder(
            "a sfWithin b", "b sfWithin c", "c sfWithin a", "a differentFrom c");
    assertThat(run.explanations().get(0))
        .contains("a does not equal c")
        .endsWith("No arrangement of these places makes all of that true.");
    assertThat(check(":Twain owl:differentFrom :Poe .").err()).contains("nothing to check");
    assertThat(check(":a owl:differentFrom :a ; geo:sfWithin :b .").explanations())
        .containsExactly("Every place equals itself.");
  }

  @Test
  void whatHoldsInEveryCaseIsEntailed() {
    String data =
        ":nested <urn:mereo:oneOf> ( geo:rcc8ntpp geo:rcc8ntppi ) . :a :nested :b . :c geo:sfTouches :a ; geo:sfWithin :b .";
    Run run = relate(":a", ":b", data);
    assertThat(run.names("rcc8")).containsExactly("ntpp");
    assertThat(run.because())
        .contains("a nested b", "c sfTouches a", "c sfWithin b")
        .anyMatch(s -> s.startsWith("nested urn:mereo:oneOf"));
    assertThat(Run.field(run.json(), "explanation"))
        .endsWith("In every arrangement that makes all of that true, a is strictly inside b.");
    assertThat(query("SELECT ?x { ?x geo:sfWithin :b } ORDER BY ?x", data).rows())
        .containsExactly("a", "b", "c");
  }

  @Test
  void everyFormOfReportShowsADenialAsOne() {
    Path data = turtle("a.ttl", ":a geo:sfWithin :b ." + not(":a geo:sfIntersects :b"));
    assertThat(Run.mereo("check", "--format=html", data).out())
        .contains("<code>not ", "does not intersect");
    assertThat(Run.mereo("check", "--format=shacl", data).out())
        .contains("rdf:predicate geo:sfIntersects", "<urn:mereo:negated> true");
    Model model = RDFDataMgr.loadModel(data.toString());
    assertThat(Mereo.over(model).check().conflicts().get(0).statements())
        .hasSize(4)
        .allMatch(model::contains);
  }

  @Test
  void aSetTakesOnlyGeoSparqlProperties() {
    String data = ":x geo:sfWithin :y . :a :p :b .\n:p <urn:mereo:oneOf> ";
    assertThat(check(data + "geo:rcc8dc, :near .").warnings("ignored-set"))
        .singleElement()
        .asString()
        .contains("data.ttl:2", ":near is not one");
    assertThat(check(data + "'dc' .").warnings("ignored-set"))
        .singleElement()
        .asString()
        .contains("not a literal");
    assertThat(
            check(data + "( geo:rcc8dc geo:rcc8ec ), ( geo:rcc8ec geo:rcc8po ) .")
                .warnings("ignored-set"))
        .singleElement()
        .asString()
        .contains("different lists");
    assertThat(
            relate(":a", ":b", data + "( geo:rcc8dc geo:rcc8ec ), ( geo:rcc8ec geo:rcc8dc ) .")
                .names("rcc8"))
        .containsExactly("dc", "ec");
  }

  @Test
  void aTripleCannotBeStatedAndDeniedUnderAnyName() {
    assertThat(check(":a geo:sfWithin :b . " + not(":a geo:sfWithin :b")).explanations())
        .singleElement()
        .asString()
        .startsWith("The data says both that a is ");
    assertThat(
            check("geo:sfWithin rdfs:subPropertyOf :in . :a :in :b . " + not(":a :in :b"))
                .conflicts())
        .containsExactly(List.of("a in b", "a in b"));
    assertThat(
            check(
                    ":cap rdfs:subPropertyOf geo:sfWithin . :a :cap :b ; owl:sameAs :q . :c owl:sameAs :q . "
                        + not(":c :cap :b"))
                .conflicts()
                .get(0))
        .containsExactlyInAnyOrder("a cap b", "c cap b", "a sameAs q", "c sameAs q");
    assertThat(
            check(":a geo:sfWithin :b . " + not(":a geo:sfWithin :b,:c")).warnings("ignored-axiom"))
        .hasSize(1);
  }

  @Test
  void whatIsOnlyDisjointWithARelationMakesNoPlaces() {
    assertThat(
            Run.mereo(
                    "check",
                    turtle(
                        "a.ttl",
                        "geo:sfWithin owl:propertyDisjointWith :likes . :al :likes :al, :bo . :a geo:sfWithin :b ."))
                .out())
        .isEqualTo("consistent: 1 statement about 2 places\n");
  }

  @Test
  void onlyWhatImpliesTheDeniedPropertyIsDenied() {
    String schema =
        ":capitalOf rdfs:subPropertyOf geo:sfWithin . geo:sfTouches rdfs:subPropertyOf :near . :has owl:inverseOf geo:sfWithin . :a geo:sfIntersects :b . ";
    assertThat(relate(":a", ":b", schema + not(":a :near :b") + not(":b :has :a")).names("rcc8"))
        .containsExactly("po", "tppi", "ntppi");
    Run run = check(schema + ":a geo:sfWithin :b . " + not(":a :capitalOf :b"));
    assertThat(run.status()).isZero();
    assertThat(run.warnings("ignored-negation"))
        .singleElement()
        .asString()
        .startsWith(":capitalOf may say more");
    assertThat(check(schema + ":a :capitalOf :b . " + not(":a :capitalOf :b")).explanations())
        .containsExactly(":capitalOf is both stated and denied from a to b.");
  }

  @Test
  void disjointPropertiesDenyEachOther() {
    String schema =
        ":in rdfs:subPropertyOf geo:sfWithin ; owl:propertyDisjointWith geo:sfEquals . :a :in :b . ";
    assertThat(relate(":a", ":b", schema).names("rcc8")).containsExactly("tpp", "ntpp");
    assertThat(check(schema + ":a geo:sfEquals :b .").conflicts())
        .singleElement()
        .satisfies(c -> assertThat(c).contains("in propertyDisjointWith sfEquals"));
    assertThat(
            check(
                    schema
                        + ":of rdfs:subPropertyOf geo:sfWithin . [ a owl:AllDisjointProperties ; owl:members ( :in :of ) ] . :a :of :b .")
                .explanations())
        .singleElement()
        .asString()
        .contains("are disjoint, but both hold from a to b");
  }

  @Test
  void geometriesRefuteADenial() {
    String geometries = ":a" + SQUARE.formatted(0) + ":b" + SQUARE.formatted(2);
    assertThat(check(geometries + not(":a geo:sfWithin :b")).status()).isZero();
    assertThat(check(geometries + not(":b geo:sfIntersects :a")).explanations())
        .singleElement()
        .asString()
        .startsWith("By their geometries, b intersects a");
    for (String denial :
        List.of(not(":b geo:sfWithin :a"), ":c owl:differentFrom :a ;" + SQUARE.formatted(0))) {
      assertThat(check(geometries + denial, "--tolerance=0").status()).isOne();
    }
  }

  @Test
  void aSearchThatRunsOutOfTimeIsUndecided() {
    StringBuilder data =
        new StringBuilder(":apart <urn:mereo:oneOf> geo:rcc8ntpp, geo:rcc8ntppi .");
    IntStream.range(0, 200)
        .forEach(
            a ->
                IntStream.range(0, a)
                    .forEach(b -> data.append(":p%d :apart :p%d .\n".formatted(a, b))));
    Run run = infer(data.toString(), "--timeout=300ms");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("undecided");
  }

  static IntStream seeds() {
    return new Random(5).ints(CaseCount.scaled("scenes", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void forRegionsEveryCommandEqualsBruteForce(int seed) {
    Random random = new Random(seed);
    Map<String, Constraint> stated = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    StringBuilder schema = new StringBuilder();
    RandomScene scene = RandomScene.of(random, PLACES, false);
    for (int i = 4 + random.nextInt(9); i > 0; i--) {
      int a = random.nextInt(PLACES);
      int b = (a + 1 + random.nextInt(PLACES - 1)) % PLACES;
      Relation relation =
          Relation.ofCode((byte) (random.nextInt(256) & random.nextInt(256)))
              .union(
                  Relation.of(scene.base(a, random.nextInt(4) == 0 ? random.nextInt(PLACES) : b)));
      schema.append(declare(relation));
      String triple = ":p%d :r%d :p%d".formatted(a, Byte.toUnsignedInt(relation.code()), b);
      boolean isDenied = random.nextInt(5) == 0;
      if (stated.putIfAbsent(
              triple.replace(":", ""),
              new Constraint(a, isDenied ? relation.complement() : relation, b))
          == null) {
        lines.add(isDenied ? not(triple) : triple + " .\n");
      }
    }
    IntStream.range(0, PLACES)
        .forEach(place -> schema.append(":p%1$d geo:sfEquals :p%1$d . ".formatted(place)));
    Function<Collection<String>, NaiveSearch> oracle =
        some ->
            new NaiveSearch(
                PLACES, some.stream().filter(stated::containsKey).map(stated::get).toList());
    String data = schema + String.join("", lines);

    Run check = check(data);
    Set<String> rest = new HashSet<>(stated.keySet());
    for (List<String> conflict : check.conflicts()) {
      assertThat(oracle.apply(conflict).isConsistent()).isFalse();
      assertThat(conflict)
          .filteredOn(stated::containsKey)
          .allMatch(
              one ->
                  oracle
                      .apply(conflict.stream().filter(s -> !s.equals(one)).toList())
                      .isConsistent());
      conflict.forEach(rest::remove);
    }
    assertThat(check.status()).isEqualTo(oracle.apply(stated.keySet()).isConsistent() ? 0 : 1);
    List<String> expected = entailed(oracle.apply(rest));
    assertThat(infer(data, "--relations=all").triples())
        .as(data)
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(query("SELECT * { ?s ?p ?o FILTER(?s != ?o) }", data).rows())
        .filteredOn(row -> row.matches("p\\d (sf|eh|rcc8)\\w+ p\\d"))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(oracle.apply(relate(":p0", ":p1", data).because()).relation(0, 1))
        .isSameAs(oracle.apply(rest).relation(0, 1));
    Collections.shuffle(lines, random);
    assertThat(check(schema + String.join("", lines)).conflicts()).isEqualTo(check.conflicts());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withPointsLinesAndGeometriesTrueDenialsGiveNothingFalse(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES + 2, true);
    StringBuilder data =
        new StringBuilder(
            scene.turtle(
                BitSet.valueOf(new long[] {random.nextInt(256) & random.nextInt(256)}),
                scene.statements(random),
                random));
    for (int i = 0; i < 30; i++) {
      String triple =
          "p%d %s p%d"
              .formatted(
                  random.nextInt(PLACES + 2),
                  TopologicalProperty.values()[random.nextInt(24)].localName(),
                  random.nextInt(PLACES + 2));
      if (!scene.isTrue(triple)) {
        data.append(not(":%s geo:%s :%s".formatted((Object[]) triple.split(" "))));
      }
    }
    assertThat(check(data.toString(), "--tolerance=0").explanations()).as("%s", data).isEmpty();
    assertThat(infer(data.toString(), "--relations=all").triples())
        .as("%s", data)
        .allMatch(scene::isTrue);
    assertThat(relate(":p0", ":p1", data.toString()).status()).isZero();
  }

  private static List<String> entailed(NaiveSearch oracle) {
    List<String> triples = new ArrayList<>();
    for (int from = 0; from < PLACES; from++) {
      for (int to = 0; to < PLACES; to++) {
        for (TopologicalProperty property :
            TopologicalProperty.entailedBy(
                from == to ? Relation.EMPTY : oracle.relation(from, to))) {
          triples.add("p%d %s p%d".formatted(from, property.localName(), to));
        }
      }
    }
    return triples;
  }

  /** Names each relation after its code. */
  private static String declare(Relation relation) {
    return relation.bases().stream()
        .map(
            base ->
                ":r%d <urn:mereo:oneOf> geo:rcc8%s . "
                    .formatted(
                        Byte.toUnsignedInt(relation.code()), base.name().toLowerCase(Locale.ROOT)))
        .collect(Collectors.joining());
  }
}
