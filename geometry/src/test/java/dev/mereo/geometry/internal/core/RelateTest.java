package dev.mereo.geometry.internal.core;

import static dev.mereo.geometry.internal.crs.CrsTest.geometry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelateTest {
  private static final String SQUARE = "POLYGON((0 0,10 0,10 10,0 10,0 0))";
  private static final String HOLED = "POLYGON((0 0,10 0,10 10,0 10,0 0),(4 4,6 4,6 6,4 6,4 4))";

  private static PlanarGeometry named(String wkt) {
    return geometry(wkt.equals("SQUARE") ? SQUARE : wkt.equals("HOLED") ? HOLED : wkt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POLYGON((4 4,6 4,6 6,4 6,4 4)) | HOLED | sfIntersects sfTouches ehMeet rcc8ec
      SQUARE | MULTIPOLYGON(((0 0,10 0,10 10,0 10,0 0)),((20 0,21 0,21 1,20 0))) | sfIntersects sfWithin ehCoveredBy rcc8tpp
      HOLED | SQUARE | sfIntersects sfWithin ehCoveredBy rcc8tpp
      POLYGON((1 1,2 1,2 2,1 1)) | HOLED | sfIntersects sfWithin ehInside rcc8ntpp
      POLYGON((3 3,7 3,7 7,3 7,3 3)) | HOLED | sfIntersects sfOverlaps ehOverlap rcc8po
      POLYGON((10 10,0 10,0 0,5 0,10 0,10 10)) | SQUARE | sfEquals sfIntersects sfWithin sfContains ehEquals rcc8eq
      POINT(1 1) | POINT(1 1) | sfEquals sfIntersects sfWithin sfContains ehEquals
      POINT(5 5) | HOLED | sfDisjoint ehDisjoint
      LINESTRING(2 0,3 0,3 1,2 1,2 0) | GEOMETRYCOLLECTION(LINESTRING(4 0,4 1),POINT(2 0)) | sfIntersects sfCrosses ehOverlap
      POLYGON((1 1,2 1,2 2,1 1)) | GEOMETRYCOLLECTION(POINT(9 9),POLYGON((0 0,3 0,3 3,0 3,0 0))) | sfIntersects sfWithin ehInside
      POINT(0 5) | SQUARE | sfIntersects sfTouches ehMeet
      LINESTRING(0 5,5 5) | SQUARE | sfIntersects sfWithin ehCoveredBy
      LINESTRING(-1 5,5 5) | SQUARE | sfIntersects sfCrosses ehOverlap
      LINESTRING(0 0,2 0) | LINESTRING(1 0,3 0) | sfIntersects sfOverlaps ehOverlap
      """)
  void theseHoldAndTheirConversesTheOtherWay(String first, String second, String expected) {
    TopologicalRelation topologicalRelation = named(first).relate(named(second));
    TopologicalRelation converse = named(second).relate(named(first));

    assertThat(topologicalRelation.properties())
        .map(TopologicalProperty::localName)
        .containsExactly(expected.split(" "));
    assertThat(converse.properties())
        .map(TopologicalProperty::converse)
        .containsExactlyInAnyOrderElementsOf(topologicalRelation.properties());
    assertThat(converse.base()).isEqualTo(topologicalRelation.base().converse());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POLYGON((-0.1 0,4.9 0,4.9 5,-0.1 5,-0.1 0)) | sfWithin | SQUARE | OUTSIDE | 0.02
      SQUARE | sfContains | POLYGON((-1 0,1 0,1 5,-1 5,-1 0)) | OUTSIDE | 0.5
      POLYGON((9.9 0,14.9 0,14.9 5,9.9 5,9.9 0)) | sfTouches | SQUARE | INSIDE | 0.02
      POLYGON((10.1 0,15.1 0,15.1 5,10.1 5,10.1 0)) | sfTouches | SQUARE | GAP | 0.02
      POLYGON((10 0,15 0,15 5,10 5,10 0)) | sfDisjoint | SQUARE | CONTACT | 0.25
      POLYGON((0 1,5 1,5 6,0 6,0 1)) | rcc8ntpp | SQUARE | CONTACT | 0.25
      POLYGON((1 1,6 1,6 6,1 6,1 1)) | rcc8tpp | SQUARE | OFFSET | 0.2
      POLYGON((0 0,10 0,10 11,0 11,0 0)) | sfEquals | SQUARE | DIFFERENCE | 0.1
      POLYGON((10 0,15 0,15 5,10 5,10 0)) | sfOverlaps | SQUARE | TOTAL | Infinity
      LINESTRING(-1 5,9 5) | sfWithin | SQUARE | OUTSIDE | 0.1
      LINESTRING(-9 5,1 5) | sfTouches | SQUARE | INSIDE | 0.1
      POINT(-0.5 5) | sfWithin | SQUARE | GAP | 0.05
      POINT(2 5) | sfDisjoint | SQUARE | OFFSET | 0.2
      MULTIPOINT(5 5,13 5) | sfWithin | SQUARE | OFFSET | 0.3
      LINESTRING(5 -1,5 9) | sfTouches | LINESTRING(0 0,10 0) | OFFSET | 0.1
      LINESTRING(0 1,10 1) | sfWithin | LINESTRING(0 0,20 0) | OFFSET | 0.1
      POINT(0 0) | sfEquals | POINT(0 0.000001) | GAP | 0.1
      LINESTRING(0 0,10 0) | sfDisjoint | LINESTRING(0 0,10 0) | INSIDE | 1
      LINESTRING(0 0,10 0) | sfTouches | LINESTRING(2 0,12 0) | INSIDE | 0.8
      LINESTRING(5 -80,5 80) | sfTouches | SQUARE | INSIDE | 1
      MULTIPOLYGON(((20 0,30 0,30 9,20 0)),((10 0,12 0,11 0,10 0))) | sfTouches | SQUARE | REPAIR | 0
      """)
  void aMisfitIsAShareOfTheSmallerGeometry(
      String first, String property, String second, TopologyError.Fault fault, double size) {
    PlanarGeometry a = named(first);
    PlanarGeometry b = named(second);
    Relation required = TopologicalProperty.named(property).orElseThrow().relation();

    for (TopologyError topologyError :
        List.of(
            TopologyError.of(a, b, a.relate(b), required),
            TopologyError.of(b, a, b.relate(a), required.converse()))) {
      assertThat(topologyError.fault()).isEqualTo(fault);
      assertThat(topologyError.size()).isCloseTo(size, within(1e-9));
    }
  }

  @Test
  void theIndexFindsNeighboursInEveryPlaneAndNothingFar() {
    List<PlanarGeometry> geometries =
        List.of(
            geometry("POLYGON((-1 51,0 51,0 52,-1 52,-1 51))"),
            geometry("<EPSG:27700> POINT(530268 179644)"),
            geometry("POINT(30 30)"),
            geometry("<EPSG:27700> POINT(0 51)"));
    List<Integer> near = new ArrayList<>();

    new GeometryIndex(geometries).near(geometries.get(0)).forEachRemaining(near::add);

    assertThat(near).containsExactlyInAnyOrder(0, 1);
    assertThat(geometries.get(1).relate(geometries.get(0)).base()).isEqualTo(Rcc8.NTPP);
  }
}
