package dev.mereo.geometry.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.geometry.internal.core.GeometryRepair;
import dev.mereo.geometry.internal.core.RandomGeometries;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Set operations and hulls of random mixed collections. */
class OverlayTest {
  private final RandomGeometries geometries = new RandomGeometries(new Random(5));

  private Geometry mixture() {
    List<Geometry> parts = new ArrayList<>();
    for (int i = geometries.random().nextInt(4); i >= 0; i--) {
      Coordinate centre =
          new Coordinate(geometries.random().nextDouble(3), geometries.random().nextDouble(3));
      parts.add(geometries.around(centre, 2).jts());
    }
    return GeometryRepair.validate(JtsGeometries.collection(parts));
  }

  /** Points on every part of a geometry, away from where another is likely to cut it. */
  private static List<Geometry> samples(Geometry geometry) {
    List<Geometry> samples = new ArrayList<>();
    for (Geometry part : JtsGeometries.members(geometry)) {
      Coordinate[] ends = part.getCoordinates();
      samples.add(
          part.getDimension() == 1
              ? JtsGeometries.FACTORY.createPoint(
                  new Coordinate((ends[0].x + ends[1].x) / 2, (ends[0].y + ends[1].y) / 2))
              : part.getInteriorPoint());
    }
    return samples;
  }

  private static boolean has(Geometry geometry, Geometry point) {
    return !geometry.isEmpty() && geometry.distance(point) < 1e-9;
  }

  @Test
  void setOperationsKeepTheRightPoints() {
    for (int i = 0; i < 80; i++) {
      Geometry a = mixture();
      Geometry b = mixture();
      Geometry intersection = Overlay.intersection(a, b);
      Geometry union = Overlay.union(a, b);
      Geometry difference = Overlay.difference(a, b);
      Geometry symDifference = Overlay.symDifference(a, b);
      List<Geometry> points = samples(a);
      points.addAll(samples(b));
      for (Geometry point : points) {
        boolean inA = has(a, point);
        boolean inB = has(b, point);
        assertThat(has(intersection, point)).isEqualTo(inA && inB);
        assertThat(has(union, point)).isTrue();
        // Taking a line from a region leaves the region, since results are closed.
        if (!(inA && inB) || (has(Overlay.part(a, 2), point) && has(Overlay.part(b, 2), point))) {
          assertThat(has(difference, point)).isEqualTo(inA && !inB);
          assertThat(has(symDifference, point)).isEqualTo(inA != inB);
        }
      }
    }
  }

  @Test
  void hullsCoverTheGeometry() {
    for (int i = 0; i < 80; i++) {
      Geometry geometry = mixture();
      Geometry concave = Hulls.concaveHull(geometry, i % 5 / 4.0);
      Geometry circle = Hulls.boundingCircle(geometry);
      for (Geometry part : JtsGeometries.members(geometry)) {
        assertThat(concave.buffer(1e-9).covers(part)).as("%s", geometry).isTrue();
        assertThat(circle.covers(part)).as("%s", geometry).isTrue();
      }
      assertThat(concave.getArea()).isLessThanOrEqualTo(geometry.convexHull().getArea() + 1e-9);
    }
  }
}
