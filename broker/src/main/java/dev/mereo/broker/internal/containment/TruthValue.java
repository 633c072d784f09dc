package dev.mereo.broker.internal.containment;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Says whether a condition follows.
 *
 * @param doubt why a condition that is not proven might follow all the same
 */
record TruthValue(boolean isProven, Optional<String> doubt) {
  static final TruthValue PROVEN = new TruthValue(true, Optional.empty());
  static final TruthValue OPEN = new TruthValue(false, Optional.empty());

  static TruthValue of(boolean isProven) {
    return isProven ? PROVEN : OPEN;
  }

  static TruthValue doubtful(String reason) {
    return new TruthValue(false, Optional.of(reason));
  }

  TruthValue or(Supplier<TruthValue> other) {
    if (isProven) {
      return this;
    }
    TruthValue second = other.get();
    return second.isProven || doubt.isEmpty() ? second : this;
  }
}
