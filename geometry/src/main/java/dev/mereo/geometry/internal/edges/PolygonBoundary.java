package dev.mereo.geometry.internal.edges;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * Holds the boundary of some polygons, with the interior on the left of each edge. It can also hold
 * lines and points, which have no sides. An edge is numbered by its first vertex. Immutable.
 */
public final class PolygonBoundary extends EdgeTree {
  /** Up to this many rings are left in their order. */
  private static final int FEW = 8;

  private static final int HILBERT_LEVEL = 15;

  /** For each ring its number in the linework. */
  private final int[] paths;

  private PolygonBoundary(double[] ordinates, int[] starts, int[] paths) {
    super(ordinates, starts);
    this.paths = paths;
  }

  /** Takes the rings of polygons. One that is not simple may be turned either way. */
  public static PolygonBoundary ofRegion(Linework linework) {
    return of(linework, /* hasSides= */ true);
  }

  /** The rings, lines and points of any geometry. A point is an edge of no length. */
  public static PolygonBoundary ofLinework(Geometry geometry) {
    return of(Linework.of(geometry), /* hasSides= */ false);
  }

  public static PolygonBoundary ofPoint(double x, double y) {
    return new PolygonBoundary(new double[] {x, y, x, y}, new int[] {0, 2}, new int[1]);
  }

  private static PolygonBoundary of(Linework linework, boolean hasSides) {
    int[] paths = order(linework);
    int[] starts = new int[paths.length + 1];
    double[] ordinates = new double[2 * (linework.size() + paths.length)];
    for (int ring = 0; ring < paths.length; ring++) {
      int path = paths[ring];
      boolean isReversed =
          hasSides && linework.isAnticlockwise(path) != (linework.shell(path) == path);
      starts[ring + 1] = copy(linework, path, isReversed, ordinates, starts[ring]);
    }
    return new PolygonBoundary(ordinates, starts, paths);
  }

  /** Copies a path without repeats in a row, but with an edge at least, and gives its end. */
  private static int copy(Linework from, int path, boolean isReversed, double[] to, int start) {
    int step = isReversed ? -1 : 1;
    int vertex = isReversed ? from.end(path) - 1 : from.start(path);
    int at = 2 * start;
    for (int left = from.end(path) - from.start(path); left > 0; left--, vertex += step) {
      double x = from.x(vertex);
      double y = from.y(vertex);
      if (at == 2 * start || x != to[at - 2] || y != to[at - 1]) {
        to[at++] = x;
        to[at++] = y;
      }
    }
    if (at == 2 * start + 2) {
      System.arraycopy(to, 2 * start, to, at, 2);
      at += 2;
    }
    return at / 2;
  }

  /** Many rings are sorted along a Hilbert curve, so that those in one box lie close together. */
  private static int[] order(Linework linework) {
    long[] keys = new long[linework.count()];
    int[] paths = new int[keys.length];
    if (keys.length > FEW) {
      Envelope extent = new Envelope();
      Envelope[] places = new Envelope[keys.length];
      for (int path = 0; path < keys.length; path++) {
        int first = linework.start(path);
        places[path] = new Envelope(new Coordinate(linework.x(first), linework.y(first)));
        extent.expandToInclude(places[path]);
      }
      HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, extent);
      for (int path = 0; path < keys.length; path++) {
        keys[path] = (long) curve.encode(places[path]) << Integer.SIZE | path;
      }
      Arrays.sort(keys);
    }
    for (int ring = 0; ring < keys.length; ring++) {
      paths[ring] = keys.length > FEW ? (int) keys[ring] : ring;
    }
    return paths;
  }

  /** The number that a ring has in the linework. */
  int pathOf(int ring) {
    return paths[ring];
  }

  /** Whether a point lies on an edge, or is one of its ends. */
  public boolean isOn(int edge, double x, double y) {
    double fromX = x(edge);
    double fromY = y(edge);
    double toX = x(edge + 1);
    double toY = y(edge + 1);
    return (x >= fromX || x >= toX)
        && (x <= fromX || x <= toX)
        && (y >= fromY || y >= toY)
        && (y <= fromY || y <= toY)
        && turn(fromX, fromY, toX, toY, x, y) == Orientation.COLLINEAR;
  }

  /** The side of an edge on which a vertex of these or other rings lies. */
  public int side(int edge, PolygonBoundary other, int vertex) {
    return turn(x(edge), y(edge), x(edge + 1), y(edge + 1), other.x(vertex), other.y(vertex));
  }

  /** Whether an edge crosses one of these or other rings, at a point that is an end of neither. */
  public boolean crosses(int edge, PolygonBoundary rings, int other) {
    return side(edge, rings, other) * side(edge, rings, other + 1) < 0
        && rings.side(other, this, edge) * rings.side(other, this, edge + 1) < 0;
  }

  /** JTS's robust orientation, which is slow to find that an end of a line is on it. */
  static int turn(double fromX, double fromY, double toX, double toY, double x, double y) {
    return (x == fromX && y == fromY) || (x == toX && y == toY)
        ? Orientation.COLLINEAR
        : CGAlgorithmsDD.orientationIndex(fromX, fromY, toX, toY, x, y);
  }

  /** The {@link Location} of a point. */
  public int locate(double x, double y) {
    Ray ray = new Ray(x, y);
    return search(x, y, Double.MAX_VALUE, y, ray) ? ray.location() : Location.BOUNDARY;
  }

  /** The same by the rings that pass a test. */
  int locate(double x, double y, IntPredicate counts) {
    Ray ray = new Ray(x, y);
    return search(x, y, Double.MAX_VALUE, y, edge -> !counts.test(ringOf(edge)) || ray.test(edge))
        ? ray.location()
        : Location.BOUNDARY;
  }

  /** Counts the edges that pass east of a point, and stops at one that the point is on. */
  private final class Ray implements IntPredicate {
    private final double x;
    private final double y;
    private boolean isInside;

    Ray(double x, double y) {
      this.x = x;
      this.y = y;
    }

    @Override
    public boolean test(int edge) {
      boolean endsAbove = y(edge + 1) > y;
      if ((y(edge) > y) == endsAbove) {
        return !isOn(edge, x, y);
      }
      int side = turn(x(edge), y(edge), x(edge + 1), y(edge + 1), x, y);
      isInside ^= (side == Orientation.LEFT) == endsAbove;
      return side != Orientation.COLLINEAR;
    }

    int location() {
      return isInside ? Location.INTERIOR : Location.EXTERIOR;
    }
  }
}
