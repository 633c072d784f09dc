package dev.mereo.geometry.internal;

import static dev.mereo.geometry.internal.RandomShapes.shape;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The figures of a misfit are those of JTS's overlay and distance. */
class MisfitPropertyTest {
  private static final int CASES = Integer.getInteger("scenes", 600) / 4;
  private final RandomRegions regions = new RandomRegions(new Random(16));

  private static Misfit misfit(Shape first, Rcc8 wanted, Shape second) {
    return Misfit.of(first, second, first.relate(second), Relation.of(wanted));
  }

  private static double area(Geometry first, Geometry second, int operation) {
    return OverlayNGRobust.overlay(first, second, operation).getArea();
  }

  @Test
  void sharesOfAreaAreThoseOfTheOverlay() {
    int overlapping = 0;
    for (int i = 0; i < CASES; i++) {
      Geometry first = regions.region();
      Geometry second = regions.partner(first);
      Shape a = shape(first.toText());
      Shape b = shape(second.toText());
      double common = area(first, second, OverlayNG.INTERSECTION);
      assertThat(CommonArea.of(a.rings(), b.rings())).isCloseTo(common, within(1e-11));
      if (a.relate(b).base() == Rcc8.PO) {
        overlapping++;
        double least = Math.min(first.getArea(), second.getArea());
        // Twice, since the second answer is a kept one.
        for (int round = 0; round < 2; round++) {
          assertThat(misfit(a, Rcc8.EC, b).size()).isCloseTo(common / least, within(1e-8));
          assertThat(misfit(a, Rcc8.TPP, b).share())
              .isCloseTo(area(first, second, OverlayNG.DIFFERENCE) / first.getArea(), within(1e-8));
          assertThat(misfit(b, Rcc8.TPP, a).size())
              .isCloseTo(area(second, first, OverlayNG.DIFFERENCE) / least, within(1e-8));
          assertThat(misfit(a, Rcc8.EQ, b).size())
              .isCloseTo(area(first, second, OverlayNG.SYMDIFFERENCE) / least, within(1e-8));
        }
      }
    }
    assertThat(overlapping).isGreaterThan(CASES / 4);
  }

  @Test
  void aShareThatEqualsTheToleranceIsJudgedAsByTheOverlay() {
    for (int i = 1; i < 40; i++) {
      Geometry part = shape("POLYGON((0 0,10 3,10 4,0 1,0 0))").geometry();
      Geometry whole =
          shape("POLYGON((%1$s -1,20 -1,20 9,%1$s 9,%1$s -1))".formatted(i / 10.0)).geometry();
      Geometry detailed = Densifier.densify(whole, 0.7);

      assertThat(misfit(shape(part.toText()), Rcc8.TPP, shape(detailed.toText())).size())
          .isEqualTo(area(part, detailed, OverlayNG.DIFFERENCE) / part.getArea());
    }
  }

  @Test
  void gapsAreTheDistancesThatJtsFinds() {
    int apart = 0;
    for (int i = 0; i < CASES; i++) {
      Shape region = shape(regions.region().toText());
      Coordinate[] places = {regions.place(), regions.place(), regions.place()};
      for (Geometry other :
          List.of(
              JtsGeometries.FACTORY.createPoint(places[0]),
              JtsGeometries.FACTORY.createMultiPointFromCoords(places),
              JtsGeometries.FACTORY.createLineString(places),
              regions.region())) {
        Shape shape = shape(other.toText());
        if (!other.intersects(region.geometry())) {
          apart++;
          Coordinate[] ends = DistanceOp.nearestPoints(other, region.geometry());
          assertThat(new NearestEdges(region.rings(), shape.rings()).distance())
              .isCloseTo(ends[0].distance(ends[1]), within(1e-12));
          assertThat(misfit(shape, Rcc8.EC, region).metres().orElseThrow())
              .isCloseTo(Ellipsoid.distance(ends[0], ends[1]), within(1e-6));
        }
      }
    }
    assertThat(apart).isGreaterThan(CASES / 2);
  }
}
