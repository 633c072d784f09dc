package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Entailment;
import dev.mereo.servers.Ldf;
import dev.mereo.servers.Web;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The npm package @ldf/server, directly and behind a proxy that spoils its pages. */
class FragmentsTest extends QueryFixture {
  private static final String STATED = "SELECT * { ?s geo:sfWithin ?o }";
  private static Ldf server;

  private static String url(int graph) throws IOException {
    if (server == null) {
      String terms =
          ":a :name 'O\"Neil & co' , 'Zürich'@de , 12 ; geo:hasGeometry [ geo:asWKT 'POINT(1 2)'^^geo:wktLiteral ] .";
      server = new Ldf(List.of(graph(chain(250) + terms), graph(chain(20_000))));
    }
    return server.url(graph);
  }

  @AfterAll
  static void stopServer() {
    if (server != null) {
      server.close();
    }
  }

  private Web proxy(String accept, UnaryOperator<String> change) throws IOException {
    String target = url(0);
    AtomicReference<String> own = new AtomicReference<>();
    Web web =
        web(
            request ->
                new Web.Asked(
                        request.path(), request.parameters(), Map.of("Accept", List.of(accept)))
                    .sendTo(target)
                    .edited(
                        body ->
                            change.apply(
                                body.replace(target, own.get())
                                    .replace(
                                        target.replace("data0", ""),
                                        own.get().replace("data", "")))));
    own.set(web.url());
    return web;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"application/trig", "application/n-quads", "text/turtle", "application/n-triples"})
  void allPagesAreReadAndTheirControlsAreNoData(String format) throws Exception {
    String source = proxy(format, body -> body).url();

    assertThat(rows(ask("SELECT * { ?s ?p ?o }", source, Entailment.NONE)))
        .hasSize(255)
        .noneMatch(row -> row.contains("hydra"));
  }

  @Test
  void literalsAndBlankNodesCanBeAskedFor() throws Exception {
    assertThat(rows(ask("SELECT ?s { ?s :name 'O\"Neil & co', 'Zürich'@de, 12 }", url(0))))
        .containsExactly("a");
    assertThat(
            rows(
                ask(
                    "SELECT ?w { :a geo:hasGeometry ?g . ?g geo:asWKT ?w FILTER(isBlank(?g)) }",
                    "tpf=" + url(0))))
        .containsExactly("\"POINT(1 2)\"");
  }

  @Test
  void aSelectiveQueryTransfersUnderATwentieth() throws Exception {
    Result whole = ask(STATED, url(1), Entailment.NONE);
    Result selective =
        ask("SELECT ?c { ?b geo:sfWithin ?c . :p7 geo:sfWithin ?b }", url(1), Entailment.RDFS);

    assertThat(rows(whole)).hasSize(20_000);
    assertThat(rows(selective)).containsExactly("p9");
    assertThat(selective.amount()).isLessThan(whole.amount() / 20);
  }

  @Test
  void topologyIsInferred() throws Exception {
    assertThat(rows(ask("SELECT ?x { :p247 geo:sfWithin ?x }", url(0))))
        .containsExactlyInAnyOrder("p247", "p248", "p249", "p250");
  }

  @Test
  void aCountIsOnlyAnEstimate() throws Exception {
    Web low = proxy("application/n-quads", body -> body.replace("\"250\"", "\"0\""));

    assertThat(rows(ask(STATED, low.url(), Entailment.NONE))).hasSize(250);
  }

  @Test
  void pagesThatLoopOrBreakAreAnError() throws Exception {
    Web loop =
        proxy("application/n-quads", body -> body.replaceAll("(core#next> <[^>]*page=)3", "$12"));
    Web cut =
        proxy(
            "application/n-quads",
            body -> body.contains("core#previous") ? body.substring(0, body.length() - 40) : body);
    Web away =
        proxy(
            "application/n-quads",
            body ->
                body.replaceAll("core#next> <[^>]*>", "core#next> <file://127.0.0.1/tmp/page>"));

    assertRefused(() -> ask(STATED, loop.url(), Entailment.NONE), loop.url(), "no end");
    assertRefused(() -> ask(STATED, cut.url(), Entailment.NONE), cut.url(), "cut short");
    assertRefused(() -> ask(STATED, away.url(), Entailment.NONE), away.url(), "not an http");
  }
}
