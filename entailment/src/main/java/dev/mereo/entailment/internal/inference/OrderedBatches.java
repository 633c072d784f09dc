package dev.mereo.entailment.internal.inference;

import dev.mereo.base.internal.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * Works out the rows of numbered items on all cores, and hands them to the calling thread in order.
 * A batch of items ends early once it has enough rows, and only a few run ahead, so memory stays
 * bounded however slow the receiver is.
 */
final class OrderedBatches {
  private static final int MOST_ROWS = 1 << 15;
  private static final int MOST_ITEMS = 1 << 10;
  private static final int MILLIS_BETWEEN_CHECKS = 50;

  /** The items from the start up to the end, and the rows of the first few of them. */
  private record Batch(int start, int end, Future<List<long[]>> rows) {}

  private final int threads = Runtime.getRuntime().availableProcessors();
  private final ExecutorService pool =
      Executors.newFixedThreadPool(threads, OrderedBatches::thread);
  private final IntFunction<long[]> work;
  private volatile boolean isOver;

  private OrderedBatches(IntFunction<long[]> work) {
    this.work = work;
  }

  /** Gives the receiver the rows of each item below a count, with its number. */
  static void run(int count, IntFunction<long[]> work, ObjIntConsumer<long[]> receiver) {
    OrderedBatches batches = new OrderedBatches(work);
    try {
      batches.deliver(count, receiver);
    } finally {
      batches.isOver = true;
      batches.pool.shutdown();
    }
  }

  private static Thread thread(Runnable task) {
    Thread thread = new Thread(task, "mereo-infer");
    thread.setDaemon(true);
    return thread;
  }

  private void deliver(int count, ObjIntConsumer<long[]> receiver) {
    Deque<Batch> running = new ArrayDeque<>();
    int next = 0;
    int size = 1;
    while (next < count || !running.isEmpty()) {
      while (next < count && running.size() < 3 * threads) {
        running.addLast(submit(next, Math.min(count, next + size)));
        next = running.getLast().end();
      }
      Batch batch = running.removeFirst();
      List<long[]> rows = await(batch.rows());
      int rest = batch.start() + rows.size();
      if (rest < batch.end()) {
        // Shares out the rest: a small part for each core, and then whatever is left.
        size = rows.size();
        int end = batch.end();
        for (int part = threads; part >= 0; part--) {
          int start = rest + part * size;
          if (start < end) {
            running.addFirst(submit(start, end));
            end = start;
          }
        }
      } else if (rows.stream().mapToInt(some -> some.length).sum() < MOST_ROWS / 2) {
        size = Math.min(Math.max(size, 2 * rows.size()), MOST_ITEMS);
      }
      for (int i = 0; i < rows.size(); i++) {
        receiver.accept(rows.get(i), batch.start() + i);
      }
    }
  }

  private Batch submit(int start, int end) {
    return new Batch(
        start, end, pool.submit(() -> Cancellation.during(() -> isOver, () -> rows(start, end))));
  }

  private List<long[]> rows(int start, int end) {
    List<long[]> rows = new ArrayList<>();
    int total = 0;
    for (int item = start; item < end && total < MOST_ROWS && !isOver; item++) {
      long[] some = work.apply(item);
      rows.add(some);
      total += some.length;
    }
    return rows;
  }

  private static List<long[]> await(Future<List<long[]>> rows) {
    while (true) {
      Cancellation.check();
      try {
        return rows.get(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // Only to see whether the work is still wanted.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }
}
