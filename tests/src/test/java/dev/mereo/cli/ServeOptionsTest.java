package dev.mereo.cli;

import static dev.mereo.cli.Client.PREFIXES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.cli.internal.serve.AccessFilter;
import dev.mereo.cli.internal.serve.EmbeddedServer;
import dev.mereo.cli.internal.serve.ReservedPort;
import dev.mereo.cli.internal.serve.WarmUp;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeOptionsTest {
  @TempDir Path folder;

  @Test
  void optionsReachTheDataset() throws Exception {
    Path file = Files.writeString(folder.resolve("a.ttl"), PREFIXES + ":a :in :b . :b :in :c .");
    try (Remote remote = new Remote();
        ServerProcess server =
            ServerProcess.serve(
                folder, file, "--map", ":in=sfWithin", "--allow-service", "--allow-load")) {
      Client ds = server.dataset("ds");
      assertThat(ds.rows("SELECT ?x { :a geo:sfWithin ?x }")).contains("c");
      assertThat(ds.rows("SELECT ?x {" + remote.service() + "}")).containsExactly("Far");
      ds.change("LOAD " + remote.document());
      assertThat(ds.rows("SELECT ?x { :Away geo:sfContains ?x }")).contains("Far");
      assertThat(remote.uploadTo(ds).status()).isEqualTo(200);

      ds.change("INSERT DATA { :a geo:sfDisjoint :c }");
      assertThat(ds.get("/check").conflicts().get(0))
          .containsExactlyInAnyOrder("a in b", "b in c", "a sfDisjoint c");
    }
  }

  @Test
  void aTimeoutStopsQueriesUpdatesAndRoutes() throws Exception {
    // Every other link is contradicted, so the report has 10,000 conflicts to put into words.
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    ":r%d geo:sfWithin :r%d .".formatted(i, i + 1)
                        + (i % 2 == 0 ? "" : " :r%d geo:sfDisjoint :r%d .".formatted(i, i + 1)))
            .collect(Collectors.joining("\n", PREFIXES, ""));
    Path file = Files.writeString(folder.resolve("chain.ttl"), chain);
    String endless = "{ ?a geo:sfWithin ?b . ?c geo:sfWithin ?d . ?e geo:sfWithin ?f }";
    try (ServerProcess server = ServerProcess.serve(folder, file, "--timeout", "1ms")) {
      Client ds = server.dataset("ds");
      assertThat(ds.query("SELECT (COUNT(*) AS ?n)" + endless).status()).isEqualTo(503);
      assertThat(
              ds.update("INSERT { :a :count ?n } WHERE { SELECT (COUNT(*) AS ?n)" + endless + "}")
                  .status())
          .isEqualTo(503);
      Run check = ds.get("/check");
      assertThat(check.status()).isEqualTo(503);
      assertThat(Run.field(check.json(), "error")).contains("timed out");
      assertThat(ds.stated()).hasSize(30_000);
    }
  }

  @Test
  void beyondLoopbackUpdatesAreOffUnlessAskedFor() throws Exception {
    try (ReservedPort listener = new ReservedPort("127.0.0.1", 0);
        EmbeddedServer server = asIfBeyondLoopback(listener, false)) {
      Client ds = new Client(URI.create(listener.url() + "ds"));
      Run update = ds.update("INSERT DATA { :a :b :c }");
      assertThat(update.status()).isEqualTo(403);
      assertThat(update.out()).contains("--allow-updates");
      assertThat(ds.upload("PUT", "default", ":a :b :c .").status()).isEqualTo(403);
      assertThat(ds.formUnderName("127.0.0.1", "", "update", "INSERT DATA { :a :b :c }"))
          .isEqualTo(400);
      assertThat(
              ds.send("POST", "?default", "<urn:a> a <urn:b> .", "Content-Type", "text/turtle")
                  .status())
          .isEqualTo(405);
      assertThat(ds.formUnderName("maps.example", "/sparql", "query", "ASK {}")).isEqualTo(200);
      assertThat(ds.stated()).isEmpty();
    }
    try (ReservedPort listener = new ReservedPort("127.0.0.1", 0);
        EmbeddedServer server = asIfBeyondLoopback(listener, true)) {
      Client ds = new Client(URI.create(listener.url() + "ds"));
      ds.change("INSERT DATA { :a :b :c }");
      assertThat(ds.formUnderName("other.example", "/update", "update", "DROP ALL")).isEqualTo(403);
      assertThat(ds.stated()).containsExactly("a b c");
    }
  }

  /** The rules for a public address, on a port that only this machine reaches. */
  private static EmbeddedServer asIfBeyondLoopback(ReservedPort listener, boolean allowsUpdates) {
    EmbeddedServer.prepareJena();
    return new EmbeddedServer(
        DatasetGraphFactory.createTxnMem(),
        listener,
        new AccessFilter("0.0.0.0", false, allowsUpdates));
  }

  @Test
  void everyRequestOfTheWarmUpSucceeds() {
    EmbeddedServer.prepareJena();

    assertThat(WarmUp.run(false)).isTrue();
    assertThat(WarmUp.run(true)).isTrue();
  }

  @Test
  void aBusyPortIsFoundBeforeTheDatabaseIsTouched() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertRefused(
          Run.mereo("serve", "--port", taken.getLocalPort(), "--db", folder.resolve("db")),
          "cannot listen on 127.0.0.1 port " + taken.getLocalPort());
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void badArgumentsAreNamed() throws Exception {
    Path file = Files.createFile(folder.resolve("file"));
    assertRefused(Run.mereo("serve", "--port", 70_000), "--port");
    assertRefused(Run.mereo("serve", "--port", 0, "none.ttl"), "no such file");
    assertRefused(Run.mereo("serve", "--port", 0, "--db", file), "not a folder");
    assertRefused(Run.mereo("serve", "--port", 0, "--db", file.resolve("db")), "as a database");
    assertThat(Run.mereo("serve", "--timeout", "soon").err()).contains("'soon' is not a time");
  }

  private static void assertRefused(Run run, String part) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(part).hasLineCount(1);
  }
}
