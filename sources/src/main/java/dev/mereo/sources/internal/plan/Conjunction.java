package dev.mereo.sources.internal.plan;

import dev.mereo.rewrite.internal.filters.SpatialConditions;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.views.MappedView;
import dev.mereo.sources.internal.views.ViewJoin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * Fetches the triples for one join. It fetches the operand that the sources count fewest matches
 * for, narrows the domains by all that has come, and goes on with the next.
 */
final class Conjunction implements JoinOperand {
  /** With so few matches at hand, it is not worth counting the patterns that have no known end. */
  private static final int FEW = 100;

  private static final int MOST_INLINED = 16;

  /** One possible next fetch and its cost. It is restricted if an end has known terms or bounds. */
  private record Step(boolean isRestricted, LongSupplier cost, Runnable action) {}

  private final PatternFetcher fetcher;
  private final Set<Triple> patterns = new LinkedHashSet<>();
  private final List<JoinOperand> operands = new ArrayList<>();
  private final Map<Triple, PatternMatches> matches = new LinkedHashMap<>();

  /** The variables and constants of rules, which match by value. */
  private final Set<Node> matchedByValue = new HashSet<>();

  /** The variables that every solution binds, as far as is known. */
  private final Set<Var> own = new LinkedHashSet<>();

  private SpatialConditions conditions;
  private FilterBounds filters;
  private VariableDomains scope = VariableDomains.OPEN;
  private int inlined;

  Conjunction(PatternFetcher fetcher, SpatialConditions conditions) {
    this.fetcher = fetcher;
    this.conditions = conditions;
    this.filters = new FilterBounds(conditions, fetcher);
  }

  void add(JoinOperand operand) {
    operands.add(operand);
  }

  void add(Triple pattern) {
    PatternMatches.termsOf(pattern).stream()
        .filter(Node::isVariable)
        .map(Var::alloc)
        .forEach(own::add);
    Optional<RuleBody> body =
        inlined < MOST_INLINED
            ? fetcher
                .onlyDerived(pattern.getPredicate())
                .flatMap(predicate -> fetcher.rules().inline(pattern, predicate))
            : Optional.empty();
    if (body.isPresent()) {
      inlined++;
      add(body.get());
    } else {
      patterns.add(pattern);
    }
  }

  void add(RuleBody body) {
    body.patterns().forEach(pattern -> matchedByValue.addAll(PatternMatches.termsOf(pattern)));
    body.calls().forEach(call -> matchedByValue.addAll(call.arguments()));
    conditions = conditions.and(body.conditions());
    filters = new FilterBounds(conditions, fetcher);
    scope = scope.and(body.constants());
    body.patterns().forEach(this::add);
    body.calls().forEach(call -> add(fetcher.rules().operand(call)));
  }

  @Override
  public long estimate(VariableDomains outer) {
    VariableDomains before = scope;
    enter(outer);
    long cost = cheapest(steps()).map(step -> step.cost().getAsLong()).orElse(1L);
    scope = before;
    return cost;
  }

  private void enter(VariableDomains outer) {
    outer.domains().forEach(this::narrow);
    own.forEach(variable -> narrow(variable, filters.listed(variable)));
  }

  /** It can be done once. */
  @Override
  public VariableDomains gather(VariableDomains outer) {
    enter(outer);
    while (!hasNoSolution() && !(patterns.isEmpty() && operands.isEmpty())) {
      List<Step> steps = steps();
      (steps.size() == 1 ? steps.get(0) : cheapest(steps).orElseThrow()).action().run();
      propagate();
    }
    if (hasNoSolution()) {
      own.forEach(variable -> narrow(variable, TermDomain.NONE));
    }
    return scope.only(own);
  }

  private boolean hasNoSolution() {
    return own.stream().map(scope::of).anyMatch(TermDomain::isEmpty)
        || matches.values().stream().anyMatch(PatternMatches::isEmpty);
  }

  private static Optional<Step> cheapest(List<Step> steps) {
    Map<Step, Long> costs = new LinkedHashMap<>();
    for (boolean isRestricted : List.of(true, false)) {
      if (costs.values().stream().allMatch(cost -> cost > FEW)) {
        steps.stream()
            .filter(step -> step.isRestricted() == isRestricted)
            .forEach(step -> costs.put(step, step.cost().getAsLong()));
      }
    }
    return costs.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  private List<Step> steps() {
    Map<Triple, TripleSelection> wanted = new LinkedHashMap<>();
    patterns.forEach(pattern -> wanted.put(pattern, bounded(pattern)));
    List<Step> steps = new ArrayList<>();
    List<ViewJoin> joins = joins(wanted);
    Set<Triple> joined = new HashSet<>();
    for (ViewJoin join : joins) {
      boolean isRestricted =
          join.goals().stream()
              .map(goal -> wanted.get(goal.pattern()))
              .anyMatch(Conjunction::isRestricted);
      // The rows of a join are worth more than those of one of its patterns.
      steps.add(
          new Step(
              isRestricted,
              () ->
                  join.estimate().stream()
                      .map(rows -> rows / join.goals().size())
                      .findAny()
                      .orElse(Long.MAX_VALUE),
              () -> fetch(join)));
      join.goals().forEach(goal -> joined.add(goal.pattern()));
    }
    wanted.forEach(
        (pattern, selection) -> {
          if (!joined.contains(pattern)) {
            steps.add(
                new Step(
                    isRestricted(selection),
                    () -> fetcher.estimate(selection),
                    () -> done(pattern, fetcher.fetch(selection))));
          }
        });
    operands.forEach(
        operand -> steps.add(new Step(true, () -> operand.estimate(scope), () -> gather(operand))));
    return steps;
  }

  private static boolean isRestricted(TripleSelection selection) {
    return !selection.subjects().isAny()
        || !selection.objects().isAny()
        || !selection.bounds().equals(ValueBounds.NONE);
  }

  private List<ViewJoin> joins(Map<Triple, TripleSelection> wanted) {
    List<MappedView> views = fetcher.fetched().views();
    List<ViewJoin.Goal> goals = new ArrayList<>();
    if (!views.isEmpty()) {
      wanted.forEach(
          (pattern, selection) -> fetcher.asGoal(pattern, selection).ifPresent(goals::add));
    }
    return ViewJoin.plan(goals, views);
  }

  private void fetch(ViewJoin join) {
    fetcher.fetched().fetch(join);
    join.goals().forEach(goal -> done(goal.pattern(), fetcher.atHand(selection(goal.pattern()))));
  }

  private void done(Triple pattern, PatternMatches found) {
    patterns.remove(pattern);
    matches.put(pattern, found);
  }

  private void gather(JoinOperand operand) {
    operands.remove(operand);
    VariableDomains found = operand.gather(scope);
    own.addAll(found.domains().keySet());
    found.domains().forEach(this::narrow);
  }

  private TripleSelection selection(Triple pattern) {
    List<TermDomain> domains =
        PatternMatches.termsOf(pattern).stream()
            .map(term -> matchedByValue.contains(term) ? scope.of(term).byValue() : scope.of(term))
            .toList();
    return new TripleSelection(domains.get(0), domains.get(1), domains.get(2));
  }

  private TripleSelection bounded(Triple pattern) {
    Node object = pattern.getObject();
    return selection(pattern)
        .withBounds(
            object.isVariable() ? filters.bounds(Var.alloc(object), scope) : ValueBounds.NONE);
  }

  private void narrow(Node term, TermDomain domain) {
    scope = scope.narrow(term, matchedByValue.contains(term) ? domain.byValue() : domain);
  }

  /** Makes the domains arc consistent. */
  private void propagate() {
    List<Integer> before;
    do {
      before = sizes();
      for (Map.Entry<Triple, PatternMatches> entry : matches.entrySet()) {
        PatternMatches found = entry.getValue().within(selection(entry.getKey()));
        entry.setValue(found);
        List<Node> terms = PatternMatches.termsOf(entry.getKey());
        IntStream.range(0, terms.size())
            .filter(i -> terms.get(i).isVariable())
            .forEach(i -> narrow(terms.get(i), found.at(i)));
      }
      own.forEach(variable -> narrow(variable, filters.narrow(variable, scope)));
    } while (!sizes().equals(before));
  }

  private List<Integer> sizes() {
    return own.stream().map(variable -> scope.of(variable).size()).toList();
  }
}
