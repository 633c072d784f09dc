package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.places.Site;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.NotLocal;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The shape and kind of each place that has been asked about, as the core will see them. It throws
 * {@link NotLocal} for a place that is neither a shape nor plainly a region.
 */
final class Sites {
  private final Lexicon lexicon;
  private final Excerpt excerpt;
  private final Interpretation how;
  private final Selection attributes;
  private final boolean hasClasses;
  private final boolean areAllPlain;
  private final Map<Node, Site> sites = new HashMap<>();
  private final Set<Node> settled = new HashSet<>();

  Sites(Lexicon lexicon, Excerpt excerpt, Interpretation how) {
    this.lexicon = lexicon;
    this.excerpt = excerpt;
    this.how = how;
    Set<Node> literal = new LinkedHashSet<>(lexicon.serialisations());
    literal.addAll(lexicon.used(List.of(Lexicon.geo("dimension"))));
    attributes = Selection.all(literal);
    // Where there are geometries, a place is asked for its class in any case.
    hasClasses = !literal.isEmpty() || excerpt.witness(lexicon.geometryTypings());
    areAllPlain =
        !hasClasses
            && lexicon.links().isEmpty()
            && lexicon.edges().stream().noneMatch(Sites::crosses);
  }

  private static boolean crosses(Lexicon.Edge edge) {
    return edge.senses().stream().anyMatch(sense -> sense.is(TopologicalProperty.SF_CROSSES));
  }

  /** Whether every place is sure to be a region with no geometry. */
  boolean areAllPlain() {
    return areAllPlain;
  }

  boolean has(Node place) {
    return areAllPlain || sites.containsKey(place);
  }

  /** That of a place that has been described. */
  Site of(Node place) {
    return areAllPlain ? Site.unknown(place) : Objects.requireNonNull(sites.get(place));
  }

  /** Fetches the geometries of some places, and all that says of which kind they are. */
  void describe(Collection<Node> places) {
    Set<Node> group =
        places.stream()
            .filter(place -> !has(place))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (group.isEmpty()) {
      return;
    }
    Graph description = GraphMemFactory.createDefaultGraphSameTerm();
    Linked.grow(group, Selection.all(lexicon.links()), excerpt::get).forEach(description::add);
    excerpt.get(attributes.withSubjects(Domain.of(group))).forEach(description::add);
    if (hasClasses) {
      excerpt.get(lexicon.typings().withSubjects(Domain.of(group))).forEach(description::add);
    }
    for (Site site :
        Reasoning.of(lexicon.axioms().then(Feed.of("places", description)), how).sites(group)) {
      boolean isPlain =
          site.kind() == Kind.REGION
              && site.footing() != Site.Footing.STATEMENTS
              && Stream.concat(lexicon.links().stream(), lexicon.serialisations().stream())
                  .noneMatch(predicate -> description.contains(site.node(), predicate, Node.ANY));
      NotLocal.unless(
          site.shape().map(shape -> shape.placed().isPresent()).orElse(isPlain),
          "a place with no shape may be no region");
      sites.put(site.node(), site);
    }
  }

  /** Some places with their geometries and their features, which are places too. */
  Set<Node> withCompanions(Collection<Node> places) {
    Set<Node> all = new LinkedHashSet<>(places);
    Linked.grow(all, Selection.all(lexicon.links()), links -> links.in(excerpt.data()).toList());
    return all;
  }

  /** Every shape that the rules of the standard may take for a place. */
  List<Shape> shapesOf(Node place) {
    return withCompanions(List.of(place)).stream()
        .flatMap(one -> of(one).shape().stream())
        .distinct()
        .toList();
  }

  /**
   * Makes sure that no statement changes what some places are: a region by presumption is none if
   * it lies in a line, and a point is only a label if its feature contains anything.
   */
  void settle(Collection<Node> places) {
    for (List<Node> open = unsettled(places); !open.isEmpty(); ) {
      describe(open);
      List<Node> next = new ArrayList<>();
      for (Lexicon.Edge edge : lexicon.edges()) {
        List<Triple> statements =
            excerpt
                .get(edge.from(open.stream().filter(place -> mayChange(of(place), edge)).toList()))
                .stream()
                .filter(statement -> Terms.isTerm(statement.getObject()))
                .toList();
        List<Node> others = statements.stream().map(edge::farEnd).toList();
        describe(others);
        statements.forEach(statement -> requireNoChange(statement, edge));
        next.addAll(others);
      }
      open = unsettled(next);
    }
  }

  private List<Node> unsettled(Collection<Node> places) {
    return areAllPlain ? List.of() : places.stream().filter(settled::add).toList();
  }

  private static boolean mayChange(Site site, Lexicon.Edge edge) {
    return site.shape().isPresent()
        ? Kind.POINT.hasDimensionOf(site.kind())
        : crosses(edge)
            || edge.senses().stream()
                .anyMatch(sense -> !sense.needsRegions() && !sense.canHold(Kind.REGION, Kind.LINE));
  }

  private void requireNoChange(Triple statement, Lexicon.Edge edge) {
    Site far = of(edge.farEnd(statement));
    Site near = of(edge.isOutgoing() ? statement.getSubject() : statement.getObject());
    Site subject = of(statement.getSubject());
    for (Sense sense : edge.senses()) {
      boolean isHarmless;
      if (near.shape().isPresent()) {
        isHarmless =
            sense.relation().isEmpty()
                || !sense.relation().implies(TopologicalProperty.SF_CONTAINS.relation());
      } else {
        isHarmless =
            sense.is(TopologicalProperty.SF_CROSSES)
                ? subject.kind() != Kind.REGION
                : far.kind() == Kind.REGION;
      }
      NotLocal.unless(
          isHarmless && sense.canHold(near.kind(), far.kind()),
          "a statement may change what a place is");
    }
  }
}
