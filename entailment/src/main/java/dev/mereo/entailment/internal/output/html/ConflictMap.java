package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.data.CountText;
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
 * Draws the geometries of a conflict's places, and a closer view if what matters is too small to
 * see.
 *
 * <p>Red marks the part that sticks out, the part that two share, or the gap between them. An
 * ignored geometry is not drawn, nor is a label point whose literal is on the feature itself.
 */
final class ConflictMap {
  /** In pixels: anything smaller gets a closer view. */
  private static final double LEGIBLE = 30;

  /** In pixels: anything smaller is ringed. */
  private static final double VISIBLE = 9;

  private final MapProjection projection;
  private final Map<ConflictPlace, Geometry> geometries = new LinkedHashMap<>();
  private final Optional<FaultGeometry> faultGeometry;

  private ConflictMap(ConflictGraph conflictGraph, List<ConflictPlace> located) {
    projection = MapProjection.of(located.stream().map(p -> p.geometry().orElseThrow()).toList());
    located.forEach(
        p ->
            geometries.put(p, projection.join(projection.coordinates(p.geometry().orElseThrow()))));
    faultGeometry =
        conflictGraph.steps().stream()
            .filter(step -> step.ground() == ConflictEdge.Ground.SHAPES)
            .flatMap(
                step -> FaultGeometry.of(step, conflictGraph.demandedOf(step), projection).stream())
            .findFirst();
  }

  /** No figure if none of the places has a geometry. */
  static List<Markup> figures(ConflictGraph conflictGraph, List<ConflictPlace> places) {
    List<ConflictPlace> located =
        places.stream().filter(place -> place.geometry().isPresent()).toList();
    return located.isEmpty() ? List.of() : new ConflictMap(conflictGraph, located).figures(places);
  }

  /** Stripes tell a fault from a geometry without colour. A page needs them once. */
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

  private List<Markup> figures(List<ConflictPlace> places) {
    Envelope all = new Envelope();
    geometries.values().forEach(geometry -> all.expandToInclude(geometry.getEnvelopeInternal()));
    if (!Double.isFinite(all.getDiameter())) {
      return List.of();
    }
    MapFrame overview = new MapFrame(all, projection.isOnGlobe());
    Optional<MapFrame> detail = detail(overview);
    String names =
        CountText.list(geometries.keySet().stream().map(ConflictPlace::name).toList(), 6);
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

  /** The fault, with the smallest geometry if that is tiny too; or else the smallest geometry. */
  private Optional<MapFrame> detail(MapFrame overview) {
    Envelope smallest =
        bySize(overview).get(geometries.size() - 1).getValue().getEnvelopeInternal();
    Envelope focus =
        faultGeometry.map(d -> d.geometry().getEnvelopeInternal()).orElse(smallest).copy();
    if (overview.size(focus) >= LEGIBLE
        && faultGeometry.filter(d -> d.geometry().getArea() > 0).isPresent()) {
      // Slivers along a border can be far apart, and each too thin to see.
      focus =
          MapProjection.parts(faultGeometry.orElseThrow().geometry()).stream()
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
    return Optional.of(new MapFrame(focus, projection.isOnGlobe()));
  }

  /** Largest first, so that no geometry hides a smaller one. */
  private List<Map.Entry<ConflictPlace, Geometry>> bySize(MapFrame frame) {
    return geometries.entrySet().stream()
        .sorted(Comparator.comparingDouble(e -> -frame.size(e.getValue().getEnvelopeInternal())))
        .toList();
  }

  private Markup draw(MapFrame frame, Optional<MapFrame> detail, String summary) {
    Markup svg = Markup.svg("map", MapFrame.WIDTH, MapFrame.HEIGHT, summary).add(frame.grid());
    for (Map.Entry<ConflictPlace, Geometry> entry : bySize(frame)) {
      Geometry pixels = frame.toPixels(entry.getValue());
      Markup geometry = SvgOutline.draw(pixels, "shape " + entry.getKey().tone());
      if (pixels.getDimension() > 0 && pixels.getEnvelopeInternal().getDiameter() < VISIBLE) {
        geometry.add(ring(pixels));
      }
      svg.add(geometry.add(tag("title").text(entry.getKey().name())));
    }
    faultGeometry.ifPresent(
        found -> {
          Geometry pixels = frame.toPixels(found.geometry());
          // A dot would hide the point that it marks.
          svg.add(
              pixels.getEnvelopeInternal().getDiameter() == 0
                  ? tag("g", classes(found)).add(ring(pixels))
                  : SvgOutline.draw(pixels, classes(found)));
        });
    detail.ifPresent(closer -> svg.add(window(frame, closer)));
    return svg.add(frame.scale());
  }

  private static String classes(FaultGeometry found) {
    return found.isGap() ? "discrepancy gap" : "discrepancy";
  }

  private static Markup ring(Geometry pixels) {
    Coordinate centre = pixels.getEnvelopeInternal().centre();
    return tag("circle").with("cx", centre.x).with("cy", centre.y).with("r", VISIBLE - 1);
  }

  private Markup window(MapFrame frame, MapFrame closer) {
    Geometry any = geometries.values().iterator().next();
    Envelope box =
        frame.toPixels(any.getFactory().toGeometry(closer.extent())).getEnvelopeInternal();
    box.expandBy(Math.max(0, 14 - box.getWidth() / 2), Math.max(0, 11 - box.getHeight() / 2));
    return tag("rect", "window")
        .at(box.getMinX(), box.getMinY())
        .with("width", box.getWidth())
        .with("height", box.getHeight());
  }

  private Markup legend(List<ConflictPlace> places) {
    Markup legend = tag("figcaption");
    geometries.keySet().forEach(place -> legend.add(key(place.tone(), place.name())));
    faultGeometry.ifPresent(found -> legend.add(key(classes(found), found.caption())));
    List<String> missing =
        places.stream()
            .filter(place -> !geometries.containsKey(place))
            .map(ConflictPlace::name)
            .toList();
    if (!missing.isEmpty()) {
      legend.add(tag("p").text("No shape for " + CountText.list(missing, 4) + "."));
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
