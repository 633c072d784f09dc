package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.TermDomain;
import java.util.Collection;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Fetches for an operand of a join that is not a triple pattern, such as a path or a subquery. */
interface JoinOperand {
  /** Stands for the size of what cannot be counted. */
  long MANY = 10_000_000;

  /** About how many solutions matter. */
  long estimate(VariableDomains scope);

  /** Fetches all that the solutions which matter rest on. */
  VariableDomains gather(VariableDomains scope);

  static JoinOperand of(
      ToLongFunction<VariableDomains> estimate, UnaryOperator<VariableDomains> gather) {
    return new JoinOperand() {
      @Override
      public long estimate(VariableDomains scope) {
        return estimate.applyAsLong(scope);
      }

      @Override
      public VariableDomains gather(VariableDomains scope) {
        return gather.apply(scope);
      }
    };
  }

  /** A guess at what is derived from some terms, or between them. */
  static long guess(Collection<TermDomain> ends) {
    return Math.min(MANY, 1_000L * ends.stream().mapToInt(TermDomain::size).min().orElse(1));
  }
}
