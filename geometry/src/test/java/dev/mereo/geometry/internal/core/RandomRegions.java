package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.Arrays;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Seeded regions like those of a map: jagged, with holes and islands, and to five decimals. */
record RandomRegions(Random random) {
  private static final PrecisionModel DECIMALS = new PrecisionModel(1e5);

  Coordinate place() {
    return new Coordinate(
        DECIMALS.makePrecise(random.nextDouble(4, 6)),
        DECIMALS.makePrecise(random.nextDouble(46, 48)));
  }

  private Geometry star(double size) {
    Coordinate centre = place();
    int corners = random.nextInt(5, 60);
    Coordinate[] ring = new Coordinate[corners + 1];
    Arrays.setAll(
        ring,
        i -> {
          double angle = 2 * Math.PI * (i + random.nextDouble(0.9)) / corners;
          double reach = size * random.nextDouble(0.5, 1);
          return new Coordinate(
              DECIMALS.makePrecise(centre.x + reach * Math.cos(angle)),
              DECIMALS.makePrecise(centre.y + reach * Math.sin(angle)));
        });
    ring[corners] = ring[0];
    return JtsGeometries.FACTORY.createPolygon(ring);
  }

  Geometry region() {
    Geometry region = star(random.nextDouble(0.3, 1.5));
    for (int i = random.nextInt(12); i > 0; i--) {
      int operation = random.nextBoolean() ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
      region = overlay(region, star(random.nextDouble(0.05, 0.4)), operation);
    }
    return random.nextBoolean() ? region : region.reverse();
  }

  /** Most are a part or a neighbour, whose common border may have been simplified on one side. */
  Geometry partner(Geometry region) {
    Geometry other = region();
    Geometry partner =
        switch (random.nextInt(4)) {
          case 0 -> overlay(other, region, OverlayNG.INTERSECTION);
          case 1 -> overlay(other, region, OverlayNG.DIFFERENCE);
          case 2 -> region;
          default -> other;
        };
    Geometry simpler = TopologyPreservingSimplifier.simplify(partner, random.nextDouble(0.05));
    return random.nextBoolean() && simpler.isValid() ? simpler : partner;
  }

  /** The first is left as it is if the result is no region. */
  private static Geometry overlay(Geometry first, Geometry second, int operation) {
    Geometry result = OverlayNG.overlay(first, second, operation, DECIMALS);
    return result instanceof Polygonal && !result.isEmpty() ? result : first;
  }
}
