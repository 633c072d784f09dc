package dev.mereo.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * The boundary of some polygons, with the interior on the left of each edge. An edge is numbered by
 * its first vertex. Short runs of edges are the leaves of a balanced tree of boxes, which is held
 * in one array. Immutable.
 */
final class Rings {
  private static final int RUN = 8;

  /** Up to this many rings are left in their order. */
  private static final int FEW = 8;

  private static final int HILBERT_LEVEL = 15;
  static final int ROOT = 1;

  /** Takes two edges, and says whether to go on. */
  interface Pairs {
    boolean visit(int first, int second);
  }

  /** Ring after ring, each with its first vertex again at the end, and no other repeat in a row. */
  private final Coordinate[] vertices;

  /** The first vertex of each ring, and then the number of vertices. */
  private final int[] starts;

  /** For each leaf, its first edge and the one after its last. */
  private final int[] runs;

  /** The nodes from this one on are leaves. Those below node n are 2n and 2n + 1. */
  private final int firstLeaf;

  /** For each node its west, south, east and north. An unused one meets nothing. */
  private final double[] boxes;

  /** Takes a polygon or a multipolygon with no empty part. */
  Rings(Geometry region) {
    this(sorted(ringsOf(region), region));
  }

  /** The lines, rings and points of any geometry, which have no interior on either side. */
  static Rings ofLinework(Geometry geometry) {
    List<Coordinate[]> lines = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LineString line && !line.isEmpty()) {
                lines.add(line.getCoordinates());
              } else if (part instanceof Point point && !point.isEmpty()) {
                lines.add(new Coordinate[] {point.getCoordinate(), point.getCoordinate()});
              }
            });
    return new Rings(sorted(lines, geometry));
  }

  private Rings(List<Coordinate[]> rings) {
    starts = new int[rings.size() + 1];
    int leaves = 0;
    for (int i = 0; i < rings.size(); i++) {
      starts[i + 1] = starts[i] + rings.get(i).length;
      leaves += (rings.get(i).length + RUN - 2) / RUN;
    }
    vertices = new Coordinate[starts[rings.size()]];
    runs = new int[2 * leaves];
    int filled = 0;
    for (int i = 0; i < rings.size(); i++) {
      System.arraycopy(rings.get(i), 0, vertices, starts[i], rings.get(i).length);
      for (int edge = starts[i]; edge < starts[i + 1] - 1; edge += RUN) {
        runs[filled++] = edge;
        runs[filled++] = Math.min(edge + RUN, starts[i + 1] - 1);
      }
    }
    firstLeaf = leaves <= 1 ? ROOT : 2 * Integer.highestOneBit(leaves - 1);
    boxes = new double[8 * firstLeaf];
    for (int node = 2 * firstLeaf - 1; node >= ROOT; node--) {
      fillBox(node);
    }
  }

  private static List<Coordinate[]> ringsOf(Geometry region) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (int part = 0; part < region.getNumGeometries(); part++) {
      Polygon polygon = (Polygon) region.getGeometryN(part);
      rings.add(directed(polygon.getExteriorRing(), /* isShell= */ true));
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        rings.add(directed(polygon.getInteriorRingN(hole), /* isShell= */ false));
      }
    }
    return rings;
  }

  /** Many rings are sorted along a Hilbert curve, so that those in one box lie close together. */
  private static List<Coordinate[]> sorted(List<Coordinate[]> rings, Geometry region) {
    if (rings.size() > FEW) {
      HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, region.getEnvelopeInternal());
      long[] order = new long[rings.size()];
      Arrays.setAll(
          order, i -> (long) curve.encode(new Envelope(rings.get(i)[0])) << Integer.SIZE | i);
      return Arrays.stream(order).sorted().mapToObj(key -> rings.get((int) key)).toList();
    }
    return rings;
  }

  private static Coordinate[] directed(LinearRing ring, boolean isShell) {
    Coordinate[] positions = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
    if (Orientation.isCCW(positions) != isShell) {
      positions = positions.clone();
      CoordinateArrays.reverse(positions);
    }
    return positions;
  }

  private void fillBox(int node) {
    int at = 4 * node;
    Arrays.fill(boxes, at, at + 2, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, at + 2, at + 4, Double.NEGATIVE_INFINITY);
    if (node < firstLeaf) {
      for (int corner = 2 * at; corner < 2 * at + 8; corner += 2) {
        if (boxes[corner] < Double.POSITIVE_INFINITY && boxes[corner] > Double.NEGATIVE_INFINITY) {
          widen(at, boxes[corner], boxes[corner + 1]);
        }
      }
    } else if (2 * (node - firstLeaf) < runs.length) {
      for (int i = firstEdge(node), last = endEdge(node); i <= last; i++) {
        widen(at, vertices[i].x, vertices[i].y);
      }
    }
  }

  private void widen(int at, double x, double y) {
    boxes[at] = Math.min(boxes[at], x);
    boxes[at + 1] = Math.min(boxes[at + 1], y);
    boxes[at + 2] = Math.max(boxes[at + 2], x);
    boxes[at + 3] = Math.max(boxes[at + 3], y);
  }

  int firstEdge(int leaf) {
    return runs[2 * (leaf - firstLeaf)];
  }

  int endEdge(int leaf) {
    return runs[2 * (leaf - firstLeaf) + 1];
  }

  Coordinate start(int edge) {
    return vertices[edge];
  }

  Coordinate end(int edge) {
    return vertices[edge + 1];
  }

  /** The number of vertices. */
  int size() {
    return vertices.length;
  }

  int count() {
    return starts.length - 1;
  }

  int ringOf(int edge) {
    int found = Arrays.binarySearch(starts, edge);
    return found >= 0 ? found : -found - 2;
  }

  int firstEdgeOf(int ring) {
    return starts[ring];
  }

  int edgeCount(int ring) {
    return starts[ring + 1] - starts[ring] - 1;
  }

  /** Whether a point lies on an edge, or is one of its ends. */
  boolean isOn(int edge, Coordinate point) {
    Coordinate from = vertices[edge];
    Coordinate to = vertices[edge + 1];
    return Envelope.intersects(from, to, point) && turn(from, to, point) == Orientation.COLLINEAR;
  }

  /** JTS's robust orientation, which is slow to find that an end of a line is on it. */
  static int turn(Coordinate from, Coordinate to, Coordinate point) {
    return point.equals2D(from) || point.equals2D(to)
        ? Orientation.COLLINEAR
        : Orientation.index(from, to, point);
  }

  /** The {@link Location} of a point, by the edges that pass the test. */
  int locate(Coordinate point, IntPredicate counts) {
    RayCrossingCounter crossings = new RayCrossingCounter(point);
    search(
        new Envelope(point.x, Double.MAX_VALUE, point.y, point.y),
        edge -> {
          if (counts.test(edge)) {
            crossings.countSegment(vertices[edge], vertices[edge + 1]);
          }
        });
    return crossings.getLocation();
  }

  int locate(Coordinate point) {
    return locate(point, edge -> true);
  }

  /** Visits at least the edges that meet a box. */
  void search(Envelope box, IntConsumer visitor) {
    search(ROOT, box, visitor);
  }

  private void search(int node, Envelope box, IntConsumer visitor) {
    int at = 4 * node;
    if (boxes[at] > box.getMaxX()
        || boxes[at + 1] > box.getMaxY()
        || boxes[at + 2] < box.getMinX()
        || boxes[at + 3] < box.getMinY()) {
      return;
    }
    if (node < firstLeaf) {
      search(2 * node, box, visitor);
      search(2 * node + 1, box, visitor);
    } else {
      for (int edge = firstEdge(node), end = endEdge(node); edge < end; edge++) {
        visitor.accept(edge);
      }
    }
  }

  /** Visits each edge with each of the other's whose box meets its own. False if it was stopped. */
  boolean join(Rings other, Pairs visitor) {
    return join(ROOT, other, ROOT, visitor);
  }

  private boolean join(int node, Rings other, int otherNode, Pairs visitor) {
    int a = 4 * node;
    int b = 4 * otherNode;
    double[] theirs = other.boxes;
    if (boxes[a] > theirs[b + 2]
        || boxes[a + 1] > theirs[b + 3]
        || boxes[a + 2] < theirs[b]
        || boxes[a + 3] < theirs[b + 1]) {
      return true;
    }
    boolean isLeaf = node >= firstLeaf;
    if (otherNode < other.firstLeaf && (isLeaf || other.girth(b) > girth(a))) {
      return join(node, other, 2 * otherNode, visitor)
          && join(node, other, 2 * otherNode + 1, visitor);
    }
    return isLeaf
        ? joinLeaves(node, other, otherNode, visitor)
        : join(2 * node, other, otherNode, visitor)
            && join(2 * node + 1, other, otherNode, visitor);
  }

  boolean isLeaf(int node) {
    return node >= firstLeaf;
  }

  /** Of two nodes that are not both leaves, whether to go down from this one. */
  boolean splitsBefore(int node, Rings other, int otherNode) {
    return other.isLeaf(otherNode)
        || (!isLeaf(node) && girth(4 * node) >= other.girth(4 * otherNode));
  }

  /** The distance between two boxes, which is infinite if one is unused. */
  double gap(int node, Rings other, int otherNode) {
    int a = 4 * node;
    int b = 4 * otherNode;
    double[] theirs = other.boxes;
    double x = Math.max(0, Math.max(boxes[a] - theirs[b + 2], theirs[b] - boxes[a + 2]));
    double y = Math.max(0, Math.max(boxes[a + 1] - theirs[b + 3], theirs[b + 1] - boxes[a + 3]));
    return Math.sqrt(x * x + y * y);
  }

  private double girth(int at) {
    return boxes[at + 2] - boxes[at] + boxes[at + 3] - boxes[at + 1];
  }

  private boolean joinLeaves(int leaf, Rings other, int otherLeaf, Pairs visitor) {
    Coordinate[] theirs = other.vertices;
    int first = other.firstEdge(otherLeaf);
    int last = other.endEdge(otherLeaf);
    int at = 4 * otherLeaf;
    for (int edge = firstEdge(leaf), end = endEdge(leaf); edge < end; edge++) {
      Coordinate p = vertices[edge];
      Coordinate q = vertices[edge + 1];
      double west = p.x < q.x ? p.x : q.x;
      double east = p.x < q.x ? q.x : p.x;
      double south = p.y < q.y ? p.y : q.y;
      double north = p.y < q.y ? q.y : p.y;
      if (west > other.boxes[at + 2]
          || south > other.boxes[at + 3]
          || east < other.boxes[at]
          || north < other.boxes[at + 1]) {
        continue;
      }
      for (int i = first; i < last; i++) {
        Coordinate r = theirs[i];
        Coordinate s = theirs[i + 1];
        if ((r.x >= west || s.x >= west)
            && (r.x <= east || s.x <= east)
            && (r.y >= south || s.y >= south)
            && (r.y <= north || s.y <= north)
            && !visitor.visit(edge, i)) {
          return false;
        }
      }
    }
    return true;
  }
}
