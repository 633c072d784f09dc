package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.Background;
import dev.mereo.broker.internal.containment.Matching;
import dev.mereo.broker.internal.containment.Model;
import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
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
 * How a prototype stands to some patterns of a branch, once the rest of the branch is known too.
 */
enum Fit {
  /** It does not have the patterns. */
  NONE,
  /** It has them, but only of things that the branch rules out. */
  APART,
  /** It has some of the matches that the branch can use. */
  SOME,
  /** It has all of those. */
  ALL;

  /** The best over all ways in which the prototype has the patterns. */
  static Fit of(
      Prototype prototype, Piece piece, Set<Node> open, Model whole, Background background) {
    Set<Node> terms = new Branch(List.of(), piece.patterns()).terms();
    Fit[] best = {NONE};
    prototype.within(
        piece.asQuery(open),
        values -> {
          List<List<Node>> pairs =
              terms.stream()
                  .map(
                      term ->
                          List.of(
                              Objects.requireNonNull(values.get(Piece.variableFor(term))), term))
                  .toList();
          best[0] =
              Collections.max(List.of(best[0], of(prototype.branch(), pairs, whole, background)));
          return best[0] == ALL;
        });
    return best[0];
  }

  /** Each pair is a term of the prototype and the term of the branch that it stands for. */
  static Fit of(Branch prototype, List<List<Node>> pairs, Model whole, Background background) {
    UnaryOperator<Node> apart = term -> term.isVariable() ? Var.alloc("'" + term.getName()) : term;
    List<Condition> both =
        Stream.concat(
                prototype.map(apart).conditions().stream(), whole.branch().conditions().stream())
            .toList();
    boolean canMeet =
        new Branch(List.of(), both)
            .unifying(
                pairs.stream().map(pair -> List.of(apart.apply(pair.get(0)), pair.get(1))).toList())
            .filter(branch -> !new Model(branch, background).isImpossible())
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
    return new Matching(whole, Matching.Standard.PROVEN, choices)
            .find(prototype.conditions(), any -> true)
            .isPresent()
        ? ALL
        : SOME;
  }

  boolean helps() {
    return this == SOME || this == ALL;
  }
}
