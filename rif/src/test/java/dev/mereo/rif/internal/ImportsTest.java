package dev.mereo.rif.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mereo.rif.internal.fetch.BoundedFetch;
import dev.mereo.rif.internal.fetch.ContextClient;
import dev.mereo.rif.internal.syntax.RifException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an import can reach. The only server is this test's own, on loopback. */
class ImportsTest {
  private static final String SIMPLE = "<http://www.w3.org/ns/entailment/Simple>";
  private static final String FACT = "<urn:x:a> # <urn:x:A>";
  private static final String RDF_XML =
      """
      <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://example.org/">
        <r:Description r:about="http://example.org/a"><p>%s</p></r:Description></r:RDF>""";

  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private String site;

  @TempDir Path folder;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    site = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    String page = pages.get(exchange.getRequestURI().getPath());
    try (exchange) {
      exchange.sendResponseHeaders(page == null ? 404 : 200, 0);
      exchange.getResponseBody().write(String.valueOf(page).getBytes(UTF_8));
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private RuleSet read(String text, boolean allowRemote) throws IOException {
    return RuleSet.read(List.of(write("main.rifps", text)), Rules.functions(), allowRemote);
  }

  @Test
  void aCycleReadsEachDocumentOnce() throws IOException {
    Path other = write("other.rifps", "Import(<./main.rifps>) Import(<other>) " + FACT);

    assertThat(read("Import(<other.rifps>) Import(<" + other.toUri() + ">) " + FACT, false).rules())
        .hasSize(2);
  }

  @Test
  void localNamesAreNotShared() throws IOException {
    write("other.rifps", "_p(<urn:x:a>)");

    RuleSet rules = read("Import(<other.rifps>) Forall ?x (?x # <urn:x:A> :- _p(?x))", false);

    assertThat(rules.rules()).hasSize(2);
    assertThat(rules.derive(Rules.graph(""))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@prefix : <http://example.org/> . :a :p 'é' .",
        "<http://example.org/a> <http://example.org/p> \"é\" .",
        "{\"@id\": \"http://example.org/a\", \"http://example.org/p\": \"é\"}",
        RDF_XML
      })
  void anAddressResolvesToAGraphBesideTheDocument(String graph) throws IOException {
    write("data.rdf", graph.replace("%s", "é"));

    RuleSet rules = read("Import(<" + site + "/some/where/data> " + SIMPLE + ")", false);

    assertThat(rules.imported().find().toList()).isEqualTo(Rules.triples(":a :p 'é'"));
    assertThat(requests).hasValue(0);
  }

  @Test
  void nothingIsFetchedUnlessAllowed() throws IOException {
    pages.put("/main.rifps", "Import(<more>) " + FACT);
    pages.put("/more", "Import(<main.rifps>) " + FACT);
    String text = "\n Import(<" + site + "/main.rifps>)";

    assertThatThrownBy(() -> read(text, false))
        .isInstanceOf(RifException.class)
        .hasMessageContainingAll("main.rifps:2:2: cannot import", "Options.withRemoteImports");
    assertThat(requests).hasValue(0);
    assertThat(read(text, true).rules()).hasSize(2);
  }

  @Test
  void aRemoteDocumentCannotImportAFile() throws IOException {
    pages.put("/rules", "Import(<" + write("private.rifps", FACT).toUri() + ">)");

    assertThatThrownBy(() -> read("Import(<" + site + "/rules>)", true))
        .hasMessageEndingWith("a remote document cannot import a local file");
  }

  @Test
  void anImportedGraphReadsNothingElse() throws IOException {
    write("context.jsonld", "{\"@context\": \"" + site + "/context\", \"p\": 1}");
    write(
        "entity.rdf",
        "<!DOCTYPE r:RDF SYSTEM '%s/dtd' [<!ENTITY a SYSTEM '%1$s/a'><!ENTITY b SYSTEM '%s'>]>%s"
            .formatted(site, write("b.txt", "outside").toUri(), RDF_XML.formatted("&a;&b;")));

    assertThatThrownBy(() -> read("Import(<context> " + SIMPLE + ")", true))
        .isInstanceOf(RifException.class)
        .hasMessageContaining("/context> is not fetched");
    assertThatThrownBy(() -> read("Import(<entity> " + SIMPLE + ")", true))
        .isInstanceOf(RifException.class)
        .hasMessageContaining("the entity 'a' is external");
    assertThat(requests).hasValue(0);
  }

  @Test
  void aBrokenImportIsNamed() throws IOException {
    write("broken.ttl", "<urn:a> <urn:p> <urn:b> .\n<urn:a> no:p 1 .");
    Map.of(
            "<missing>",
            "no such file",
            "<.>",
            "no such file",
            "<urn:x:rules>",
            "only file, http and https",
            "<file://127.0.0.1/rules>",
            "cannot name a host",
            "<" + site + "/missing>",
            "status 404",
            "<broken.ttl> <urn:x:profile>",
            "unknown import profile",
            "<broken.ttl> " + SIMPLE,
            "broken.ttl:2:9: not valid RDF")
        .forEach(
            (location, cause) ->
                assertThatThrownBy(() -> read("Import(" + location + ")", true))
                    .isInstanceOf(RifException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void aDownloadIsBoundedInTimeAndSize() {
    server.createContext("/stalled", exchange -> exchange.sendResponseHeaders(200, 0));
    server.createContext(
        "/endless",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int i = 0; i <= BoundedFetch.MAX_MEGABYTES; i++) {
            exchange.getResponseBody().write(new byte[1 << 20]);
          }
        });

    assertThatThrownBy(
            () ->
                BoundedFetch.of(
                    URI.create(site + "/stalled"), "*/*", Redirect.NEVER, Duration.ofMillis(300)))
        .hasMessageStartingWith("no complete answer within");
    assertThatThrownBy(() -> read("Import(<" + site + "/endless>)", true))
        .hasMessageEndingWith("larger than 64 MB");
    assertThatThrownBy(() -> new ContextClient().send(URI.create(site + "/endless"), "*/*"))
        .hasMessageEndingWith("larger than 64 MB");
  }
}
