package dev.mereo.geometry.internal.core;

import static dev.mereo.geometry.internal.core.RandomGeometries.geometry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.edges.IntersectionArea;
import dev.mereo.geometry.internal.edges.NearestEdges;
import dev.mereo.geometry.internal.jts.JtsGeometries;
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
class TopologyErrorPropertyTest {
  private static final int CASES = Integer.getInteger("scenes", 600) / 4;
  private final RandomRegions regions = new RandomRegions(new Random(16));

  private static TopologyError topologyError(
      PlanarGeometry first, Rcc8 wanted, PlanarGeometry second) {
    return TopologyError.of(first, second, first.relate(second), Relation.of(wanted));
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
      PlanarGeometry a = geometry(first.toText());
      PlanarGeometry b = geometry(second.toText());
      double common = area(first, second, OverlayNG.INTERSECTION);
      assertThat(IntersectionArea.of(a.rings(), b.rings())).isCloseTo(common, within(1e-11));
      if (a.relate(b).base() == Rcc8.PO) {
        overlapping++;
        double least = Math.min(first.getArea(), second.getArea());
        // Twice, since the second answer is a kept one.
        for (int round = 0; round < 2; round++) {
          assertThat(topologyError(a, Rcc8.EC, b).size()).isCloseTo(common / least, within(1e-8));
          assertThat(topologyError(a, Rcc8.TPP, b).share())
              .isCloseTo(area(first, second, OverlayNG.DIFFERENCE) / first.getArea(), within(1e-8));
          assertThat(topologyError(b, Rcc8.TPP, a).size())
              .isCloseTo(area(second, first, OverlayNG.DIFFERENCE) / least, within(1e-8));
          assertThat(topologyError(a, Rcc8.EQ, b).size())
              .isCloseTo(area(first, second, OverlayNG.SYMDIFFERENCE) / least, within(1e-8));
        }
      }
    }
    assertThat(overlapping).isGreaterThan(CASES / 4);
  }

  @Test
  void aShareThatEqualsTheToleranceIsJudgedAsByTheOverlay() {
    for (int i = 1; i < 40; i++) {
      Geometry part = geometry("POLYGON((0 0,10 3,10 4,0 1,0 0))").jts();
      Geometry whole =
          geometry("POLYGON((%1$s -1,20 -1,20 9,%1$s 9,%1$s -1))".formatted(i / 10.0)).jts();
      Geometry detailed = Densifier.densify(whole, 0.7);

      assertThat(
              topologyError(geometry(part.toText()), Rcc8.TPP, geometry(detailed.toText())).size())
          .isEqualTo(area(part, detailed, OverlayNG.DIFFERENCE) / part.getArea());
    }
  }

  @Test
  void gapsAreTheDistancesThatJtsFinds() {
    int apart = 0;
    for (int i = 0; i < CASES; i++) {
      PlanarGeometry region = geometry(regions.region().toText());
      Coordinate[] places = {regions.place(), regions.place(), regions.place()};
      for (Geometry other :
          List.of(
              JtsGeometries.FACTORY.createPoint(places[0]),
              JtsGeometries.FACTORY.createMultiPointFromCoords(places),
              JtsGeometries.FACTORY.createLineString(places),
              regions.region())) {
        PlanarGeometry geometry = geometry(other.toText());
        if (!other.intersects(region.jts())) {
          apart++;
          Coordinate[] ends = DistanceOp.nearestPoints(other, region.jts());
          assertThat(new NearestEdges(region.rings(), geometry.rings()).distance())
              .isCloseTo(ends[0].distance(ends[1]), within(1e-12));
          assertThat(topologyError(geometry, Rcc8.EC, region).metres().orElseThrow())
              .isCloseTo(Ellipsoid.distance(ends[0], ends[1]), within(1e-6));
        }
      }
    }
    assertThat(apart).isGreaterThan(CASES / 2);
  }
}
