package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.places.GeometryLinks.GeometryLink;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.SizeText;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the geometry that stands for each feature: its default one, or else its own literal, or
 * else its one geometry of the highest dimension.
 */
final class GeometryChoice {
  private final EncodedGraph graph;
  private final GeometryLiteralTable literals;
  private final DimensionDeclarations declarations;
  private final double tolerance;
  private final Findings findings;
  private final PersistentTable<GeometryLink> chosen = new PersistentTable<>();
  private final IntSet withoutExtent = new IntOpenHashSet();

  GeometryChoice(
      EncodedGraph graph,
      GeometryLinks links,
      GeometryLiteralTable literals,
      DimensionDeclarations declarations,
      double tolerance,
      Findings findings) {
    this.graph = graph;
    this.literals = literals;
    this.declarations = declarations;
    this.tolerance = tolerance;
    this.findings = findings;
    links.forEach(this::choose);
  }

  private void choose(List<GeometryLink> links, int feature) {
    if (links.size() == 1) {
      if (links.get(0).isDefault() || literals.geometry(feature).isEmpty()) {
        chosen.put(feature, links.get(0));
      }
      return;
    }
    List<GeometryLink> defaults = links.stream().filter(GeometryLink::isDefault).toList();
    if (!defaults.isEmpty()) {
      chooseAmongDefaults(feature, locatedOrAll(defaults));
    } else if (literals.geometry(feature).isEmpty()) {
      chooseByDimension(feature, links);
    }
  }

  private List<GeometryLink> locatedOrAll(List<GeometryLink> links) {
    List<GeometryLink> located =
        links.stream().filter(link -> literals.geometry(link.geometry()).isPresent()).toList();
    return located.isEmpty() ? links : located;
  }

  /** Each default geometry is the feature, so they must be equal. */
  private void chooseAmongDefaults(int feature, List<GeometryLink> defaults) {
    GeometryLink first = defaults.get(0);
    boolean agree = true;
    for (GeometryLink other : defaults) {
      Optional<TopologyError> topologyError = difference(first, other);
      if (topologyError.isPresent()) {
        String how =
            SizeText.topologyError(
                topologyError.get(),
                geometry(first).relate(geometry(other)),
                graph.shorten(first.geometry()),
                graph.shorten(other.geometry()));
        String name = PlaceNames.full(graph, feature);
        if (topologyError.get().isWithin(tolerance)) {
          findings
              .about(Findings.Step.GEOMETRY_CHOICE, feature)
              .warn(
                  "near-miss",
                  other.triples().getInt(0),
                  "the default geometries of %s nearly agree, and the first is used: %s"
                      .formatted(name, how));
        } else {
          agree = false;
          findings
              .about(Findings.Step.GEOMETRY_CHOICE, feature)
              .conflict(
                  "Both geometries are %s, but %s.".formatted(name, how),
                  List.of(),
                  first.triples(),
                  literals.triples(first.geometry()),
                  other.triples(),
                  literals.triples(other.geometry()));
        }
      }
    }
    if (agree) {
      chosen.put(feature, first);
    } else {
      chooseNone(feature, defaults);
    }
  }

  private void chooseByDimension(int feature, List<GeometryLink> links) {
    int highest = links.stream().mapToInt(this::dimension).max().orElseThrow();
    List<GeometryLink> best =
        locatedOrAll(links.stream().filter(link -> dimension(link) == highest).toList());
    GeometryLink first = best.get(0);
    boolean isLocated = literals.geometry(first.geometry()).isPresent();
    if (best.size() == 1
        || (isLocated && best.stream().allMatch(other -> difference(first, other).isEmpty()))) {
      chosen.put(feature, first);
      return;
    }
    chooseNone(feature, best);
    findings
        .about(Findings.Step.GEOMETRY_CHOICE, feature)
        .warn(
            "ambiguous-geometry",
            first.triples().getInt(0),
            "%s has %d geometries of its highest dimension, so none stands for it; name one with geo:hasDefaultGeometry"
                .formatted(PlaceNames.full(graph, feature), best.size()));
  }

  private void chooseNone(int feature, List<GeometryLink> links) {
    if (links.stream().anyMatch(link -> dimension(link) == 0 || dimension(link) == 1)) {
      withoutExtent.add(feature);
    }
  }

  private int dimension(GeometryLink link) {
    return literals
        .geometry(link.geometry())
        .map(PlanarGeometry::dimension)
        .orElseGet(() -> declarations.dimension(link.geometry()));
  }

  private PlanarGeometry geometry(GeometryLink link) {
    return literals.geometry(link.geometry()).orElseThrow();
  }

  /** How two geometries differ, if both have usable literals and they do. */
  private Optional<TopologyError> difference(GeometryLink first, GeometryLink second) {
    if (first.equals(second) || literals.geometry(first.geometry()).isEmpty()) {
      return Optional.empty();
    }
    TopologicalRelation actual = geometry(first).relate(geometry(second));
    return actual.base() == Rcc8.EQ
        ? Optional.empty()
        : Optional.of(
            TopologyError.of(geometry(first), geometry(second), actual, Relation.IDENTITY));
  }

  /** By feature. The geometry may have no usable literal. */
  PersistentTable<GeometryLink> chosen() {
    return chosen;
  }

  /** The features for which none was chosen, and whose geometries suggest they are no regions. */
  IntSet withoutExtent() {
    return withoutExtent;
  }
}
