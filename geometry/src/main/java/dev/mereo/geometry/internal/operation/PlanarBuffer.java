package dev.mereo.geometry.internal.operation;

import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Computes the points within a planar distance of a geometry. JTS is never left to offset a ring
 * inwards: where the radius exceeds the room inside, the offset turns inside out and leaves a false
 * hole. Such rings are buffered as two open lines.
 */
final class PlanarBuffer {
  /** The chords of such a circle fall short by 0.03% of its radius. */
  static final int CHORDS_PER_QUADRANT = 32;

  /** JTS would smooth away dents as deep as 1% of the radius. */
  private static final double SMOOTHING = 1e-4;

  private PlanarBuffer() {}

  static Geometry around(Geometry geometry, double radius) {
    if (!(Math.abs(radius) < GeometryLiteral.LARGEST_ORDINATE)) {
      throw new BadGeometryException("the radius is too large");
    }
    Geometry area = Overlay.part(geometry, 2);
    if (radius < 0) {
      return area.isEmpty() ? area : Overlay.difference(area, offset(opened(area), -radius));
    }
    List<Geometry> sources = opened(Overlay.part(geometry, 1));
    sources.add(Overlay.part(geometry, 0));
    List<Geometry> parts = new ArrayList<>();
    for (Geometry member : JtsGeometries.members(area)) {
      // After projection, a sliver may cross itself, and a hole its shell.
      boolean valid = member.isValid();
      if (valid && ((Polygon) member).getNumInteriorRing() == 0) {
        sources.add(member);
      } else {
        sources.addAll(opened(member));
        parts.add(valid ? member : GeometryFixer.fix(member));
      }
    }
    parts.add(offset(sources, radius));
    return Overlay.join(parts);
  }

  private static Geometry offset(List<Geometry> sources, double radius) {
    BufferParameters parameters = new BufferParameters(CHORDS_PER_QUADRANT);
    parameters.setSimplifyFactor(SMOOTHING);
    Geometry buffer = BufferOp.bufferOp(JtsGeometries.collection(sources), radius, parameters);
    // A radius that is lost in the rounding of the coordinates leaves nothing of a line.
    if (buffer.isEmpty()) {
      throw new BadGeometryException("the radius is too small");
    }
    return buffer;
  }

  /** Its lines and rings, with each closed one cut at the vertex furthest from its start. */
  private static List<Geometry> opened(Geometry geometry) {
    List<Geometry> lines = new ArrayList<>();
    for (Object part : LinearComponentExtracter.getLines(geometry)) {
      LineString line = (LineString) part;
      if (!line.isClosed()) {
        lines.add(line);
        continue;
      }
      Coordinate[] ring = line.getCoordinates();
      int far = 1;
      for (int i = 2; i < ring.length - 1; i++) {
        far = ring[i].distance(ring[0]) > ring[far].distance(ring[0]) ? i : far;
      }
      lines.add(JtsGeometries.FACTORY.createLineString(Arrays.copyOfRange(ring, 0, far + 1)));
      if (far < ring.length - 1) {
        lines.add(
            JtsGeometries.FACTORY.createLineString(Arrays.copyOfRange(ring, far, ring.length)));
      }
    }
    return lines;
  }
}
