package dev.mereo.broker.internal.containment;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Whether a condition follows.
 *
 * @param doubt why a condition that is not proven might follow all the same
 */
record Truth(boolean isProven, Optional<String> doubt) {
  static final Truth PROVEN = new Truth(true, Optional.empty());
  static final Truth OPEN = new Truth(false, Optional.empty());

  static Truth of(boolean isProven) {
    return isProven ? PROVEN : OPEN;
  }

  static Truth doubtful(String reason) {
    return new Truth(false, Optional.of(reason));
  }

  Truth or(Supplier<Truth> other) {
    if (isProven) {
      return this;
    }
    Truth second = other.get();
    return second.isProven || doubt.isEmpty() ? second : this;
  }
}
