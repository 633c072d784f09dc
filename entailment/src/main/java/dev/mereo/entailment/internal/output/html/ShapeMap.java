package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.report.Count;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The shapes of a conflict's places, and a closer view if what matters is too small to see.
 *
 * <p>Red marks the part that sticks out, the part that two share, or the gap between them. An
 * ignored geometry is not drawn, nor is a label point whose literal is on the feature itself.
 */
final class ShapeMap {
  /** In pixels: anything smaller gets a closer view. */
  private static final double LEGIBLE = 30;

  /** In pixels: anything smaller is ringed. */
  private static final double VISIBLE = 9;

  private final Projection projection;
  private final Map<Place, Geometry> shapes = new LinkedHashMap<>();
  private final Optional<Discrepancy> discrepancy;

  private ShapeMap(Sketch sketch, List<Place> drawn) {
    projection = Projection.of(drawn.stream().map(p -> p.shape().orElseThrow()).toList());
    drawn.forEach(
        p -> shapes.put(p, projection.join(projection.coordinates(p.shape().orElseThrow()))));
    discrepancy =
        sketch.steps().stream()
            .filter(step -> step.ground() == Step.Ground.SHAPES)
            .flatMap(step -> Discrepancy.of(step, sketch.demandedOf(step), projection).stream())
            .findFirst();
  }

  /** No figure if none of the places has a shape. */
  static List<Markup> figures(Sketch sketch, List<Place> places) {
    List<Place> drawn = places.stream().filter(place -> place.shape().isPresent()).toList();
    return drawn.isEmpty() ? List.of() : new ShapeMap(sketch, drawn).figures(places);
  }

  /** Stripes tell a discrepancy from a shape without colour. A page needs them once. */
  static Markup hatching() {
    Markup stripes =
        tag("pattern")
            .with("id", "hatch")
            .with("width", 5)
            .with("height", 5)
            .with("patternUnits", "userSpaceOnUse")
            .with("patternTransform", "rotate(45)")
            .add(tag("rect").with("width", 2).with("height", 5));
    return tag("svg", "spoken").with("aria-hidden", "true").add(stripes);
  }

  private List<Markup> figures(List<Place> places) {
    Envelope all = new Envelope();
    shapes.values().forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
    if (!Double.isFinite(all.getDiameter())) {
      return List.of();
    }
    Frame overview = new Frame(all, projection.isOnGlobe());
    Optional<Frame> detail = detail(overview);
    String names = Count.list(shapes.keySet().stream().map(Place::name).toList(), 6);
    List<Markup> figures = new ArrayList<>();
    figures.add(tag("figure").add(draw(overview, detail, "Map of " + names), legend(places)));
    detail.ifPresent(
        frame ->
            figures.add(
                tag("figure")
                    .add(
                        draw(frame, Optional.empty(), "Closer map of " + names),
                        tag("figcaption").text("The marked area, enlarged"))));
    return figures;
  }

  /** The discrepancy, with the smallest shape if that is tiny too; or else the smallest shape. */
  private Optional<Frame> detail(Frame overview) {
    Envelope smallest = bySize(overview).get(shapes.size() - 1).getValue().getEnvelopeInternal();
    Envelope focus =
        discrepancy.map(d -> d.geometry().getEnvelopeInternal()).orElse(smallest).copy();
    if (overview.size(focus) >= LEGIBLE
        && discrepancy.filter(d -> d.geometry().getArea() > 0).isPresent()) {
      // Slivers along a border can be far apart, and each too thin to see.
      focus =
          Projection.parts(discrepancy.orElseThrow().geometry()).stream()
              .max(Comparator.comparingDouble(Geometry::getArea))
              .orElseThrow()
              .getEnvelopeInternal();
    }
    if (overview.size(smallest) < LEGIBLE) {
      focus.expandToInclude(smallest);
    }
    if (overview.size(focus) >= (overview.size(smallest) < LEGIBLE ? 2 : 1) * LEGIBLE
        || focus.getDiameter() == 0) {
      return Optional.empty();
    }
    focus.expandBy(focus.getDiameter() / 3);
    return Optional.of(new Frame(focus, projection.isOnGlobe()));
  }

  /** Largest first, so that no shape hides a smaller one. */
  private List<Map.Entry<Place, Geometry>> bySize(Frame frame) {
    return shapes.entrySet().stream()
        .sorted(Comparator.comparingDouble(e -> -frame.size(e.getValue().getEnvelopeInternal())))
        .toList();
  }

  private Markup draw(Frame frame, Optional<Frame> detail, String summary) {
    Markup svg = Markup.svg("map", Frame.WIDTH, Frame.HEIGHT, summary).add(frame.grid());
    for (Map.Entry<Place, Geometry> entry : bySize(frame)) {
      Geometry pixels = frame.toPixels(entry.getValue());
      Markup shape = Outline.draw(pixels, "shape " + entry.getKey().tone());
      if (pixels.getDimension() > 0 && pixels.getEnvelopeInternal().getDiameter() < VISIBLE) {
        shape.add(ring(pixels));
      }
      svg.add(shape.add(tag("title").text(entry.getKey().name())));
    }
    discrepancy.ifPresent(
        found -> {
          Geometry pixels = frame.toPixels(found.geometry());
          // A dot would hide the point that it marks.
          svg.add(
              pixels.getEnvelopeInternal().getDiameter() == 0
                  ? tag("g", classes(found)).add(ring(pixels))
                  : Outline.draw(pixels, classes(found)));
        });
    detail.ifPresent(closer -> svg.add(window(frame, closer)));
    return svg.add(frame.scale());
  }

  private static String classes(Discrepancy found) {
    return found.isGap() ? "discrepancy gap" : "discrepancy";
  }

  private static Markup ring(Geometry pixels) {
    Coordinate centre = pixels.getEnvelopeInternal().centre();
    return tag("circle").with("cx", centre.x).with("cy", centre.y).with("r", VISIBLE - 1);
  }

  private Markup window(Frame frame, Frame closer) {
    Geometry any = shapes.values().iterator().next();
    Envelope box =
        frame.toPixels(any.getFactory().toGeometry(closer.extent())).getEnvelopeInternal();
    box.expandBy(Math.max(0, 14 - box.getWidth() / 2), Math.max(0, 11 - box.getHeight() / 2));
    return tag("rect", "window")
        .at(box.getMinX(), box.getMinY())
        .with("width", box.getWidth())
        .with("height", box.getHeight());
  }

  private Markup legend(List<Place> places) {
    Markup legend = tag("figcaption");
    shapes.keySet().forEach(place -> legend.add(key(place.tone(), place.name())));
    discrepancy.ifPresent(found -> legend.add(key(classes(found), found.caption())));
    List<String> missing =
        places.stream().filter(place -> !shapes.containsKey(place)).map(Place::name).toList();
    if (!missing.isEmpty()) {
      legend.add(tag("p").text("No shape for " + Count.list(missing, 4) + "."));
    }
    if (!projection.isOnGlobe()) {
      legend.add(tag("p").text("In the data's own coordinates, which cannot be put on the globe."));
    }
    if (projection.crossesAntimeridian()) {
      legend.add(tag("p").text("Drawn across 180°, although shapes are not compared across it."));
    }
    return legend;
  }

  private static Markup key(String classes, String words) {
    return tag("span").add(tag("i", "swatch " + classes)).text(words);
  }
}
