package dev.mereo.reasoner.internal.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Offers work to a thread that has nothing else to do. If none has taken it when its result is
 * needed, the thread that offered it does it, so a busy pool can neither delay nor deadlock that
 * thread.
 */
final class OptionalTask<T> {
  /** Cleared when taken, so that an offer left in a queue holds no memory. */
  private final AtomicReference<@Nullable Supplier<T>> work;

  private final CompletableFuture<T> result = new CompletableFuture<>();

  private OptionalTask(Supplier<T> work) {
    this.work = new AtomicReference<>(work);
  }

  static <T> OptionalTask<T> to(Executor spare, Supplier<T> work) {
    OptionalTask<T> task = new OptionalTask<>(work);
    spare.execute(task::take);
    return task;
  }

  private void take() {
    Supplier<T> taken = work.getAndSet(null);
    if (taken != null) {
      try {
        result.complete(taken.get());
      } catch (RuntimeException | Error e) {
        result.completeExceptionally(e);
      }
    }
  }

  /** Spares the work, unless it has begun. There will be no result. */
  void withdraw() {
    work.set(null);
  }

  /** What the work returns or throws. */
  T result() {
    take();
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
