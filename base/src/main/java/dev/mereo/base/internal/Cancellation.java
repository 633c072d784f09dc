package dev.mereo.base.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lets whoever asked a question stop the work on it. Interrupts are not used, because one closes
 * the files of a TDB2 store that the thread is reading.
 */
public final class Cancellation {
  private static final ThreadLocal<BooleanSupplier> SIGNAL =
      ThreadLocal.withInitial(() -> () -> false);

  private Cancellation() {}

  /** Does some work, in which {@link #check} throws once the signal is true. */
  public static <T> T during(BooleanSupplier signal, Supplier<T> work) {
    BooleanSupplier outer = SIGNAL.get();
    SIGNAL.set(signal);
    try {
      return work.get();
    } finally {
      SIGNAL.set(outer);
    }
  }

  /** Returns this thread's stop signal, so that a caller can combine it with another. */
  public static BooleanSupplier signal() {
    return SIGNAL.get();
  }

  /** Maps a list on all cores, which stop when this thread's work does. */
  public static <T, R> List<R> mapInParallel(List<T> items, Function<T, R> work) {
    Runnable check = checker();
    return items.parallelStream()
        .map(
            item -> {
              check.run();
              return work.apply(item);
            })
        .toList();
  }

  /** Filters the numbers below a count on all cores, in order, and stops as the above does. */
  public static int[] filterInParallel(int count, IntPredicate test) {
    Runnable check = checker();
    return IntStream.range(0, count)
        .parallel()
        .filter(
            number -> {
              check.run();
              return test.test(number);
            })
        .toArray();
  }

  /** This thread's {@link #check}, for other threads to run. */
  private static Runnable checker() {
    BooleanSupplier signal = SIGNAL.get();
    return () -> {
      if (signal.getAsBoolean()) {
        throw new CancellationException();
      }
    };
  }

  /**
   * Called from every loop that can run long.
   *
   * @throws CancellationException if this thread's work is no longer wanted
   */
  public static void check() {
    if (SIGNAL.get().getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
