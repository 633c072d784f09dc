package dev.mereo.geometry.internal.edges;

/**
 * Computes the area that two regions share, without constructing their intersection.
 *
 * <p>On a vertical line a region is a set of intervals, whose ends are its edges. The length that
 * two such sets share is a signed sum, over pairs of ends, of how far one lies above the other. So
 * the area is a signed sum of the areas between pairs of edges. Each term is continuous in the
 * coordinates, so shared vertices and edges need no special care.
 */
public final class IntersectionArea {
  /** Beyond so many pairs for each edge, as with two combs, an overlay is quicker. */
  private static final int MOST_PAIRS = 256;

  private final PolygonBoundary lesser;
  private final PolygonBoundary greater;
  private double sum;
  private long pairs;

  private IntersectionArea(PolygonBoundary lesser, PolygonBoundary greater) {
    this.lesser = lesser;
    this.greater = greater;
  }

  /**
   * Costs a search of the greater for each edge of the lesser. Not a number if that is too slow.
   */
  public static double of(PolygonBoundary lesser, PolygonBoundary greater) {
    IntersectionArea area = new IntersectionArea(lesser, greater);
    long most = (long) MOST_PAIRS * (lesser.size() + greater.size());
    for (int ring = 0; ring < lesser.count(); ring++) {
      int first = lesser.firstEdgeOf(ring);
      for (int edge = first; edge < first + lesser.edgeCount(ring); edge++) {
        area.addEdgesBelow(edge);
        if (area.pairs > most) {
          return Double.NaN;
        }
      }
    }
    return area.sum;
  }

  private void addEdgesBelow(int edge) {
    double west = Math.min(lesser.x(edge), lesser.x(edge + 1));
    double east = Math.max(lesser.x(edge), lesser.x(edge + 1));
    double north = Math.max(lesser.y(edge), lesser.y(edge + 1));
    greater.search(
        west,
        -Double.MAX_VALUE,
        east,
        north,
        other -> {
          double from = greater.x(other);
          double to = greater.x(other + 1);
          if ((from > west || to > west) && (from < east || to < east)) {
            add(
                edge,
                other,
                Math.max(west, Math.min(from, to)),
                Math.min(east, Math.max(from, to)));
          }
          return true;
        });
  }

  private void add(int edge, int other, double west, double east) {
    if (west < east) {
      pairs++;
      double area = (east - west) * meanAboveZero(rise(edge, other, west), rise(edge, other, east));
      sum += isEastward(lesser, edge) == isEastward(greater, other) ? -area : area;
    }
  }

  private static boolean isEastward(PolygonBoundary rings, int edge) {
    return rings.x(edge) < rings.x(edge + 1);
  }

  /** How far an edge of the lesser lies above one of the greater. */
  private double rise(int edge, int other, double x) {
    return (lesser.y(edge) - greater.y(other)) + climb(lesser, edge, x) - climb(greater, other, x);
  }

  private static double climb(PolygonBoundary rings, int edge, double x) {
    return (x - rings.x(edge))
        / (rings.x(edge + 1) - rings.x(edge))
        * (rings.y(edge + 1) - rings.y(edge));
  }

  /** The mean of the positive part of a linear function with these values at its ends. */
  private static double meanAboveZero(double one, double other) {
    double high = Math.max(one, other);
    double low = Math.min(one, other);
    return low >= 0 ? (high + low) / 2 : high <= 0 ? 0 : high * high / (2 * (high - low));
  }
}
