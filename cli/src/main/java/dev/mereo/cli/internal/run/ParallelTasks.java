package dev.mereo.cli.internal.run;

import dev.mereo.base.internal.Cancellation;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;

/**
 * Runs independent tasks on all cores, and gives their results in order. Each may offer part of its
 * work to the cores that have run out of tasks.
 */
public final class ParallelTasks<R> implements AutoCloseable {
  private static final int TICK_MILLIS = 20;

  private final ExecutorService pool =
      Executors.newFixedThreadPool(
          Runtime.getRuntime().availableProcessors(), ParallelTasks::daemon);
  private final Queue<Future<R>> results = new ArrayDeque<>();

  public <T> ParallelTasks(List<T> tasks, BiFunction<T, Executor, R> work) {
    for (T task : tasks) {
      FutureTask<R> result = new FutureTask<>(() -> work.apply(task, pool));
      results.add(result);
      pool.execute(result);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "mereo-batch");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Waits for the result of the next task. Once this thread's work is cancelled, all tasks are
   * interrupted, and those that had not ended have none.
   */
  public Optional<R> next() {
    Future<R> result = results.remove();
    while (true) {
      stopIfCancelled();
      try {
        return Optional.of(result.get(pool.isShutdown() ? 0 : TICK_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        if (pool.isShutdown()) {
          return Optional.empty();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof CancellationException) {
          return Optional.empty();
        }
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
  }

  private void stopIfCancelled() {
    try {
      Cancellation.check();
    } catch (CancellationException e) {
      close();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
