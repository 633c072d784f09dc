package dev.mereo.base.internal;

import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tracks how far one stage of some long work has come. A stage lasts until its thread begins the
 * next. The listener hears only of beginnings, and reads the count when it likes, so a step costs
 * one addition, or one comparison if nobody listens.
 */
public final class Progress {
  private static final ThreadLocal<@Nullable Consumer<Progress>> LISTENER = new ThreadLocal<>();
  private static final Progress UNHEARD = new Progress("", "", 0);

  private final String activity;
  private final String unit;
  private final long total;
  private final LongAdder done = new LongAdder();

  private Progress(String activity, String unit, long total) {
    this.activity = activity;
    this.unit = unit;
    this.total = total;
  }

  /** Does some work, and tells the listener of each stage that this thread begins in it. */
  public static <T> T during(Consumer<Progress> listener, Supplier<T> work) {
    Consumer<Progress> outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Begins a stage that counts nothing, such as "reasoning". */
  public static void stage(String activity) {
    stage(activity, "", 0);
  }

  /** Begins a stage that counts some unit, such as "triples", with no end in sight. */
  public static Progress stage(String activity, String unit) {
    return stage(activity, unit, 0);
  }

  /** Begins a stage that counts up to a total. */
  public static Progress stage(String activity, String unit, long total) {
    Consumer<Progress> listener = LISTENER.get();
    if (listener == null) {
      return UNHEARD;
    }
    Progress stage = new Progress(activity, unit, total);
    listener.accept(stage);
    return stage;
  }

  /** Counts one more. Any thread may call this. */
  public void advance() {
    if (this != UNHEARD) {
      done.increment();
    }
  }

  public String activity() {
    return activity;
  }

  public long done() {
    return done.sum();
  }

  /** Zero if it is not known. */
  public long total() {
    return total;
  }

  /** The stage in words, such as "reading shapes: 1,200 of 3,288 literals". */
  public String describe() {
    long count = done.sum();
    if (count == 0) {
      return activity;
    }
    return total > 0
        ? String.format(Locale.ROOT, "%s: %,d of %,d %s", activity, count, total, unit)
        : String.format(Locale.ROOT, "%s: %,d %s", activity, count, unit);
  }
}
