package dev.mereo.cli.internal.run;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a thread of its own, which can be abandoned. Unlike a future, it is waited for
 * without allocating, so the waiting thread survives when the work has filled the heap.
 */
public final class BackgroundTask<T> {
  private final Thread thread;
  private volatile @Nullable T value;
  private volatile @Nullable Throwable failure;

  private BackgroundTask(Supplier<T> work) {
    thread = new Thread(() -> value = work.get(), "mereo-job");
    thread.setUncaughtExceptionHandler((unused, thrown) -> failure = thrown);
    thread.setDaemon(true);
  }

  public static <T> BackgroundTask<T> start(Supplier<T> work) {
    BackgroundTask<T> task = new BackgroundTask<>(work);
    task.thread.start();
    return task;
  }

  public boolean endsWithin(Duration time) {
    try {
      thread.join(Math.max(1, time.toMillis()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    return !thread.isAlive();
  }

  /** Waits for the {@link #result}, however long it takes. */
  public T await() {
    endsWithin(Duration.ofMillis(Long.MAX_VALUE));
    return result();
  }

  /** What the work returned or threw, once it has ended. */
  public T result() {
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
    }
    return Objects.requireNonNull(value);
  }
}
