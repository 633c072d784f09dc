package dev.mereo.reasoner.internal.disjunction;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.search.ConstraintProblem;
import dev.mereo.reasoner.internal.search.Scenario;
import dev.mereo.reasoner.internal.search.Solver;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Projects a network onto a few nodes, with the minimal labels that the approximations give them,
 * and the disjunctions among them that a search has to choose for.
 *
 * <p>In a distributive subalgebra, any scenario of those relations extends to the whole network
 * (Long and Li, "On distributive subalgebras of qualitative spatial and temporal calculi", 2015).
 * So the search never sees the other nodes. A disjunction that {@linkplain OpenDisjunctions holds
 * by default} joins only once a scenario breaks it.
 */
final class NetworkProjection {
  private final OpenDisjunctions disjunctions;
  private final MinimalLabelCache relations;
  private final IntPredicate retired;
  private final IntList nodes = new IntArrayList();
  private final Int2IntMap positions = new Int2IntOpenHashMap();

  /** By position, the relations to the earlier nodes. */
  private final List<Relation[]> rows = new ArrayList<>();

  private final Set<Link> active = new LinkedHashSet<>();

  /** The ends that matter as long as nothing is chosen, and their clusters. */
  private final IntSet influenced;

  private final IntSet clusters = new IntOpenHashSet();

  /** Takes the clusters of some ends. It leaves out what passes the test, now or later. */
  NetworkProjection(
      OpenDisjunctions disjunctions,
      MinimalLabelCache relations,
      IntSet influenced,
      IntPredicate retired) {
    this.disjunctions = disjunctions;
    this.relations = relations;
    this.influenced = influenced;
    this.retired = retired;
    for (int end : influenced) {
      if (clusters.add(disjunctions.cluster(end))) {
        disjunctions.needingChoiceIn(disjunctions.cluster(end)).forEach(this::activate);
      }
    }
  }

  private void activate(Link disjunction) {
    position(disjunction.from());
    position(disjunction.to());
    active.add(disjunction);
  }

  /** The number of a node in scenarios. It is added if need be. */
  int position(int node) {
    if (!positions.containsKey(node)) {
      rows.add(relations.from(node, nodes));
      positions.put(node, nodes.size());
      nodes.add(node);
    }
    return positions.get(node);
  }

  IntList nodes() {
    return nodes;
  }

  /** A scenario in which the assumptions hold, and that extends to one of all the disjunctions. */
  Optional<Scenario> solve(List<Link> assumptions) {
    assumptions.forEach(link -> IntStream.of(link.from(), link.to()).forEach(this::position));
    while (true) {
      ConstraintProblem problem = new ConstraintProblem(nodes.size());
      for (int i = 0; i < nodes.size(); i++) {
        for (int j = 0; j < i; j++) {
          problem.narrow(i, rows.get(i)[j], j);
        }
      }
      for (List<Link> links : List.of(active(), assumptions)) {
        links.forEach(
            link -> problem.narrow(position(link.from()), link.relation(), position(link.to())));
      }
      Optional<Scenario> scenario = Solver.solve(problem);
      List<Link> broken = scenario.map(this::brokenBy).orElse(List.of());
      if (broken.isEmpty()) {
        return scenario;
      }
      broken.forEach(this::activate);
    }
  }

  private List<Link> brokenBy(Scenario scenario) {
    List<Link> inactive =
        watched()
            .filter(link -> !active.contains(link) && !retired.test(link.constraint()))
            .toList();
    if (inactive.isEmpty()) {
      return inactive;
    }
    IntList ends =
        IntArrayList.toList(
            inactive.stream().flatMapToInt(link -> IntStream.of(link.from(), link.to())));
    List<Relation[]> toEnds =
        nodes.intStream().mapToObj(node -> relations.from(node, ends)).toList();
    return IntStream.range(0, inactive.size())
        .filter(i -> isBroken(inactive.get(i), scenario, toEnds, 2 * i))
        .mapToObj(inactive::get)
        .distinct()
        .toList();
  }

  /** The disjunctions that a scenario may break, some of them twice. */
  private Stream<Link> watched() {
    Stream<List<OpenDisjunctions.Contact>> contacts =
        nodes.intStream().mapToObj(disjunctions::contacts);
    if (!active.isEmpty()) {
      return at(contacts, end -> clusters.contains(disjunctions.cluster(end)));
    }
    // Only one pair is assumed. Two ends stay apart unless they are connected to one node each.
    return Stream.concat(
        at(contacts.min(Comparator.comparingInt(List::size)).stream(), influenced::contains),
        influenced.intStream().mapToObj(disjunctions::closeAt).flatMap(List::stream));
  }

  private Stream<Link> at(Stream<List<OpenDisjunctions.Contact>> contacts, IntPredicate wanted) {
    return contacts
        .flatMap(List::stream)
        .mapToInt(OpenDisjunctions.Contact::end)
        .filter(wanted)
        .distinct()
        .mapToObj(disjunctions::at)
        .flatMap(List::stream);
  }

  /** Its two ends are at the given column and the next, in the relations from each node. */
  private boolean isBroken(Link link, Scenario scenario, List<Relation[]> toEnds, int column) {
    Cancellation.check();
    Relation relation = disjunctions.byApproximations(link);
    for (int i = 0; i < toEnds.size(); i++) {
      Relation out = toEnds.get(i)[column].converse();
      for (int j = 0; j < toEnds.size() && !out.isUniversal(); j++) {
        Relation in = toEnds.get(j)[column + 1];
        if (!out.allows(Rcc8.DC) || !in.allows(Rcc8.DC)) {
          relation =
              relation.intersect(out.compose(Relation.of(scenario.relation(i, j))).compose(in));
        }
      }
    }
    // Only near misses can empty it.
    return relation.isEmpty() || !OpenDisjunctions.holdsByDefault(link, relation);
  }

  List<Link> active() {
    return active.stream().filter(link -> !retired.test(link.constraint())).toList();
  }

  /**
   * The relations by the approximations that say anything, as links with no constraint of their
   * own.
   */
  List<Link> summaries() {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!rows.get(i)[j].isUniversal()) {
          links.add(
              new Link(Link.ANCHORED, false, nodes.getInt(i), rows.get(i)[j], nodes.getInt(j)));
        }
      }
    }
    return links;
  }

  /** Stops using one of the {@link #summaries}. */
  void forget(Link summary) {
    rows.get(position(summary.from()))[position(summary.to())] = Relation.UNIVERSAL;
  }
}
