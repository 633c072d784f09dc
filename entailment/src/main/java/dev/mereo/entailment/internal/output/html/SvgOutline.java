package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.number;
import static dev.mereo.entailment.internal.output.html.Markup.tag;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Draws a geometry in pixels as SVG paths, clipped to the frame and no finer than can be seen. */
final class SvgOutline {
  private static final double FINEST = 0.3;
  private static final int MOST_CHARACTERS = 24_000;

  /** Wider than the frame, so that the edges that clipping makes lie outside it. */
  private static final Envelope VIEW =
      new Envelope(-8, MapFrame.WIDTH + 8, -8, MapFrame.HEIGHT + 8);

  private final double tolerance;
  private final StringBuilder areas = new StringBuilder();
  private final StringBuilder lines = new StringBuilder();
  private final Set<String> points = new LinkedHashSet<>();

  /** The parts that are too small to have an outline, but must not vanish. */
  private final Set<String> specks = new LinkedHashSet<>();

  private SvgOutline(List<Geometry> parts, double tolerance) {
    this.tolerance = tolerance;
    parts.stream().filter(part -> VIEW.intersects(part.getEnvelopeInternal())).forEach(this::add);
  }

  /** A coast that wiggles at every scale is drawn more coarsely until it is short enough. */
  static Markup draw(Geometry pixels, String classes) {
    List<Geometry> parts = MapProjection.parts(pixels);
    SvgOutline outline = new SvgOutline(parts, FINEST);
    while (outline.length() > MOST_CHARACTERS && outline.tolerance < MapFrame.WIDTH) {
      outline = new SvgOutline(parts, 2 * outline.tolerance);
    }
    Markup group = tag("g", classes);
    addPath(group, "area", outline.areas.toString());
    addPath(group, "line", outline.lines.toString());
    addPath(group, "speck", String.join("", outline.specks));
    addPath(group, "point", String.join("", outline.points));
    return group;
  }

  private static void addPath(Markup group, String kind, String data) {
    if (!data.isEmpty()) {
      group.add(tag("path", kind).with("d", data));
    }
  }

  private int length() {
    return areas.length()
        + lines.length()
        + "M000.0 000.0h0".length() * (points.size() + specks.size());
  }

  private void add(Geometry part) {
    if (part.getDimension() == 0) {
      points.add(dot(part.getCoordinate(), tolerance));
    } else if (isSpeck(part)) {
      specks.add(dot(part.getEnvelopeInternal().centre(), 3 * tolerance));
    } else if (part instanceof Polygon polygon) {
      addRing(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        addRing(polygon.getInteriorRingN(i));
      }
    } else {
      Geometry visible =
          VIEW.covers(part.getEnvelopeInternal())
              ? part
              : OverlayNGRobust.overlay(
                  part, part.getFactory().toGeometry(VIEW), OverlayNG.INTERSECTION);
      MapProjection.parts(visible).forEach(line -> trace(line, lines));
    }
  }

  private boolean isSpeck(Geometry part) {
    return part.getEnvelopeInternal().getDiameter() < 4 * tolerance;
  }

  private void addRing(Geometry ring) {
    Coordinate[] visible = new RingClipper(VIEW).clip(ring.getCoordinates());
    if (visible.length > 2 && !isSpeck(ring)) {
      trace(ring.getFactory().createLineString(visible), areas);
      areas.append('z');
    }
  }

  /** Offsets are shorter than positions. They are taken after rounding, so no error adds up. */
  private void trace(Geometry line, StringBuilder path) {
    Coordinate[] positions = DouglasPeuckerSimplifier.simplify(line, tolerance).getCoordinates();
    Coordinate last = new Coordinate(0, 0);
    for (int i = 0; i < positions.length; i++) {
      Coordinate next = snapped(positions[i], 0.1);
      path.append(i == 0 ? "M" : i == 1 ? "l" : " ");
      path.append(number(next.x - last.x)).append(' ').append(number(next.y - last.y));
      last = next;
    }
  }

  private static String dot(Coordinate position, double grid) {
    Coordinate cell = snapped(position, grid);
    return "M" + number(cell.x) + " " + number(cell.y) + "h0";
  }

  private static Coordinate snapped(Coordinate position, double grid) {
    return new Coordinate(Math.rint(position.x / grid) * grid, Math.rint(position.y / grid) * grid);
  }
}
