package dev.mereo.entailment.internal.lint;

import dev.mereo.Warning;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.entailment.internal.schema.UnionFind;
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
public final class ContainmentCycles {
  private static final int MOST_NAMES = 50;
  private static final int MOST_LOCATIONS = 10;
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();

  private final TopologyNetworks topology;
  private final StatementTable statements;
  private final EncodedGraph graph;

  public ContainmentCycles(TopologyNetworks topology) {
    this.topology = topology;
    this.statements = topology.statements();
    this.graph = topology.graph();
  }

  public List<Warning> warnings() {
    Int2IntMap classes = topology.decided().equalityClasses();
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
                .filter(s -> !topology.isExcluded(s)));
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
        .map(meaning -> meaning.constraint().relation())
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  private boolean isContainment(int statement) {
    Relation relation = relation(statement);
    return relation == WITHIN || relation == WITHIN.converse();
  }

  /** Takes all statements among some equal places, by name. */
  private Optional<Warning> examine(IntList all) {
    int[] containments = all.intStream().filter(this::isContainment).toArray();
    UnionFind saidEqual = new UnionFind();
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
    // Geometries that agree with the statements show that the places really are the same.
    if (containments.length < 2
        || !isNews
        || Arrays.stream(members).allMatch(topology.objects()::hasGeometry)) {
      return Optional.empty();
    }
    IntArrays.mergeSort(members, graph.terms()::compare);
    List<String> locations =
        Arrays.stream(containments)
            .map(statements::triple)
            .sorted()
            .mapToObj(graph::location)
            .distinct()
            .toList();
    return Optional.of(
        new Warning(
            "containment-cycle",
            "%s: a cycle of containment makes %s equal: %s%s"
                .formatted(
                    locations.get(0),
                    CountText.of(members.length, "place"),
                    CountText.list(
                        Arrays.stream(members).mapToObj(m -> PlaceNames.full(graph, m)).toList(),
                        MOST_NAMES),
                    locations.size() == 1
                        ? ""
                        : "; see also "
                            + CountText.list(
                                locations.subList(1, locations.size()), MOST_LOCATIONS))));
  }
}
