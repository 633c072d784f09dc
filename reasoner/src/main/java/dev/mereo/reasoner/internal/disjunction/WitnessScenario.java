package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.anchors.GeometryPropagation;
import dev.mereo.reasoner.internal.inference.TractableClosure;
import dev.mereo.reasoner.internal.network.SearchQueue;
import dev.mereo.reasoner.internal.search.Scenario;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Provides one scenario of the whole network. It is the default scenario, except in clusters with
 * disjunctions that need a choice. What holds in every scenario holds in this one. Safe for
 * concurrent use.
 */
final class WitnessScenario {
  /** The nodes of a projection by their positions, and what was chosen for them. */
  private record Choice(Int2IntMap positions, Scenario scenario) {}

  private final TractableClosure tractable;
  private final OpenDisjunctions disjunctions;
  private final MinimalLabelCache labels;
  private final Map<Integer, Optional<Choice>> choices = new ConcurrentHashMap<>();

  WitnessScenario(
      TractableClosure tractable, OpenDisjunctions disjunctions, MinimalLabelCache labels) {
    this.tractable = tractable;
    this.disjunctions = disjunctions;
    this.labels = labels;
  }

  /** The nodes that paths from one reach through a choice, within a bound that rules out DC. */
  IntStream reachedThroughChoices(int from, Relation bound) {
    SearchQueue arrivals = new SearchQueue();
    for (OpenDisjunctions.Contact contact : disjunctions.contacts(from)) {
      if (contact.relation().implies(bound)) {
        choice(contact.end())
            .filter(choice -> choice.positions().containsKey(contact.end()))
            .ifPresent(choice -> step(contact, choice, bound, arrivals));
      }
    }
    return IntStream.range(0, arrivals.size())
        .flatMap(
            i ->
                Arrays.stream(
                    tractable
                        .subset()
                        .within(
                            arrivals.relation(i),
                            arrivals.key(i),
                            bound,
                            GeometryPropagation.Steps.EXACT)
                        .distinctKeys()));
  }

  private static void step(
      OpenDisjunctions.Contact contact, Choice choice, Relation bound, SearchQueue arrivals) {
    int position = choice.positions().get(contact.end());
    synchronized (choice.scenario()) {
      choice
          .positions()
          .forEach(
              (node, other) -> {
                Relation relation =
                    contact
                        .relation()
                        .compose(Relation.of(choice.scenario().relation(position, other)));
                if (other != position && relation.implies(bound)) {
                  arrivals.add(node, relation);
                }
              });
    }
  }

  private Optional<Choice> choice(int end) {
    int cluster = disjunctions.cluster(end);
    return disjunctions.needingChoiceIn(cluster).isEmpty()
        ? Optional.empty()
        : choices.computeIfAbsent(cluster, unused -> choose(end));
  }

  /** There is none only where near misses make the approximations inconsistent. */
  private Optional<Choice> choose(int end) {
    NetworkProjection projection =
        new NetworkProjection(disjunctions, labels, IntSet.of(end), constraint -> false);
    return projection
        .solve(List.of())
        .map(
            scenario -> {
              Int2IntMap positions = new Int2IntOpenHashMap();
              projection.nodes().forEach(node -> positions.put(node, positions.size()));
              return new Choice(positions, scenario);
            });
  }
}
