package dev.mereo.reasoner;

import dev.mereo.base.internal.Cancellation;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The time and the threads that a question about a network may use. Immutable: each {@code with}
 * method gives a changed copy.
 *
 * <p>A question throws {@link CancellationException} soon after its time is up or its thread is
 * interrupted. The thread stays interrupted, and the question may be asked again. Within the
 * library's {@code RunControl}, it stops for that too.
 */
public final class SearchOptions {
  private static final SearchOptions DEFAULTS = new SearchOptions(Long.MAX_VALUE, work -> {});

  private final long limitNanos;
  private final Executor executor;

  private SearchOptions(long limitNanos, Executor executor) {
    this.limitNanos = limitNanos;
    this.executor = executor;
  }

  /** No time limit, and only the thread that asks. */
  public static SearchOptions defaults() {
    return DEFAULTS;
  }

  /**
   * How long each question may take. A limit of zero has run out at once.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public SearchOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a time limit must not be negative: " + limit);
    }
    return new SearchOptions(TimeUnit.NANOSECONDS.convert(limit), executor);
  }

  /**
   * Offers half of a hard search to an executor. The thread that asks does what the executor has
   * not begun in time, so a busy one causes no delay. The answers are the same either way.
   */
  public SearchOptions withExecutor(Executor spare) {
    return new SearchOptions(limitNanos, Objects.requireNonNull(spare));
  }

  /** Answers one question. What it hands to the executor stops when the question does. */
  <T> T answer(Function<Executor, T> question) {
    Attempt attempt = new Attempt();
    try {
      return Cancellation.during(
          attempt::mustStop,
          () -> {
            Cancellation.check();
            return question.apply(attempt);
          });
    } catch (CancellationException e) {
      if (attempt.outer.getAsBoolean()) {
        throw e;
      }
      throw new CancellationException(
          attempt.isLate() ? "the time limit was reached" : "the thread was interrupted");
    } finally {
      attempt.hasEnded = true;
    }
  }

  private final class Attempt implements Executor {
    private final Thread asker = Thread.currentThread();
    private final BooleanSupplier outer = Cancellation.signal();
    private final long start = System.nanoTime();
    private volatile boolean hasEnded;

    boolean isLate() {
      return System.nanoTime() - start >= limitNanos;
    }

    boolean mustStop() {
      return hasEnded || asker.isInterrupted() || isLate() || outer.getAsBoolean();
    }

    @Override
    public void execute(Runnable work) {
      try {
        executor.execute(
            () ->
                Cancellation.during(
                    this::mustStop,
                    () -> {
                      work.run();
                      return true;
                    }));
      } catch (RejectedExecutionException e) {
        // The thread that asks does whatever no other has taken.
      }
    }
  }
}
