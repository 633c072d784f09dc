package dev.mereo.cli.internal.run;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Frontend;
import dev.mereo.base.internal.Progress;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the clock of one command, which either expires or is stopped, and never both. */
public final class Deadline {
  /** How long a last step has to hand in what it found, once it is told to stop. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();

  private enum State {
    RUNNING,
    STOPPED,
    EXPIRED
  }

  private final long start = System.nanoTime();
  private final Duration limit;
  private final Consumer<Progress> listener;
  private final AtomicReference<State> state = new AtomicReference<>(State.RUNNING);

  /** A limit of zero is none. The listener hears of the stages of all work under this clock. */
  public Deadline(Duration limit, Consumer<Progress> listener) {
    this.limit = limit;
    this.listener = listener;
  }

  /**
   * Gives an optional step what is left of the running command's time, and stops the clock for all
   * that follows. The step runs on another thread, so that even one that never calls {@link
   * Cancellation#check} can be left behind. It may catch its cancellation and return what it has.
   *
   * @return empty if the time ran out first
   */
  public static <T> Optional<T> lastStep(Supplier<T> step) {
    return Objects.requireNonNull(CURRENT.get(), "no command is running").finishWith(step);
  }

  private <T> Optional<T> finishWith(Supplier<T> step) {
    if (state.compareAndExchange(State.RUNNING, State.STOPPED) == State.EXPIRED) {
      throw new CancellationException();
    }
    AtomicBoolean isLate = new AtomicBoolean();
    BackgroundTask<T> task =
        BackgroundTask.start(() -> Cancellation.during(isLate::get, heard(step)));
    while (!task.endsWithin(remaining(GRACE))) {
      if (isDue()) {
        isLate.set(true);
        if (!task.endsWithin(GRACE)) {
          return Optional.empty();
        }
      }
    }
    try {
      return Optional.of(task.result());
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  /** Starts a command, which is cancelled when this expires. */
  public <T> BackgroundTask<T> start(Supplier<T> command) {
    return BackgroundTask.start(
        () -> {
          CURRENT.set(this);
          return Cancellation.during(() -> state.get() == State.EXPIRED, heard(command));
        });
  }

  private <T> Supplier<T> heard(Supplier<T> work) {
    return () -> Frontend.COMMAND_LINE.during(() -> Progress.during(listener, work));
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public boolean isDue() {
    return !limit.isZero() && elapsed().compareTo(limit) >= 0;
  }

  private Duration remaining(Duration atMost) {
    Duration left = limit.minus(elapsed());
    return limit.isZero() || left.compareTo(atMost) > 0 ? atMost : left;
  }

  /** Cancels the command, unless it has stopped the clock. */
  public boolean expire() {
    return state.compareAndSet(State.RUNNING, State.EXPIRED);
  }
}
