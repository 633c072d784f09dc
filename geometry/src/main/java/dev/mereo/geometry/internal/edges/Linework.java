package dev.mereo.geometry.internal.edges;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/**
 * Holds the rings, lines and points of a geometry as bare numbers, in the order in which they were
 * written. Each is called a path, and the holes of a polygon follow its shell.
 */
public final class Linework {
  private double[] ordinates;
  private int size;

  /** The first vertex of each path, and then the number of vertices. */
  private int[] starts = new int[2];

  /** For each path the number of its shell, which is its own unless it is a hole. */
  private int[] shells = new int[1];

  private int count;

  /** Makes room for so many vertices at first. */
  public Linework(int expected) {
    ordinates = new double[2 * Math.max(1, expected)];
  }

  /** Leaves out the parts that are empty. */
  public static Linework of(Geometry geometry) {
    Linework linework = new Linework(geometry.getNumPoints());
    linework.addAll(geometry, /* isHole= */ false);
    return linework;
  }

  private void addAll(Geometry geometry, boolean isHole) {
    if (geometry instanceof GeometryCollection) {
      for (int part = 0; part < geometry.getNumGeometries(); part++) {
        addAll(geometry.getGeometryN(part), /* isHole= */ false);
      }
    } else if (geometry instanceof Polygon polygon) {
      addAll(polygon.getExteriorRing(), /* isHole= */ false);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        addAll(polygon.getInteriorRingN(hole), /* isHole= */ true);
      }
    } else if (!geometry.isEmpty()) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        add(vertex.x, vertex.y);
      }
      endPath(isHole);
    }
  }

  public void add(double x, double y) {
    if (2 * size == ordinates.length) {
      ordinates = Arrays.copyOf(ordinates, 2 * ordinates.length);
    }
    ordinates[2 * size] = x;
    ordinates[2 * size + 1] = y;
    size++;
  }

  /** Makes a path of the vertices that were added since the last one. */
  public void endPath(boolean isHole) {
    if (count == shells.length) {
      shells = Arrays.copyOf(shells, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    shells[count] = isHole ? shells[count - 1] : count;
    starts[++count] = size;
  }

  public void swapAxes() {
    for (int i = 0; i < 2 * size; i += 2) {
      double first = ordinates[i];
      ordinates[i] = ordinates[i + 1];
      ordinates[i + 1] = first;
    }
  }

  /** The number of vertices. */
  public int size() {
    return size;
  }

  /** The number of paths. */
  public int count() {
    return count;
  }

  public int start(int path) {
    return starts[path];
  }

  /** The vertex after its last. */
  public int end(int path) {
    return starts[path + 1];
  }

  public int shell(int path) {
    return shells[path];
  }

  public double x(int vertex) {
    return ordinates[2 * vertex];
  }

  public double y(int vertex) {
    return ordinates[2 * vertex + 1];
  }

  public boolean coincide(int vertex, int other) {
    return ordinates[2 * vertex] == ordinates[2 * other]
        && ordinates[2 * vertex + 1] == ordinates[2 * other + 1];
  }

  public Coordinate[] coordinates(int path) {
    Coordinate[] positions = new Coordinate[end(path) - start(path)];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = new Coordinate(x(start(path) + i), y(start(path) + i));
    }
    return positions;
  }

  /** The area of polygons. It is summed in JTS's order, so that the two agree to the last bit. */
  public double area() {
    double total = 0;
    double polygon = 0;
    for (int ring = 0; ring < count; ring++) {
      if (shells[ring] == ring) {
        total += polygon;
        polygon = enclosed(ring);
      } else {
        polygon -= enclosed(ring);
      }
    }
    return total + polygon;
  }

  private double enclosed(int ring) {
    double west = x(start(ring));
    double sum = 0;
    for (int i = 2 * start(ring) + 2, last = 2 * end(ring) - 2; i < last; i += 2) {
      sum += (ordinates[i] - west) * (ordinates[i - 1] - ordinates[i + 3]);
    }
    return Math.abs(sum / 2);
  }

  /** Whether a simple ring runs anticlockwise, as it then does at its lowest vertex. */
  boolean isAnticlockwise(int ring) {
    int first = start(ring);
    int edges = end(ring) - first - 1;
    int lowest = first;
    for (int i = first + 1; i < first + edges; i++) {
      double y = ordinates[2 * i + 1];
      if (y < ordinates[2 * lowest + 1] || (y == y(lowest) && x(i) < x(lowest))) {
        lowest = i;
      }
    }
    int before = neighbour(lowest, first, edges, edges - 1);
    int after = neighbour(lowest, first, edges, 1);
    return PolygonBoundary.turn(x(before), y(before), x(lowest), y(lowest), x(after), y(after)) > 0;
  }

  /** The next vertex that differs, in steps round a ring. */
  private int neighbour(int vertex, int first, int edges, int step) {
    int next = vertex;
    for (int tried = 0; tried < edges && coincide(next, vertex); tried++) {
      next = first + (next - first + step) % edges;
    }
    return next;
  }
}
