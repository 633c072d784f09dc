package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.LiteralBuilder;
import dev.mereo.geometry.internal.io.Serialisation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Seeded shapes in degrees, which favour the poles and the antimeridian. */
public record RandomGeometries(Random random) {
  public static PlanarGeometry geometry(String wkt) {
    return GeometryLiteral.read(wkt, Serialisation.WKT).planar().orElseThrow();
  }

  public Coordinate place() {
    double side = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(4)) {
      case 0 -> new Coordinate(random.nextDouble(-180, 180), side * random.nextDouble(80, 90));
      case 1 -> new Coordinate(side * random.nextDouble(178, 180), random.nextDouble(-80, 80));
      default -> new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-80, 80));
    };
  }

  /** A power of ten between two exponents. */
  public double scale(double least, double most) {
    return Math.pow(10, random.nextDouble(least, most));
  }

  /** A point, a line or a polygon that reaches at most so many degrees from a centre. */
  public PlanarGeometry around(Coordinate centre, double size) {
    int dimension = random.nextInt(3);
    int count = dimension == 0 ? 1 : dimension == 1 ? random.nextInt(2, 5) : random.nextInt(4, 8);
    List<Coordinate> positions = new ArrayList<>();
    // The centre moves in until the whole shape is on the map.
    double x = Math.max(size - 180, Math.min(180 - size, centre.x));
    double y = Math.max(size - 90, Math.min(90 - size, centre.y));
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + random.nextDouble()) / count;
      double reach = size * random.nextDouble(0.3, 1);
      positions.add(new Coordinate(x + reach * Math.cos(angle), y + reach * Math.sin(angle)));
    }
    LiteralBuilder builder = new LiteralBuilder();
    Geometry geometry =
        switch (dimension) {
          case 0 -> builder.point(positions);
          case 1 -> builder.line(positions);
          default -> builder.polygon(List.of(positions));
        };
    return new PlanarGeometry(geometry, EastNorthCrs.WGS84);
  }
}
