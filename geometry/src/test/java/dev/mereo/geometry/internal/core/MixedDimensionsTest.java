package dev.mereo.geometry.internal.core;

import static dev.mereo.geometry.internal.crs.CrsTest.geometry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Shapes on a grid, whose matrix is known from where the points of a grid twice as fine lie. */
class MixedDimensionsTest {
  private static final int SIDE = 3;

  private static String part(Random random) {
    int x = random.nextInt(SIDE);
    int y = random.nextInt(SIDE);
    int right = x + 1 + random.nextInt(SIDE - x);
    int top = y + 1 + random.nextInt(SIDE - y);
    String ring = "%1$d %2$d,%3$d %2$d,%3$d %4$d,%1$d %4$d,%1$d %2$d".formatted(x, y, right, top);
    return switch (random.nextInt(7)) {
      case 0, 1 -> "POINT(%d %d)".formatted(x, y);
      case 2 -> "POINT(%d %d)".formatted(right, top);
      case 3 -> "LINESTRING(%d %d,%d %d)".formatted(x, y, right, y);
      case 4 -> "LINESTRING(%d %d,%d %d)".formatted(right, y, right, top);
      case 5 -> "LINESTRING(" + ring + ")";
      default -> "POLYGON((" + ring + "))";
    };
  }

  private static PlanarGeometry draw(Random random) {
    return geometry(
        Stream.generate(() -> part(random))
            .limit(1 + random.nextInt(3))
            .collect(Collectors.joining(",", "GEOMETRYCOLLECTION(", ")")));
  }

  private static int[] locations(PlanarGeometry geometry) {
    int[] all = new int[(2 * SIDE + 2) * (2 * SIDE + 2)];
    for (int i = 0; i < all.length; i++) {
      Point point =
          geometry
              .jts()
              .getFactory()
              .createPoint(
                  new Coordinate(i % (2 * SIDE + 2) * 0.5, Math.floorDiv(i, 2 * SIDE + 2) * 0.5));
      IntersectionMatrix matrix = RelateNG.relate(point, geometry.jts());
      all[i] =
          matrix.matches("T********")
              ? Location.INTERIOR
              : matrix.isIntersects() ? Location.BOUNDARY : Location.EXTERIOR;
    }
    return all;
  }

  @Test
  void eachEntryIsTheDimensionOfThePointsInIt() {
    Random random = new Random(1);
    List<PlanarGeometry> geometries =
        Stream.generate(() -> draw(random)).limit(Integer.getInteger("scenes", 250)).toList();
    List<int[]> places = geometries.stream().map(MixedDimensionsTest::locations).toList();
    List<String> wrong = new ArrayList<>();
    for (int a = 0; a < geometries.size(); a++) {
      for (int b = 0; b < geometries.size(); b++) {
        IntersectionMatrix expected = new IntersectionMatrix();
        for (int i = 0; i < places.get(a).length; i++) {
          expected.setAtLeast(places.get(a)[i], places.get(b)[i], i % 2 + i / (2 * SIDE + 2) % 2);
        }
        String actual = geometries.get(a).matrix(geometries.get(b)).toString();
        if (!actual.equals(expected.toString())) {
          wrong.add(
              "%s, %s: %s, not %s"
                  .formatted(geometries.get(a).jts(), geometries.get(b).jts(), actual, expected));
        }
      }
    }
    assertThat(wrong.stream().sorted(Comparator.comparingInt(String::length)).limit(5))
        .as("%d wrong", wrong.size())
        .isEmpty();
  }
}
