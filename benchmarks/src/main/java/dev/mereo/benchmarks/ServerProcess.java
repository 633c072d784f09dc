package dev.mereo.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.mereo.benchmarks.data.Gazetteer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A running {@code mereo serve} on loopback, and a client of it. */
final class ServerProcess implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("Serving (http://127\\.0\\.0\\.1:\\d+/) ");
  private static final int REFUSED = 409;

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final String prefixes;
  private final Process process;
  private final Thread onExit;
  private final URI dataset;
  private final double startSeconds;

  /** Returns once the server is ready. */
  ServerProcess(TimedProcess command, String prefixes) throws IOException, InterruptedException {
    this.prefixes = prefixes;
    long start = System.nanoTime();
    process = command.start();
    onExit = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(onExit);
    dataset = awaitAddress(process, command.errors()).resolve("ds/");
    startSeconds = (System.nanoTime() - start) / 1e9;
  }

  private static URI awaitAddress(Process process, Path errors)
      throws IOException, InterruptedException {
    while (true) {
      boolean isAlive = process.isAlive();
      String said = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8);
      Matcher ready = READY.matcher(said);
      if (ready.find()) {
        return URI.create(ready.group(1));
      }
      if (!isAlive) {
        throw new IOException("the server did not start:\n" + said);
      }
      Thread.sleep(20);
    }
  }

  double startSeconds() {
    return startSeconds;
  }

  /** Whether the update was made, and not refused by the guard. */
  boolean update(List<String> operations) throws IOException, InterruptedException {
    return post("update", "application/sparql-update", String.join(" ;\n", operations)).statusCode()
        != REFUSED;
  }

  boolean ask(String pattern) throws IOException, InterruptedException {
    return query("ASK { " + pattern + " }").get("boolean").getAsBoolean();
  }

  /** The local names that the pattern binds {@code ?x} to. */
  Set<String> select(String pattern) throws IOException, InterruptedException {
    return query("SELECT ?x { " + pattern + " FILTER(isIRI(?x)) }")
        .getAsJsonObject("results")
        .getAsJsonArray("bindings")
        .asList()
        .stream()
        .map(row -> row.getAsJsonObject().getAsJsonObject("x").get("value").getAsString())
        .map(Gazetteer::localName)
        .collect(Collectors.toSet());
  }

  /** The JSON of the check route. */
  String check() throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(dataset.resolve("check"))).body();
  }

  private JsonObject query(String query) throws IOException, InterruptedException {
    return JsonParser.parseString(post("query", "application/sparql-query", query).body())
        .getAsJsonObject();
  }

  private HttpResponse<String> post(String route, String type, String text)
      throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(dataset.resolve(route))
            .header("Content-Type", type)
            .header("Accept", "application/sparql-results+json, */*;q=0.1")
            .POST(HttpRequest.BodyPublishers.ofString(prefixes + text)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() >= 300 && response.statusCode() != REFUSED) {
      throw new IOException(response + ": " + response.body());
    }
    return response;
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onExit);
    process.destroy();
    process.onExit().join();
  }
}
