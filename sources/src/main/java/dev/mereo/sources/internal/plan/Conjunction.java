package dev.mereo.sources.internal.plan;

import dev.mereo.rewrite.internal.filters.Conditions;
import dev.mereo.sources.internal.Bounds;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import dev.mereo.sources.internal.views.Join;
import dev.mereo.sources.internal.views.View;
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
final class Conjunction implements Part {
  /** With so few matches at hand, it is not worth counting the patterns that have no known end. */
  private static final int FEW = 100;

  private static final int MOST_INLINED = 16;

  /** One way to go on, and what it would cost. */
  private record Step(boolean isAnchored, LongSupplier cost, Runnable action) {}

  private final Demand demand;
  private final Set<Triple> patterns = new LinkedHashSet<>();
  private final List<Part> parts = new ArrayList<>();
  private final Map<Triple, Support> supports = new LinkedHashMap<>();

  /** The variables and constants of rules, which match by value. */
  private final Set<Node> loose = new HashSet<>();

  /** The variables that every solution binds, as far as is known. */
  private final Set<Var> own = new LinkedHashSet<>();

  private Conditions conditions;
  private Filters filters;
  private Scope scope = Scope.OPEN;
  private int inlined;

  Conjunction(Demand demand, Conditions conditions) {
    this.demand = demand;
    this.conditions = conditions;
    this.filters = new Filters(conditions, demand);
  }

  void add(Part part) {
    parts.add(part);
  }

  void add(Triple pattern) {
    Support.termsOf(pattern).stream().filter(Node::isVariable).map(Var::alloc).forEach(own::add);
    Optional<Body> body =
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

  void add(Body body) {
    body.patterns().forEach(pattern -> loose.addAll(Support.termsOf(pattern)));
    body.calls().forEach(call -> loose.addAll(call.arguments()));
    conditions = conditions.and(body.conditions());
    filters = new Filters(conditions, demand);
    scope = scope.and(body.constants());
    body.patterns().forEach(this::add);
    body.calls().forEach(call -> add(demand.rules().part(call)));
  }

  @Override
  public long estimate(Scope outer) {
    Scope before = scope;
    enter(outer);
    long cost = cheapest(steps()).map(step -> step.cost().getAsLong()).orElse(1L);
    scope = before;
    return cost;
  }

  private void enter(Scope outer) {
    outer.domains().forEach(this::narrow);
    own.forEach(variable -> narrow(variable, filters.listed(variable)));
  }

  /** It can be done once. */
  @Override
  public Scope gather(Scope outer) {
    enter(outer);
    while (!isVoid() && !(patterns.isEmpty() && parts.isEmpty())) {
      List<Step> steps = steps();
      (steps.size() == 1 ? steps.get(0) : cheapest(steps).orElseThrow()).action().run();
      propagate();
    }
    if (isVoid()) {
      own.forEach(variable -> narrow(variable, Domain.NONE));
    }
    return scope.only(own);
  }

  private boolean isVoid() {
    return own.stream().map(scope::of).anyMatch(Domain::isEmpty)
        || supports.values().stream().anyMatch(Support::isEmpty);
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
    Map<Triple, Selection> wanted = new LinkedHashMap<>();
    patterns.forEach(pattern -> wanted.put(pattern, bounded(pattern)));
    List<Step> steps = new ArrayList<>();
    List<Join> joins = joins(wanted);
    Set<Triple> joined = new HashSet<>();
    for (Join join : joins) {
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

  private static boolean isAnchored(Selection selection) {
    return !selection.subjects().isAny()
        || !selection.objects().isAny()
        || !selection.bounds().equals(Bounds.NONE);
  }

  private List<Join> joins(Map<Triple, Selection> wanted) {
    List<View> views = demand.excerpt().views();
    List<Join.Goal> goals = new ArrayList<>();
    if (!views.isEmpty()) {
      wanted.forEach(
          (pattern, selection) -> demand.asGoal(pattern, selection).ifPresent(goals::add));
    }
    return Join.plan(goals, views);
  }

  private void fetch(Join join) {
    demand.excerpt().fetch(join);
    join.goals().forEach(goal -> done(goal.pattern(), demand.atHand(selection(goal.pattern()))));
  }

  private void done(Triple pattern, Support support) {
    patterns.remove(pattern);
    supports.put(pattern, support);
  }

  private void gather(Part part) {
    parts.remove(part);
    Scope found = part.gather(scope);
    own.addAll(found.domains().keySet());
    found.domains().forEach(this::narrow);
  }

  private Selection selection(Triple pattern) {
    List<Domain> domains =
        Support.termsOf(pattern).stream()
            .map(term -> loose.contains(term) ? scope.of(term).byValue() : scope.of(term))
            .toList();
    return new Selection(domains.get(0), domains.get(1), domains.get(2));
  }

  private Selection bounded(Triple pattern) {
    Node object = pattern.getObject();
    return selection(pattern)
        .withBounds(object.isVariable() ? filters.bounds(Var.alloc(object), scope) : Bounds.NONE);
  }

  private void narrow(Node term, Domain domain) {
    scope = scope.narrow(term, loose.contains(term) ? domain.byValue() : domain);
  }

  /** Makes the domains arc consistent. */
  private void propagate() {
    List<Integer> before;
    do {
      before = sizes();
      for (Map.Entry<Triple, Support> entry : supports.entrySet()) {
        Support support = entry.getValue().within(selection(entry.getKey()));
        entry.setValue(support);
        List<Node> terms = Support.termsOf(entry.getKey());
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
