package dev.mereo.sources.internal.plan;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Follows statements from some places, for as long as their composition can still say what is
 * wanted. Composition distributes over intersection here, so the minimal label of two places is the
 * intersection over single paths, and a path that says nothing can be left out.
 */
final class StatementWalk {
  static final Relation PART = TopologicalProperty.SF_WITHIN.relation();
  static final Relation CONTACT = TopologicalProperty.SF_INTERSECTS.relation();
  static final Relation APART = Relation.of(Rcc8.DC, Rcc8.EC);

  private static final Relation OVERLAP = APART.complement();

  /** How far a walk goes. */
  enum Range {
    /**
     * Through places with geometries too, since after a near miss the statement overrides the
     * geometry.
     */
    THROUGH_GEOMETRIES,
    TO_GEOMETRIES,
    /**
     * Not from a whole to a part if only such steps could follow: a walk up from the other end
     * covers them.
     */
    TO_LAST_DESCENT,
    /**
     * Nor to the parts of a place that shares no interior with the start, since a walk from the
     * other end gets that far.
     */
    HALFWAY
  }

  private final SpatialPredicates spatialPredicates;
  private final FetchCache fetched;
  private final PlaceDescriptions descriptions;
  private final Relation aim;
  private final Range range;
  private final Map<Node, Set<Relation>> labels = new LinkedHashMap<>();
  private final Map<Relation, Boolean> lastDescents = new HashMap<>();

  /** The aim is what a path must imply, or the universal relation if anything else will do. */
  StatementWalk(
      SpatialPredicates spatialPredicates,
      FetchCache fetched,
      PlaceDescriptions descriptions,
      Relation aim,
      Range range) {
    this.spatialPredicates = spatialPredicates;
    this.fetched = fetched;
    this.descriptions = descriptions;
    this.aim = aim;
    this.range = range;
  }

  /** For each place that it has come to, the relations of the paths that lead there. */
  Map<Node, Set<Relation>> labels() {
    return labels;
  }

  /** The gates: the places with geometries that it has come to. */
  List<Node> gates() {
    return labels.keySet().stream()
        .filter(place -> descriptions.of(place).geometry().isPresent())
        .toList();
  }

  StatementWalk from(Collection<Node> places) {
    Map<Node, Set<Relation>> starts = new LinkedHashMap<>();
    places.forEach(place -> starts.put(place, Set.of(Relation.IDENTITY)));
    goOn(starts);
    return this;
  }

  /** Goes on from some places, to which other paths have led. */
  void goOn(Map<Node, Set<Relation>> arrivals) {
    descriptions.describe(arrivals.keySet());
    for (Map<Node, Set<Relation>> frontier = newAmong(arrivals); !frontier.isEmpty(); ) {
      Cancellation.check();
      frontier
          .keySet()
          .removeIf(
              place ->
                  range != Range.THROUGH_GEOMETRIES
                      && descriptions.of(place).geometry().isPresent());
      frontier = newAmong(step(frontier));
    }
  }

  private Map<Node, Set<Relation>> newAmong(Map<Node, Set<Relation>> arrivals) {
    Map<Node, Set<Relation>> fresh = new LinkedHashMap<>();
    arrivals.forEach(
        (place, relations) ->
            relations.stream()
                .filter(labels.computeIfAbsent(place, unused -> new HashSet<>())::add)
                .forEach(
                    relation ->
                        fresh.computeIfAbsent(place, unused -> new HashSet<>()).add(relation)));
    return fresh;
  }

  private Map<Node, Set<Relation>> step(Map<Node, Set<Relation>> frontier) {
    Map<SpatialPredicates.Edge, List<Node>> wanted = new LinkedHashMap<>();
    List<DimensionType> dimensions =
        descriptions.areAllPlain()
            ? List.of(DimensionType.REGION)
            : List.of(DimensionType.values());
    for (SpatialPredicates.Edge edge : spatialPredicates.edges()) {
      Map<List<Object>, Boolean> verdicts = new HashMap<>();
      Predicate<Node> isWorthIt =
          place -> {
            Set<Relation> own = Objects.requireNonNull(frontier.get(place));
            DimensionType near = descriptions.of(place).dimension();
            return verdicts.computeIfAbsent(
                List.of(own, near),
                unused ->
                    dimensions.stream().anyMatch(far -> !onward(own, edge, near, far).isEmpty()));
          };
      wanted.put(edge, frontier.keySet().stream().filter(isWorthIt).toList());
    }
    fetch(wanted);
    Map<Node, Set<Relation>> arrivals = new LinkedHashMap<>();
    wanted.forEach(
        (edge, places) -> {
          List<Triple> statements =
              edge.from(places)
                  .in(fetched.data())
                  .filter(one -> TermDictionary.isTerm(one.getObject()))
                  .toList();
          descriptions.describe(statements.stream().map(edge::farEnd).toList());
          for (Triple statement : statements) {
            Node near = edge.isOutgoing() ? statement.getSubject() : statement.getObject();
            Node far = edge.farEnd(statement);
            onward(
                    Objects.requireNonNull(frontier.get(near)),
                    edge,
                    descriptions.of(near).dimension(),
                    descriptions.of(far).dimension())
                .forEach(
                    relation ->
                        arrivals.computeIfAbsent(far, unused -> new HashSet<>()).add(relation));
          }
        });
    return arrivals;
  }

  /** The predicates that are wanted of the same places go in one request. */
  private void fetch(Map<SpatialPredicates.Edge, List<Node>> wanted) {
    Map<List<Object>, TripleSelection> requests = new LinkedHashMap<>();
    wanted.forEach(
        (edge, places) ->
            requests.merge(
                List.of(edge.isOutgoing(), places),
                edge.from(places),
                (one, other) -> one.withPredicates(one.predicates().union(other.predicates()))));
    requests.values().forEach(fetched::fetch);
  }

  private List<Relation> onward(
      Set<Relation> paths, SpatialPredicates.Edge edge, DimensionType near, DimensionType far) {
    Relation step = edge.relation(near, far);
    return paths.stream()
        .filter(path -> !descends(step) || !isLeftToOtherEnd(path, step))
        .map(path -> path.compose(step))
        .filter(path -> isWorthKeeping(path, far))
        .toList();
  }

  private static boolean descends(Relation step) {
    return step != Relation.IDENTITY && step.implies(PART.converse());
  }

  private boolean isLeftToOtherEnd(Relation path, Relation descent) {
    return switch (range) {
      case THROUGH_GEOMETRIES, TO_GEOMETRIES -> false;
      case TO_LAST_DESCENT -> canOnlyDescend(path.compose(descent));
      case HALFWAY -> path.implies(APART) || canOnlyDescend(path.compose(descent));
    };
  }

  private boolean canOnlyDescend(Relation path) {
    return lastDescents.computeIfAbsent(
        path,
        unused -> {
          List<Relation> steps =
              spatialPredicates.edges().stream()
                  .map(edge -> edge.relation(DimensionType.REGION, DimensionType.REGION))
                  .toList();
          List<Relation> lower = new ArrayList<>(List.of(path));
          for (int i = 0; i < lower.size(); i++) {
            for (Relation step : steps) {
              Relation next = lower.get(i).compose(step);
              if (!step.implies(PART.converse()) && !next.isUniversal()) {
                return false;
              }
              if (!next.isEmpty() && !lower.contains(next)) {
                lower.add(next);
              }
            }
          }
          return true;
        });
  }

  /** A point that shares interior with a region is within it. */
  boolean isWorthKeeping(Relation path, DimensionType end) {
    if (path.isEmpty() || aim.isUniversal()) {
      return !path.isEmpty() && !path.isUniversal();
    }
    Relation enough = aim == PART.converse() && end != DimensionType.REGION ? OVERLAP : aim;
    return path.implies(enough) || (aim == APART && path.implies(PART));
  }
}
