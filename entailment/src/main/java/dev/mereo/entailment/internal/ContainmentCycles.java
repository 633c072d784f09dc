package dev.mereo.entailment.internal;

import dev.mereo.Warning;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.schema.Groups;
import dev.mereo.entailment.internal.schema.Statements;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Warns of places that are equal only because each is within the next. That is consistent, but it
 * is nearly always a statement that was written the wrong way round.
 */
final class ContainmentCycles {
  private static final int MOST_NAMES = 50;
  private static final int MOST_LOCATIONS = 10;
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();

  private final Topology topology;
  private final Statements statements;
  private final Corpus corpus;

  ContainmentCycles(Topology topology) {
    this.topology = topology;
    this.statements = topology.statements();
    this.corpus = topology.corpus();
  }

  List<Warning> warnings() {
    Int2IntMap classes = topology.verdict().equalityClasses();
    if (classes.isEmpty()) {
      return List.of();
    }
    classes.defaultReturnValue(-1);
    IntList amongEquals =
        IntArrayList.toList(
            classes
                .keySet()
                .intStream()
                .flatMap(place -> statements.on(place).filter(s -> statements.object(s) != place))
                .filter(
                    s -> classes.get(statements.subject(s)) == classes.get(statements.object(s)))
                .filter(s -> !topology.isDisputed(s)));
    if (amongEquals.intStream().noneMatch(this::isContainment)) {
      return List.of();
    }
    amongEquals.sort(statements::compare);
    Int2ObjectMap<IntList> byClass = new Int2ObjectLinkedOpenHashMap<>();
    for (int s : amongEquals) {
      byClass
          .computeIfAbsent(classes.get(statements.subject(s)), unused -> new IntArrayList())
          .add(s);
    }
    return byClass.values().stream().flatMap(all -> examine(all).stream()).toList();
  }

  private Relation relation(int statement) {
    return statements.meanings(statement).stream()
        .map(meaning -> meaning.sense().relation())
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  private boolean isContainment(int statement) {
    Relation relation = relation(statement);
    return relation == WITHIN || relation == WITHIN.converse();
  }

  /** Takes all statements among some equal places, by name. */
  private Optional<Warning> examine(IntList all) {
    int[] containments = all.intStream().filter(this::isContainment).toArray();
    Groups saidEqual = new Groups();
    all.intStream()
        .filter(s -> relation(s) == Relation.IDENTITY)
        .forEach(s -> saidEqual.join(statements.subject(s), statements.object(s)));
    int[] members =
        all.intStream()
            .flatMap(s -> IntStream.of(statements.subject(s), statements.object(s)))
            .distinct()
            .toArray();
    boolean isNews =
        Arrays.stream(containments)
            .anyMatch(
                s -> saidEqual.root(statements.subject(s)) != saidEqual.root(statements.object(s)));
    // Shapes that agree with the statements show that the places really are the same.
    if (containments.length < 2
        || !isNews
        || Arrays.stream(members).allMatch(topology.atlas()::hasShape)) {
      return Optional.empty();
    }
    IntArrays.mergeSort(members, corpus.terms()::compare);
    List<String> locations =
        Arrays.stream(containments)
            .map(statements::triple)
            .sorted()
            .mapToObj(corpus::location)
            .distinct()
            .toList();
    return Optional.of(
        new Warning(
            "containment-cycle",
            "%s: a cycle of containment makes %s equal: %s%s"
                .formatted(
                    locations.get(0),
                    Count.of(members.length, "place"),
                    Count.list(
                        Arrays.stream(members).mapToObj(m -> Names.full(corpus, m)).toList(),
                        MOST_NAMES),
                    locations.size() == 1
                        ? ""
                        : "; see also "
                            + Count.list(locations.subList(1, locations.size()), MOST_LOCATIONS))));
  }
}
