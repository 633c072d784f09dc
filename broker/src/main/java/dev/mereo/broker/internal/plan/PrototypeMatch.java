package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.containment.HomomorphismSearch;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * Says how many of the matches of some patterns a prototype has, given the rest of their branch.
 */
enum PrototypeMatch {
  /** It does not have the patterns. */
  NONE,
  /** It has them, but only of things that the branch rules out. */
  APART,
  /** It has some of the matches that the branch can use. */
  SOME,
  /** It has all of those. */
  ALL;

  /** The best over all ways in which the prototype has the patterns. */
  static PrototypeMatch of(
      Prototype prototype,
      ConnectedPatterns piece,
      Set<Node> open,
      CanonicalModel whole,
      BackgroundKnowledge background) {
    Set<Node> terms = new ConjunctiveQuery(List.of(), piece.patterns()).terms();
    PrototypeMatch[] best = {NONE};
    prototype.within(
        piece.asQuery(open),
        values -> {
          List<List<Node>> pairs =
              terms.stream()
                  .map(
                      term ->
                          List.of(
                              Objects.requireNonNull(
                                  values.get(ConnectedPatterns.variableFor(term))),
                              term))
                  .toList();
          best[0] =
              Collections.max(List.of(best[0], of(prototype.branch(), pairs, whole, background)));
          return best[0] == ALL;
        });
    return best[0];
  }

  /** Each pair is a term of the prototype and the term of the branch that it stands for. */
  static PrototypeMatch of(
      ConjunctiveQuery prototype,
      List<List<Node>> pairs,
      CanonicalModel whole,
      BackgroundKnowledge background) {
    UnaryOperator<Node> apart = term -> term.isVariable() ? Var.alloc("'" + term.getName()) : term;
    List<Condition> both =
        Stream.concat(
                prototype.map(apart).conditions().stream(), whole.branch().conditions().stream())
            .toList();
    boolean canMeet =
        new ConjunctiveQuery(List.of(), both)
            .unifying(
                pairs.stream().map(pair -> List.of(apart.apply(pair.get(0)), pair.get(1))).toList())
            .filter(branch -> !new CanonicalModel(branch, background).isImpossible())
            .isPresent();
    if (!canMeet) {
      return APART;
    }
    Map<Node, Collection<Node>> choices = new LinkedHashMap<>();
    for (List<Node> pair : pairs) {
      List<Node> value = List.of(pair.get(1));
      if (!value.equals(
          pair.get(0).isVariable()
              ? choices.computeIfAbsent(pair.get(0), unused -> value)
              : pair.subList(0, 1))) {
        return SOME;
      }
    }
    return new HomomorphismSearch(whole, HomomorphismSearch.Standard.PROVEN, choices)
            .find(prototype.conditions(), any -> true)
            .isPresent()
        ? ALL
        : SOME;
  }

  boolean helps() {
    return this == SOME || this == ALL;
  }
}
