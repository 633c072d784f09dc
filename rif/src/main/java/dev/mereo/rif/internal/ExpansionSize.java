package dev.mereo.rif.internal;

import dev.mereo.rif.internal.syntax.Formula;
import dev.mereo.rif.internal.syntax.RifDocument;
import dev.mereo.rif.internal.syntax.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * Computes the size of a formula once Or is multiplied out, without doing that. Doubles hold counts
 * that would overflow.
 *
 * @param terms how many there are in all alternatives together
 */
record ExpansionSize(double alternatives, double terms) {
  private static final ExpansionSize EMPTY = new ExpansionSize(1, 0);

  /** Each conclusion that calls a function is a rule of its own, and the others share one. */
  static ExpansionSize of(RifDocument.Sentence sentence) {
    List<Formula> conclusions = conjuncts(sentence.head()).toList();
    long calling = conclusions.stream().filter(ExpansionSize::hasCall).count();
    long heads = Math.max(1, Math.min(conclusions.size(), calling + 1));
    return of(sentence.body()).times(new ExpansionSize((double) heads, of(sentence.head()).terms));
  }

  private static Stream<Formula> conjuncts(Formula formula) {
    return formula instanceof Formula.And and
        ? and.parts().stream().flatMap(ExpansionSize::conjuncts)
        : Stream.of(formula);
  }

  private static boolean hasCall(Formula conclusion) {
    return arguments(conclusion).stream().anyMatch(ExpansionSize::hasCall);
  }

  private static boolean hasCall(Term term) {
    return term instanceof Term.Call
        || (term instanceof Term.Items list
            && list.items().stream().anyMatch(ExpansionSize::hasCall));
  }

  private static ExpansionSize of(Formula formula) {
    if (formula instanceof Formula.And and) {
      ExpansionSize product = EMPTY;
      for (Formula part : and.parts()) {
        product = product.times(of(part));
      }
      return product;
    }
    if (formula instanceof Formula.Or or) {
      double alternatives = 0;
      double terms = 0;
      for (Formula part : or.parts()) {
        ExpansionSize size = of(part);
        alternatives += size.alternatives;
        terms += size.terms;
      }
      // An empty Or cancels its neighbours, but only after they have been multiplied out.
      return new ExpansionSize(Math.max(1, alternatives), terms);
    }
    return formula instanceof Formula.Exists exists
        ? of(exists.formula())
        : new ExpansionSize(
            1, count(arguments(formula)) + (formula instanceof Formula.Slot ? 0 : 1));
  }

  /** Of the conjunction of the two. */
  private ExpansionSize times(ExpansionSize other) {
    return new ExpansionSize(
        alternatives * other.alternatives, terms * other.alternatives + other.terms * alternatives);
  }

  private static List<Term> arguments(Formula atomic) {
    if (atomic instanceof Formula.Slot slot) {
      return List.of(slot.object(), slot.name(), slot.value());
    }
    if (atomic instanceof Formula.Equal equal) {
      return List.of(equal.left(), equal.right());
    }
    if (atomic instanceof Formula.Positional positional) {
      return positional.arguments();
    }
    return atomic instanceof Formula.External external ? external.arguments() : List.of();
  }

  private static int count(List<Term> terms) {
    int count = terms.size();
    for (Term term : terms) {
      count += term instanceof Term.Call call ? count(call.arguments()) : 0;
    }
    return count;
  }
}
