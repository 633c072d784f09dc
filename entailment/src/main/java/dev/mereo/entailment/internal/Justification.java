package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.Vocabulary.Meaning;
import dev.mereo.reasoner.internal.Chain;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * What some chains of statements rest on besides the statements themselves. A predicate may imply
 * several properties, and only those that the conclusion needs are kept, with their axioms.
 */
final class Justification {
  private final Statements statements;
  private final Kinds kinds;
  private final List<Chain> chains;
  private final Map<Integer, List<Meaning>> meanings = new LinkedHashMap<>();

  /** The conclusion is a test on the intersection of the chains' relations. */
  Justification(
      Statements statements, Kinds kinds, List<Chain> chains, Predicate<Relation> conclusion) {
    this.statements = statements;
    this.kinds = kinds;
    this.chains = chains;
    for (Chain chain : chains) {
      for (Chain.Link link : chain.links()) {
        meanings.computeIfAbsent(
            statements.predicate(link.constraint()),
            unused -> new ArrayList<>(statements.meanings(link.constraint())));
      }
    }
    for (List<Meaning> kept : meanings.values()) {
      kept.sort(
          Comparator.comparingInt(meaning -> meaning.isDirect() ? 0 : 1 + meaning.axioms().size()));
      for (int i = kept.size() - 1; i >= 0 && kept.size() > 1; i--) {
        Meaning meaning = kept.remove(i);
        if (!conclusion.test(relation())) {
          kept.add(i, meaning);
        }
      }
    }
  }

  /** The constraint that some meanings put on places of two kinds. */
  static Relation encode(List<Meaning> meanings, Kind subject, Kind object) {
    return meanings.stream()
        .map(meaning -> Interiors.encode(meaning.property(), subject, object))
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  private Relation relation() {
    Relation result = Relation.UNIVERSAL;
    for (Chain chain : chains) {
      result = result.intersect(relation(chain));
    }
    return result;
  }

  /** What a chain says by the meanings that are kept. */
  Relation relation(Chain chain) {
    Relation result = Relation.IDENTITY;
    for (Chain.Link link : chain.links()) {
      Relation step = Relation.UNIVERSAL;
      for (TopologicalProperty property : properties(link)) {
        step =
            step.intersect(Interiors.encode(property, kinds.of(link.from()), kinds.of(link.to())));
      }
      result = result.compose(step);
    }
    return result;
  }

  /** The properties by which a link is used, in the direction of the link. */
  List<TopologicalProperty> properties(Chain.Link link) {
    return Objects.requireNonNull(meanings.get(statements.predicate(link.constraint()))).stream()
        .map(meaning -> link.reversed() ? meaning.property().converse() : meaning.property())
        .toList();
  }

  /** The triples that give the predicates their meanings. */
  IntSet axioms() {
    IntSet axioms = new IntLinkedOpenHashSet();
    meanings.values().forEach(kept -> kept.forEach(meaning -> axioms.addAll(meaning.axioms())));
    return axioms;
  }

  List<Mapping> mappings() {
    return meanings.values().stream()
        .flatMap(List::stream)
        .map(Meaning::mapping)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
