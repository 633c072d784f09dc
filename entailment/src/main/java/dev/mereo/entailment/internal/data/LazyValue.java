package dev.mereo.entailment.internal.data;

import dev.mereo.base.internal.Cancellation;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds a value that the first thread to need it makes, while any others wait or are cancelled. A
 * failure is not kept.
 */
public final class LazyValue<T> {
  private static final int PATIENCE_MILLISECONDS = 20;

  private final Lock lock = new ReentrantLock();
  private volatile @Nullable T value;

  /** Gives what a maker makes, which it asks for once at most. */
  public static <T> Supplier<T> of(Supplier<T> maker) {
    LazyValue<T> once = new LazyValue<>();
    return () -> once.get(maker);
  }

  public T get(Supplier<T> maker) {
    T known = value;
    return known == null ? make(maker) : known;
  }

  private T make(Supplier<T> maker) {
    try {
      while (!lock.tryLock() && !lock.tryLock(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        Cancellation.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      T known = value;
      if (known == null) {
        known = maker.get();
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }

  public Optional<T> ifMade() {
    return Optional.ofNullable(value);
  }
}
