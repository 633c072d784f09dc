package dev.mereo.entailment.internal.explain;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.places.DimensionTable;
import dev.mereo.entailment.internal.schema.PredicateMeanings.Meaning;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.network.Chain;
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
 * Collects the triples that some chains of constraints rest on. A predicate may imply several
 * properties, and only those that the conclusion needs are kept, with their axioms.
 */
final class Justification {
  private final TopologyNetworks topology;
  private final StatementTable statements;
  private final Rcc8Encoding encoding;
  private final List<Chain> chains;
  private final Map<Integer, List<Meaning>> meanings = new LinkedHashMap<>();
  private final boolean needsDimensions;

  /** The conclusion is a test on the intersection of the chains' relations. */
  Justification(
      TopologyNetworks topology,
      Rcc8Encoding encoding,
      List<Chain> chains,
      Predicate<Relation> conclusion) {
    this.topology = topology;
    this.statements = topology.statements();
    this.encoding = encoding;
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
        if (!conclusion.test(intersection(topology::dimension))) {
          kept.add(i, meaning);
        }
      }
    }
    needsDimensions =
        !conclusion.test(
            intersection(
                place ->
                    topology.dimension(place) == DimensionType.ANY
                        ? DimensionType.ANY
                        : DimensionType.REGION));
  }

  private Stream<Chain.Link> links() {
    return chains.stream().flatMap(chain -> chain.links().stream());
  }

  private Relation intersection(IntFunction<DimensionType> dimensions) {
    return chains.stream()
        .map(chain -> relation(chain.links(), dimensions))
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  /** What links say, end to end, by the meanings that are kept. */
  Relation relation(List<Chain.Link> links) {
    return relation(links, topology::dimension);
  }

  private Relation relation(List<Chain.Link> links, IntFunction<DimensionType> dimensions) {
    Relation result = Relation.IDENTITY;
    for (Chain.Link link : links) {
      result =
          result.compose(
              topology.isStatement(link)
                  ? constraints(link).stream()
                      .map(
                          p ->
                              p.encode(
                                  encoding,
                                  dimensions.apply(link.from()),
                                  dimensions.apply(link.to())))
                      .reduce(Relation.UNIVERSAL, Relation::intersect)
                  : link.relation());
    }
    return result;
  }

  /** What a statement or a feature constraint is used as saying, in the direction of its link. */
  List<PropertyConstraint> constraints(Chain.Link link) {
    Stream<PropertyConstraint> stated =
        topology.isStatement(link)
            ? Objects.requireNonNull(meanings.get(statements.predicate(topology.statement(link))))
                .stream()
                .map(Meaning::constraint)
            : Stream.of(PropertyConstraint.of(topology.featureConstraint(link).property()));
    return stated.map(constraint -> link.reversed() ? constraint.converse() : constraint).toList();
  }

  /** The triples of the links in order, then the evidence for dimensions, then the axioms. */
  IntSet triples() {
    DimensionTable dimensions = topology.places().dimensions();
    IntSet triples = new IntLinkedOpenHashSet();
    for (Chain.Link link : links().toList()) {
      if (topology.isStatement(link)) {
        triples.add(statements.triple(topology.statement(link)));
      } else if (link.constraint() == Chain.Link.ANCHORED) {
        triples.addAll(dimensions.evidence(link.from()));
        triples.addAll(dimensions.evidence(link.to()));
      } else if (link.isApart()) {
        triples.addAll(topology.partition(link).triples(link.from(), link.to()));
      } else {
        triples.addAll(topology.featureConstraint(link).triples());
      }
    }
    if (needsDimensions) {
      links()
          .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
          .filter(place -> dimensions.of(place) != DimensionType.REGION)
          .forEach(place -> triples.addAll(dimensions.evidence(place)));
    }
    meanings.values().forEach(kept -> kept.forEach(meaning -> triples.addAll(meaning.axioms())));
    return triples;
  }

  List<PredicateMapping> mappings() {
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
        .flatMap(link -> topology.partition(link).option(topology.graph()).stream())
        .distinct()
        .toList();
  }
}
