package dev.mereo.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mereo.sources.internal.http.HttpCall;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** A server on loopback that a test scripts, and that keeps what it was asked. */
public final class Web implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A request, with the parameters of its address and its form. */
  public record Asked(
      String path, Map<String, String> parameters, Map<String, List<String>> headers) {
    public String header(String name) {
      return headers.getOrDefault(name, List.of("")).get(0);
    }

    public Asked with(String name, UnaryOperator<String> change) {
      Map<String, String> changed = new LinkedHashMap<>(parameters);
      changed.computeIfPresent(name, (unused, value) -> change.apply(value));
      return new Asked(path, changed, headers);
    }

    public String query() {
      return HttpCall.encode(parameters);
    }

    /** What another server answers to it. */
    public Answer sendTo(String url) throws IOException, InterruptedException {
      HttpRequest.Builder request =
          parameters.containsKey("query")
              ? HttpRequest.newBuilder(URI.create(url))
                  .header("Content-Type", "application/x-www-form-urlencoded")
                  .POST(HttpRequest.BodyPublishers.ofString(query()))
              : HttpRequest.newBuilder(
                  URI.create(url + (parameters.isEmpty() ? "" : "?" + query())));
      HttpResponse<String> response =
          CLIENT.send(
              request.header("Accept", header("Accept")).build(),
              HttpResponse.BodyHandlers.ofString());
      return new Answer(
          response.statusCode(),
          response.headers().firstValue("Content-Type").orElse("text/plain"),
          response.body());
    }
  }

  /** A response. A Content-Length among its headers is sent in place of the true one. */
  public record Answer(int status, String type, String body, Map<String, String> headers) {
    public Answer(int status, String type, String body) {
      this(status, type, body, Map.of());
    }

    public Answer with(String header, String value) {
      return new Answer(status, type, body, Map.of(header, value));
    }

    public Answer edited(UnaryOperator<String> change) {
      return new Answer(status, type, change.apply(body), headers);
    }
  }

  /** What the server does. */
  public interface Script {
    Answer answer(Asked request) throws Exception;
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Asked> requests = new CopyOnWriteArrayList<>();
  private final AtomicLong bytes = new AtomicLong();

  public Web(Script script) throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setExecutor(threads);
    server.createContext("/", exchange -> handle(exchange, script));
    server.start();
  }

  private void handle(HttpExchange exchange, Script script) throws IOException {
    Map<String, String> parameters = new LinkedHashMap<>();
    String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    for (String pair :
        (Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "") + "&" + form)
            .split("&")) {
      if (pair.contains("=")) {
        parameters.put(pair.split("=", 2)[0], URLDecoder.decode(pair.split("=", 2)[1], UTF_8));
      }
    }
    Asked asked =
        new Asked(exchange.getRequestURI().getPath(), parameters, exchange.getRequestHeaders());
    requests.add(asked);
    try (exchange) {
      Answer answer = script.answer(asked);
      byte[] body = answer.body().getBytes(UTF_8);
      bytes.addAndGet(body.length);
      exchange.getResponseHeaders().add("Content-Type", answer.type());
      answer.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(
          answer.status(),
          Long.parseLong(answer.headers().getOrDefault("Content-Length", "" + body.length)));
      exchange.getResponseBody().write(body);
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/data";
  }

  public List<Asked> requests() {
    return requests;
  }

  /** How much it has sent since this was last asked. */
  public long takeBytes() {
    return bytes.getAndSet(0);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
