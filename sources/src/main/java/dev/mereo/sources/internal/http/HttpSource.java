package dev.mereo.sources.internal.http;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.SourceRequest;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Sends the HTTP requests of one source. An answer is whole before it is read, so a retry repeats
 * nothing.
 *
 * <p>A lost connection, silence, and status 408, 429, 502, 503 or 504 are retried after 0.25 s, and
 * then twice as long each time. A pause is at least what Retry-After asks, and more than two
 * minutes is an error. So is a redirect or link from https to http.
 */
public final class HttpSource {
  private static final int MOST_REDIRECTS = 8;
  private static final int MOST_AT_ONCE = 4;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> TRANSIENT_STATUSES = Set.of(408, 429, 502, 503, 504);

  /** Made on first use. Redirects are followed here, so that each host gets its own secret. */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  }

  private final String name;
  private final URI address;
  private final AccessPolicy policy;

  /**
   * Sends nothing yet.
   *
   * @throws InputException unless the address is one of HTTP
   */
  public HttpSource(String address, AccessPolicy policy) {
    this.policy = policy;
    this.name = policy.credentials().nameOf(address);
    this.address = resolve(URI.create(""), address);
  }

  public String name() {
    return name;
  }

  public URI address() {
    return address;
  }

  public String redact(String text) {
    return policy.credentials().redact(text);
  }

  public InputException failure(String cause) {
    return policy.failure(name, cause);
  }

  /** An address that the user or the server gave. */
  public URI resolve(URI base, String link) {
    try {
      URI target = new URI(link.replace(" ", "%20"));
      // Java follows an older rule, by which a bare query drops the last segment of the path.
      target =
          link.startsWith("?")
              ? new URI(base.toString().replaceFirst("[?#].*", "") + target)
              : base.resolve(target);
      if (target.getHost() == null
          || !String.valueOf(target.getScheme()).matches("(?i)https?")
          || target.getPort() > 0xffff) {
        throw failure(
            base.getHost() == null
                ? "not an http or https address"
                : "it links to " + link + ", which is not an http or https address");
      }
      if ("https".equalsIgnoreCase(base.getScheme())
          && "http".equalsIgnoreCase(target.getScheme())) {
        throw failure("it links from https to " + link + ", which is not followed");
      }
      return target;
    } catch (URISyntaxException e) {
      throw failure("not a valid address: " + e.getMessage());
    }
  }

  /** An answer with status 200. */
  public HttpReply fetch(HttpCall call) {
    return require(send(call));
  }

  public HttpReply require(HttpReply reply) {
    if (reply.status() == 401 || reply.status() == 403) {
      String variable = policy.credentials().variableInUse(reply.address());
      throw failure(
          policy.credentials().authorization(reply.address()).isPresent()
              ? "the server refused the credentials in %s (status %d)"
                  .formatted(variable, reply.status())
              : "the server refused access (status %d); set %s to USER:PASSWORD or 'Bearer TOKEN'"
                  .formatted(reply.status(), variable));
    }
    if (!reply.isSuccess()) {
      throw failure(reply.complaint());
    }
    return reply;
  }

  /** An answer with any status that a retry would not change. */
  public HttpReply send(HttpCall call) {
    return policy.withRetries(name, () -> follow(call));
  }

  /** Does some work with requests for each item, a few at a time. */
  public <T, R> List<R> forEach(List<T> items, Function<T, R> work) {
    if (items.size() < 2) {
      return items.stream().map(work).toList();
    }
    ExecutorService threads = Executors.newFixedThreadPool(MOST_AT_ONCE);
    try {
      List<Future<R>> results =
          items.stream().map(item -> threads.submit(() -> work.apply(item))).toList();
      List<R> values = new ArrayList<>();
      for (Future<R> result : results) {
        values.add(AccessPolicy.await(result, () -> false));
      }
      return values;
    } catch (ExecutionException | TimeoutException e) {
      throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
    } finally {
      threads.shutdownNow();
    }
  }

  private HttpReply follow(HttpCall call) throws AccessPolicy.TransientFailure {
    URI target = call.address();
    for (int hops = 0; hops <= MOST_REDIRECTS; hops++) {
      HttpResponse<ResponseBody> response = exchange(call, target);
      HttpHeaders headers = response.headers();
      HttpReply reply =
          new HttpReply(
              target,
              response.statusCode(),
              headers
                  .firstValue("Content-Type")
                  .orElse("")
                  .replaceFirst(";.*", "")
                  .strip()
                  .toLowerCase(Locale.ROOT),
              headers.firstValue("Content-Encoding").orElse("").matches("(?i)(x-)?gzip"),
              response.body());
      String status = reply.isSuccess() ? "" : " (status " + reply.status() + ")";
      policy.report(name, call.shown() + status, reply.body().size(), SourceRequest.Measure.BYTE);
      if (TRANSIENT_STATUSES.contains(reply.status())) {
        throw new AccessPolicy.TransientFailure(reply.complaint(), retryAfter(headers));
      }
      // Virtuoso gives what it has found when its time is up, and says so only here.
      if (reply.status() == 206 || headers.allValues("X-SQL-State").contains("S1TAT")) {
        throw failure("the server gave only part of an answer");
      }
      Optional<String> location = headers.firstValue("Location");
      if (!REDIRECTS.contains(reply.status()) || location.isEmpty()) {
        return reply;
      }
      target = resolve(target, location.get());
    }
    throw failure("it redirects more than " + MOST_REDIRECTS + " times");
  }

  private HttpResponse<ResponseBody> exchange(HttpCall call, URI target)
      throws AccessPolicy.TransientFailure {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(target)
            .header("Accept", call.accept())
            .header("Accept-Encoding", "gzip")
            .header("User-Agent", "Mereo");
    policy
        .credentials()
        .authorization(target)
        .ifPresent(value -> request.header("Authorization", value));
    call.form()
        .ifPresent(
            form ->
                request
                    .header("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8")
                    .POST(HttpRequest.BodyPublishers.ofString(form)));
    HttpClient client = Shared.CLIENT;
    BodyReceiver receiver = new BodyReceiver(call.mostBytes());
    try {
      return AccessPolicy.await(
          client.sendAsync(request.build(), unused -> receiver),
          () -> receiver.isSilentFor(policy.timeout()));
    } catch (TimeoutException e) {
      throw new AccessPolicy.TransientFailure(policy.silence());
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof Error error) {
        throw error;
      }
      if (cause instanceof SSLHandshakeException) {
        throw failure("no secure connection: " + ExceptionUtils.getRootCause(cause).getMessage());
      }
      throw new AccessPolicy.TransientFailure(
          cause instanceof ConnectException
              ? "cannot connect to "
                  + target.getHost()
                  + (target.getPort() < 0 ? "" : ":" + target.getPort())
              : "the transfer failed: "
                  + Objects.requireNonNullElse(cause.getMessage(), "no reason given"));
    }
  }

  /** The header has a number of seconds, or a date. */
  private static Duration retryAfter(HttpHeaders headers) {
    String value = headers.firstValue("Retry-After").orElse("0").strip();
    try {
      return value.matches("\\d{1,15}")
          ? Duration.ofSeconds(Long.parseLong(value))
          : Duration.between(
              Instant.now(), ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
