package dev.mereo.geometry.internal;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The area that two regions share, without their intersection.
 *
 * <p>On a vertical line a region is a set of intervals, whose ends are its edges. The length that
 * two such sets share is a signed sum, over pairs of ends, of how far one lies above the other. So
 * the area is a signed sum of the areas between pairs of edges. Each term is continuous in the
 * coordinates, so shared vertices and edges need no special care.
 */
final class CommonArea {
  /** Beyond so many pairs for each edge, as with two combs, an overlay is quicker. */
  private static final int MOST_PAIRS = 256;

  private final Rings greater;
  private double sum;
  private long pairs;

  private CommonArea(Rings greater) {
    this.greater = greater;
  }

  /**
   * Costs a search of the greater for each edge of the lesser. Not a number if that is too slow.
   */
  static double of(Rings lesser, Rings greater) {
    CommonArea area = new CommonArea(greater);
    long most = (long) MOST_PAIRS * (lesser.size() + greater.size());
    for (int ring = 0; ring < lesser.count(); ring++) {
      int first = lesser.firstEdgeOf(ring);
      for (int edge = first; edge < first + lesser.edgeCount(ring); edge++) {
        area.addEdgesBelow(lesser.start(edge), lesser.end(edge));
        if (area.pairs > most) {
          return Double.NaN;
        }
      }
    }
    return area.sum;
  }

  private void addEdgesBelow(Coordinate p, Coordinate q) {
    greater.search(
        new Envelope(p.x, q.x, -Double.MAX_VALUE, Math.max(p.y, q.y)),
        edge -> add(p, q, greater.start(edge), greater.end(edge)));
  }

  private void add(Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
    double west = Math.max(Math.min(p.x, q.x), Math.min(r.x, s.x));
    double east = Math.min(Math.max(p.x, q.x), Math.max(r.x, s.x));
    if (west < east) {
      pairs++;
      double area =
          (east - west) * meanAboveZero(rise(west, p, q, r, s), rise(east, p, q, r, s));
      sum += (p.x < q.x) == (r.x < s.x) ? -area : area;
    }
  }

  /** How far the first edge lies above the second. */
  private static double rise(double x, Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
    return (p.y - r.y)
        + (x - p.x) / (q.x - p.x) * (q.y - p.y)
        - (x - r.x) / (s.x - r.x) * (s.y - r.y);
  }

  /** The mean of the positive part of a linear function with these values at its ends. */
  private static double meanAboveZero(double one, double other) {
    double high = Math.max(one, other);
    double low = Math.min(one, other);
    return low >= 0 ? (high + low) / 2 : high <= 0 ? 0 : high * high / (2 * (high - low));
  }
}
