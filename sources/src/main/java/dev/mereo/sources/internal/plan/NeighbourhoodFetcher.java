package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.operation.SearchWindow;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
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
 * Fetches the statements and geometries that decide how some places relate to others. If statements
 * and geometries agree, the rest of the data could not change the answer. Where that is in doubt,
 * it throws {@link FullRecomputationRequired}.
 *
 * <p>A path that constrains its ends needs at most one step between two geometries. So it is found
 * by a walk along statements to a geometry, a spatial search near that, and a further walk.
 */
final class NeighbourhoodFetcher {
  /**
   * Up to so many places on each side are related pair by pair, with no search among geometries.
   */
  private static final int FEW = 50;

  private static final int MOST_STARTS = 20_000;

  private final SpatialPredicates spatialPredicates;
  private final FetchCache fetched;
  private final ReasonerConfiguration configuration;
  private final PlaceDescriptions descriptions;

  NeighbourhoodFetcher(
      SpatialPredicates spatialPredicates,
      FetchCache fetched,
      ReasonerConfiguration configuration) {
    this.spatialPredicates = spatialPredicates;
    this.fetched = fetched;
    this.configuration = configuration;
    this.descriptions = new PlaceDescriptions(spatialPredicates, fetched, configuration);
  }

  /**
   * Fetches for the pairs from one domain to another that may be in a relation, and narrows the
   * domains. The universal relation asks for the minimal label, whatever it is.
   */
  TripleSelection fetch(TermDomain from, TermDomain to, Relation target) {
    if (to.size() < from.size()) {
      TripleSelection turned = fetch(to, from, target.converse());
      return new TripleSelection(turned.objects(), TermDomain.ANY, turned.subjects());
    }
    FullRecomputationRequired.unless(from.size() <= MOST_STARTS, "too many places are asked about");
    descriptions.describe(from.nodes());
    Set<Node> reached = new LinkedHashSet<>(from.nodes());
    TermDomain ends = to;
    if (to.size() <= FEW || (!to.isAny() && target.allows(Rcc8.DC))) {
      between(from.nodes(), to.nodes(), target, reached);
      requirePlaces(to.nodes());
    } else {
      Set<Node> candidates = around(from.nodes(), to, target, reached);
      fetchAmong(candidates);
      ends = to.intersect(TermDomain.of(descriptions.withLinkedPlaces(candidates)));
    }
    requirePlaces(from.nodes());
    descriptions.confirmDimensions(reached);

    return new TripleSelection(from, TermDomain.ANY, ends);
  }

  private StatementWalk walk(
      Collection<Node> starts, Relation aim, StatementWalk.Range range, Set<Node> reached) {
    StatementWalk walk =
        new StatementWalk(spatialPredicates, fetched, descriptions, aim, range).from(starts);
    reached.addAll(walk.labels().keySet());
    return walk;
  }

  private void between(Set<Node> from, Set<Node> to, Relation target, Set<Node> reached) {
    descriptions.describe(to);
    Set<Node> both = TermDomain.of(from).union(TermDomain.of(to)).nodes();
    if (both.stream()
        .map(descriptions::of)
        .allMatch(
            description ->
                description.geometry().isPresent()
                    && description.dimension() == DimensionType.REGION)) {
      fetchAmong(withWholes(both));
      return;
    }
    Set<Node> aboveFrom =
        walk(from, StatementWalk.PART, StatementWalk.Range.THROUGH_GEOMETRIES, reached)
            .labels()
            .keySet();
    Set<Node> aboveTo =
        walk(to, StatementWalk.PART, StatementWalk.Range.THROUGH_GEOMETRIES, reached)
            .labels()
            .keySet();
    fetchAmong(reached);
    if (descriptions.areAllPlain() && isContainment(target)) {
      return;
    }
    // A walk from one side is enough if it meets no geometry, and one from a large place is long.
    Set<Node> small = aboveFrom.containsAll(to) ? from : aboveTo.containsAll(from) ? to : Set.of();
    if (small.isEmpty() && descriptions.areAllPlain() && hasParts(from) != hasParts(to)) {
      small = hasParts(from) ? to : from;
    }
    StatementWalk.Range range =
        descriptions.areAllPlain()
            ? StatementWalk.Range.TO_LAST_DESCENT
            : StatementWalk.Range.TO_GEOMETRIES;
    if (small.isEmpty() || !walk(small, Relation.UNIVERSAL, range, reached).gates().isEmpty()) {
      fromBothSides(both, Relation.UNIVERSAL, reached);
    }
  }

  /** What else is said among some places shows the conflicts and near misses that are closest. */
  private void fetchAmong(Set<Node> places) {
    fetched.fetch(
        new TripleSelection(
            TermDomain.of(places),
            TermDomain.of(spatialPredicates.topological()),
            TermDomain.of(places)));
  }

  /**
   * Some regions and all that they are stated to lie in, whose large geometries are not fetched.
   */
  private Set<Node> withWholes(Set<Node> regions) {
    Set<Node> all = new LinkedHashSet<>(regions);
    for (List<Node> frontier = List.copyOf(regions); !frontier.isEmpty(); ) {
      List<Node> parts = frontier;
      frontier =
          spatialPredicates.edges().stream()
              .filter(edge -> edge.implies(StatementWalk.PART))
              .flatMap(edge -> fetched.get(edge.from(parts)).stream().map(edge::farEnd))
              .filter(whole -> TermDictionary.isTerm(whole) && all.add(whole))
              .toList();
    }
    return all;
  }

  private static boolean isContainment(Relation target) {
    return target == StatementWalk.PART
        || target == StatementWalk.PART.converse()
        || target == Relation.IDENTITY;
  }

  private boolean hasParts(Set<Node> places) {
    return spatialPredicates.edges().stream()
        .filter(edge -> !spatialPredicates.identities().contains(edge.predicate()))
        .filter(edge -> edge.implies(StatementWalk.PART.converse()))
        .anyMatch(edge -> fetched.estimate(edge.from(places)) > 0);
  }

  private void fromBothSides(Collection<Node> places, Relation aim, Set<Node> reached) {
    walk(
        places,
        aim,
        descriptions.areAllPlain()
            ? StatementWalk.Range.HALFWAY
            : StatementWalk.Range.TO_GEOMETRIES,
        reached);
  }

  /** Finds the candidates by what the target needs at least, and then what decides among them. */
  private Set<Node> around(Set<Node> from, TermDomain to, Relation target, Set<Node> reached) {
    if (target.allows(Rcc8.DC)) {
      StatementWalk walk =
          walk(from, Relation.UNIVERSAL, StatementWalk.Range.TO_GEOMETRIES, reached);
      FullRecomputationRequired.unless(
          walk.gates().isEmpty(), "a shape is disjoint from most others");
      return walk.labels().keySet();
    }
    boolean areRegions =
        from.stream().allMatch(place -> descriptions.of(place).dimension() == DimensionType.REGION);
    Relation aim =
        Stream.of(StatementWalk.PART, StatementWalk.PART.converse())
            .filter(one -> areRegions && target.implies(one))
            .findFirst()
            .orElse(StatementWalk.CONTACT);
    StatementWalk walk = walk(from, aim, StatementWalk.Range.THROUGH_GEOMETRIES, reached);
    if (!walk.gates().isEmpty()) {
      walk.goOn(acrossGeometries(walk));
      reached.addAll(walk.labels().keySet());
    }
    List<Node> candidates =
        descriptions.withLinkedPlaces(walk.labels().keySet()).stream()
            .filter(to::contains)
            .toList();
    if (descriptions.areAllPlain() && (aim == target || target == Relation.IDENTITY)) {
      return walk.labels().keySet();
    }
    if (descriptions.areAllPlain() && from.size() == 1) {
      candidates =
          candidates.stream()
              .filter(place -> isUndecided(walk.labels().getOrDefault(place, Set.of()), target))
              .toList();
    }
    boolean areAllRegions =
        areRegions
            && candidates.stream()
                .allMatch(place -> descriptions.of(place).dimension() == DimensionType.REGION);
    if (!candidates.isEmpty()
        && !(areAllRegions && aim == target)
        && target != StatementWalk.CONTACT) {
      Relation rest =
          areAllRegions && target == Relation.of(Rcc8.EC)
              ? StatementWalk.APART
              : Relation.UNIVERSAL;
      fromBothSides(Stream.concat(from.stream(), candidates.stream()).toList(), rest, reached);
    }
    return walk.labels().keySet();
  }

  private static boolean isUndecided(Set<Relation> paths, Relation target) {
    Relation known = paths.stream().reduce(Relation.UNIVERSAL, Relation::intersect);
    return !known.implies(target) && !known.contradicts(target);
  }

  /** The places whose geometries meet those that a walk has come to. */
  private Map<Node, Set<Relation>> acrossGeometries(StatementWalk walk) {
    Map<PlanarGeometry, Set<Relation>> gates = new LinkedHashMap<>();
    for (Node gate : walk.gates()) {
      descriptions
          .geometriesOf(gate)
          .forEach(
              planar ->
                  gates
                      .computeIfAbsent(planar, unused -> new HashSet<>())
                      .addAll(walk.labels().getOrDefault(gate, Set.of())));
    }
    ValueBounds bounds =
        ValueBounds.near(gates.keySet().stream().map(SearchWindow::touching).toList());
    Map<Node, Set<Relation>> arrivals = new LinkedHashMap<>();
    LocalGeometryIndex index =
        new LocalGeometryIndex(
            fetched.get(TripleSelection.all(spatialPredicates.serialisations()).withBounds(bounds)),
            configuration.literals());
    gates.forEach(
        (gate, paths) ->
            index.forEach(
                gate,
                (geometry, planarGeometry) -> {
                  TopologicalRelation relation = gate.relate(planarGeometry);
                  boolean areRegions =
                      gate.dimensionType() == DimensionType.REGION
                          && planarGeometry.dimensionType() == DimensionType.REGION;
                  Stream.of(relation.base(), areRegions ? relation.base() : relation.inclusion())
                      .filter(base -> base != Rcc8.DC)
                      .flatMap(base -> paths.stream().map(path -> path.compose(Relation.of(base))))
                      .filter(
                          path -> !areRegions || walk.isWorthKeeping(path, DimensionType.REGION))
                      .forEach(
                          path ->
                              arrivals
                                  .computeIfAbsent(geometry, unused -> new HashSet<>())
                                  .add(path));
                }));
    descriptions.describe(arrivals.keySet());
    Map.copyOf(arrivals)
        .forEach(
            (geometry, paths) ->
                descriptions
                    .withLinkedPlaces(List.of(geometry))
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
    LinkTraversal.grow(names, TripleSelection.all(spatialPredicates.identities()), fetched::get);
    TripleSelection statements =
        TripleSelection.all(
            spatialPredicates.topological().stream()
                .filter(p -> !spatialPredicates.identities().contains(p))
                .toList());
    Function<TermDomain, Stream<TripleSelection>> about =
        some -> Stream.of(statements.withSubjects(some), statements.withObjects(some));
    List<Node> unproven =
        names.stream()
            .filter(name -> !descriptions.has(name) || descriptions.of(name).geometry().isEmpty())
            .filter(
                name ->
                    about.apply(TermDomain.of(name)).noneMatch(any -> any.occursIn(fetched.data())))
            .toList();
    if (unproven.size() > FEW) {
      about.apply(TermDomain.of(unproven)).forEach(fetched::fetch);
    } else {
      for (Node name : unproven) {
        if (!fetched.witness(statements.withSubjects(TermDomain.of(name)))) {
          fetched.witness(statements.withObjects(TermDomain.of(name)));
        }
      }
    }
  }

  /**
   * Describes the places of any conflict. The cache may have statements about undescribed places,
   * which are then taken for regions. No answer rests on that, but a false conflict could exclude a
   * true statement.
   */
  void finish() {
    TripleSelection statements = TripleSelection.all(spatialPredicates.topological());
    while (statements
        .in(fetched.data())
        .anyMatch(one -> undescribedIn(one).findAny().isPresent())) {
      List<Node> undescribed =
          Reasoning.of(TripleFeed.of("excerpt", fetched.data()), configuration)
              .conflicts()
              .flatMap(conflict -> conflict.statements().stream())
              .map(statement -> statement.triple())
              .filter(statements::matches)
              .flatMap(this::undescribedIn)
              .toList();
      if (undescribed.isEmpty()) {
        return;
      }
      descriptions.confirmDimensions(undescribed);
    }
  }

  private Stream<Node> undescribedIn(Triple statement) {
    return Stream.of(statement.getSubject(), statement.getObject())
        .filter(end -> TermDictionary.isTerm(end) && !descriptions.has(end));
  }
}
