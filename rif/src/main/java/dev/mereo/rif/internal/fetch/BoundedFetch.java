package dev.mereo.rif.internal.fetch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes one HTTP GET, bounded in time and in size. */
public final class BoundedFetch {
  public static final Duration TIME_LIMIT = Duration.ofSeconds(30);
  public static final int MAX_MEGABYTES = 64;
  public static final int MAX_BYTES = MAX_MEGABYTES << 20;

  /** An answer of any status, with its whole body. */
  public record Fetched(HttpResponse<Void> response, ByteArrayOutputStream body) {}

  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private final CompletableFuture<Object> overflow = new CompletableFuture<>();

  private BoundedFetch() {}

  /**
   * The answer from an address.
   *
   * @throws IOException with a message that gives the reason, and not the address
   */
  public static Fetched of(
      URI location, String accept, HttpClient.Redirect redirects, Duration timeLimit)
      throws IOException {
    BoundedFetch fetch = new BoundedFetch();
    return new Fetched(fetch.await(fetch.send(location, accept, redirects), timeLimit), fetch.body);
  }

  private HttpResponse<Void> await(
      CompletableFuture<HttpResponse<Void>> exchange, Duration timeLimit) throws IOException {
    try {
      // A request's own time-out ends with the headers, and a body can trickle for ever.
      Future<Object> first = CompletableFuture.anyOf(exchange, overflow);
      first.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
      if (overflow.isDone()) {
        throw new IOException("larger than " + MAX_MEGABYTES + " MB");
      }
      return exchange.get();
    } catch (TimeoutException e) {
      throw new IOException("no complete answer within " + timeLimit.toSeconds() + " s", e);
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof ConnectException || e.getCause() == null
              ? "cannot connect to the server"
              : "the transfer failed: " + e.getCause().getMessage(),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while fetching a document");
    } finally {
      exchange.cancel(true);
    }
  }

  private CompletableFuture<HttpResponse<Void>> send(
      URI location, String accept, HttpClient.Redirect redirects) throws IOException {
    try {
      return HttpClient.newBuilder()
          .followRedirects(redirects)
          .build()
          .sendAsync(
              HttpRequest.newBuilder(location).header("Accept", accept).build(),
              HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(this::add)));
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid address", e);
    }
  }

  private void add(byte[] chunk) {
    if (body.size() + chunk.length > MAX_BYTES) {
      overflow.complete(this);
    } else {
      body.writeBytes(chunk);
    }
  }
}
