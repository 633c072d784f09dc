package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.ListValue;
import dev.mereo.rif.internal.builtins.Values;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;

/**
 * Stops a derivation that seems endless. Only a rule that computes values and can use its own
 * conclusions can make one, so other rules are limited only in the size of a value.
 */
final class DerivationLimit {
  private static final long MAX_ROUNDS = 100_000;
  private static final long MAX_FIRINGS = 1_000_000;
  private static final long MAX_CHARACTERS = 100_000_000;
  private static final long MAX_VALUE_CHARACTERS = 20_000_000;
  private static final long MAX_DIGITS = 2_000;
  private static final long MAX_LIST_DEPTH = 200;

  private final List<HornRule> rules;
  private final BitSet limited = new BitSet();
  private long rounds;
  private int lastRound = -1;
  private long firings;
  private long characters;

  DerivationLimit(List<HornRule> rules) {
    this.rules = rules;
    List<Integer> readers =
        IntStream.range(0, rules.size())
            .filter(rule -> rules.get(rule).body().stream().anyMatch(Signature::isStored))
            .boxed()
            .toList();
    for (int rule : readers) {
      limited.set(rule, computes(rules.get(rule)) && feedsItself(rule, readers));
    }
  }

  /** Whether a rule may conclude a value that is in none of the facts that it matches. */
  private static boolean computes(HornRule rule) {
    Set<Node> matched = new HashSet<>();
    rule.body().stream().filter(Signature::isStored).forEach(atom -> matched.addAll(atom.terms()));
    return rule.body().stream().anyMatch(Atom.Call.class::isInstance)
        && rule.head().stream()
            .flatMap(atom -> atom.terms().stream())
            .anyMatch(term -> term.isVariable() && !matched.contains(term));
  }

  private boolean feedsItself(int start, List<Integer> readers) {
    BitSet reached = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty() && !reached.get(start)) {
      HornRule writer = rules.get(pending.remove());
      for (int reader : readers) {
        if (!reached.get(reader) && feeds(writer, rules.get(reader))) {
          reached.set(reader);
          pending.add(reader);
        }
      }
    }
    return reached.get(start);
  }

  private static boolean feeds(HornRule writer, HornRule reader) {
    for (Atom condition : reader.body()) {
      for (Atom conclusion : writer.head()) {
        if (Signature.isStored(condition) && mayMatch(conclusion, condition)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mayMatch(Atom conclusion, Atom condition) {
    List<Node> left = conclusion.terms();
    List<Node> right = condition.terms();
    return Signature.of(conclusion).equals(Signature.of(condition))
        && IntStream.range(0, left.size())
            .allMatch(
                i ->
                    left.get(i).isVariable()
                        || right.get(i).isVariable()
                        || Values.same(left.get(i), right.get(i)));
  }

  /** Counts a conclusion, whether it is new or not: a rule over all pairs mostly repeats itself. */
  void count(Fact fact, int round) {
    if (!limited.get(fact.rule())) {
      return;
    }
    HornRule rule = rules.get(fact.rule());
    if (round != lastRound) {
      lastRound = round;
      check(rule, ++rounds, MAX_ROUNDS, "rounds");
    }
    characters += fact.terms().stream().mapToLong(Values::weight).sum();
    check(rule, ++firings, MAX_FIRINGS, "conclusions");
    check(rule, characters, MAX_CHARACTERS, "characters of values");
  }

  private static void check(HornRule rule, long count, long limit, String unit) {
    if (count > limit) {
      throw rule.error(
          "seems to derive without end: it computes from its own conclusions, and has passed "
              + limit(limit, unit)
              + "; add a condition that bounds it");
    }
  }

  /** Refuses a computed value that is too large to compute with further. */
  static void checkValue(HornRule rule, Node value) {
    String passed;
    if (Values.weight(value) > MAX_VALUE_CHARACTERS) {
      passed = limit(MAX_VALUE_CHARACTERS, "characters in a value");
    } else if (value instanceof ListValue list && list.depth() > MAX_LIST_DEPTH) {
      passed = limit(MAX_LIST_DEPTH, "levels in a list");
    } else if (Values.digits(value) > MAX_DIGITS) {
      passed = limit(MAX_DIGITS, "digits in a number");
    } else {
      return;
    }
    throw rule.error("has passed " + passed + "; add a condition that bounds it");
  }

  private static String limit(long limit, String unit) {
    return String.format(Locale.ROOT, "the limit of %,d %s", limit, unit);
  }
}
