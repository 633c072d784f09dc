package dev.mereo.geometry.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.io.FastWktReader;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import dev.mereo.geometry.internal.operation.Overlay;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relate.RelateOp;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Each quick way gives what JTS gives. A small grid makes shared vertices and edges the rule. */
class ShortcutsPropertyTest {
  private static final int CASES = Integer.getInteger("scenes", 600);
  private final Random random = new Random(8);

  private Polygon ring(int grid, int corners) {
    Coordinate[] positions = new Coordinate[corners + 1];
    Arrays.setAll(
        positions, i -> new Coordinate(random.nextInt(grid + 1), random.nextInt(grid + 1)));
    positions[corners] = positions[0];
    return JtsGeometries.FACTORY.createPolygon(positions);
  }

  /** A union of half squares has holes and islands, many of which touch. */
  private Geometry mosaic(int grid, double share) {
    List<Geometry> tiles = new ArrayList<>();
    for (int cell = 0; cell < 2 * grid * grid; cell++) {
      if (random.nextDouble() < share) {
        int x = cell / 2 % grid;
        int y = cell / 2 / grid;
        Coordinate start = new Coordinate(x, y);
        Coordinate side = new Coordinate(x + cell % 2, y + 1 - cell % 2);
        tiles.add(
            JtsGeometries.FACTORY.createPolygon(
                new Coordinate[] {start, side, new Coordinate(x + 1, y + 1), start}));
      }
    }
    return tiles.isEmpty() ? mosaic(grid, 0.5) : OverlayNGRobust.union(tiles);
  }

  /** Dropping needless vertices leaves some in the middle of the other's edges. */
  private Geometry region(int grid) {
    Geometry region =
        switch (random.nextInt(4)) {
          case 0 -> ring(grid, 3);
          case 1 -> mosaic(grid, random.nextDouble() / 4);
          default -> mosaic(grid, random.nextDouble());
        };
    return region.isValid() ? varied(region) : region(grid);
  }

  private Geometry varied(Geometry region) {
    Geometry simpler = random.nextBoolean() ? DouglasPeuckerSimplifier.simplify(region, 0) : region;
    return random.nextBoolean() ? simpler.reverse() : simpler;
  }

  private Geometry partner(Geometry region, int grid) {
    Geometry other = region(grid);
    Geometry partner =
        switch (random.nextInt(6)) {
          case 0 -> OverlayNGRobust.overlay(region, other, OverlayNG.UNION);
          case 1 -> OverlayNGRobust.overlay(other, region, OverlayNG.DIFFERENCE);
          case 2 -> region.buffer(random.nextBoolean() ? 0.125 : -0.125, 1);
          case 3 -> region;
          default -> other;
        };
    return partner.isEmpty() || !(partner instanceof Polygonal) ? other : varied(partner);
  }

  private static PlanarGeometry geometry(Geometry geometry) {
    return new PlanarGeometry(geometry, EastNorthCrs.WGS84);
  }

  private static void assertRelatedAsByMatrix(Geometry first, Geometry second) {
    PlanarGeometry a = geometry(first);
    PlanarGeometry b = geometry(second);
    assertThat(List.of(a.relate(b), b.relate(a)))
        .as("%s and %s", first, second)
        .containsExactly(
            TopologicalRelation.of(RelateOp.relate(first, second), a, b),
            TopologicalRelation.of(RelateOp.relate(second, first), b, a));
  }

  @Test
  void regionsAndPointsRelateAsTheirMatrixSays() {
    Set<Rcc8> seen = EnumSet.noneOf(Rcc8.class);
    for (int i = 0; i < CASES; i++) {
      int grid = random.nextInt(10) == 0 ? 7 : random.nextInt(1, 5);
      Geometry region = region(grid);
      Geometry partner =
          GeometryPrecisionReducer.reduce(partner(region, grid), new PrecisionModel(8));
      if (!partner.isEmpty()) {
        assertRelatedAsByMatrix(region, partner);
        seen.add(geometry(region).relate(geometry(partner)).base());
      }
      assertRelatedAsByMatrix(
          region,
          JtsGeometries.FACTORY.createPoint(
              new Coordinate(random.nextInt(4 * grid) / 4.0, random.nextInt(4 * grid) / 4.0)));
    }
    assertThat(seen).containsExactly(Rcc8.values());
  }

  @Test
  void aVertexWithinRoundingOfAnEdgeIsJudgedAsTheMatrixJudgesIt() {
    PlanarGeometry repaired = RandomGeometries.geometry("POLYGON((6 1,1 2,3 6,0 4,6 1))");
    PlanarGeometry triangle = RandomGeometries.geometry("POLYGON((4 5,7 3,4 2,4 5))");

    assertThat(repaired.matrix(triangle).isTouches(2, 2)).isTrue();
    assertThat(repaired.relate(triangle).base()).isEqualTo(Rcc8.EC);
  }

  @Test
  void onlyValidRegionsAreProvedSo() {
    int proved = 0;
    for (int i = 0; i < 10 * CASES; i++) {
      Polygon[] parts = new Polygon[random.nextInt(1, 4)];
      int grid = random.nextInt(2, 30);
      Arrays.setAll(parts, part -> ring(grid, random.nextInt(3, parts.length == 1 ? 12 : 4)));
      Geometry region = JtsGeometries.FACTORY.createMultiPolygon(parts);
      boolean isProved = GeometryRepair.isPlainlyValid(region);
      if (isProved || parts.length == 1) {
        assertThat(isProved).as("%s", region).isEqualTo(region.isValid());
      }
      proved += isProved ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(CASES / 2);
  }

  @Test
  void nestedRingsAreProvedValidJustIfTheyAre() {
    int valid = 0;
    for (int i = 0; i < 10 * CASES; i++) {
      List<LinearRing> rings = new ArrayList<>();
      for (int size = 1; size <= 5; size++) {
        for (int nest = 0; nest < 2; nest++) {
          if (random.nextInt(3) == 0) {
            rings.add(kite(30 * nest, size));
          }
        }
      }
      Collections.shuffle(rings, random);
      List<Polygon> parts = new ArrayList<>();
      for (int from = 0, to; from < rings.size(); from = to) {
        to = Math.min(rings.size(), from + random.nextInt(1, 4));
        parts.add(
            JtsGeometries.FACTORY.createPolygon(
                rings.get(from), rings.subList(from + 1, to).toArray(LinearRing[]::new)));
      }
      if (!parts.isEmpty()) {
        Geometry region = JtsGeometries.FACTORY.buildGeometry(parts);
        assertThat(GeometryRepair.isPlainlyValid(region))
            .as("%s", region)
            .isEqualTo(region.isValid());
        valid += region.isValid() && rings.size() > parts.size() ? 1 : 0;
      }
    }
    assertThat(valid).isGreaterThan(CASES / 4);
  }

  private LinearRing kite(int x, int size) {
    Coordinate top = new Coordinate(x + size, 2 * size);
    LinearRing ring =
        JtsGeometries.FACTORY.createLinearRing(
            new Coordinate[] {
              top,
              new Coordinate(x - 2 * size, size),
              new Coordinate(x - size, -2 * size),
              new Coordinate(x + 2 * size, -size),
              top
            });
    return random.nextBoolean() ? ring : ring.reverse();
  }

  @Test
  void aRepairByPartsCoversWhatARepairOfTheWholeCovers() {
    RandomRegions regions = new RandomRegions(random);
    int repaired = 0;
    for (int i = 0; i < CASES / 2; i++) {
      List<Geometry> parts =
          new ArrayList<>(i % 3 == 0 ? JtsGeometries.members(regions.region()) : List.of());
      for (int more = random.nextInt(1, 6); more > 0; more--) {
        LinearRing[] holes =
            random.nextInt(4) == 0 ? new LinearRing[] {ring(5, 4).getExteriorRing()} : null;
        Geometry part =
            JtsGeometries.FACTORY.createPolygon(
                ring(5, random.nextInt(3, 8)).getExteriorRing(), holes);
        parts.add(
            AffineTransformation.translationInstance(random.nextInt(12), 40 + random.nextInt(8))
                .transform(part));
      }
      Geometry region = JtsGeometries.FACTORY.buildGeometry(parts);
      Optional<Geometry> byParts = PartwiseRepair.of(region);
      if (byParts.isPresent() && !region.isValid()) {
        repaired++;
        Geometry whole = GeometryRepair.asWhole(region, "");
        Geometry difference =
            OverlayNGRobust.overlay(byParts.get(), Overlay.part(whole, 2), OverlayNG.SYMDIFFERENCE);
        assertThat(difference.getArea()).as("%s", region).isLessThan(1e-9);
        assertThat(byParts.get().isValid()).isTrue();
      }
    }
    assertThat(repaired).isGreaterThan(CASES / 4);
  }

  @Test
  void jaggedRegionsRelateAsTheirMatrixSays() {
    RandomRegions regions = new RandomRegions(random);
    for (int i = 0; i < CASES / 4; i++) {
      Geometry region = regions.region();
      assertRelatedAsByMatrix(region, regions.partner(region));
      Coordinate vertex = region.getCoordinates()[random.nextInt(region.getNumPoints())];
      Coordinate level = new Coordinate(regions.place().x, vertex.y);
      for (Coordinate place : List.of(regions.place(), vertex, level)) {
        Geometry point = JtsGeometries.FACTORY.createPoint(place);
        assertRelatedAsByMatrix(region, point);
        assertRelatedAsByMatrix(JtsGeometries.FACTORY.createPoint(vertex), point);
      }
    }
  }

  @Test
  void aCompactLiteralSaysWhatOneReadThroughJtsSays() {
    RandomRegions regions = new RandomRegions(random);
    List<String> systems = List.of("", "<EPSG:4326> ", "SRID=3857;", "\ufeff <urn:unknown> ");
    for (int i = 0; i < CASES; i++) {
      Geometry geometry =
          switch (i % 4) {
            case 0 -> regions.region();
            case 1 -> region(4);
            case 2 -> JtsGeometries.FACTORY.createMultiPolygon(new Polygon[] {ring(9, 4)});
            default -> JtsGeometries.FACTORY.createPoint(regions.place());
          };
      double stretch = random.nextInt(5) == 0 ? -40 : 1;
      String text =
          systems.get(random.nextInt(systems.size()))
              + AffineTransformation.scaleInstance(stretch, 1).transform(geometry).toText();
      assertThat(describe(() -> GeometryLiteral.read(text, Serialisation.WKT)))
          .as(text)
          .isEqualTo(describe(() -> GeometryLiteral.readInFull(text, Serialisation.WKT)));
    }
  }

  private static List<Object> describe(Supplier<GeometryLiteral> reading) {
    try {
      GeometryLiteral literal = reading.get();
      PlanarGeometry geometry = literal.planar().orElseThrow();
      return List.of(
          List.of(
              geometry.dimensionType(),
              geometry.crs(),
              geometry.envelope(),
              geometry.size(),
              geometry.vertices()),
          List.of(literal.warnings(), literal.coordinateDimension(), literal.spatialDimension()),
          geometry.jts(),
          literal.parsed().text());
    } catch (BadGeometryException e) {
      return List.of(String.valueOf(e.getMessage()));
    }
  }

  @Test
  void anIndexFindsWhatJtsTreeFindsInTheSameOrder() {
    for (int i = 0; i < CASES / 10; i++) {
      List<PlanarGeometry> geometries = new ArrayList<>();
      STRtree tree = new STRtree();
      for (int number = 0, count = i < 12 ? i : random.nextInt(1500); number < count; number++) {
        Geometry part =
            AffineTransformation.translationInstance(random.nextInt(40), number % 30)
                .transform(ring(3, 3));
        geometries.add(geometry(part));
        tree.insert(part.getEnvelopeInternal(), number);
      }
      GeometryIndex index = new GeometryIndex(geometries);
      for (int probes = 0; probes < 10; probes++) {
        PlanarGeometry probe = geometry(ring(random.nextInt(1, 45), 3));
        List<Integer> near = new ArrayList<>();
        index.near(probe).forEachRemaining(near::add);
        assertThat(near).isEqualTo(tree.query(probe.envelope()));
      }
    }
  }

  @Test
  void plainTextIsReadAsJtsReadsIt() throws ParseException {
    List<String> forms =
        List.of(
            "POINT(N N)",
            "point (N  N )",
            "LineString(N N,N N)",
            "MULTILINESTRING ((N N, N N),\n(N N,N N))",
            "POLYGON((0 0,N N,N N,0 0),(1 1,N N,N N,1 1))",
            "MULTIPOLYGON(((0 0,N N,N N,0 0)), ((1 1,N N,N N,1 1)))");
    String slips = " ,()-+.eZ#0\0\u0131";
    for (int i = 0; i < 10 * CASES; i++) {
      StringBuilder text =
          new StringBuilder(
              Pattern.compile("(?<![A-Z])N")
                  .matcher(forms.get(i % forms.size()))
                  .replaceAll(unused -> number()));
      boolean isWhole = random.nextBoolean();
      if (!isWhole) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            String.valueOf(slips.charAt(random.nextInt(slips.length()))));
      }
      Optional<Geometry> plain = FastWktReader.read(text.toString()).map(FastWktReader::geometry);
      if (isWhole || plain.isPresent()) {
        Geometry expected = new WKTReader().read(text.toString());
        assertThat(plain).as("%s", text).contains(expected);
      }
    }
  }

  private String number() {
    BigInteger digits = new BigInteger(random.nextInt(1, 70), random);
    return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(20))
        .toPlainString();
  }
}
