package dev.mereo.cli;

import static dev.mereo.cli.Workspace.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.servers.PlainFuseki;
import dev.mereo.servers.Postgis;
import dev.mereo.servers.Web;
import dev.mereo.servers.Web.Answer;
import dev.mereo.sources.internal.Credentials;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dumps, detection, and what HTTP can do to any source: delays, failures, redirects and logins. */
class TransferTest extends SourceWorkspace {
  private static final String DATA = PREFIXES + ":a geo:sfWithin :b .\n:a geo:sfDisjoint :b .";
  private static final Answer DUMP = new Answer(200, "text/plain", DATA);

  private static Run checkAt(String source, String... options) {
    return Run.mereo(
        Stream.concat(Stream.of("check", "--source", source), Arrays.stream(options)).toArray());
  }

  @Test
  void aDumpIsDetectedAndAConflictGivesItsAddressAndLines() throws Exception {
    Web server = web(request -> DUMP);

    assertThat(checkAt(server.url()).out())
        .contains(server.url() + ":1  :a geo:sfWithin :b", server.url() + ":2");
    assertThat(server.requests()).hasSize(2);
    assertThat(checkAt(server.url() + ".ttl").status()).isEqualTo(1);
    assertThat(server.requests()).hasSize(3);
  }

  @Test
  void aMalformedOrShortDumpIsAnError() throws Exception {
    Web malformed = web(request -> DUMP.edited(body -> body + "\n:a :b"));
    Web cut = web(request -> DUMP.with("Content-Length", "5000"));

    assertRefused(checkAt("dump=" + malformed.url()), malformed.url() + ":3");
    assertRefused(
        checkAt("dump=" + cut.url(), "--retries=1"),
        cut.url(),
        "the transfer failed",
        "tried 2 times");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRetryWaitsAsLongAsItIsAskedTo(boolean byDate) throws Exception {
    Instant[] open = {null};
    Web server =
        web(
            request -> {
              open[0] =
                  open[0] == null
                      ? Instant.now()
                          .plusSeconds(byDate ? 2 : 1)
                          .truncatedTo(byDate ? ChronoUnit.SECONDS : ChronoUnit.MILLIS)
                      : open[0];
              String when =
                  byDate
                      ? DateTimeFormatter.RFC_1123_DATE_TIME.format(open[0].atZone(ZoneOffset.UTC))
                      : "1";
              return Instant.now().isBefore(open[0])
                  ? new Answer(429, "text/plain", "slow down").with("Retry-After", when)
                  : DUMP;
            });

    assertThat(checkAt("dump=" + server.url(), "--retries=1").status()).isEqualTo(1);
  }

  @Test
  void retriesAreBounded() throws Exception {
    Web busy =
        web(request -> new Answer(503, "text/html", "<html><body><h1>Busy</h1></body></html>"));
    Web away = web(request -> new Answer(503, "text/plain", "").with("Retry-After", "86400"));
    Web broken = web(request -> new Answer(500, "text/plain", "oops"));

    assertRefused(
        checkAt(busy.url(), "--retries=2"),
        busy.url() + ": the server answered with status 503: Busy (tried 3 times)");
    assertThat(busy.requests()).hasSize(3);
    assertRefused(checkAt(away.url()), "a pause of 86400 s");
    assertRefused(checkAt(broken.url()), "status 500: oops");
    assertThat(broken.requests()).hasSize(1);
  }

  @Test
  void aSilentOrClosedServerIsAnError() throws Exception {
    Web silent =
        web(
            request -> {
              new CountDownLatch(1).await();
              return DUMP;
            });

    assertRefused(
        checkAt(silent.url(), "--source-timeout=200ms", "--retries=0"),
        silent.url() + ": no answer for 200 ms");
    assertThat(checkAt(silent.url(), "--timeout=300ms").status()).isEqualTo(3);
    String url = silent.url();
    silent.close();
    assertRefused(checkAt(url, "--retries=0"), url + ": cannot connect");
  }

  @Test
  void aSourceThatFailsLateLeavesNoAnswerAndNoFile() throws Exception {
    String endpoint = PlainFuseki.serve(graph(chain(5)));
    Web failing =
        web(
            request ->
                request.query().contains("sfWithin")
                    ? new Answer(500, "text/plain", "gone")
                    : request.sendTo(endpoint));
    Path out = folder.resolve("out.nt");

    assertRefused(
        ask("SELECT * { ?a geo:sfWithin ?b }", failing.url(), turtle("local.ttl", chain(2))),
        failing.url(),
        "gone");
    assertRefused(
        Run.mereo("infer", "--source", endpoint, "--source", failing.url(), "-o", out),
        failing.url());
    assertThat(out).doesNotExist();
  }

  @Test
  void credentialsGoToTheirHostAloneAndAreNeverShown() throws Exception {
    String basic =
        Base64.getEncoder().encodeToString(("reader:" + Postgis.PASSWORD).getBytes(UTF_8));
    Web other =
        web(
            request ->
                new Answer(
                    400,
                    "text/plain",
                    "not " + Postgis.PASSWORD + " or " + basic + " or k-123456"));
    Web first =
        web(
            request ->
                new Answer(302, "text/plain", "")
                    .with("Location", other.url().replace("127.0.0.1", "localhost")));
    Run run = checkAt("dump=" + first.url() + "?api_key=k-123456", "--explain");

    assertThat(first.requests().get(0).header("Authorization")).isEqualTo("Basic " + basic);
    assertThat(other.requests().get(0).header("Authorization")).isEmpty();
    assertThat(run.err())
        .contains("?api_key=***: the server answered with status 400")
        .doesNotContain(Postgis.PASSWORD, basic, "k-123456");
  }

  @Test
  void aSecretIsHiddenInTheFaultsOfADumpAndOfAFileName() throws Exception {
    Web echo = web(request -> DUMP.edited(body -> body + " :a " + request.parameters().get("key")));

    assertThat(checkAt("dump=" + echo.url() + "?key=hunter%32x").err())
        .contains(":2")
        .doesNotContain("hunter");
    assertThat(Run.mereo("check", echo.url() + "?key=hunter2").err())
        .contains("--source")
        .doesNotContain("hunter");
  }

  @Test
  void aRefusalNamesTheVariable() throws Exception {
    Web locked = web(request -> new Answer(401, "text/plain", ""));

    assertRefused(checkAt(locked.url()), "refused the credentials in MEREO_AUTH_127_0_0_1");
    assertRefused(
        checkAt(locked.url().replace("127.0.0.1", "localhost")), "set MEREO_AUTH_LOCALHOST");
  }

  @Test
  void aTokenIsSentAsItIsAndAPortComesFirst() {
    Credentials credentials =
        new Credentials(
            Map.of(
                "MEREO_AUTH_MY__HOST_EXAMPLE",
                "Bearer abc",
                "MEREO_AUTH_MY__HOST_EXAMPLE_81",
                "Bearer def"));

    assertThat(credentials.authorization(URI.create("https://my-host.example/x")))
        .contains("Bearer abc");
    assertThat(credentials.authorization(URI.create("http://my-host.example:81/x")))
        .contains("Bearer def");
    assertThat(credentials.authorization(URI.create("https://my.host.example/x"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "http://me:hunter2@127.0.0.1:1/x, must not hold a password",
    "sparql=http://me:hunter2/3@127.0.0.1:1/x, must not hold a password",
    "http://me:hunter2#?@127.0.0.1:1/x, must not hold a password",
    "http://hunter2@127.0.0.1:1/x, must not hold a password",
    "me:hunter2@127.0.0.1:1/x, must not hold a password",
    "view=http://127.0.0.1:1/x?key=hunter2, must be a file",
    "examples/transit/timetable.sqlite, give a mapping file",
    "ftp://127.0.0.1/x, not an http or https address",
    "sparql=nowhere, not an http or https address",
    "wfs=http://127.0.0.1:1/x, 'dump, tpf, sparql or view'",
    "jdbc:postgresql://127.0.0.1:1/x?password=hunter2, give a mapping file",
    "missing.ttl, no such file",
    "examples/basel.ttl, needs no --source"
  })
  void aBadLocationIsRefused(String location, String cause) {
    Run run = checkAt(location);

    assertRefused(run, cause);
    assertThat(run.err()).doesNotContain("hunter2");
  }

  @Test
  void aNamedKindIsNotTakenForAnother() throws Exception {
    Web dump = web(request -> new Answer(200, "text/turtle", DATA));

    assertRefused(checkAt("tpf=" + dump.url()), "serves no fragments");
    assertRefused(checkAt("sparql=" + dump.url()), "not with SPARQL results");
    assertRefused(Run.mereo("check"), "FILE", "--source");
  }
}
