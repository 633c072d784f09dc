package dev.mereo.geometry.internal.edges;

import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the two edges, one of each tree, that are nearest by planar distance. It is a depth-first
 * branch and bound that takes the nearer box first, so from a point it costs about the depth of the
 * tree.
 */
public final class NearestEdges {
  private final PolygonBoundary first;
  private final PolygonBoundary second;
  private double distance = Double.POSITIVE_INFINITY;
  private int firstEdge;
  private int secondEdge;

  /** Each must have an edge. */
  public NearestEdges(PolygonBoundary first, PolygonBoundary second) {
    this.first = first;
    this.second = second;
    search(EdgeTree.ROOT, EdgeTree.ROOT);
  }

  public double distance() {
    return distance;
  }

  /** The nearest point of the first, and that of the second. */
  public Coordinate[] points() {
    LineSegment one = new LineSegment(first.start(firstEdge), first.end(firstEdge));
    LineSegment other = new LineSegment(second.start(secondEdge), second.end(secondEdge));
    if (one.p0.equals2D(one.p1)) {
      return new Coordinate[] {one.p0, other.closestPoint(one.p0)};
    }
    return other.p0.equals2D(other.p1)
        ? new Coordinate[] {one.closestPoint(other.p0), other.p0}
        : one.closestPoints(other);
  }

  private void search(int node, int other) {
    if (first.isLeaf(node) && second.isLeaf(other)) {
      compare(node, other);
    } else if (first.splitsBefore(node, second, other)) {
      searchBoth(2 * node, other, 2 * node + 1, other);
    } else {
      searchBoth(node, 2 * other, node, 2 * other + 1);
    }
  }

  private void searchBoth(int node, int other, int nextNode, int nextOther) {
    double gap = first.gap(node, second, other);
    double nextGap = first.gap(nextNode, second, nextOther);
    if (gap <= nextGap && gap < distance) {
      search(node, other);
    }
    if (nextGap < distance) {
      search(nextNode, nextOther);
    }
    if (gap > nextGap && gap < distance) {
      search(node, other);
    }
  }

  private void compare(int leaf, int otherLeaf) {
    for (int edge = first.firstEdge(leaf); edge < first.endEdge(leaf); edge++) {
      for (int other = second.firstEdge(otherLeaf); other < second.endEdge(otherLeaf); other++) {
        double between =
            Distance.segmentToSegment(
                first.start(edge), first.end(edge), second.start(other), second.end(other));
        if (between < distance) {
          distance = between;
          firstEdge = edge;
          secondEdge = other;
        }
      }
    }
  }
}
