package dev.mereo.sources.internal.http;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Receives the body of one response, and tracks when the server last sent anything. */
final class BodyReceiver implements HttpResponse.BodySubscriber<ResponseBody> {
  private final long mostBytes;
  private final ResponseBody body = new ResponseBody();
  private final CompletableFuture<ResponseBody> whole = new CompletableFuture<>();
  private volatile long lastHeard = System.nanoTime();
  private Flow.@Nullable Subscription subscription;

  /** Hangs up once it has more than the most bytes. */
  BodyReceiver(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  boolean isSilentFor(Duration time) {
    return !time.isZero() && Duration.ofNanos(System.nanoTime() - lastHeard).compareTo(time) > 0;
  }

  @Override
  public CompletionStage<ResponseBody> getBody() {
    return whole;
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription = given;
    lastHeard = System.nanoTime();
    given.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> chunks) {
    lastHeard = System.nanoTime();
    try {
      for (ByteBuffer chunk : chunks) {
        body.append(chunk);
      }
      if (body.size() > mostBytes) {
        onComplete();
        Objects.requireNonNull(subscription).cancel();
      }
    } catch (IOException e) {
      onError(e);
      Objects.requireNonNull(subscription).cancel();
    }
  }

  @Override
  public void onError(Throwable failure) {
    whole.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    whole.complete(body);
  }
}
