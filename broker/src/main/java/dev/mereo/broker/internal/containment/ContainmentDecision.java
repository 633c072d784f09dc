package dev.mereo.broker.internal.containment;

import dev.mereo.broker.Verdict;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.QueryReader;
import dev.mereo.broker.internal.query.UnsupportedConstruct;
import dev.mereo.entailment.internal.data.CountText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;

/**
 * Decides whether one query is contained in another, with the proof or the reason.
 *
 * <p>Columns are matched by name or by position, and with {@code SELECT *} in any order. A failed
 * proof is undecided if an axiom beyond OWL 2 QL, or a missing import, might have completed it. A
 * yes assumes that geometries relate alike in each reference system that they come in.
 *
 * <p>A pattern matches a node, and a filter takes a value. So a pattern about a node with a larger
 * geometry follows only if the ontology has such a node, where the same test as a filter always
 * does.
 */
public final class ContainmentDecision {
  private final PrefixMapping prefixes;
  private final List<Var> innerColumns;
  private final List<Var> outerColumns;
  private final List<CanonicalModel> inner;
  private final List<ConjunctiveQuery> outer;

  private ContainmentDecision(
      Query first,
      Query second,
      List<ConjunctiveQuery> inner,
      List<ConjunctiveQuery> outer,
      BackgroundKnowledge background) {
    this.prefixes =
        PrefixMapping.Factory.create()
            .setNsPrefixes(first.getPrefixMapping())
            .setNsPrefixes(second.getPrefixMapping());
    this.innerColumns = first.getProjectVars();
    this.outerColumns = second.getProjectVars();
    this.inner =
        inner.stream()
            .map(branch -> new CanonicalModel(branch, background))
            .filter(model -> !model.isImpossible())
            .toList();
    this.outer = outer;
  }

  /** The names are what the explanation calls the two queries. */
  public static Verdict of(
      Query first, Query second, BackgroundKnowledge background, List<String> names) {
    List<List<ConjunctiveQuery>> branches = new ArrayList<>();
    try {
      branches.add(QueryReader.read(first));
      branches.add(QueryReader.read(second));
      return new ContainmentDecision(first, second, branches.get(0), branches.get(1), background)
          .decide(first.isQueryResultStar() || second.isQueryResultStar(), names);
    } catch (UnsupportedConstruct e) {
      String where =
          branches.size() < 2 ? names.get(branches.size()) + " has " : "the queries have ";
      return verdict(
          Verdict.Outcome.UNDECIDED,
          where + e.getMessage() + ", which is outside the supported fragment");
    }
  }

  private static Verdict verdict(Verdict.Outcome outcome, String explanation) {
    return new Verdict(outcome, Map.of(), List.of(), explanation);
  }

  private Verdict decide(boolean hasNoOrder, List<String> names) {
    if (inner.isEmpty()) {
      return verdict(Verdict.Outcome.YES, names.get(0) + " has no answer on consistent data");
    }
    if (innerColumns.size() != outerColumns.size()) {
      return verdict(
          Verdict.Outcome.NO,
          "%s has %s, and %s has %d"
              .formatted(
                  names.get(0),
                  CountText.of(innerColumns.size(), "column"),
                  names.get(1),
                  outerColumns.size()));
    }
    List<List<Integer>> orders = orders(hasNoOrder);
    for (List<Integer> order : orders) {
      List<Map<Var, Node>> mappings = new ArrayList<>();
      inner.stream()
          .map(model -> prove(model, order))
          .takeWhile(Optional::isPresent)
          .forEach(mapping -> mappings.add(mapping.orElseThrow()));
      if (mappings.size() == inner.size()) {
        Map<Var, Var> columns = new LinkedHashMap<>();
        IntStream.range(0, order.size())
            .forEach(i -> columns.put(outerColumns.get(i), innerColumns.get(order.get(i))));
        return new Verdict(
            Verdict.Outcome.YES,
            columns,
            mappings,
            "every answer of %s is an answer of %s".formatted(names.get(0), names.get(1)));
      }
    }
    List<Verdict> failures = orders.stream().map(order -> failure(order, names)).toList();
    return failures.stream()
        .filter(one -> one.outcome() == Verdict.Outcome.UNDECIDED)
        .findFirst()
        .orElse(failures.get(0));
  }

  /** For each column of the outer query, the inner one's: by name, by position, or for "*" any. */
  private List<List<Integer>> orders(boolean hasNoOrder) {
    Set<List<Integer>> orders = new LinkedHashSet<>();
    if (innerColumns.containsAll(outerColumns)) {
      orders.add(outerColumns.stream().map(innerColumns::indexOf).toList());
    }
    orders.add(IntStream.range(0, innerColumns.size()).boxed().toList());
    if (hasNoOrder) {
      // A match of the first branch gives an order, and no other order can hold for all.
      for (ConjunctiveQuery branch : outer) {
        List<Node> head = inner.get(0).branch().head();
        Map<Node, Collection<Node>> choices = new LinkedHashMap<>();
        branch.head().stream()
            .filter(Node::isVariable)
            .forEach(variable -> choices.put(variable, new LinkedHashSet<>(head)));
        new HomomorphismSearch(inner.get(0), HomomorphismSearch.Standard.POSSIBLE, choices)
            .find(
                branch.conditions(),
                values -> {
                  orderOf(branch.map(term -> values.getOrDefault(term, term)).head(), head)
                      .ifPresent(orders::add);
                  return false;
                });
      }
    }
    return List.copyOf(orders);
  }

  private static Optional<List<Integer>> orderOf(List<Node> terms, List<Node> head) {
    List<Integer> order = new ArrayList<>();
    for (Node term : terms) {
      IntStream.range(0, head.size())
          .filter(i -> head.get(i).equals(term) && !order.contains(i))
          .findFirst()
          .ifPresent(order::add);
    }
    return Optional.of(order).filter(all -> all.size() == head.size());
  }

  /** A search in which the columns agree, unless they cannot. */
  private static Optional<HomomorphismSearch> searchFor(
      CanonicalModel model,
      ConjunctiveQuery branch,
      List<Integer> order,
      HomomorphismSearch.Standard standard) {
    Map<Node, Collection<Node>> choices = new LinkedHashMap<>();
    for (int i = 0; i < order.size(); i++) {
      Node own = branch.head().get(i);
      List<Node> value = List.of(model.branch().head().get(order.get(i)));
      if (!value.equals(
          own.isVariable() ? choices.computeIfAbsent(own, unused -> value) : List.of(own))) {
        return Optional.empty();
      }
    }
    return Optional.of(new HomomorphismSearch(model, standard, choices));
  }

  private Optional<Map<Var, Node>> prove(CanonicalModel model, List<Integer> order) {
    for (ConjunctiveQuery branch : outer) {
      Optional<Map<Node, Node>> found =
          searchFor(model, branch, order, HomomorphismSearch.Standard.PROVEN)
              .flatMap(search -> search.find(branch.conditions(), any -> true));
      if (found.isPresent()) {
        Map<Var, Node> mapping = new LinkedHashMap<>();
        IntStream.range(0, order.size())
            .forEach(
                i -> mapping.put(outerColumns.get(i), model.branch().head().get(order.get(i))));
        branch.terms().stream()
            .filter(Node::isVariable)
            .forEach(
                variable ->
                    mapping.put(Var.alloc(variable), found.get().getOrDefault(variable, variable)));
        return Optional.of(mapping);
      }
    }
    return Optional.empty();
  }

  /** One branch that surely has other answers decides. */
  private Verdict failure(List<Integer> order, List<String> names) {
    List<Verdict> failures =
        inner.stream()
            .filter(model -> prove(model, order).isEmpty())
            .map(model -> failure(model, order, names))
            .toList();
    return failures.stream()
        .filter(one -> one.outcome() == Verdict.Outcome.NO)
        .findFirst()
        .orElse(failures.get(0));
  }

  private Verdict failure(CanonicalModel model, List<Integer> order, List<String> names) {
    List<String> gaps = new ArrayList<>();
    for (ConjunctiveQuery branch : outer) {
      Optional<HomomorphismSearch> search =
          searchFor(model, branch, order, HomomorphismSearch.Standard.POSSIBLE);
      boolean isPossible =
          search.flatMap(one -> one.find(branch.conditions(), any -> true)).isPresent();
      Optional<HomomorphismSearch.Gap> gap = search.flatMap(HomomorphismSearch::gap);
      String text =
          gap.map(one -> one.condition().show(prefixes)).orElse("what is equal to a column");
      if (isPossible) {
        return verdict(
            Verdict.Outcome.UNDECIDED,
            "%s in %s is not proven: %s"
                .formatted(
                    text, names.get(1), gap.flatMap(HomomorphismSearch.Gap::doubt).orElseThrow()));
      }
      gaps.add(text);
    }
    return model
        .doubt(
            outer.stream().flatMap(ContainmentDecision::symbolsOf).collect(Collectors.toSet()),
            prefixes)
        .or(() -> splitDoubt(model))
        .map(doubt -> verdict(Verdict.Outcome.UNDECIDED, "there is no proof, but " + doubt))
        .orElseGet(
            () ->
                verdict(
                    Verdict.Outcome.NO,
                    gaps.isEmpty()
                        ? names.get(1) + " has no answer"
                        : "%s in %s does not follow from %s"
                            .formatted(
                                gaps.stream()
                                    .distinct()
                                    .limit(3)
                                    .collect(Collectors.joining(" or ")),
                                names.get(1),
                                names.get(0))));
  }

  /**
   * A filter or a relation is true or false, so several may cover a branch that none does alone.
   */
  private Optional<String> splitDoubt(CanonicalModel model) {
    Predicate<Condition> isPlain =
        condition ->
            condition.isPattern()
                && !(condition instanceof Condition.Link link && model.statesTopology(link));
    long split =
        outer.stream()
            .filter(branch -> !branch.conditions().stream().allMatch(isPlain))
            .filter(
                branch ->
                    new HomomorphismSearch(model, HomomorphismSearch.Standard.PROVEN, Map.of())
                        .find(branch.conditions().stream().filter(isPlain).toList(), any -> true)
                        .isPresent())
            .count();
    return Optional.of("the FILTERs and relations of several alternatives are not combined")
        .filter(unused -> split > 1);
  }

  private static Stream<Node> symbolsOf(ConjunctiveQuery branch) {
    return Stream.of(
            branch.only(Condition.Member.class).stream().map(Condition.Member::type),
            branch.only(Condition.Link.class).stream().map(Condition.Link::property),
            branch.terms().stream().filter(Node::isURI))
        .flatMap(Function.identity());
  }
}
