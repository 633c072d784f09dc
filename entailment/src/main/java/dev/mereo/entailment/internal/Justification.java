package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.places.Kinds;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary.Meaning;
import dev.mereo.reasoner.internal.Chain;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The triples that some chains rest on. A predicate may imply several properties, and only those
 * that the conclusion needs are kept, with their axioms.
 */
final class Justification {
  private final Topology topology;
  private final Statements statements;
  private final Reading reading;
  private final List<Chain> chains;
  private final Map<Integer, List<Meaning>> meanings = new LinkedHashMap<>();
  private final boolean needsKinds;

  /** The conclusion is a test on the intersection of the chains' relations. */
  Justification(
      Topology topology, Reading reading, List<Chain> chains, Predicate<Relation> conclusion) {
    this.topology = topology;
    this.statements = topology.statements();
    this.reading = reading;
    this.chains = chains;
    links()
        .filter(topology::isStatement)
        .forEach(
            link ->
                meanings.computeIfAbsent(
                    statements.predicate(topology.statement(link)),
                    unused -> new ArrayList<>(statements.meanings(topology.statement(link)))));
    for (List<Meaning> kept : meanings.values()) {
      kept.sort(
          Comparator.comparingInt(meaning -> meaning.isDirect() ? 0 : 1 + meaning.axioms().size()));
      for (int i = kept.size() - 1; i >= 0 && kept.size() > 1; i--) {
        Meaning meaning = kept.remove(i);
        if (!conclusion.test(intersection(topology::kind))) {
          kept.add(i, meaning);
        }
      }
    }
    needsKinds =
        !conclusion.test(
            intersection(place -> topology.kind(place) == Kind.ANY ? Kind.ANY : Kind.REGION));
  }

  private Stream<Chain.Link> links() {
    return chains.stream().flatMap(chain -> chain.links().stream());
  }

  private Relation intersection(IntFunction<Kind> kinds) {
    return chains.stream()
        .map(chain -> relation(chain.links(), kinds))
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  /** What links say, end to end, by the meanings that are kept. */
  Relation relation(List<Chain.Link> links) {
    return relation(links, topology::kind);
  }

  private Relation relation(List<Chain.Link> links, IntFunction<Kind> kinds) {
    Relation result = Relation.IDENTITY;
    for (Chain.Link link : links) {
      result =
          result.compose(
              topology.isStatement(link)
                  ? senses(link).stream()
                      .map(p -> p.encode(reading, kinds.apply(link.from()), kinds.apply(link.to())))
                      .reduce(Relation.UNIVERSAL, Relation::intersect)
                  : link.relation());
    }
    return result;
  }

  /** What a statement or a tie is used as saying, in the direction of its link. */
  List<Sense> senses(Chain.Link link) {
    Stream<Sense> stated =
        topology.isStatement(link)
            ? Objects.requireNonNull(meanings.get(statements.predicate(topology.statement(link))))
                .stream()
                .map(Meaning::sense)
            : Stream.of(Sense.of(topology.tie(link).property()));
    return stated.map(sense -> link.reversed() ? sense.converse() : sense).toList();
  }

  /** The triples of the links in order, then the evidence for kinds, then the axioms. */
  IntSet triples() {
    Kinds kinds = topology.places().kinds();
    IntSet triples = new IntLinkedOpenHashSet();
    for (Chain.Link link : links().toList()) {
      if (topology.isStatement(link)) {
        triples.add(statements.triple(topology.statement(link)));
      } else if (link.constraint() == Chain.Link.ANCHORED) {
        triples.addAll(kinds.evidence(link.from()));
        triples.addAll(kinds.evidence(link.to()));
      } else if (link.isApart()) {
        triples.addAll(topology.partition(link).triples(link.from(), link.to()));
      } else {
        triples.addAll(topology.tie(link).triples());
      }
    }
    if (needsKinds) {
      links()
          .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
          .filter(place -> kinds.of(place) != Kind.REGION)
          .forEach(place -> triples.addAll(kinds.evidence(place)));
    }
    meanings.values().forEach(kept -> kept.forEach(meaning -> triples.addAll(meaning.axioms())));
    return triples;
  }

  List<Mapping> mappings() {
    return meanings.values().stream()
        .flatMap(List::stream)
        .map(Meaning::mapping)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The classes that take part as partitions because an option says so. */
  List<String> partitions() {
    return links()
        .filter(Chain.Link::isApart)
        .flatMap(link -> topology.partition(link).option(topology.corpus()).stream())
        .distinct()
        .toList();
  }
}
