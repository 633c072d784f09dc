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
 * One join. It fetches the operand that the sources count fewest matches for, narrows the domains
 * by all that has come, and goes on with the next.
 */
final class Conjunction implements JoinOperand {
  /** With so few matches at hand, it is not worth counting the patterns that have no known end. */
  private static final int FEW = 100;

  private static final int MOST_INLINED = 16;

  /** One way to go on, and what it would cost. */
  private record Step(boolean isAnchored, LongSupplier cost, Runnable action) {}

  private final PatternFetcher demand;
  private final Set<Triple> patterns = new LinkedHashSet<>();
  private final List<JoinOperand> parts = new ArrayList<>();
  private final Map<Triple, PatternMatches> supports = new LinkedHashMap<>();

  /** The variables and constants of rules, which match by value. */
  private final Set<Node> loose = new HashSet<>();

  /** The variables that every solution binds, as far as is known. */
  private final Set<Var> own = new LinkedHashSet<>();

  private SpatialConditions conditions;
  private FilterBounds filters;
  private VariableDomains scope = VariableDomains.OPEN;
  private int inlined;

  Conjunction(PatternFetcher demand, SpatialConditions conditions) {
    this.demand = demand;
    this.conditions = conditions;
    this.filters = new FilterBounds(conditions, demand);
  }

  void add(JoinOperand part) {
    parts.add(part);
  }

  void add(Triple pattern) {
    PatternMatches.termsOf(pattern).stream()
        .filter(Node::isVariable)
        .map(Var::alloc)
        .forEach(own::add);
    Optional<RuleBody> body =
        inlined < MOST_INLINED
            ? demand
                .onlyDerived(pattern.getPredicate())
                .flatMap(predicate -> demand.rules().inline(pattern, predicate))
            : Optional.empty();
    if (body.isPresent()) {
      inlined++;
      add(body.get());
    } else {
      patterns.add(pattern);
    }
  }

  void add(RuleBody body) {
    body.patterns().forEach(pattern -> loose.addAll(PatternMatches.termsOf(pattern)));
    body.calls().forEach(call -> loose.addAll(call.arguments()));
    conditions = conditions.and(body.conditions());
    filters = new FilterBounds(conditions, demand);
    scope = scope.and(body.constants());
    body.patterns().forEach(this::add);
    body.calls().forEach(call -> add(demand.rules().part(call)));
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
    while (!isVoid() && !(patterns.isEmpty() && parts.isEmpty())) {
      List<Step> steps = steps();
      (steps.size() == 1 ? steps.get(0) : cheapest(steps).orElseThrow()).action().run();
      propagate();
    }
    if (isVoid()) {
      own.forEach(variable -> narrow(variable, TermDomain.NONE));
    }
    return scope.only(own);
  }

  private boolean isVoid() {
    return own.stream().map(scope::of).anyMatch(TermDomain::isEmpty)
        || supports.values().stream().anyMatch(PatternMatches::isEmpty);
  }

  private static Optional<Step> cheapest(List<Step> steps) {
    Map<Step, Long> costs = new LinkedHashMap<>();
    for (boolean isAnchored : List.of(true, false)) {
      if (costs.values().stream().allMatch(cost -> cost > FEW)) {
        steps.stream()
            .filter(step -> step.isAnchored() == isAnchored)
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
      boolean isAnchored =
          join.goals().stream()
              .map(goal -> wanted.get(goal.pattern()))
              .anyMatch(Conjunction::isAnchored);
      // The rows of a join are worth more than those of one of its patterns.
      steps.add(
          new Step(
              isAnchored,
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
                    isAnchored(selection),
                    () -> demand.estimate(selection),
                    () -> done(pattern, demand.fetch(selection))));
          }
        });
    parts.forEach(
        part -> steps.add(new Step(true, () -> part.estimate(scope), () -> gather(part))));
    return steps;
  }

  private static boolean isAnchored(TripleSelection selection) {
    return !selection.subjects().isAny()
        || !selection.objects().isAny()
        || !selection.bounds().equals(ValueBounds.NONE);
  }

  private List<ViewJoin> joins(Map<Triple, TripleSelection> wanted) {
    List<MappedView> views = demand.fetched().views();
    List<ViewJoin.Goal> goals = new ArrayList<>();
    if (!views.isEmpty()) {
      wanted.forEach(
          (pattern, selection) -> demand.asGoal(pattern, selection).ifPresent(goals::add));
    }
    return ViewJoin.plan(goals, views);
  }

  private void fetch(ViewJoin join) {
    demand.fetched().fetch(join);
    join.goals().forEach(goal -> done(goal.pattern(), demand.atHand(selection(goal.pattern()))));
  }

  private void done(Triple pattern, PatternMatches support) {
    patterns.remove(pattern);
    supports.put(pattern, support);
  }

  private void gather(JoinOperand part) {
    parts.remove(part);
    VariableDomains found = part.gather(scope);
    own.addAll(found.domains().keySet());
    found.domains().forEach(this::narrow);
  }

  private TripleSelection selection(Triple pattern) {
    List<TermDomain> domains =
        PatternMatches.termsOf(pattern).stream()
            .map(term -> loose.contains(term) ? scope.of(term).byValue() : scope.of(term))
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
    scope = scope.narrow(term, loose.contains(term) ? domain.byValue() : domain);
  }

  /** Makes the domains arc consistent. */
  private void propagate() {
    List<Integer> before;
    do {
      before = sizes();
      for (Map.Entry<Triple, PatternMatches> entry : supports.entrySet()) {
        PatternMatches support = entry.getValue().within(selection(entry.getKey()));
        entry.setValue(support);
        List<Node> terms = PatternMatches.termsOf(entry.getKey());
        IntStream.range(0, terms.size())
            .filter(i -> terms.get(i).isVariable())
            .forEach(i -> narrow(terms.get(i), support.at(i)));
      }
      own.forEach(variable -> narrow(variable, filters.narrow(variable, scope)));
    } while (!sizes().equals(before));
  }

  private List<Integer> sizes() {
    return own.stream().map(variable -> scope.of(variable).size()).toList();
  }
}
