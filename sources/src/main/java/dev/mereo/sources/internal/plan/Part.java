package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.Domain;
import java.util.Collection;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** An operand of a join that is no triple pattern. */
interface Part {
  /** Stands for the size of what cannot be counted. */
  long MANY = 10_000_000;

  /** About how many solutions matter. */
  long estimate(Scope scope);

  /** Fetches all that the solutions which matter rest on. */
  Scope gather(Scope scope);

  static Part of(ToLongFunction<Scope> estimate, UnaryOperator<Scope> gather) {
    return new Part() {
      @Override
      public long estimate(Scope scope) {
        return estimate.applyAsLong(scope);
      }

      @Override
      public Scope gather(Scope scope) {
        return gather.apply(scope);
      }
    };
  }

  /** A guess at what is derived from some terms, or between them. */
  static long guess(Collection<Domain> ends) {
    return Math.min(MANY, 1_000L * ends.stream().mapToInt(Domain::size).min().orElse(1));
  }
}
