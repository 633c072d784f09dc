package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.GeometryLinks.GeometryLink;
import dev.mereo.entailment.internal.report.Figures;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the geometry that stands for each feature: its default one, or else its own literal, or
 * else its one geometry of the highest dimension.
 */
final class GeometryChoice {
  private final Corpus corpus;
  private final Drawings drawings;
  private final Declarations declarations;
  private final double tolerance;
  private final Findings findings;
  private final PersistentTable<GeometryLink> chosen = new PersistentTable<>();
  private final IntSet withoutExtent = new IntOpenHashSet();

  GeometryChoice(
      Corpus corpus,
      GeometryLinks links,
      Drawings drawings,
      Declarations declarations,
      double tolerance,
      Findings findings) {
    this.corpus = corpus;
    this.drawings = drawings;
    this.declarations = declarations;
    this.tolerance = tolerance;
    this.findings = findings;
    links.forEach(this::choose);
  }

  private void choose(List<GeometryLink> links, int feature) {
    if (links.size() == 1) {
      if (links.get(0).isDefault() || drawings.shape(feature).isEmpty()) {
        chosen.put(feature, links.get(0));
      }
      return;
    }
    List<GeometryLink> defaults = links.stream().filter(GeometryLink::isDefault).toList();
    if (!defaults.isEmpty()) {
      chooseAmongDefaults(feature, drawnOrAll(defaults));
    } else if (drawings.shape(feature).isEmpty()) {
      chooseByDimension(feature, links);
    }
  }

  private List<GeometryLink> drawnOrAll(List<GeometryLink> links) {
    List<GeometryLink> drawn =
        links.stream().filter(link -> drawings.shape(link.geometry()).isPresent()).toList();
    return drawn.isEmpty() ? links : drawn;
  }

  /** Each default geometry is the feature, so they must be the same shape. */
  private void chooseAmongDefaults(int feature, List<GeometryLink> defaults) {
    GeometryLink first = defaults.get(0);
    boolean agree = true;
    for (GeometryLink other : defaults) {
      Optional<Misfit> misfit = difference(first, other);
      if (misfit.isPresent()) {
        String how =
            Figures.misfit(
                misfit.get(),
                shape(first).relate(shape(other)),
                corpus.shorten(first.geometry()),
                corpus.shorten(other.geometry()));
        String name = Names.full(corpus, feature);
        if (misfit.get().isWithin(tolerance)) {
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
                  drawings.triples(first.geometry()),
                  other.triples(),
                  drawings.triples(other.geometry()));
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
        drawnOrAll(links.stream().filter(link -> dimension(link) == highest).toList());
    GeometryLink first = best.get(0);
    boolean isDrawn = drawings.shape(first.geometry()).isPresent();
    if (best.size() == 1
        || (isDrawn && best.stream().allMatch(other -> difference(first, other).isEmpty()))) {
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
                .formatted(Names.full(corpus, feature), best.size()));
  }

  private void chooseNone(int feature, List<GeometryLink> links) {
    if (links.stream().anyMatch(link -> dimension(link) == 0 || dimension(link) == 1)) {
      withoutExtent.add(feature);
    }
  }

  private int dimension(GeometryLink link) {
    return drawings
        .shape(link.geometry())
        .map(Shape::dimension)
        .orElseGet(() -> declarations.dimension(link.geometry()));
  }

  private Shape shape(GeometryLink link) {
    return drawings.shape(link.geometry()).orElseThrow();
  }

  /** How two geometries differ, if both are drawn and they do. */
  private Optional<Misfit> difference(GeometryLink first, GeometryLink second) {
    if (first.equals(second) || drawings.shape(first.geometry()).isEmpty()) {
      return Optional.empty();
    }
    Position position = shape(first).relate(shape(second));
    return position.base() == Rcc8.EQ
        ? Optional.empty()
        : Optional.of(Misfit.of(shape(first), shape(second), position, Relation.IDENTITY));
  }

  /** By feature. The geometry may have no shape. */
  PersistentTable<GeometryLink> chosen() {
    return chosen;
  }

  /** The features for which none was chosen, and whose geometries suggest they are no regions. */
  IntSet withoutExtent() {
    return withoutExtent;
  }
}
