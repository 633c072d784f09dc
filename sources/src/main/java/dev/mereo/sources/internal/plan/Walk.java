package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.sources.internal.Selection;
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
 * wanted. Composition distributes over intersection here, so the tightest relation of two places is
 * the intersection over single paths, and a path that says nothing can be left out.
 */
final class Walk {
  static final Relation PART = TopologicalProperty.SF_WITHIN.relation();
  static final Relation CONTACT = TopologicalProperty.SF_INTERSECTS.relation();
  static final Relation APART = Relation.of(Rcc8.DC, Rcc8.EC);

  private static final Relation OVERLAP = APART.complement();

  /** How far a walk goes. */
  enum Range {
    /**
     * Through places with shapes too, since a near miss makes a statement say more than they do.
     */
    THROUGH_SHAPES,
    TO_SHAPES,
    /** Not down where a path could only go on down: a walk up from the other end covers that. */
    TO_LAST_DESCENT,
    /** Nor down from what the start is apart from, for a walk from the other end gets that far. */
    HALFWAY
  }

  private final Lexicon lexicon;
  private final Excerpt excerpt;
  private final Sites sites;
  private final Relation aim;
  private final Range range;
  private final Map<Node, Set<Relation>> labels = new LinkedHashMap<>();
  private final Map<Relation, Boolean> lastDescents = new HashMap<>();

  /** The aim is what a path must imply, or the universal relation if anything else will do. */
  Walk(Lexicon lexicon, Excerpt excerpt, Sites sites, Relation aim, Range range) {
    this.lexicon = lexicon;
    this.excerpt = excerpt;
    this.sites = sites;
    this.aim = aim;
    this.range = range;
  }

  /** For each place that it has come to, the relations of the paths that lead there. */
  Map<Node, Set<Relation>> labels() {
    return labels;
  }

  /** The places with shapes that it has come to. */
  List<Node> gates() {
    return labels.keySet().stream().filter(place -> sites.of(place).shape().isPresent()).toList();
  }

  Walk from(Collection<Node> places) {
    Map<Node, Set<Relation>> starts = new LinkedHashMap<>();
    places.forEach(place -> starts.put(place, Set.of(Relation.IDENTITY)));
    goOn(starts);
    return this;
  }

  /** Goes on from some places, to which other paths have led. */
  void goOn(Map<Node, Set<Relation>> arrivals) {
    sites.describe(arrivals.keySet());
    for (Map<Node, Set<Relation>> frontier = newAmong(arrivals); !frontier.isEmpty(); ) {
      Cancellation.check();
      frontier
          .keySet()
          .removeIf(place -> range != Range.THROUGH_SHAPES && sites.of(place).shape().isPresent());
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
    Map<Lexicon.Edge, List<Node>> wanted = new LinkedHashMap<>();
    List<Kind> kinds = sites.areAllPlain() ? List.of(Kind.REGION) : List.of(Kind.values());
    for (Lexicon.Edge edge : lexicon.edges()) {
      Map<List<Object>, Boolean> verdicts = new HashMap<>();
      Predicate<Node> isWorthIt =
          place -> {
            Set<Relation> own = Objects.requireNonNull(frontier.get(place));
            Kind near = sites.of(place).kind();
            return verdicts.computeIfAbsent(
                List.of(own, near),
                unused -> kinds.stream().anyMatch(far -> !onward(own, edge, near, far).isEmpty()));
          };
      wanted.put(edge, frontier.keySet().stream().filter(isWorthIt).toList());
    }
    fetch(wanted);
    Map<Node, Set<Relation>> arrivals = new LinkedHashMap<>();
    wanted.forEach(
        (edge, places) -> {
          List<Triple> statements =
              edge.from(places)
                  .in(excerpt.data())
                  .filter(one -> Terms.isTerm(one.getObject()))
                  .toList();
          sites.describe(statements.stream().map(edge::farEnd).toList());
          for (Triple statement : statements) {
            Node near = edge.isOutgoing() ? statement.getSubject() : statement.getObject();
            Node far = edge.farEnd(statement);
            onward(
                    Objects.requireNonNull(frontier.get(near)),
                    edge,
                    sites.of(near).kind(),
                    sites.of(far).kind())
                .forEach(
                    relation ->
                        arrivals.computeIfAbsent(far, unused -> new HashSet<>()).add(relation));
          }
        });
    return arrivals;
  }

  /** The predicates that are wanted of the same places go in one request. */
  private void fetch(Map<Lexicon.Edge, List<Node>> wanted) {
    Map<List<Object>, Selection> requests = new LinkedHashMap<>();
    wanted.forEach(
        (edge, places) ->
            requests.merge(
                List.of(edge.isOutgoing(), places),
                edge.from(places),
                (one, other) -> one.withPredicates(one.predicates().union(other.predicates()))));
    requests.values().forEach(excerpt::fetch);
  }

  private List<Relation> onward(Set<Relation> paths, Lexicon.Edge edge, Kind near, Kind far) {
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
      case THROUGH_SHAPES, TO_SHAPES -> false;
      case TO_LAST_DESCENT -> canOnlyDescend(path.compose(descent));
      case HALFWAY -> path.implies(APART) || canOnlyDescend(path.compose(descent));
    };
  }

  private boolean canOnlyDescend(Relation path) {
    return lastDescents.computeIfAbsent(
        path,
        unused -> {
          List<Relation> steps =
              lexicon.edges().stream()
                  .map(edge -> edge.relation(Kind.REGION, Kind.REGION))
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
  boolean isWorthKeeping(Relation path, Kind end) {
    if (path.isEmpty() || aim.isUniversal()) {
      return !path.isEmpty() && !path.isUniversal();
    }
    Relation enough = aim == PART.converse() && end != Kind.REGION ? OVERLAP : aim;
    return path.implies(enough) || (aim == APART && path.implies(PART));
  }
}
