package dev.mereo.broker.internal.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;

/**
 * Accumulates one alternative of a pattern while it is read.
 *
 * @param bound the variables that its patterns and tables bind
 * @param equal pairs that are the same term
 * @param assigned the expression that a BIND gives each of some variables
 */
record ConjunctiveQueryBuilder(
    List<Condition> conditions, Set<Node> bound, List<List<Node>> equal, Map<Var, Expr> assigned) {
  static final ConjunctiveQueryBuilder TRUE =
      new ConjunctiveQueryBuilder(List.of(), Set.of(), List.of(), Map.of());

  private static final int MOST_BRANCHES = 1_000;

  static ConjunctiveQueryBuilder of(Condition condition) {
    return new ConjunctiveQueryBuilder(
        List.of(condition),
        condition.isPattern() ? condition.variables().collect(Collectors.toSet()) : Set.of(),
        List.of(),
        Map.of());
  }

  static ConjunctiveQueryBuilder same(Node first, Node second) {
    return new ConjunctiveQueryBuilder(
        List.of(), Set.of(), List.of(List.of(first, second)), Map.of());
  }

  ConjunctiveQueryBuilder binding(Node variable) {
    return and(new ConjunctiveQueryBuilder(List.of(), Set.of(variable), List.of(), Map.of()));
  }

  ConjunctiveQueryBuilder and(ConjunctiveQueryBuilder other) {
    Set<Node> both = new HashSet<>(bound);
    both.addAll(other.bound);
    Map<Var, Expr> expressions = new HashMap<>(assigned);
    expressions.putAll(other.assigned);
    if (expressions.size() < assigned.size() + other.assigned.size()
        || !Collections.disjoint(both, expressions.keySet())) {
      throw new UnsupportedConstruct("a join on the result of a BIND");
    }
    return new ConjunctiveQueryBuilder(
        Stream.concat(conditions.stream(), other.conditions.stream()).toList(),
        both,
        Stream.concat(equal.stream(), other.equal.stream()).toList(),
        expressions);
  }

  /** Each of some alternatives together with each that a function gives for it. */
  static List<ConjunctiveQueryBuilder> product(
      List<ConjunctiveQueryBuilder> builders,
      Function<ConjunctiveQueryBuilder, List<ConjunctiveQueryBuilder>> more) {
    List<ConjunctiveQueryBuilder> all = new ArrayList<>();
    for (ConjunctiveQueryBuilder builder : builders) {
      more.apply(builder).forEach(other -> all.add(builder.and(other)));
      if (all.size() > MOST_BRANCHES) {
        throw new UnsupportedConstruct(
            String.format(Locale.ROOT, "more than %,d alternatives", MOST_BRANCHES));
      }
    }
    return all;
  }

  /** Whether a variable is the subject of a pattern, and so no literal. */
  boolean isResource(Node term) {
    return conditions.stream()
        .anyMatch(condition -> condition.isPattern() && condition.terms().get(0).equals(term));
  }

  /** With the equalities applied, or nothing if they join two constants. */
  Optional<ConjunctiveQuery> finish(List<Node> head) {
    return new ConjunctiveQuery(head, conditions).unifying(equal);
  }
}
