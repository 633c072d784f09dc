package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Reach;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.NotLocal;
import dev.mereo.sources.internal.Bounds;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Fetches the statements and shapes that decide how some places relate to others. If statements and
 * shapes agree, the rest of the data could not change the answer. Where that is in doubt, it throws
 * {@link NotLocal}.
 *
 * <p>A path that says anything has at most one step between two shapes. So it is a walk to a shape,
 * a search near that, and a walk on.
 */
final class Neighbourhood {
  /** Up to so many places on each side are related pair by pair, with no search among shapes. */
  private static final int FEW = 50;

  private static final int MOST_STARTS = 20_000;

  private final Lexicon lexicon;
  private final Excerpt excerpt;
  private final Interpretation how;
  private final Sites sites;

  Neighbourhood(Lexicon lexicon, Excerpt excerpt, Interpretation how) {
    this.lexicon = lexicon;
    this.excerpt = excerpt;
    this.how = how;
    this.sites = new Sites(lexicon, excerpt, how);
  }

  /**
   * Fetches for the pairs from one domain to another that may be in a relation, and narrows the
   * domains. The universal relation stands for the tightest one, whatever it is.
   */
  Selection fetch(Domain from, Domain to, Relation target) {
    if (to.size() < from.size()) {
      Selection turned = fetch(to, from, target.converse());
      return new Selection(turned.objects(), Domain.ANY, turned.subjects());
    }
    NotLocal.unless(from.size() <= MOST_STARTS, "too many places are asked about");
    sites.describe(from.nodes());
    Set<Node> reached = new LinkedHashSet<>(from.nodes());
    Domain ends = to;
    if (to.size() <= FEW || (!to.isAny() && target.allows(Rcc8.DC))) {
      between(from.nodes(), to.nodes(), target, reached);
      requirePlaces(to.nodes());
    } else {
      Set<Node> candidates = around(from.nodes(), to, target, reached);
      fetchAmong(candidates);
      ends = to.intersect(Domain.of(sites.withCompanions(candidates)));
    }
    requirePlaces(from.nodes());
    sites.settle(reached);

    return new Selection(from, Domain.ANY, ends);
  }

  private Walk walk(Collection<Node> starts, Relation aim, Walk.Range range, Set<Node> reached) {
    Walk walk = new Walk(lexicon, excerpt, sites, aim, range).from(starts);
    reached.addAll(walk.labels().keySet());
    return walk;
  }

  private void between(Set<Node> from, Set<Node> to, Relation target, Set<Node> reached) {
    sites.describe(to);
    Set<Node> both = Domain.of(from).union(Domain.of(to)).nodes();
    if (both.stream()
        .map(sites::of)
        .allMatch(site -> site.shape().isPresent() && site.kind() == Kind.REGION)) {
      fetchAmong(withWholes(both));
      return;
    }
    Set<Node> aboveFrom =
        walk(from, Walk.PART, Walk.Range.THROUGH_SHAPES, reached).labels().keySet();
    Set<Node> aboveTo = walk(to, Walk.PART, Walk.Range.THROUGH_SHAPES, reached).labels().keySet();
    fetchAmong(reached);
    if (sites.areAllPlain() && isContainment(target)) {
      return;
    }
    // A walk from one side is enough if it meets no shape, and one from a large place is long.
    Set<Node> small = aboveFrom.containsAll(to) ? from : aboveTo.containsAll(from) ? to : Set.of();
    if (small.isEmpty() && sites.areAllPlain() && hasParts(from) != hasParts(to)) {
      small = hasParts(from) ? to : from;
    }
    Walk.Range range = sites.areAllPlain() ? Walk.Range.TO_LAST_DESCENT : Walk.Range.TO_SHAPES;
    if (small.isEmpty() || !walk(small, Relation.UNIVERSAL, range, reached).gates().isEmpty()) {
      fromBothSides(both, Relation.UNIVERSAL, reached);
    }
  }

  /** What else is said among some places shows the conflicts and near misses that are closest. */
  private void fetchAmong(Set<Node> places) {
    excerpt.fetch(
        new Selection(Domain.of(places), Domain.of(lexicon.topological()), Domain.of(places)));
  }

  /** Some regions and all that they are stated to lie in, whose large shapes are not fetched. */
  private Set<Node> withWholes(Set<Node> regions) {
    Set<Node> all = new LinkedHashSet<>(regions);
    for (List<Node> frontier = List.copyOf(regions); !frontier.isEmpty(); ) {
      List<Node> parts = frontier;
      frontier =
          lexicon.edges().stream()
              .filter(edge -> edge.implies(Walk.PART))
              .flatMap(edge -> excerpt.get(edge.from(parts)).stream().map(edge::farEnd))
              .filter(whole -> Terms.isTerm(whole) && all.add(whole))
              .toList();
    }
    return all;
  }

  private static boolean isContainment(Relation target) {
    return target == Walk.PART || target == Walk.PART.converse() || target == Relation.IDENTITY;
  }

  private boolean hasParts(Set<Node> places) {
    return lexicon.edges().stream()
        .filter(edge -> !lexicon.identities().contains(edge.predicate()))
        .filter(edge -> edge.implies(Walk.PART.converse()))
        .anyMatch(edge -> excerpt.estimate(edge.from(places)) > 0);
  }

  private void fromBothSides(Collection<Node> places, Relation aim, Set<Node> reached) {
    walk(places, aim, sites.areAllPlain() ? Walk.Range.HALFWAY : Walk.Range.TO_SHAPES, reached);
  }

  /** Finds the candidates by what the target needs at least, and then what decides among them. */
  private Set<Node> around(Set<Node> from, Domain to, Relation target, Set<Node> reached) {
    if (target.allows(Rcc8.DC)) {
      Walk walk = walk(from, Relation.UNIVERSAL, Walk.Range.TO_SHAPES, reached);
      NotLocal.unless(walk.gates().isEmpty(), "a shape is disjoint from most others");
      return walk.labels().keySet();
    }
    boolean areRegions = from.stream().allMatch(place -> sites.of(place).kind() == Kind.REGION);
    Relation aim =
        Stream.of(Walk.PART, Walk.PART.converse())
            .filter(one -> areRegions && target.implies(one))
            .findFirst()
            .orElse(Walk.CONTACT);
    Walk walk = walk(from, aim, Walk.Range.THROUGH_SHAPES, reached);
    if (!walk.gates().isEmpty()) {
      walk.goOn(acrossShapes(walk));
      reached.addAll(walk.labels().keySet());
    }
    List<Node> candidates =
        sites.withCompanions(walk.labels().keySet()).stream().filter(to::contains).toList();
    if (sites.areAllPlain() && (aim == target || target == Relation.IDENTITY)) {
      return walk.labels().keySet();
    }
    if (sites.areAllPlain() && from.size() == 1) {
      candidates =
          candidates.stream()
              .filter(place -> isUndecided(walk.labels().getOrDefault(place, Set.of()), target))
              .toList();
    }
    boolean areAllRegions =
        areRegions && candidates.stream().allMatch(place -> sites.of(place).kind() == Kind.REGION);
    if (!candidates.isEmpty() && !(areAllRegions && aim == target) && target != Walk.CONTACT) {
      Relation rest =
          areAllRegions && target == Relation.of(Rcc8.EC) ? Walk.APART : Relation.UNIVERSAL;
      fromBothSides(Stream.concat(from.stream(), candidates.stream()).toList(), rest, reached);
    }
    return walk.labels().keySet();
  }

  private static boolean isUndecided(Set<Relation> paths, Relation target) {
    Relation known = paths.stream().reduce(Relation.UNIVERSAL, Relation::intersect);
    return !known.implies(target) && !known.contradicts(target);
  }

  /** The places whose shapes meet those that a walk has come to. */
  private Map<Node, Set<Relation>> acrossShapes(Walk walk) {
    Map<Shape, Set<Relation>> gates = new LinkedHashMap<>();
    for (Node gate : walk.gates()) {
      sites
          .shapesOf(gate)
          .forEach(
              shape ->
                  gates
                      .computeIfAbsent(shape, unused -> new HashSet<>())
                      .addAll(walk.labels().getOrDefault(gate, Set.of())));
    }
    Bounds bounds = Bounds.near(gates.keySet().stream().map(Reach::touching).toList());
    Map<Node, Set<Relation>> arrivals = new LinkedHashMap<>();
    Nearby nearby =
        new Nearby(
            excerpt.get(Selection.all(lexicon.serialisations()).withBounds(bounds)),
            how.literals());
    gates.forEach(
        (gate, paths) ->
            nearby.forEach(
                gate,
                (geometry, shape) -> {
                  Position position = gate.relate(shape);
                  boolean areRegions = gate.kind() == Kind.REGION && shape.kind() == Kind.REGION;
                  Stream.of(position.base(), areRegions ? position.base() : position.inclusion())
                      .filter(base -> base != Rcc8.DC)
                      .flatMap(base -> paths.stream().map(path -> path.compose(Relation.of(base))))
                      .filter(path -> !areRegions || walk.isWorthKeeping(path, Kind.REGION))
                      .forEach(
                          path ->
                              arrivals
                                  .computeIfAbsent(geometry, unused -> new HashSet<>())
                                  .add(path));
                }));
    sites.describe(arrivals.keySet());
    Map.copyOf(arrivals)
        .forEach(
            (geometry, paths) ->
                sites
                    .withCompanions(List.of(geometry))
                    .forEach(
                        one ->
                            arrivals
                                .computeIfAbsent(one, unused -> new HashSet<>())
                                .addAll(paths)));
    return arrivals;
  }

  /** Something is a place, and so within itself, only if a statement or a geometry makes it one. */
  private void requirePlaces(Set<Node> nodes) {
    Set<Node> names = new LinkedHashSet<>(nodes);
    Linked.grow(names, Selection.all(lexicon.identities()), excerpt::get);
    Selection statements =
        Selection.all(
            lexicon.topological().stream().filter(p -> !lexicon.identities().contains(p)).toList());
    Function<Domain, Stream<Selection>> about =
        some -> Stream.of(statements.withSubjects(some), statements.withObjects(some));
    List<Node> unproven =
        names.stream()
            .filter(name -> !sites.has(name) || sites.of(name).shape().isEmpty())
            .filter(
                name -> about.apply(Domain.of(name)).noneMatch(any -> any.occursIn(excerpt.data())))
            .toList();
    if (unproven.size() > FEW) {
      about.apply(Domain.of(unproven)).forEach(excerpt::fetch);
    } else {
      for (Node name : unproven) {
        if (!excerpt.witness(statements.withSubjects(Domain.of(name)))) {
          excerpt.witness(statements.withObjects(Domain.of(name)));
        }
      }
    }
  }

  /**
   * The excerpt may have statements about other places, which then pass for regions. No answer
   * rests on that, but a false conflict could set a true statement aside.
   */
  void finish() {
    Selection statements = Selection.all(lexicon.topological());
    while (statements.in(excerpt.data()).anyMatch(one -> strangersIn(one).findAny().isPresent())) {
      List<Node> strangers =
          Reasoning.of(Feed.of("excerpt", excerpt.data()), how)
              .conflicts()
              .flatMap(conflict -> conflict.statements().stream())
              .map(statement -> statement.triple())
              .filter(statements::matches)
              .flatMap(this::strangersIn)
              .toList();
      if (strangers.isEmpty()) {
        return;
      }
      sites.settle(strangers);
    }
  }

  private Stream<Node> strangersIn(Triple statement) {
    return Stream.of(statement.getSubject(), statement.getObject())
        .filter(end -> Terms.isTerm(end) && !sites.has(end));
  }
}
