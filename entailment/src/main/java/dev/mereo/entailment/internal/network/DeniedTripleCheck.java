package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.Hierarchy;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.PropertyHierarchy;
import dev.mereo.entailment.internal.schema.SameAsClasses;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/**
 * Finds the triples that are both stated and explicitly denied, where the topology alone shows no
 * conflict. That Bern is not the capital of Germany leaves it free to lie there, but not to be its
 * capital.
 */
final class DeniedTripleCheck {
  /** A triple with a predicate of a branch, and that predicate as the branch has it. */
  private record Use(int triple, int key, int from, int to) {}

  private final EncodedGraph graph;
  private final Ontology ontology;
  private final SameAsClasses identities;
  private final StatementTable statements;
  private final Findings findings;
  private final Set<Set<Triple>> reported = new HashSet<>();

  DeniedTripleCheck(
      EncodedGraph graph, Ontology ontology, StatementTable statements, Findings findings) {
    this.graph = graph;
    this.ontology = ontology;
    this.identities = ontology.identities();
    this.statements = statements;
    this.findings = findings;
  }

  /** Reports the conflicts, and adds their statements to those that are excluded. */
  void examine(BitSet excluded) {
    for (PropertyHierarchy.Exclusion exclusion : ontology.properties().exclusions()) {
      Hierarchy.Branch deniers = ontology.properties().implying(exclusion.denier());
      Hierarchy.Branch denied = ontology.properties().implying(exclusion.denied());
      if (denied
          .terms()
          .intStream()
          .noneMatch(key -> ontology.vocabulary().makesPlaces(key < 0 ? ~key : key))) {
        continue;
      }
      Map<IntList, List<Use>> denials = uses(deniers).collect(Collectors.groupingBy(this::things));
      List<Use> deniedUses =
          denials.isEmpty()
              ? List.of()
              : uses(denied)
                  .filter(use -> denials.containsKey(things(use)))
                  .sorted(byName())
                  .toList();
      for (Use use : deniedUses) {
        for (Use denial :
            denials.getOrDefault(things(use), List.of()).stream().sorted(byName()).toList()) {
          if (!areAtOddsByTopology(use, denial)
              && reported.add(
                  new HashSet<>(
                      List.of(graph.triple(use.triple()), graph.triple(denial.triple()))))) {
            IntList triples = IntArrayList.of(use.triple(), denial.triple());
            triples.addAll(identities.path(use.from(), denial.from()));
            triples.addAll(identities.path(use.to(), denial.to()));
            triples.intStream().map(this::statement).filter(s -> s >= 0).forEach(excluded::set);
            findings
                .about(Findings.Step.DENIAL, use.from(), use.to())
                .conflict(
                    explanation(exclusion, use),
                    List.of(),
                    triples,
                    denied.axioms(use.key()),
                    exclusion.axioms(),
                    deniers.axioms(denial.key()));
          }
        }
      }
    }
  }

  private Stream<Use> uses(Hierarchy.Branch branch) {
    TripleTable triples = graph.triples();
    IntSet predicates =
        IntOpenHashSet.toSet(branch.terms().intStream().map(key -> key < 0 ? ~key : key));
    return triples
        .withPredicates(predicates, /* withLiteral= */ false)
        .intStream()
        .boxed()
        .flatMap(
            triple ->
                Stream.of(
                    new Use(
                        triple,
                        triples.predicate(triple),
                        triples.subject(triple),
                        triples.object(triple)),
                    new Use(
                        triple,
                        ~triples.predicate(triple),
                        triples.object(triple),
                        triples.subject(triple))))
        .filter(use -> branch.terms().contains(use.key()));
  }

  private Comparator<Use> byName() {
    return Comparator.comparing(Use::triple, graph::compare);
  }

  private IntList things(Use use) {
    return IntList.of(identities.thing(use.from()), identities.thing(use.to()));
  }

  private int statement(int triple) {
    return statements.find(graph.triple(triple));
  }

  /** Whether the two contradict each other topologically, so that the networks show it. */
  private boolean areAtOddsByTopology(Use first, Use second) {
    return constraints(first).anyMatch(one -> constraints(second).anyMatch(one::excludes));
  }

  private Stream<PropertyConstraint> constraints(Use use) {
    int statement = statement(use.triple());
    return statement < 0
        ? Stream.empty()
        : statements.meanings(statement).stream()
            .map(meaning -> use.key() < 0 ? meaning.constraint().converse() : meaning.constraint());
  }

  private String explanation(PropertyHierarchy.Exclusion exclusion, Use use) {
    PlaceNames names = new PlaceNames(graph, IntStream.of(use.from(), use.to()));
    String ends = "from %s to %s.".formatted(names.of(use.from()), names.of(use.to()));
    return exclusion.axioms().isEmpty()
        ? graph.shorten(exclusion.denied()) + " is both stated and denied " + ends
        : "%s and %s are disjoint, but both hold %s"
            .formatted(graph.shorten(exclusion.denier()), graph.shorten(exclusion.denied()), ends);
  }
}
