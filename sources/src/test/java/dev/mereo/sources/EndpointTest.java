package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.Entailment;
import dev.mereo.MereoException;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.servers.PlainFuseki;
import dev.mereo.servers.Web;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.shared.AddDeniedException;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;

/** Plain Fuseki, behind a proxy that gives it the faults of other endpoints. */
class EndpointTest extends QueryFixture {
  private static final String STATED = "SELECT * { ?s geo:sfWithin ?o }";
  private static final Pattern LIMIT = Pattern.compile(" LIMIT \\d+( OFFSET \\d+)?$");

  private static final String DRAWN =
      IntStream.range(0, 12)
          .mapToObj(
              i ->
                  ":p%d geo:hasGeometry [ geo:asWKT 'POINT(%d 0)'^^geo:wktLiteral ] ."
                      .formatted(i, i))
          .collect(Collectors.joining());

  private static final String NEAR =
      "SELECT ?f { :p3 geo:hasGeometry/geo:asWKT ?a . ?f geo:hasGeometry ?g . ?g geo:asWKT ?b FILTER(geof:distance(?a, ?b, uom:degree) <= 1) }";

  private static Web.Asked capped(Web.Asked request, int rows) {
    return request.with(
        "query",
        query ->
            LIMIT.matcher(query).find()
                ? LIMIT.matcher(query).replaceFirst(" LIMIT " + rows + "$1")
                : query + " LIMIT " + rows);
  }

  /** As a server that has no names for its blank nodes. */
  private static Web.Asked nameless(Web.Asked request) {
    return request.with("query", query -> query.replace("IRI(BNODE())", "1 / 0"));
  }

  @Test
  void aSilentCapIsNotTheEnd() throws Exception {
    String endpoint = PlainFuseki.serve(graph(chain(25)));
    Web proxy = web(request -> capped(request, 10).sendTo(endpoint));

    assertThat(rows(ask(STATED, proxy.url(), Entailment.NONE))).hasSize(25).doesNotHaveDuplicates();
    assertThat(rows(ask(STATED + " LIMIT 20", proxy.url(), Entailment.NONE))).hasSize(20);
  }

  @Test
  void pagesThatShiftAreFetchedAgainInOrder() throws Exception {
    String endpoint = PlainFuseki.serve(graph(chain(25)));
    Web proxy =
        web(
            request ->
                capped(request, 10)
                    .with(
                        "query",
                        query ->
                            query.contains("ORDER")
                                ? query
                                : query.replace("OFFSET 10", "OFFSET 5"))
                    .sendTo(endpoint));

    assertThat(rows(ask(STATED, proxy.url(), Entailment.NONE))).hasSize(25);
  }

  @Test
  void aCapWithNoPagingIsAnError() throws Exception {
    String endpoint = PlainFuseki.serve(graph(chain(25)));
    Web proxy =
        web(
            request ->
                capped(request, 10)
                    .with("query", query -> query.replaceFirst(" OFFSET \\d+", ""))
                    .sendTo(endpoint));

    assertRefused(() -> ask(STATED, proxy.url()), proxy.url() + ": it gave 10 of the 25 rows");
  }

  @Test
  void anAnswerThatIsCutOrPartialIsAnError() throws Exception {
    String endpoint = PlainFuseki.serve(graph(chain(25)));
    Web cut =
        web(
            request ->
                request
                    .sendTo(endpoint)
                    .edited(
                        body ->
                            body.contains("p20") ? body.substring(0, body.length() / 2) : body));
    Web partial = web(request -> request.sendTo(endpoint).with("X-SQL-State", "S1TAT"));

    assertRefused(() -> ask(STATED, cut.url()), cut.url(), "cut short");
    assertRefused(() -> ask(STATED, partial.url()), partial.url(), "only part of an answer");
  }

  @Test
  void resultsMayBeXml() throws Exception {
    String endpoint = PlainFuseki.serve(graph(DRAWN));
    Web proxy =
        web(
            request ->
                new Web.Asked(
                        request.path(),
                        request.parameters(),
                        Map.of("Accept", List.of("application/sparql-results+xml")))
                    .sendTo(endpoint));

    assertThat(rows(ask(NEAR, proxy.url()))).containsExactlyInAnyOrder("p2", "p3", "p4");
  }

  @Test
  void blankNodesJoinAcrossRequests() throws Exception {
    String endpoint = PlainFuseki.serve(graph(DRAWN));
    Web paged = web(request -> capped(request, 5).sendTo(endpoint));
    Web plain = web(request -> nameless(request).sendTo(endpoint));
    Web both = web(request -> capped(nameless(request), 5).sendTo(endpoint));

    assertThat(rows(ask(NEAR, paged.url()))).containsExactlyInAnyOrder("p2", "p3", "p4");
    assertThat(rows(ask(NEAR, plain.url()))).containsExactlyInAnyOrder("p2", "p3", "p4");
    assertRefused(() -> ask(NEAR, both.url()), both.url(), "blank nodes");
  }

  @Test
  void theBlankNodesOfTwoSourcesStayApart() {
    String one = PlainFuseki.serve(graph(":a geo:sfWithin _:x ."));
    String other = PlainFuseki.serve(graph("_:x geo:sfWithin :c ."));

    assertThat(
            rows(ask("SELECT * { :a geo:sfWithin :c }", List.of(one, other), "", Entailment.ALL)))
        .isEmpty();
  }

  @Test
  void theMostSelectivePatternComesFirstAndItsValuesGoInBatches() {
    String data =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    ":p%d a :Place ; :size %d %s .".formatted(i, i, i < 700 ? "; :kind :Rare" : ""))
            .collect(Collectors.joining());
    Result run =
        ask("SELECT * { ?x :size ?n ; a :Place ; :kind :Rare }", PlainFuseki.serve(graph(data)));

    assertThat(rows(run)).hasSize(700);
    List<String> fetches =
        requests(run).stream().filter(line -> line.startsWith("SELECT DISTINCT")).toList();
    assertThat(fetches.get(0)).contains("Rare");
    assertThat(fetches.subList(1, fetches.size()))
        .hasSize(4)
        .allMatch(line -> line.contains("VALUES ?s"));
  }

  @Test
  void anyTermCanBeSent() {
    String odd =
        ":a :name 'x\" } \\\\u0022 \\n' , 'ü'@de-CH , 1.50 ; :link <http://example.org/\\u0020a> .";
    String endpoint = PlainFuseki.serve(graph(odd.replace(":a ", ":b ")));

    assertThat(
            rows(ask("SELECT ?p { :a ?p ?v . :b ?p ?v }", List.of(endpoint), odd, Entailment.NONE)))
        .containsExactlyInAnyOrder("name", "name", "name", "link");
  }

  @Test
  void theLibraryGivesGraphsAndModels() {
    String endpoint = PlainFuseki.serve(graph(chain(3)));
    String dump =
        "dump="
            + PlainFuseki.serve(graph(":p3 geo:sfWithin :top . :p0 geo:sfTouches :far ."))
            + "/get";
    Query query = QueryFactory.create(RandomQuery.PREFIXES + "SELECT ?x { :p2 geo:sfWithin ?x }");
    try (Sources sources = Sources.open(endpoint, dump)) {
      assertThat(sources.graphs().stream().map(Graph::size)).containsExactly(2, 3);
      assertThatThrownBy(
              () ->
                  sources
                      .graphs()
                      .get(1)
                      .add(Triple.create(RDF.Nodes.type, RDF.Nodes.type, RDF.Nodes.type)))
          .isInstanceOf(AddDeniedException.class);
      assertThat(
              QueryExec.graph(sources.modelFor(query).getGraph()).query(query).select().stream()
                  .map(row -> row.get("x").getLocalName()))
          .containsExactlyInAnyOrder("p2", "p3", "top");
      assertThat(sources.topology().check().conflicts()).isEmpty();
    }
    assertThatThrownBy(() -> Sources.open(endpoint + "/none"))
        .isInstanceOf(MereoException.class)
        .hasMessageContaining(endpoint);
  }
}
