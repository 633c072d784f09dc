package dev.mereo.geometry.internal.edges;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Indexes the edges of some rings or lines, each numbered by its first vertex. Short runs of edges
 * are the leaves of a balanced tree of boxes. All is held in a few arrays of numbers, which cost
 * the garbage collector next to nothing. Immutable.
 */
public sealed class EdgeTree permits PolygonBoundary {
  static final int ROOT = 1;
  private static final int RUN = 8;

  /** Takes two edges, and says whether to go on. */
  public interface Pairs {
    boolean visit(int first, int second);
  }

  /** The x and y of each vertex, ring after ring, each with its first vertex again at the end. */
  private final double[] ordinates;

  /** The first vertex of each ring, and then the number of vertices. */
  private final int[] starts;

  /** For each leaf, its first edge and the one after its last. */
  private final int[] runs;

  /** The nodes from this one on are leaves. Those below node n are 2n and 2n + 1. */
  private final int firstLeaf;

  /** For each node its west, south, east and north. An unused one meets nothing. */
  private final double[] boxes;

  EdgeTree(double[] ordinates, int[] starts) {
    this.ordinates = ordinates;
    this.starts = starts;
    int leaves = 0;
    for (int i = 1; i < starts.length; i++) {
      leaves += (starts[i] - starts[i - 1] + RUN - 2) / RUN;
    }
    runs = new int[2 * leaves];
    int filled = 0;
    for (int i = 1; i < starts.length; i++) {
      for (int edge = starts[i - 1]; edge < starts[i] - 1; edge += RUN) {
        runs[filled++] = edge;
        runs[filled++] = Math.min(edge + RUN, starts[i] - 1);
      }
    }
    firstLeaf = leaves <= 1 ? ROOT : 2 * Integer.highestOneBit(leaves - 1);
    boxes = new double[8 * firstLeaf];
    for (int leaf = 0; leaf < firstLeaf; leaf++) {
      boolean isUsed = leaf < leaves;
      fillLeaf(firstLeaf + leaf, isUsed ? runs[2 * leaf] : 0, isUsed ? runs[2 * leaf + 1] : -1);
    }
    for (int node = firstLeaf - 1; node >= ROOT; node--) {
      fillBranch(node);
    }
  }

  private void fillLeaf(int node, int first, int last) {
    double west = Double.POSITIVE_INFINITY;
    double south = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    double north = Double.NEGATIVE_INFINITY;
    for (int i = 2 * first; i <= 2 * last; i += 2) {
      double x = ordinates[i];
      double y = ordinates[i + 1];
      west = x < west ? x : west;
      east = x > east ? x : east;
      south = y < south ? y : south;
      north = y > north ? y : north;
    }
    boxes[4 * node] = west;
    boxes[4 * node + 1] = south;
    boxes[4 * node + 2] = east;
    boxes[4 * node + 3] = north;
  }

  private void fillBranch(int node) {
    for (int side = 0; side < 4; side++) {
      double one = boxes[8 * node + side];
      double other = boxes[8 * node + 4 + side];
      boxes[4 * node + side] = (one < other) == (side < 2) ? one : other;
    }
  }

  public final double x(int vertex) {
    return ordinates[2 * vertex];
  }

  public final double y(int vertex) {
    return ordinates[2 * vertex + 1];
  }

  public final Coordinate start(int edge) {
    return new Coordinate(x(edge), y(edge));
  }

  public final Coordinate end(int edge) {
    return start(edge + 1);
  }

  /** The number of vertices. */
  final int size() {
    return starts[starts.length - 1];
  }

  /** The number of rings. */
  public final int count() {
    return starts.length - 1;
  }

  public final int ringOf(int edge) {
    int found = Arrays.binarySearch(starts, edge);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether an edge is not the first of its ring. */
  public final boolean followsEdge(int edge) {
    return Arrays.binarySearch(starts, edge) < 0;
  }

  public final int firstEdgeOf(int ring) {
    return starts[ring];
  }

  final int edgeCount(int ring) {
    return starts[ring + 1] - starts[ring] - 1;
  }

  public final Envelope envelope() {
    return new Envelope(boxes[4], boxes[6], boxes[5], boxes[7]);
  }

  /** The length of all edges. */
  public final double length() {
    double length = 0;
    for (int run = 0; run < runs.length; run += 2) {
      for (int edge = runs[run]; edge < runs[run + 1]; edge++) {
        double east = x(edge + 1) - x(edge);
        double north = y(edge + 1) - y(edge);
        length += Math.sqrt(east * east + north * north);
      }
    }
    return length;
  }

  final boolean isLeaf(int node) {
    return node >= firstLeaf;
  }

  final int firstEdge(int leaf) {
    return runs[2 * (leaf - firstLeaf)];
  }

  final int endEdge(int leaf) {
    return runs[2 * (leaf - firstLeaf) + 1];
  }

  /** Of two nodes that are not both leaves, whether to go down from this one. */
  final boolean splitsBefore(int node, EdgeTree other, int otherNode) {
    return other.isLeaf(otherNode)
        || (!isLeaf(node) && girth(4 * node) >= other.girth(4 * otherNode));
  }

  private double girth(int at) {
    return boxes[at + 2] - boxes[at] + boxes[at + 3] - boxes[at + 1];
  }

  /** The distance between two boxes, which is infinite if one is unused. */
  final double gap(int node, EdgeTree other, int otherNode) {
    int a = 4 * node;
    int b = 4 * otherNode;
    double[] theirs = other.boxes;
    double x = Math.max(0, Math.max(boxes[a] - theirs[b + 2], theirs[b] - boxes[a + 2]));
    double y = Math.max(0, Math.max(boxes[a + 1] - theirs[b + 3], theirs[b + 1] - boxes[a + 3]));
    return Math.sqrt(x * x + y * y);
  }

  /** Visits at least the edges that meet a box, while the visitor says to. False if it stopped. */
  public final boolean search(
      double west, double south, double east, double north, IntPredicate visitor) {
    int node = ROOT;
    do {
      int at = 4 * node;
      if (boxes[at] <= east
          && boxes[at + 1] <= north
          && boxes[at + 2] >= west
          && boxes[at + 3] >= south) {
        if (node < firstLeaf) {
          node *= 2;
          continue;
        }
        for (int edge = firstEdge(node), end = endEdge(node); edge < end; edge++) {
          if (!visitor.test(edge)) {
            return false;
          }
        }
      }
      // Up past every right child, and on to the sibling. After the last, that is the root.
      node++;
      node >>= Integer.numberOfTrailingZeros(node);
    } while (node != ROOT);
    return true;
  }

  /** Visits each edge with each of the other's whose box meets its own. False if it was stopped. */
  public final boolean join(EdgeTree other, Pairs visitor) {
    return join(ROOT, other, ROOT, visitor);
  }

  /** Visits each edge with each later one whose box meets its own. False if it was stopped. */
  final boolean joinItself(Pairs visitor) {
    for (int node = ROOT; node < firstLeaf + runs.length / 2; node++) {
      if (!(isLeaf(node)
          ? joinLeaves(node, this, node, /* isSame= */ true, visitor)
          : join(2 * node, this, 2 * node + 1, visitor))) {
        return false;
      }
    }
    return true;
  }

  private boolean join(int node, EdgeTree other, int otherNode, Pairs visitor) {
    int a = 4 * node;
    int b = 4 * otherNode;
    double[] theirs = other.boxes;
    if (boxes[a] > theirs[b + 2]
        || boxes[a + 1] > theirs[b + 3]
        || boxes[a + 2] < theirs[b]
        || boxes[a + 3] < theirs[b + 1]) {
      return true;
    }
    if (isLeaf(node) && other.isLeaf(otherNode)) {
      return joinLeaves(node, other, otherNode, /* isSame= */ false, visitor);
    }
    int mine = splitsBefore(node, other, otherNode) ? 1 : 0;
    for (int child = 0; child < 2; child++) {
      int next = (node << mine) + child * mine;
      int otherNext = (otherNode << (1 - mine)) + child * (1 - mine);
      if (!join(next, other, otherNext, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean joinLeaves(
      int leaf, EdgeTree other, int otherLeaf, boolean isSame, Pairs visitor) {
    double[] theirs = other.ordinates;
    int first = other.firstEdge(otherLeaf);
    int last = other.endEdge(otherLeaf);
    int at = 4 * otherLeaf;
    for (int edge = firstEdge(leaf), end = endEdge(leaf); edge < end; edge++) {
      double px = ordinates[2 * edge];
      double py = ordinates[2 * edge + 1];
      double qx = ordinates[2 * edge + 2];
      double qy = ordinates[2 * edge + 3];
      double west = px < qx ? px : qx;
      double east = px < qx ? qx : px;
      double south = py < qy ? py : qy;
      double north = py < qy ? qy : py;
      if (west > other.boxes[at + 2]
          || south > other.boxes[at + 3]
          || east < other.boxes[at]
          || north < other.boxes[at + 1]) {
        continue;
      }
      for (int i = 2 * (isSame ? edge + 1 : first); i < 2 * last; i += 2) {
        if ((theirs[i] >= west || theirs[i + 2] >= west)
            && (theirs[i] <= east || theirs[i + 2] <= east)
            && (theirs[i + 1] >= south || theirs[i + 3] >= south)
            && (theirs[i + 1] <= north || theirs[i + 3] <= north)
            && !visitor.visit(edge, i / 2)) {
          return false;
        }
      }
    }
    return true;
  }
}
