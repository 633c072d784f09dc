package dev.mereo.geometry.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.geometry.internal.io.LiteralBuilder;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class PlanarBufferTest {
  private static final int CASES = 40;

  private final Random random = new Random(7);

  /** Radii near the room inside a ring are those that turn its offset inside out. */
  @Test
  void ringsHolesAndShrunkenAreasHaveNoFalseParts() {
    Geometry sheet = JtsGeometries.FACTORY.toGeometry(new Envelope(-9, 9, -9, 9));
    for (int i = 0; i < CASES; i++) {
      List<Coordinate> ring = new ArrayList<>();
      int count = random.nextInt(5, 25);
      for (int k = 0; k < count; k++) {
        double angle = 2 * Math.PI * (k + random.nextDouble()) / count;
        double reach = random.nextDouble(0.8, 1);
        ring.add(new Coordinate(reach * Math.cos(angle), reach * Math.sin(angle)));
      }
      Geometry area = new LiteralBuilder().polygon(List.of(ring));
      Geometry outside = sheet.difference(area);
      double radius = i % 2 == 0 ? random.nextDouble(0.5, 1) : random.nextDouble(1, 5);

      check(PlanarBuffer.around(area.getBoundary(), radius), area.getBoundary(), radius);
      check(PlanarBuffer.around(outside, radius), outside, radius);
      check(sheet.difference(PlanarBuffer.around(area, -radius)), outside, radius);
    }
  }

  private void check(Geometry buffer, Geometry source, double radius) {

    assertThat(buffer.getCoordinates())
        .as("%s by %s", source, radius)
        .allMatch(
            at ->
                Math.max(Math.abs(at.x), Math.abs(at.y)) >= 9
                    || Math.abs(distance(source, at) / radius - 1) < 0.002);
    for (int i = 0; i < 10; i++) {
      Coordinate at = new Coordinate(random.nextGaussian() / 2, random.nextGaussian() / 2);
      double share = distance(source, at) / radius;
      if (Math.abs(share - 1) > 0.002) {
        assertThat(buffer.intersects(JtsGeometries.FACTORY.createPoint(at))).isEqualTo(share < 1);
      }
    }
  }

  private static double distance(Geometry source, Coordinate at) {
    return source.distance(JtsGeometries.FACTORY.createPoint(at));
  }
}
