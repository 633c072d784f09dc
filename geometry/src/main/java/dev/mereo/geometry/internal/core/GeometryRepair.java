package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.edges.FastValidityCheck;
import dev.mereo.geometry.internal.edges.Linework;
import dev.mereo.geometry.internal.edges.PolygonBoundary;
import dev.mereo.geometry.internal.edges.RingCrossings;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Makes a geometry valid, as RelateNG needs, and flat: a collection is left only where dimensions
 * are mixed, and no part is empty.
 */
public final class GeometryRepair {
  /** Below this many vertices, JTS is quick enough to repair a region as a whole. */
  private static final int LEAST_BY_PARTS = 1000;

  private GeometryRepair() {}

  public static Geometry validate(Geometry geometry) {
    return validate(geometry, fault -> {});
  }

  /** Tells what was wrong, if it has to repair anything. */
  public static Geometry validate(Geometry geometry, Consumer<String> repaired) {
    if (geometry instanceof Point && !geometry.isEmpty() && geometry.getCoordinate().isValid()) {
      return geometry;
    }
    try {
      TopologyValidationError error =
          isPlainlyValid(geometry) ? null : new IsValidOp(geometry).getValidationError();
      if (error == null) {
        return flatten(geometry);
      }
      String fault =
          "%s at %s %s"
              .formatted(
                  error.getMessage().toLowerCase(Locale.ROOT),
                  error.getCoordinate().x,
                  error.getCoordinate().y);
      RingCrossings.requireFew(geometry);
      Optional<Geometry> byParts =
          geometry instanceof Polygonal && geometry.getNumPoints() >= LEAST_BY_PARTS
              ? PartwiseRepair.of(geometry)
              : Optional.empty();
      Geometry fixed = byParts.orElseGet(() -> asWhole(geometry, fault));
      if (fixed.isEmpty() || fixed.getDimension() < geometry.getDimension()) {
        throw new BadGeometryException("it is invalid and collapses: " + fault);
      }
      repaired.accept("it is invalid (" + fault + ") and was repaired");
      return fixed;
    } catch (TopologyException | IllegalArgumentException e) {
      throw new BadGeometryException("it is invalid and cannot be repaired: " + e.getMessage());
    }
  }

  static Geometry asWhole(Geometry geometry, String fault) {
    Geometry fixed = GeometryFixer.fix(turned(geometry));
    // One pass can leave two parts that share an edge, where a ring runs back along itself.
    fixed = flatten(fixed.isValid() ? fixed : GeometryFixer.fix(fixed));
    if (!fixed.isValid()) {
      throw new BadGeometryException("it is invalid and cannot be repaired: " + fault);
    }
    return fixed;
  }

  /** A fast test of validity. False means unknown, not invalid. */
  static boolean isPlainlyValid(Geometry geometry) {
    if (!(geometry instanceof Polygonal)) {
      return false;
    }
    Linework linework = Linework.of(geometry);
    for (int i = 0; i < linework.size(); i++) {
      if (!Double.isFinite(linework.x(i) + linework.y(i))) {
        return false;
      }
    }
    return FastValidityCheck.areValid(linework, PolygonBoundary.ofRegion(linework));
  }

  /** The fixer can lose the whole of a ring that retraces an edge, but only in one direction. */
  static Geometry turned(Geometry geometry) {
    Geometry copy = geometry.copy();
    copy.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LinearRing ring
                  && !ring.isSimple()
                  && GeometryFixer.fix(JtsGeometries.FACTORY.createPolygon(ring)).isEmpty()) {
                CoordinateSequences.reverse(ring.getCoordinateSequence());
              }
            });
    return copy;
  }

  static Geometry flatten(Geometry geometry) {
    List<Geometry> polygons = new ArrayList<>();
    List<Geometry> others = new ArrayList<>();
    collect(geometry, polygons, others);
    Geometry area = JtsGeometries.FACTORY.buildGeometry(polygons);
    // The polygons of a collection may overlap or share edges, which those of a multipolygon may
    // not.
    if (polygons.size() > 1
        && !geometry.getGeometryType().equals(Geometry.TYPENAME_MULTIPOLYGON)
        && !area.isValid()) {
      RingCrossings.requireFew(area);
      area = OverlayNGRobust.union(polygons);
    }
    dropCovered(others, area);
    if (others.stream().anyMatch(part -> part.getDimension() == 0)) {
      List<Geometry> lines = others.stream().filter(part -> part.getDimension() == 1).toList();
      others.removeIf(part -> part.getDimension() == 1);
      dropCovered(others, JtsGeometries.FACTORY.buildGeometry(lines));
      others.addAll(lines);
    }
    if (others.isEmpty()) {
      return area;
    }
    collect(area, others, others);
    return JtsGeometries.FACTORY.buildGeometry(others);
  }

  /** A polygon that comes with its label point, as is common in KML, is still just a region. */
  private static void dropCovered(List<Geometry> parts, Geometry cover) {
    if (!parts.isEmpty() && !cover.isEmpty()) {
      RelateNG prepared = RelateNG.prepare(cover);
      parts.removeIf(part -> prepared.evaluate(part, RelatePredicate.covers()));
    }
  }

  private static void collect(Geometry geometry, List<Geometry> polygons, List<Geometry> others) {
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        collect(geometry.getGeometryN(i), polygons, others);
      }
    } else if (!geometry.isEmpty()) {
      (geometry.getDimension() == 2 ? polygons : others)
          .add(
              geometry instanceof LinearRing ring
                  ? JtsGeometries.FACTORY.createLineString(ring.getCoordinates())
                  : geometry);
    }
  }
}
