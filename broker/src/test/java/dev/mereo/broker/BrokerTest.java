package dev.mereo.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.Entailment;
import dev.mereo.MereoException;
import dev.mereo.Options;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.fixtures.SourceFixture;
import dev.mereo.servers.PlainFuseki;
import dev.mereo.servers.Web;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Catalogues of live endpoints. */
class BrokerTest extends SourceFixture {
  private static final Path EXAMPLE = Path.of("examples/restaurants");
  private static final String WEST = "'POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))'^^geo:wktLiteral";
  private static final String EAST = "'POLYGON((6 0, 9 0, 9 4, 6 4, 6 0))'^^geo:wktLiteral";
  private static final String QUERY_PREFIXES =
      RandomQuery.PREFIXES
          + "PREFIX lgd: <http://linkedgeodata.org/ontology/> PREFIX ex: <http://example.org/gourmet/> ";
  private static final UnaryOperator<Broker> UNPRUNED = broker -> broker.withPruning(false);

  private final Map<String, Web> endpoints = new LinkedHashMap<>();
  private final StringBuilder catalogue = new StringBuilder("@prefix mereo: <urn:mereo:> .\n");

  private String serve(String name, Graph data) throws IOException {
    String endpoint = PlainFuseki.serve(data);
    endpoints.put(name, web(request -> request.sendTo(endpoint)));
    return endpoints.get(name).url();
  }

  private void source(String name, String triples, String... queries) throws IOException {
    catalogue.append(
        "<#%s> mereo:url '%s' ; mereo:answers \"%s\" .\n"
            .formatted(name, serve(name, graph(triples)), String.join("\", \"", queries)));
  }

  /** The result in TSV, and the plan followed by the warnings. */
  private record Outcome(String tsv, String said) {}

  private static List<String> rows(Outcome outcome) {
    return rows(outcome.tsv());
  }

  private static UnaryOperator<Broker> with(Entailment level) {
    return broker -> broker.withOptions(Options.defaults().withEntailment(level));
  }

  private Outcome broker(String query, String ontology) {
    return broker(query, ontology, UnaryOperator.identity());
  }

  private Outcome broker(String query, String ontology, UnaryOperator<Broker> change) {
    Path catalog = turtle("catalog.ttl", catalogue.toString());
    return run(query, change.apply(Broker.read(catalog, turtle("ontology.ttl", ontology))));
  }

  private Outcome run(String query, Broker broker) {
    endpoints.values().forEach(web -> web.requests().clear());
    QueryPlan plan = broker.plan(QueryFactory.create(QUERY_PREFIXES + query));
    assertThat(asked()).isEmpty();
    QueryAnswer answer = plan.fetch();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (QueryExecution execution = answer.execution()) {
      ResultSetFormatter.outputAsTSV(out, execution.execSelect());
    }
    assertThat(answer.warnings()).containsAll(plan.warnings());
    return new Outcome(
        out.toString(StandardCharsets.UTF_8),
        answer.warnings().stream()
            .map(warning -> "\n%s [%s]".formatted(warning.message(), warning.code()))
            .collect(Collectors.joining("", plan.toString(), "")));
  }

  private List<String> asked() {
    return endpoints.keySet().stream()
        .filter(name -> !endpoints.get(name).requests().isEmpty())
        .toList();
  }

  private Outcome restaurants(String query, UnaryOperator<Broker> change) throws IOException {
    String text = Files.readString(EXAMPLE.resolve("catalog.ttl"));
    for (String name : List.of("s1", "s2", "s3")) {
      text =
          text.replace(
              "http://127.0.0.1:3030/" + name,
              serve(name, RDFDataMgr.loadGraph(EXAMPLE.resolve(name + ".ttl").toString())));
    }
    return run(
        query,
        change.apply(Broker.read(file("catalog.ttl", text), EXAMPLE.resolve("ontology.ttl"))));
  }

  @Test
  void thePapersRestaurantsComeFromTheFirstAndThirdSource() throws Exception {
    Outcome run =
        restaurants(Files.readString(EXAMPLE.resolve("query.rq")), UnaryOperator.identity());

    assertThat(rows(run))
        .containsExactlyInAnyOrder(
            "gourmet/mill gourmet/Slovakia \"POINT(14.41 50.08)\"",
            "gourmet/tower gourmet/Italy \"POINT(14.42 50.09)\"");
    assertThat(asked()).containsExactly("s1", "s3");
    assertThat(endpoints.get("s1").requests())
        .noneMatch(request -> request.query().matches(".*(Restaurant|hasGeometry).*"));
    assertThat(run.said())
        .contains(
            "part 2 of 2: ?x a lgd:HistoricBuilding\n  ask s1", "\nskip s2", "withPruning(false)")
        .contains(
            "the answer may be partial: s1 and s2 may have more matches of ?x a lgd:Restaurant");
  }

  @Test
  void withNoPruningEverySourceOfAPatternIsAsked() throws Exception {
    Outcome run = restaurants(Files.readString(EXAMPLE.resolve("query.rq")), UNPRUNED);

    assertThat(asked()).containsExactly("s1", "s2", "s3");
    assertThat(run.said()).doesNotContain("[partial]");
  }

  @Test
  void eachSourceIsReadInItsOwnVocabulary() throws Exception {
    Outcome run =
        restaurants(
            "SELECT DISTINCT ?x { ?x a lgd:Restaurant, lgd:Historic ; geo:hasGeometry/geo:hasSerialization ?g }",
            UNPRUNED);

    assertThat(rows(run)).containsExactlyInAnyOrder("gourmet/mill", "gourmet/tower", "gourmet/inn");
  }

  @Test
  void anInverseAndADomainCount() throws Exception {
    source("owners", ":ann :owns :mill .", "SELECT * { ?a :owns ?b }");
    source("other", ":ann :likes :tea .", "SELECT * { ?a :likes ?b }");
    Outcome run =
        broker(
            "SELECT * { ?b :ownedBy ?a . ?a a :Owner }",
            ":owns owl:inverseOf :ownedBy ; rdfs:domain :Owner .");

    assertThat(rows(run)).containsExactly("mill ann");
    assertThat(asked()).containsExactly("owners");
    assertThat(run.said()).doesNotContain("[partial]");
  }

  @Test
  void aSourceForAnotherAreaIsNotAsked() throws Exception {
    String inns = "SELECT ?x ?w { ?x a :Inn ; geo:asWKT ?w FILTER(geof:sfWithin(?w, %s)) }";
    source(
        "west",
        ":a a :Inn ; geo:asWKT 'POINT(1 1)'^^geo:wktLiteral . :b a :Inn ; geo:asWKT 'POINT(3 3)'^^geo:wktLiteral .",
        inns.formatted(WEST));
    source("east", ":c a :Inn ; geo:asWKT 'POINT(7 1)'^^geo:wktLiteral .", inns.formatted(EAST));
    String near = "SELECT ?x { ?x a :Inn ; geo:asWKT ?w FILTER(%s) }";

    Outcome inside =
        broker(near.formatted("geof:sfWithin(?w, " + WEST.replace('4', '2') + ")"), "");
    assertThat(rows(inside)).containsExactly("a");
    assertThat(asked()).containsExactly("west");
    assertThat(inside.said()).contains("skip east: what its query at").doesNotContain("[partial]");

    assertThat(
            rows(
                broker(
                    near.formatted("geof:metricDistance(?w, 'POINT(7 1)'^^geo:wktLiteral) < 9000"),
                    "")))
        .containsExactly("c");
    assertThat(asked()).containsExactly("east");

    Outcome everywhere = broker("SELECT ?x { ?x a :Inn }", "");
    assertThat(rows(everywhere)).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(everywhere.said()).contains("no source is known to have all matches of ?x a :Inn");
  }

  @Test
  void compositionChoosesSourcesAndInfersAcrossThem() throws Exception {
    source(
        "inns",
        ":a a :Inn ; geo:sfWithin :lane . :b a :Inn ; geo:sfWithin :square .",
        "SELECT * { ?x a :Inn ; geo:sfWithin ?y }");
    source("prague", ":lane geo:sfWithin :oldTown .", "SELECT ?x { ?x geo:sfWithin :prague }");
    source("brno", ":square geo:sfWithin :brno .", "SELECT ?x { ?x geo:sfWithin :brno }");
    Outcome run =
        broker(
            "SELECT ?x { ?x a :Inn ; geo:sfWithin :oldTown }",
            ":oldTown geo:rcc8ntpp :prague . :prague geo:rcc8ec :brno .");

    assertThat(rows(run)).containsExactly("a");
    assertThat(asked()).containsExactly("inns", "prague");
  }

  @Test
  void aSourceOfAMiddleLinkIsAsked() throws Exception {
    source("first", ":x geo:rcc8ntpp :y .", "SELECT * { ?x geo:rcc8ntpp ?y }");
    source("second", ":y geo:rcc8tpp :a .", "SELECT ?y { ?y geo:rcc8tpp :a }");
    source("third", ":y geo:rcc8ec :b .", "SELECT ?y { ?y geo:rcc8ec :b }");

    assertThat(rows(broker("SELECT ?x { ?x geo:rcc8ntpp :a }", ""))).containsExactly("x");
    assertThat(rows(broker("SELECT ?x { ?x geo:sfDisjoint :b }", ""))).containsExactly("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :a :p :m . :m :q :z | ?x :p ?y . ?y :q ?z     | :b :p :m             | ?x :p ?y         | ?x :p [ :q [] ]
          :a a :Inn           | ?x a :Inn               | :b a :Inn            | ?x a :House      | ?x a :Inn
          :a a :Inn ; rdfs:label 1 . :b a :Inn | ?x a :Inn ; rdfs:label ?l | :b rdfs:label 2 | ?x rdfs:label ?l | ?x a :Inn ; rdfs:label ?l
          """)
  void whatIsPrunedIsSaidAndCanBeHad(
      String data, String prototype, String more, String other, String query) throws Exception {
    source("main", data + " .", "SELECT * { " + prototype + " }", "SELECT * { ?y :q ?z }");
    source("other", more + " .", "SELECT * { " + other + " }");
    String ontology = ":Inn rdfs:subClassOf :House .";

    Outcome pruned = broker("SELECT ?x { " + query + " }", ontology);
    assertThat(rows(pruned)).containsExactly("a");
    assertThat(pruned.said()).contains("partial: other may have more matches");
    assertThat(rows(broker("SELECT ?x { " + query + " }", ontology, UNPRUNED)))
        .containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :a :p :a                    | ?x :p ?y                    | ?x :p ?x           | :b :p :c
          :a :near :b                 | ?x :near ?y                 | ?x :near ?y        | geo:sfTouches rdfs:subPropertyOf :near
          :a :mother :b               | ?x :child ?y                | ?x :mother ?y      | :mother rdfs:subPropertyOf [ owl:inverseOf :child ]
          :b geo:ehMeet :a            | ?x geo:ehMeet ?y            | ?x a :Coast FILTER(?x = :a) | geo:sfTouches rdfs:domain :Coast
          :a geo:hasDefaultGeometry :g | ?x geo:hasDefaultGeometry ?g | ?x geo:sfWithin :c FILTER(?x = :a) | :g geo:sfWithin :c
          """)
  void aSourceIsFoundUnderAnotherPattern(
      String data, String prototype, String query, String ontology) throws Exception {
    source("only", data + " .", "SELECT * { " + prototype + " }");

    assertThat(rows(broker("SELECT ?x { " + query + " }", ontology + " ."))).containsExactly("a");
  }

  @Test
  void nothingIsPrunedThatCouldTakeARowAway() throws Exception {
    source(
        "inns",
        ":a a :Inn . :b a :Inn, :Shut .",
        "SELECT * { ?x a :Inn }",
        "SELECT * { ?x a :Shut ; :closed ?c }");
    source("notices", ":b :closed true .", "SELECT * { ?x :closed ?c }");

    assertThat(rows(broker("SELECT ?x { ?x a :Inn MINUS { ?x a :Shut ; :closed true } }", "")))
        .containsExactly("a");
  }

  @Test
  void aSourceOfGeometriesAloneOrOfAMappedPredicateIsAsked() throws Exception {
    source(
        "sorts",
        ":a a :Inn . :c a :Country .",
        "SELECT * { ?x a :Inn }",
        "SELECT * { ?x a :Country }");
    source(
        "shapes",
        ":a geo:asWKT 'POINT(1 1)'^^geo:wktLiteral . :c geo:asWKT " + WEST + " .",
        "SELECT * { ?x geo:asWKT ?w }");
    source("words", ":b a :Inn ; :in :c .", "SELECT * { ?x :in ?y }");
    String query = "SELECT ?x { ?x a :Inn ; geo:sfWithin [ a :Country ] }";

    assertThat(rows(broker(query, ""))).containsExactly("a");
    Options mapped =
        Options.defaults()
            .withMapping(
                ResourceFactory.createProperty("http://example.org/in"),
                TopologicalProperty.SF_WITHIN);
    assertThat(rows(broker(query, "", broker -> broker.withOptions(mapped))))
        .containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"?p ?o", "geo:hasGeometry/geo:asWKT ?g"})
  void aPatternThatNoPrototypeHasLosesNoRestaurant(String pattern) throws Exception {
    assertThat(
            rows(
                restaurants(
                    "SELECT DISTINCT ?x { ?x a lgd:Restaurant ; " + pattern + " }",
                    with(Entailment.RDFS))))
        .containsExactlyInAnyOrder("gourmet/mill", "gourmet/tower", "gourmet/kiosk", "gourmet/inn");
  }

  @Test
  void anyQueryRunsAndWhatNoSourceHasIsSaid() throws Exception {
    source("inns", ":a a :Inn . :b a :Inn ; :stars 3 .", "SELECT ?x { ?x a :Inn }");
    source("phones", ":a :phone '1' .", "SELECT * { ?x :phone ?p }");
    source("gyms", ":g a :Gym .", "SELECT ?x { ?x a :Gym }");

    assertThat(rows(broker("SELECT (COUNT(?p) AS ?n) { ?x a :Inn OPTIONAL { ?x :phone ?p } }", "")))
        .containsExactly("1");
    assertThat(asked()).containsExactly("inns", "phones");

    Outcome unlisted = broker("SELECT ?x { ?x a :Inn ; :stars ?s }", "");
    assertThat(rows(unlisted)).containsExactly("b");
    assertThat(unlisted.said()).contains("partial: no source is known to have ?x :stars ?s");
    assertThat(broker("SELECT ?x { ?x a :Inn ; :stars ?s }", ":a :stars 5 .").said())
        .doesNotContain("[partial]");

    assertThat(rows(broker("SELECT ?o { :g ?p ?o }", "", with(Entailment.NONE))))
        .containsExactly("Gym");
    assertThat(asked()).hasSize(3);
  }

  @Test
  void aSourceMayBeAViewOrADumpAndOneThatFailsIsAnError() throws Exception {
    Web dump =
        web(
            request ->
                new Web.Answer(
                    200,
                    "text/turtle",
                    "<http://example.org/transit/route25> <http://example.org/colour> 'red' ."));
    catalogue.append(
        "[] mereo:url '%s' ; mereo:answers 'SELECT * { ?r <http://example.org/transit/name> ?n }' ."
            .formatted(Path.of("examples/transit/timetable.ttl").toAbsolutePath()));
    catalogue.append(
        "[] mereo:url 'dump=%s' ; mereo:answers 'SELECT * { ?r :colour ?c }' ."
            .formatted(dump.url()));
    String query = "SELECT ?n ?c { ?r <http://example.org/transit/name> ?n ; :colour ?c }";

    assertThat(rows(broker(query, ""))).containsExactly("\"Summit\" \"red\"");
    dump.close();
    assertThatThrownBy(() -> broker(query, "", broker -> broker.withSourceLimits(Duration.ZERO, 0)))
        .isInstanceOf(MereoException.class)
        .hasMessageContaining("cannot connect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          :s mereo:answers 'SELECT * { ?a :p ?b }'                                  | :2: the source has no mereo:url
          :s mereo:url 'x'                                                          | :2: the source has no mereo:answers
          :s mereo:url 'x' ; mereo:answer 'SELECT * { ?a :p ?b }'                   | :2: mereo:answer is not known here
          :s mereo:url 'x' ; mereo:answers :q                                       | :2: mereo:answers takes the text
          :s mereo:url 'x' ; mereo:answers 'SELECT * { ?a no:p ?b }'                | :2: in its query:1:
          :s mereo:url 'x' ; mereo:answers 'SELECT * { ?a :p+ ?b }'                 | :2: this query has a property path
          :s mereo:url 'x' ; mereo:answers 'SELECT * { ?a geo:rcc8ec ?a }'          | :2: this query contradicts itself
          :s :p :o                                                                  | it has no <urn:mereo:Source>
          """)
  void aFaultyCatalogueIsRefusedWithItsLine(String entry, String message) {
    catalogue.append(entry).append(" .");

    assertThatThrownBy(() -> broker("ASK {}", ""))
        .isInstanceOf(MereoException.class)
        .hasMessageContainingAll("catalog.ttl", message);
  }

  @Test
  void theLatticeIsThatOfThePapersFigure() {
    String dot =
        Broker.read(EXAMPLE.resolve("catalog.ttl"), EXAMPLE.resolve("ontology.ttl")).latticeAsDot();

    assertThat(dot.lines().filter(line -> line.contains("label=")))
        .hasSize(8)
        .filteredOn(line -> line.contains("[s1, s2]"))
        .hasSize(1);
    assertThat(dot.lines().filter(line -> line.contains("->"))).hasSize(7);
  }
}
