package dev.mereo;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Progress;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A time limit, a way to cancel and a progress listener, for any calls on files or on a model.
 * Immutable: each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Report report = RunControl.unlimited().withTimeLimit(Duration.ofMinutes(1)).call(places::check);
 * }</pre>
 *
 * <p>Work stops at its next step, so one operation on a huge geometry or a blocked read can overrun
 * the limit. Data and models stay usable afterwards. A SPARQL query has Jena's own time-out.
 */
public final class RunControl {
  private static final RunControl UNLIMITED = new RunControl(null, () -> false, null);

  private final @Nullable Duration limit;
  private final BooleanSupplier isCancelled;
  private final @Nullable Consumer<ProgressStage> listener;

  private RunControl(
      @Nullable Duration limit,
      BooleanSupplier isCancelled,
      @Nullable Consumer<ProgressStage> listener) {
    this.limit = limit;
    this.isCancelled = isCancelled;
    this.listener = listener;
  }

  /** No limit, no cancellation and no listener. */
  public static RunControl unlimited() {
    return UNLIMITED;
  }

  /** How long each {@link #call} may take. With zero or less, the time has run out at once. */
  public RunControl withTimeLimit(Duration time) {
    return new RunControl(Objects.requireNonNull(time), isCancelled, listener);
  }

  /** Stops the work once this is true. It is asked very often, and from several threads. */
  public RunControl withCancellation(BooleanSupplier signal) {
    return new RunControl(limit, Objects.requireNonNull(signal), listener);
  }

  /** Tells a listener, on the calling thread, of each stage as it begins. */
  public RunControl withProgress(Consumer<ProgressStage> stages) {
    return new RunControl(limit, isCancelled, Objects.requireNonNull(stages));
  }

  /**
   * Does some work on this thread. Within another call, the limits of both hold.
   *
   * @throws CancellationException if it was cancelled, or the time ran out
   */
  public <T> T call(Supplier<T> work) {
    BooleanSupplier isDue = startClock();
    BooleanSupplier outer = Cancellation.signal();
    AtomicBoolean isStopped = new AtomicBoolean();
    BooleanSupplier signal =
        () -> {
          if (isDue.getAsBoolean() || isCancelled.getAsBoolean() || outer.getAsBoolean()) {
            isStopped.set(true);
          }
          return isStopped.get();
        };
    // A parser may wrap the cancellation in an error of its own, or swallow it.
    try {
      if (!signal.getAsBoolean()) {
        T result = Cancellation.during(signal, () -> heard(work));
        if (!isStopped.get()) {
          return result;
        }
      }
    } catch (RuntimeException e) {
      if (!isStopped.get()) {
        throw e;
      }
    }
    throw new CancellationException(isDue.getAsBoolean() ? "the time limit ran out" : "cancelled");
  }

  /**
   * The same for work that has no result.
   *
   * @throws CancellationException if it was cancelled, or the time ran out
   */
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  private BooleanSupplier startClock() {
    if (limit == null) {
      return () -> false;
    }
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    long start = System.nanoTime();
    return () -> System.nanoTime() - start >= nanos;
  }

  private <T> T heard(Supplier<T> work) {
    Consumer<ProgressStage> stages = listener;
    return stages == null
        ? work.get()
        : Progress.during(stage -> stages.accept(new ProgressStage(stage)), work);
  }
}
