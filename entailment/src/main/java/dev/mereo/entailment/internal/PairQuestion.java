package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.reasoner.internal.Chain;
import dev.mereo.reasoner.internal.Chain.Link;
import dev.mereo.reasoner.internal.Closure;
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
 * Works out how one place relates to another, and gathers just the proofs that the answer needs.
 */
final class PairQuestion {
  private final Networks networks;
  private final Topology topology;
  private final Statements statements;
  private final Inference inference;
  private final int from;
  private final int to;
  private final Relation interiors;
  private final Relation inclusions;
  private final Set<TopologicalProperty> holds = EnumSet.noneOf(TopologicalProperty.class);
  private final List<Explainer> proofs = new ArrayList<>();

  PairQuestion(Networks networks, int from, int to) {
    this.networks = networks;
    this.topology = networks.base();
    this.statements = topology.statements();
    this.inference = new Inference(networks, /* readsShapes= */ true);
    this.from = from;
    this.to = to;
    interiors = networks.relation(Reading.INTERIORS, from, to);
    inclusions = networks.relation(Reading.INCLUSIONS, from, to);
  }

  Answer answer() {
    Kind subject = topology.kind(from);
    Kind object = topology.kind(to);
    boolean regions = subject == Kind.REGION && object == Kind.REGION;
    boolean byShapes = networks.position(from, interiors, to).isPresent();
    Relation relation = Reading.combine(interiors, inclusions, subject, object);
    holds.addAll(inference.between(from, interiors, inclusions, to));
    if (byShapes && !regions && from != to) {
      explain(new Link(Link.ANCHORED, false, from, interiors, to));
    } else {
      proveByNetworks(relation);
      proveByStatements();
    }
    IntSet triples = new IntLinkedOpenHashSet();
    proofs.forEach(proof -> triples.addAll(proof.justification().triples()));
    IntList disputed = statements.between(from, to);
    disputed.removeIf(statement -> !topology.isDisputed(statement));
    disputed.replaceAll(statements::triple);
    String summary =
        new Sentences(topology.corpus(), topology.places(), IntStream.of(from, to))
            .claim(from, relation, holds, to);
    return new Answer(
        summary,
        regions ? relation.bases() : List.of(),
        List.copyOf(holds),
        topology.corpus().statements(triples),
        proofs.stream()
            .flatMap(proof -> proof.justification().mappings().stream())
            .distinct()
            .toList(),
        proofs.stream()
            .flatMap(proof -> proof.justification().partitions().stream())
            .distinct()
            .toList(),
        proofs.stream()
            .flatMap(proof -> proof.prove(summary).stream())
            .distinct()
            .collect(Collectors.joining(" ")),
        topology.corpus().statements(disputed),
        regions || byShapes || from == to);
  }

  private void proveByNetworks(Relation relation) {
    if (gives(Relation.UNIVERSAL, Relation.UNIVERSAL, relation)) {
      return;
    }
    boolean interiorsSuffice = gives(interiors, Relation.UNIVERSAL, relation);
    if (interiorsSuffice || !gives(Relation.UNIVERSAL, inclusions, relation)) {
      prove(Reading.INTERIORS, interiors);
    }
    if (!interiorsSuffice) {
      prove(Reading.INCLUSIONS, inclusions);
    }
  }

  /** Whether two relations, one in each reading, are enough for the answer. */
  private boolean gives(Relation first, Relation second, Relation relation) {
    Kind subject = topology.kind(from);
    Kind object = topology.kind(to);
    return PropertyDecoder.decode(subject, first, second, object).containsAll(holds)
        && Interiors.restrict(Reading.combine(first, second, subject, object), subject, object)
            == Interiors.restrict(relation, subject, object);
  }

  private void prove(Reading reading, Relation goal) {
    Closure closure = Objects.requireNonNull(networks.closures().get(reading));
    proofs.add(
        closure
            .proofByCases(from, to)
            .map(links -> Explainer.byCases(topology, reading, links))
            .orElseGet(
                () ->
                    new Explainer(
                        topology,
                        reading,
                        closure.proof(from, to),
                        relation -> relation.implies(goal))));
  }

  /** A statement about two non-regions can say more than the networks keep of it. */
  private void proveByStatements() {
    for (int statement : statements.between(from, to)) {
      Set<TopologicalProperty> stated = topology.claim(statement).from(from);
      if (!topology.isDisputed(statement) && !holds.containsAll(stated)) {
        if (stated.containsAll(holds)) {
          proofs.clear();
        }
        holds.addAll(stated);
        Link link =
            new Link(
                topology.constraintOf(statement),
                false,
                statements.subject(statement),
                topology.relation(Reading.INTERIORS, statement),
                statements.object(statement));
        explain(link.from() == from ? link : link.reverse());
      }
    }
  }

  /** Takes one link as a proof, with all the meanings of its statement. */
  private void explain(Link link) {
    proofs.add(
        new Explainer(
            topology,
            Reading.INTERIORS,
            List.of(new Chain(List.of(link))),
            relation -> link.constraint() == Link.ANCHORED));
  }
}
