package dev.mereo.sources.internal;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Frontend;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.InputException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/**
 * Governs how sources are reached: time-outs, retries, credentials and the log of requests.
 *
 * @param timeout how long one may stay silent, where zero is for ever
 * @param retries how often a request is repeated after a transient failure
 * @param listener is told of each request, from any thread
 * @param frontend whose users a failure is worded for, on any thread
 */
public record AccessPolicy(
    Duration timeout,
    int retries,
    Credentials credentials,
    Consumer<SourceRequest> listener,
    Frontend frontend) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);
  public static final int DEFAULT_RETRIES = 3;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);
  private static final long TICK_MILLISECONDS = 50;
  private static final int LONGEST_CAUSE = 500;

  /** For the front end that this thread works for. */
  public AccessPolicy(
      Duration timeout, int retries, Credentials credentials, Consumer<SourceRequest> listener) {
    this(timeout, retries, credentials, listener, Frontend.current());
  }

  /** A failure that a retry may cure, with any pause that the source asks for. */
  public static final class TransientFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final Duration pause;

    public TransientFailure(String cause, Duration pause) {
      super(cause, null, false, false);
      this.pause = pause;
    }

    public TransientFailure(String cause) {
      this(cause, Duration.ZERO);
    }
  }

  /** One try at a request. */
  public interface Attempt<T> {
    T run() throws TransientFailure;
  }

  /** Tries until there is a result or no retry is left, and pauses twice as long each time. */
  public <T> T withRetries(String source, Attempt<T> attempt) {
    for (int failures = 0; ; failures++) {
      try {
        return attempt.run();
      } catch (TransientFailure failure) {
        if (failures == retries) {
          String tries = retries == 0 ? "" : " (tried " + (retries + 1) + " times)";
          throw failure(source, failure.getMessage() + tries);
        }
        if (failure.pause.compareTo(LONGEST_PAUSE) > 0) {
          throw failure(
              source,
              "%s; it asks for a pause of %d s, which is too long to wait"
                  .formatted(failure.getMessage(), failure.pause.toSeconds()));
        }
        Duration usual = FIRST_PAUSE.multipliedBy(1L << Math.min(failures, 7));
        pause(usual.compareTo(failure.pause) > 0 ? usual : failure.pause);
      }
    }
  }

  private static void pause(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    try {
      while (System.nanoTime() - end < 0) {
        Cancellation.check();
        Thread.sleep(TICK_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Waits for work on another thread, until it is overdue or this thread is cancelled. */
  public static <T> T await(Future<T> work, BooleanSupplier isOverdue)
      throws ExecutionException, TimeoutException {
    try {
      while (true) {
        try {
          return work.get(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          Cancellation.check();
          if (isOverdue.getAsBoolean()) {
            throw e;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      work.cancel(true);
    }
  }

  /** The cause that is given for a source that stays silent. */
  public String silence() {
    String time =
        timeout.toMillisPart() == 0 ? timeout.toSeconds() + " s" : timeout.toMillis() + " ms";
    return "no answer for " + time + "; see " + UserAction.SOURCE_TIMEOUT.wordsFor(frontend);
  }

  /** The error for a source. Its cause may quote the source, and so a secret that was sent. */
  public InputException failure(String source, String cause) {
    String line = credentials.redact(cause).strip().replaceAll("\\s+", " ");
    return new InputException(source + ": " + StringUtils.abbreviate(line, LONGEST_CAUSE));
  }

  public void report(String source, String text, long amount, SourceRequest.Measure measure) {
    listener.accept(new SourceRequest(source, credentials.redact(text), amount, measure));
  }
}
