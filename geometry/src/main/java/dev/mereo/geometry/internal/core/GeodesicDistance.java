package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.crs.EdgeDistance;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/**
 * Computes the shortest distance on the ellipsoid between two geometries in degrees, by best-first
 * branch and bound over trees of their edges. Long edges are halved as the search reaches them,
 * until {@link EdgeDistance} can take over.
 */
public final class GeodesicDistance {
  private static final int BRANCHES = 4;

  /** A pair that could gain less than this fraction is dropped, so that ties are not all tried. */
  private static final double NEGLIGIBLE = 1e-12;

  private record Pair(Boundable a, Boundable b, double least) {}

  private final PriorityQueue<Pair> open =
      new PriorityQueue<>(Comparator.comparingDouble(Pair::least));
  private double best = Double.POSITIVE_INFINITY;

  private GeodesicDistance() {}

  public static double between(PlanarGeometry a, PlanarGeometry b) {
    if (a.dimensionType() == DimensionType.POINT && b.dimensionType() == DimensionType.POINT) {
      return Ellipsoid.distance(a.position(), b.position());
    }
    if (a.relate(b).base() != Rcc8.DC || meetTurnsApart(a.jts(), b.jts())) {
      return 0;
    }
    // One order for both, or rounding would let the distance back differ from the distance there.
    return a.jts().compareTo(b.jts()) <= 0
        ? new GeodesicDistance().search(a.edges(), b.edges())
        : new GeodesicDistance().search(b.edges(), a.edges());
  }

  /** Longitudes that differ by whole turns are the same place. */
  private static boolean meetTurnsApart(Geometry a, Geometry b) {
    Envelope first = a.getEnvelopeInternal();
    Envelope second = b.getEnvelopeInternal();
    for (int turn = (int) Math.ceil((first.getMinX() - second.getMaxX()) / 360);
        turn * 360 <= first.getMaxX() - second.getMinX();
        turn++) {
      if (turn != 0
          && RelateNG.relate(
              a,
              AffineTransformation.translationInstance(turn * 360, 0).transform(b),
              RelatePredicate.intersects())) {
        return true;
      }
    }
    return false;
  }

  /** A tree of the edges of a geometry, among which a point is an edge of no length. */
  static Boundable tree(Geometry geometry) {
    STRtree tree = new STRtree(BRANCHES);
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] ends = ((LineString) line).getCoordinates();
      for (int i = 1; i < ends.length; i++) {
        tree.insert(new Envelope(ends[i - 1], ends[i]), new LineSegment(ends[i - 1], ends[i]));
      }
    }
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (part instanceof Point point) {
                Coordinate position = point.getCoordinate();
                tree.insert(new Envelope(position), new LineSegment(position, position));
              }
            });
    // Bounds are filled in on first use, which must not be left to concurrent searches.
    tree.getRoot().getBounds();
    return tree.getRoot();
  }

  private double search(Boundable a, Boundable b) {
    offer(a, b);
    for (Pair pair = open.poll(); pair != null && canGain(pair.least()); pair = open.poll()) {
      if (isShort(pair.a()) && isShort(pair.b())) {
        best = Math.min(best, EdgeDistance.between(edge(pair.a()), edge(pair.b())));
        continue;
      }
      boolean splitFirst =
          isShort(pair.b())
              || (!isShort(pair.a())
                  && Ellipsoid.radius(box(pair.a())) >= Ellipsoid.radius(box(pair.b())));
      for (Object part : parts(splitFirst ? pair.a() : pair.b())) {
        offer((Boundable) part, splitFirst ? pair.b() : pair.a());
      }
    }
    return best;
  }

  private void offer(Boundable a, Boundable b) {
    Envelope first = box(a);
    Envelope second = box(b);
    double least =
        Ellipsoid.distance(first.centre(), second.centre())
            - Ellipsoid.radius(first)
            - Ellipsoid.radius(second);
    // The gap in latitude settles edges along parallels, which are equally far apart all the way.
    double south = Math.min(first.getMaxY(), second.getMaxY());
    double north = Math.max(first.getMinY(), second.getMinY());
    if (north > south && (north - south) * Ellipsoid.LONGEST_DEGREE > least && canGain(least)) {
      least =
          Math.max(least, Ellipsoid.distance(new Coordinate(0, south), new Coordinate(0, north)));
    }
    if (canGain(least)) {
      open.add(new Pair(a, b, least));
    }
  }

  private boolean canGain(double least) {
    return Math.max(least, 0) < best * (1 - NEGLIGIBLE);
  }

  private static boolean isShort(Boundable node) {
    return node instanceof ItemBoundable
        && Math.max(box(node).getWidth(), box(node).getHeight()) <= EdgeDistance.LONGEST;
  }

  private static List<?> parts(Boundable node) {
    if (node instanceof AbstractNode branch) {
      return branch.getChildBoundables();
    }
    LineSegment edge = edge(node);
    return List.of(leaf(edge.p0, edge.midPoint()), leaf(edge.midPoint(), edge.p1));
  }

  private static Boundable leaf(Coordinate from, Coordinate to) {
    return new ItemBoundable(new Envelope(from, to), new LineSegment(from, to));
  }

  private static LineSegment edge(Boundable leaf) {
    return (LineSegment) ((ItemBoundable) leaf).getItem();
  }

  private static Envelope box(Boundable node) {
    return (Envelope) node.getBounds();
  }
}
