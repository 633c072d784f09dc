package dev.mereo.entailment.internal.explain;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.inference.Inference;
import dev.mereo.entailment.internal.inference.QueryNetworks;
import dev.mereo.entailment.internal.network.PropertyDecoder;
import dev.mereo.entailment.internal.network.RelationSentences;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.report.PairAnswer;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.Closure;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Chain.Link;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works out how one place relates to another, and gathers just the justifications that the answer
 * needs.
 */
public final class PairExplanation {
  private final QueryNetworks networks;
  private final TopologyNetworks topology;
  private final StatementTable statements;
  private final Inference inference;
  private final int from;
  private final int to;
  private final Relation interiors;
  private final Relation inclusions;
  private final Set<TopologicalProperty> holds = EnumSet.noneOf(TopologicalProperty.class);
  private final List<Explainer> explainers = new ArrayList<>();

  public PairExplanation(QueryNetworks networks, int from, int to) {
    this.networks = networks;
    this.topology = networks.base();
    this.statements = topology.statements();
    this.inference = new Inference(networks, /* readsGeometries= */ true);
    this.from = from;
    this.to = to;
    interiors = networks.relation(Rcc8Encoding.INTERIORS, from, to);
    inclusions = networks.relation(Rcc8Encoding.INCLUSIONS, from, to);
  }

  public PairAnswer answer() {
    DimensionType subject = topology.dimension(from);
    DimensionType object = topology.dimension(to);
    boolean regions = subject == DimensionType.REGION && object == DimensionType.REGION;
    boolean byGeometries = networks.topologicalRelation(from, interiors, to).isPresent();
    Relation relation = Rcc8Encoding.combine(interiors, inclusions, subject, object);
    holds.addAll(inference.between(from, interiors, inclusions, to));
    if (byGeometries && !regions && from != to) {
      explain(new Link(Link.ANCHORED, false, from, interiors, to));
    } else {
      proveByNetworks(relation);
      proveByStatements();
    }
    IntSet triples = new IntLinkedOpenHashSet();
    explainers.forEach(explainer -> triples.addAll(explainer.justification().triples()));
    IntList excluded = statements.between(from, to);
    excluded.removeIf(statement -> !topology.isExcluded(statement));
    excluded.replaceAll(statements::triple);
    String summary =
        new RelationSentences(topology.graph(), topology.places(), IntStream.of(from, to))
            .describe(from, relation, holds, to);
    return new PairAnswer(
        summary,
        regions ? relation.bases() : List.of(),
        List.copyOf(holds),
        topology.graph().statements(triples),
        explainers.stream()
            .flatMap(explainer -> explainer.justification().mappings().stream())
            .distinct()
            .toList(),
        explainers.stream()
            .flatMap(explainer -> explainer.justification().partitions().stream())
            .distinct()
            .toList(),
        explainers.stream()
            .flatMap(explainer -> explainer.prove(summary).stream())
            .distinct()
            .collect(Collectors.joining(" ")),
        topology.graph().statements(excluded),
        regions || byGeometries || from == to);
  }

  private void proveByNetworks(Relation relation) {
    if (gives(Relation.UNIVERSAL, Relation.UNIVERSAL, relation)) {
      return;
    }
    boolean interiorsSuffice = gives(interiors, Relation.UNIVERSAL, relation);
    if (interiorsSuffice || !gives(Relation.UNIVERSAL, inclusions, relation)) {
      prove(Rcc8Encoding.INTERIORS, interiors);
    }
    if (!interiorsSuffice) {
      prove(Rcc8Encoding.INCLUSIONS, inclusions);
    }
  }

  /** Whether two relations, one in each encoding, are enough for the answer. */
  private boolean gives(Relation first, Relation second, Relation relation) {
    DimensionType subject = topology.dimension(from);
    DimensionType object = topology.dimension(to);
    return PropertyDecoder.decode(subject, first, second, object).containsAll(holds)
        && InteriorEncoding.restrict(
                Rcc8Encoding.combine(first, second, subject, object), subject, object)
            == InteriorEncoding.restrict(relation, subject, object);
  }

  private void prove(Rcc8Encoding encoding, Relation goal) {
    Closure closure = Objects.requireNonNull(networks.closures().get(encoding));
    explainers.add(
        closure
            .disjunctiveJustification(from, to)
            .map(links -> Explainer.disjunctive(topology, encoding, links))
            .orElseGet(
                () ->
                    new Explainer(
                        topology,
                        encoding,
                        closure.justification(from, to),
                        relation -> relation.implies(goal))));
  }

  /** A statement about two non-regions can say more than the networks keep of it. */
  private void proveByStatements() {
    for (int statement : statements.between(from, to)) {
      Set<TopologicalProperty> stated = topology.encodedStatement(statement).from(from);
      if (!topology.isExcluded(statement) && !holds.containsAll(stated)) {
        if (stated.containsAll(holds)) {
          explainers.clear();
        }
        holds.addAll(stated);
        Link link =
            new Link(
                topology.constraintOf(statement),
                false,
                statements.subject(statement),
                topology.relation(Rcc8Encoding.INTERIORS, statement),
                statements.object(statement));
        explain(link.from() == from ? link : link.reverse());
      }
    }
  }

  /** Takes one link as a justification, with all the meanings of its statement. */
  private void explain(Link link) {
    explainers.add(
        new Explainer(
            topology,
            Rcc8Encoding.INTERIORS,
            List.of(new Chain(List.of(link))),
            relation -> link.constraint() == Link.ANCHORED));
  }
}
