package dev.mereo.base.internal;

import java.util.function.Supplier;

/** Identifies how Mereo is being used, which decides how a message spells a {@link UserAction}. */
public enum Frontend {
  LIBRARY,
  COMMAND_LINE,
  FUSEKI;

  private static final ThreadLocal<Frontend> CURRENT = ThreadLocal.withInitial(() -> LIBRARY);

  /** The front end that this thread works for. It is the library, unless another has said so. */
  public static Frontend current() {
    return CURRENT.get();
  }

  /** Does some work, whose messages on this thread are for users of this front end. */
  public <T> T during(Supplier<T> work) {
    Frontend outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }
}
