package dev.mereo.rif.internal;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.rif.internal.builtins.Externals;
import dev.mereo.rif.internal.builtins.Namespaces;
import dev.mereo.rif.internal.builtins.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.reasoner.InfGraph;
import org.apache.jena.reasoner.TriplePattern;
import org.apache.jena.reasoner.rulesys.ClauseEntry;
import org.apache.jena.reasoner.rulesys.Functor;
import org.apache.jena.reasoner.rulesys.GenericRuleReasoner;
import org.apache.jena.reasoner.rulesys.Node_RuleVariable;
import org.apache.jena.reasoner.rulesys.Rule;
import org.apache.jena.reasoner.rulesys.RuleContext;
import org.apache.jena.reasoner.rulesys.builtins.BaseBuiltin;
import org.apache.jena.reasoner.rulesys.impl.RuleClauseCode;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/**
 * Runs a Horn rule in one join order, as backward rules on a {@link GenericRuleReasoner}.
 *
 * <p>Frames become triple patterns, and everything else becomes a built-in that belongs to this
 * rule alone. Jena allows a rule 15 variables, so a longer one becomes a chain of rules, with the
 * values carried along in {@link Bindings}. The last built-in hands over the conclusions and then
 * fails, which makes the engine backtrack through every match without keeping any.
 */
final class CompiledRule {
  /**
   * What a rule reads and writes.
   *
   * @param first what the condition to start with is matched against
   * @param rest what the other conditions are matched against
   */
  record Facts(FactLookup first, FactLookup rest, Consumer<Fact> conclusions) {}

  private final HornRule rule;
  private final Externals externals;
  private final Facts facts;
  private final RuleGraph graph;
  private final Bindings bindings = new Bindings();
  private final Fact[] premises;
  private final Node goal = NodeFactory.createBlankNode();
  private final InfGraph engine;

  private final List<Rule> chain = new ArrayList<>();
  private final List<ClauseEntry> clauses = new ArrayList<>();
  private final Map<Node, Node> variables = new HashMap<>();
  private Node link = goal;

  /**
   * Compiles a rule.
   *
   * @param number what its conclusions know it by
   * @param start the index of the condition to start with, or {@link JoinOrder#ANY_START}
   */
  CompiledRule(HornRule rule, int number, int start, Externals externals, Facts facts) {
    this.rule = rule;
    this.externals = externals;
    this.facts = facts;
    this.graph = new RuleGraph(facts.rest());
    this.premises = new Fact[storedBefore(rule.body().size())];
    for (int index : JoinOrder.of(rule.body(), start)) {
      Atom atom = rule.body().get(index);
      if (Signature.isStored(atom)) {
        addLookup(atom, storedBefore(index), index == start);
      } else {
        addComputation(atom);
      }
    }
    addConclusions(number);
    endLink();
    GenericRuleReasoner reasoner = new GenericRuleReasoner(chain);
    reasoner.setMode(GenericRuleReasoner.BACKWARD);
    this.engine = reasoner.bind(graph);
  }

  /** Makes every match, and concludes from each. */
  void run() {
    try {
      engine.contains(goal, goal, goal);
    } finally {
      graph.closeLookups();
    }
  }

  private int storedBefore(int index) {
    return (int) rule.body().stream().limit(index).filter(Signature::isStored).count();
  }

  private void addLookup(Atom atom, int premise, boolean isStart) {
    Signature signature = Signature.of(atom);
    // Jena would try the rules themselves on a pattern with a variable predicate.
    boolean isPattern = !isStart && atom instanceof Atom.Frame f && f.predicate().isURI();
    if (isPattern) {
      addPattern((Atom.Frame) atom);
    }
    Bindings.Terms terms = bindings.step(atom.terms());
    if (!isPattern) {
      FactLookup lookup = isStart ? facts.first() : facts.rest();
      clauses.add(graph.pattern(() -> lookup.find(signature, terms.values())));
    }
    addBuiltin(
        "match",
        () -> {
          Cancellation.check();
          premises[premise] = graph.current();
          return terms.unify(premises[premise].terms());
        });
  }

  private void addPattern(Atom.Frame frame) {
    if (variables.size() + 2 > RuleClauseCode.MAX_PERMANENT_VARS) {
      Node next = NodeFactory.createBlankNode();
      clauses.add(new TriplePattern(next, next, next));
      endLink();
      link = next;
    }
    Node subject = jenaTerm(frame.subject());
    Node object = jenaTerm(frame.object());
    clauses.add(new TriplePattern(subject, frame.predicate(), object));
  }

  /** A term in the current Jena rule. A value that something else has set is bound first. */
  private Node jenaTerm(Node term) {
    Node known = term.isVariable() ? variables.get(term) : term;
    if (known != null) {
      return known;
    }
    Node variable = new Node_RuleVariable("?" + term.getName(), variables.size());
    variables.put(term, variable);
    if (bindings.isKnown(term)) {
      Bindings.Terms value = bindings.step(List.of(term));
      addBuiltin(
          "recall",
          List.of(variable),
          (arguments, context) -> context.getEnv().bind(arguments[0], value.values().get(0)));
    }
    return variable;
  }

  private void endLink() {
    chain.add(new Rule(List.of(new TriplePattern(link, link, link)), clauses));
    clauses.clear();
    variables.clear();
  }

  private void addComputation(Atom atom) {
    List<Node> all = atom.terms();
    if (atom instanceof Atom.Call call) {
      Supplier<Optional<Node>> value = apply(call.iri(), Externals.Use.FUNCTION, call.arguments());
      Bindings.Terms result = bindings.step(List.of(call.result()));
      addBuiltin(call.iri(), () -> value.get().map(List::of).filter(result::unify).isPresent());
    } else if (atom instanceof Atom.Test test && all.stream().allMatch(bindings::isKnown)) {
      Supplier<Optional<Node>> truth = apply(test.iri(), Externals.Use.PREDICATE, all);
      addBuiltin(test.iri(), () -> truth.get().filter(Externals::isTrue).isPresent());
    } else {
      int position = bindings.isKnown(all.get(0)) ? 0 : 1;
      Bindings.Terms known = bindings.step(List.of(all.get(position)));
      Bindings.Terms other = bindings.step(List.of(all.get(1 - position)));
      if (atom instanceof Atom.Test test) {
        clauses.add(graph.pattern(() -> solve(test.iri(), position, known.values().get(0))));
        addBuiltin(test.iri(), () -> other.unify(graph.current().terms()));
      } else {
        addBuiltin("equal", () -> other.unify(known.values()));
      }
    }
  }

  private static ExtendedIterator<Fact> solve(String iri, int position, Node known) {
    return WrappedIterator.create(Externals.solve(iri, position, known).iterator())
        .mapWith(solution -> Fact.given(List.of(solution)));
  }

  private Supplier<Optional<Node>> apply(String iri, Externals.Use use, List<Node> arguments) {
    Operation operation = externals.operation(iri, use, arguments.size());
    Bindings.Terms terms = bindings.step(arguments);
    return () -> {
      try {
        Optional<Node> result = operation.apply(terms.values());
        result.ifPresent(value -> DerivationLimit.checkValue(rule, value));
        return result;
      } catch (StackOverflowError e) {
        // Java's regular expressions recurse once for each repetition of a group.
        throw rule.error("ran out of stack in " + Namespaces.shorten(iri));
      }
    };
  }

  private void addConclusions(int number) {
    List<Signature> signatures = rule.head().stream().map(Signature::of).toList();
    List<Bindings.Terms> heads =
        rule.head().stream().map(atom -> bindings.step(atom.terms())).toList();
    addBuiltin(
        "conclude",
        () -> {
          List<Fact> used = List.of(premises);
          for (int i = 0; i < heads.size(); i++) {
            facts
                .conclusions()
                .accept(new Fact(signatures.get(i), heads.get(i).values(), number, used));
          }
          return false;
        });
  }

  private void addBuiltin(String name, BooleanSupplier body) {
    addBuiltin(name, List.of(), (arguments, context) -> body.getAsBoolean());
  }

  private void addBuiltin(
      String name, List<Node> parameters, BiPredicate<Node[], RuleContext> body) {
    clauses.add(
        new Functor(
            name,
            parameters,
            new BaseBuiltin() {
              @Override
              public String getName() {
                return name;
              }

              @Override
              public boolean bodyCall(Node[] arguments, int length, RuleContext context) {
                return body.test(arguments, context);
              }
            }));
  }
}
