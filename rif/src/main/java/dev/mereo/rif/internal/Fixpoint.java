package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Externals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/**
 * Derives all conclusions by semi-naive evaluation: the first round matches every rule against the
 * given facts, and each later round only makes matches that start at a fact from the round before.
 *
 * <p>Each match is made by a {@link CompiledRule} on Jena's backward engine, which pushes bindings
 * into lookups where the forward engines would read whole properties. The rounds do the recursion,
 * so that engine never has to table a goal.
 */
final class Fixpoint {
  /** The condition of a transitive rule that matches only links. Either would do. */
  private static final int LINK = 1;

  /** A condition at which a new fact can start a match. */
  private static final class Trigger {
    final int rule;
    final int condition;
    final Signature signature;
    final List<Node> pattern;
    @Nullable CompiledRule compiled;

    Trigger(int rule, int condition, Atom atom) {
      this.rule = rule;
      this.condition = condition;
      this.signature = Signature.of(atom);
      this.pattern = pattern(atom);
    }
  }

  private final List<HornRule> rules;
  private final Externals externals;
  private final GivenFacts given;
  private final DerivationLimit limit;
  private final List<Trigger> triggers = new ArrayList<>();

  /** What earlier rounds derived. */
  private final FactStore derived = new FactStore();

  /** The part of that which the last round derived. */
  private FactStore recent = new FactStore();

  /** What this round has derived. It is kept apart, since lookups are open on the rest. */
  private FactStore found = new FactStore();

  /** For each rule that states {@link Transitivity}, the links that other rules have derived. */
  private final Map<Integer, FactStore> links = new HashMap<>();

  private int round;

  Fixpoint(List<HornRule> rules, Externals externals, Graph facts) {
    this.rules = rules;
    this.externals = externals;
    this.given = new GivenFacts(facts);
    this.limit = new DerivationLimit(rules);
    for (int number = 0; number < rules.size(); number++) {
      start(number, rules.get(number));
    }
    endRound();
  }

  private void start(int number, HornRule rule) {
    List<Atom> body = rule.body();
    if (body.isEmpty()) {
      for (Atom atom : rule.head()) {
        conclude(new Fact(Signature.of(atom), atom.terms(), number, List.of()));
      }
    } else if (body.stream().noneMatch(Atom.Positional.class::isInstance)) {
      // No positional atom holds before the first round has ended.
      FactLookup all = withGiven(derived);
      new CompiledRule(
              rule,
              number,
              JoinOrder.ANY_START,
              externals,
              new CompiledRule.Facts(all, all, this::conclude))
          .run();
    }
    if (Transitivity.isStatedBy(rule)) {
      links.put(number, new FactStore());
    }
    for (int i = 0; i < body.size(); i++) {
      if (Signature.isStored(body.get(i))) {
        triggers.add(new Trigger(number, i, body.get(i)));
      }
    }
  }

  boolean isReached() {
    return recent.isEmpty();
  }

  /** Runs one more round. */
  void advance() {
    for (Trigger trigger : triggers) {
      if (!recent.find(trigger.signature, trigger.pattern).isEmpty()) {
        if (trigger.compiled == null) {
          trigger.compiled = compile(trigger.rule, trigger.condition);
        }
        trigger.compiled.run();
      }
    }
    endRound();
  }

  private CompiledRule compile(int rule, int start) {
    FactLookup first = (signature, pattern) -> iterate(recent.find(signature, pattern));
    FactLookup rest = withGiven(derived);
    FactStore ownLinks = links.get(rule);
    if (ownLinks != null && start == LINK) {
      first =
          (signature, pattern) ->
              iterate(recent.find(signature, pattern)).filterDrop(fact -> fact.rule() == rule);
    } else if (ownLinks != null) {
      rest = withGiven(ownLinks);
    }
    CompiledRule.Facts facts = new CompiledRule.Facts(first, rest, this::conclude);
    return new CompiledRule(rules.get(rule), rule, start, externals, facts);
  }

  private void endRound() {
    found.all().forEach(derived::add);
    links.forEach(
        (rule, store) -> {
          Atom link = rules.get(rule).body().get(LINK);
          for (Fact fact : found.find(Signature.of(link), pattern(link))) {
            if (fact.rule() != rule) {
              store.add(fact);
            }
          }
        });
    recent = found;
    found = new FactStore();
    round++;
  }

  /** The RDF triples derived so far. */
  Map<Triple, Firing> triples() {
    // A tree also avoids the hash of a triple, which collides badly on pairs of numbered IRIs.
    Map<Triple, Firing> triples = new TreeMap<>(Fact.TRIPLE_ORDER);
    derived
        .all()
        .filter(Fact::isRdf)
        .forEach(
            fact ->
                triples.put(
                    fact.toTriple(), new Firing(rules.get(fact.rule()), new PremiseTriples(fact))));
    return Collections.unmodifiableMap(triples);
  }

  /** The facts of a store and the given ones. One that is both must not match twice. */
  private FactLookup withGiven(FactStore store) {
    return (signature, pattern) -> {
      ExtendedIterator<Fact> own = iterate(store.find(signature, pattern));
      if (!signature.equals(Signature.FRAME)) {
        return own;
      }
      return given
          .find(pattern.get(0), pattern.get(1), pattern.get(2))
          .mapWith(Fact::given)
          .filterDrop(store::contains)
          .andThen(own);
    };
  }

  private void conclude(Fact fact) {
    limit.count(fact, round);
    if (!derived.contains(fact)) {
      found.add(fact);
    }
  }

  private static List<Node> pattern(Atom atom) {
    return atom.terms().stream().map(term -> term.isVariable() ? Node.ANY : term).toList();
  }

  private static ExtendedIterator<Fact> iterate(Collection<Fact> facts) {
    return WrappedIterator.create(facts.iterator());
  }
}
