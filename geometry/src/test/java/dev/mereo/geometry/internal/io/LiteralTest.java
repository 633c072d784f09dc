package dev.mereo.geometry.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.core.Measures;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

class LiteralTest {
  private static final String HOLED = "POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))";

  private static GeometryLiteral read(Serialisation format, String text) {
    return GeometryLiteral.read(text.replace('\'', '"'), format);
  }

  private static void assertGeometry(GeometryLiteral literal, String wkt) throws ParseException {
    Geometry actual = literal.planar().orElseThrow().jts();
    Geometry expected = new WKTReader().read(wkt.equals("HOLED") ? HOLED : wkt);
    assertThat(RelateNG.relate(actual, expected, RelatePredicate.equalsTopo()))
        .as("%s", actual)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      WKT | `  pOiNt ( 1  2 ) ` | POINT(1 2)
      WKT | POINT Z (1 2 3) | POINT(1 2)
      WKT | POINTM(1 2 3) | POINT(1 2)
      WKT | LINESTRING ZM (1 2 3 4, 5 6 7 8) | LINESTRING(1 2,5 6)
      WKT | LINESTRING(1 2 3 4, 5 6 7 8) | LINESTRING(1 2,5 6)
      WKT | TIN Z (((0 0 1,2 0 1,2 2 1,0 0 1)),((0 0 1,2 2 1,0 2 1,0 0 1))) | POLYGON((0 0,2 0,2 2,0 2,0 0))
      GML | <LineString><posList count='2'>1 2 0 3 4 0</posList></LineString> | LINESTRING(1 2,3 4)
      WKT | MULTIPOINT(1 2, 3 4) | MULTIPOINT((1 2),(3 4))
      WKT | <http://www.opengis.net/def/crs/OGC/1.3/CRS84>POINT(1 2) | POINT(1 2)
      WKT | <http://www.opengis.net/def/crs/EPSG/0/4326> POINT(1 2) | POINT(2 1)
      WKT | GEOMETRYCOLLECTION(POINT EMPTY, POLYGON((0 0,2 0,2 2,0 0)), POLYGON((0 0,2 2,0 2,0 0))) | POLYGON((0 0,2 0,2 2,0 2,0 0))
      GML | <gml:Point><gml:name>x</gml:name><gml:coordinates>1,2</gml:coordinates></gml:Point> | POINT(1 2)
      GML | <Point xmlns='http://www.opengis.net/gml'><coord><X>1</X><Y>2</Y></coord></Point> | POINT(1 2)
      GML | <g:Point xmlns:g='http://www.opengis.net/ont/gml' srsName='urn:ogc:def:crs:EPSG::4326'><g:pos>1 2</g:pos></g:Point> | POINT(2 1)
      GML | <Point srsName='EPSG:4326'><pos>1 2</pos></Point> | POINT(1 2)
      GML | <LineString><coordinates cs=';' ts='/' decimal=','>1,5;2/3;4</coordinates></LineString> | LINESTRING(1.5 2,3 4)
      GML | <LineString srsDimension='3'><posList>1 2 0 3 4 0</posList></LineString> | LINESTRING(1 2,3 4)
      GML | <LineString srsName='urn:ogc:def:crs:EPSG::4979'><posList>1 2 0 3 4 0</posList></LineString> | LINESTRING(2 1,4 3)
      GML | <LineString><pos>1 2</pos><pointProperty><Point><pos>3 4</pos></Point></pointProperty></LineString> | LINESTRING(1 2,3 4)
      GML | <Curve><segments><LineStringSegment><posList>0 0 1 1</posList></LineStringSegment><LineStringSegment><posList>1 1 2 0</posList></LineStringSegment></segments></Curve> | LINESTRING(0 0,1 1,2 0)
      GML | <Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9 0,0</coordinates></LinearRing></outerBoundaryIs><innerBoundaryIs><LinearRing><coordinates>5,1 8,1 8,4 5,1</coordinates></LinearRing></innerBoundaryIs></Polygon> | HOLED
      GML | <Surface><patches><PolygonPatch><exterior><LinearRing><posList>0 0 9 0 9 9 0 0</posList></LinearRing></exterior><interior><LinearRing><posList>5 1 8 1 8 4 5 1</posList></LinearRing></interior></PolygonPatch></patches></Surface> | HOLED
      GML | <Polygon><exterior><Ring><curveMember><LineString><posList>0 0 1 0 1 1</posList></LineString></curveMember><curveMember><OrientableCurve orientation='-'><baseCurve><LineString><posList>0 0 1 1</posList></LineString></baseCurve></OrientableCurve></curveMember></Ring></exterior></Polygon> | POLYGON((0 0,1 0,1 1,0 0))
      GML | <Envelope srsName='http://www.opengis.net/def/crs/EPSG/0/4326'><lowerCorner>0 1</lowerCorner><upperCorner>2 5</upperCorner></Envelope> | POLYGON((1 0,5 0,5 2,1 2,1 0))
      GML | <MultiSurface><surfaceMembers><Box><coordinates>0,0 1,1</coordinates></Box><Box><coordinates>1,0 2,1</coordinates></Box></surfaceMembers></MultiSurface> | POLYGON((0 0,2 0,2 1,0 1,0 0))
      GML | <MultiPoint><pointMember><Point srsName='urn:ogc:def:crs:EPSG::4326'><pos>1 2</pos></Point></pointMember></MultiPoint> | POINT(2 1)
      GML | <MultiGeometry><geometryMember><Point><pos>9 9</pos></Point></geometryMember><geometryMember><MultiCurve><curveMember><LineString><posList>0 0 1 1</posList></LineString></curveMember></MultiCurve></geometryMember></MultiGeometry> | GEOMETRYCOLLECTION(POINT(9 9),LINESTRING(0 0,1 1))
      GEOJSON | {'coordinates': [1, 2, 3], 'type': 'Point'} | POINT(1 2)
      GEOJSON | {'type': 'MultiLineString', 'coordinates': [[[0,0],[1,1]],[[2,2],[3,2]]]} | MULTILINESTRING((0 0,1 1),(2 2,3 2))
      GEOJSON | {'type': 'GeometryCollection', 'geometries': [{'type': 'MultiPolygon', 'coordinates': [[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,1],[8,4],[5,1]]]]}]} | HOLED
      KML | <Point xmlns='http://www.opengis.net/kml/2.2'><extrude>1</extrude><coordinates> 1, 2,0 </coordinates></Point> | POINT(1 2)
      KML | <MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9 0,0</coordinates></LinearRing></outerBoundaryIs><innerBoundaryIs><LinearRing><coordinates>5,1 8,1 8,4 5,1</coordinates></LinearRing></innerBoundaryIs></Polygon></MultiGeometry> | HOLED
      """)
  void aGoodLiteralIsReadWithoutWarning(Serialisation format, String text, String expected)
      throws ParseException {
    GeometryLiteral literal = read(format, text);

    assertGeometry(literal, expected);
    assertThat(literal.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      WKT | SRID=4326;POINT(1 2) | POINT(1 2) | NONSTANDARD
      WKT | POLYGON((0 0,2 0,2 2)) | POLYGON((0 0,2 0,2 2,0 0)) | REPAIRED
      WKT | POLYGON((0 0,2 2,2 0,0 2,0 0)) | MULTIPOLYGON(((0 0,1 1,0 2,0 0)),((2 2,1 1,2 0,2 2))) | REPAIRED
      WKT | POLYGON((0 0,9 0,9 9,0 0,5 1,8 4,8 1,5 1,0 0)) | HOLED | REPAIRED
      GML | <Polygon><exterior><LinearRing><posList>0 0 7 2 0 7 2 2 7 0 0 7</posList></LinearRing></exterior></Polygon> | POLYGON((0 0,2 0,2 2,0 0)) | NONSTANDARD
      WKT | POINT(48 122) | POINT(48 122) | SWAPPED_AXES
      WKT | <urn:ogc:def:crs:EPSG::4326> POINT(-122 48) | POINT(48 -122) | SWAPPED_AXES
      WKT | LINESTRING(179 0,-179 1) | LINESTRING(179 0,-179 1) | ANTIMERIDIAN
      GML | <Polygon><exterior><LinearRing><posList>0 0 2 0 2 2</posList></LinearRing></exterior></Polygon> | POLYGON((0 0,2 0,2 2,0 0)) | REPAIRED
      GEOJSON | {'type': 'Polygon', 'coordinates': [[[0,0],[2,0],[2,2]]]} | POLYGON((0 0,2 0,2 2,0 0)) | REPAIRED
      GEOJSON | {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [1,2]}} | POINT(1 2) | NONSTANDARD
      KML | <Placemark><name>x</name><Point><coordinates>1,2</coordinates></Point></Placemark> | POINT(1 2) | NONSTANDARD
      """)
  void anOddLiteralIsReadWithAWarning(
      Serialisation format, String text, String expected, LiteralWarning.Type warning)
      throws ParseException {
    GeometryLiteral literal = read(format, text);

    assertGeometry(literal, expected);
    assertThat(literal.warnings()).map(LiteralWarning::type).containsExactly(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      WKT | nan | 'nan' does not start
      WKT | POINT(NaN 2) | position NaN
      WKT | POINT(1 2) POINT(3 4) | more text
      WKT | POLYGON((0 0,1 1 | not valid WKT
      WKT | POLYGON((0 0,1 1,2 2,0 0)) | collapses
      WKT | LINESTRING(1 1) | not valid WKT
      GML | <Point><pos>1 2</pos> | not well-formed
      GML | <!DOCTYPE p [<!ENTITY e SYSTEM 'absent.txt'>]><Point><pos>&e;</pos></Point> | DOCTYPE
      GML | <LineString><posList>1 2 3</posList></LineString> | 3 numbers
      GML | <Point><pos>1 2d</pos></Point> | '2d' is not a number
      GML | <Solid/> | <Solid> is not supported
      GML | <MultiSurface><surfaceMember href='#a'/></MultiSurface> | references are not followed
      GML | <MultiPoint><Point><pos>1 2</pos></Point></MultiPoint> | <Point> is not supported there
      GML | <MultiPoint srsName='EPSG:3857'><pointMember><Point srsName='EPSG:4326'><pos>1 2</pos></Point></pointMember></MultiPoint> | different reference systems
      GML | <Envelope><lowerCorner>170 0</lowerCorner><upperCorner>-170 5</upperCorner></Envelope> | antimeridian
      GEOJSON | {'type': 'Polygon', 'coordinates': [[0, 0], [1, 1]]} | not nested
      GEOJSON | {'type': 'Point', 'coordinates': [1, 2] | not valid JSON
      WKT | POINT(9 1, 5 3) | a point has more than one position
      WKT | GEOMETRYCOLLECTION(POINT(9 1, 5 3)) | a point has more than one position
      GEOJSON | {'type': 'Feature', 'crs': {'properties': {'name': 'EPSG:3857'}}, 'geometry': {'type': 'Point', 'crs': {'properties': {'name': 'EPSG:4326'}}, 'coordinates': [1, 2]}} | different reference systems
      KML | <Point/> | needs one <coordinates>
      """)
  void aBadLiteralIsRefusedWithItsCause(Serialisation format, String text, String cause) {
    assertThatThrownBy(() -> read(format, text))
        .isInstanceOf(BadGeometryException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      WKT | ``
      WKT | polygon empty
      WKT | <http://www.opengis.net/def/crs/OGC/1.3/CRS84>
      GML | ` `
      GML | <Point><pos/></Point>
      GEOJSON | {'type': 'Point', 'coordinates': []}
      """)
  void anEmptyLiteralHasNoGeometry(Serialisation format, String text) {
    assertThat(read(format, text).planar()).isEmpty();
  }

  @Test
  void arcsBecomeChordsThatTwoNeighboursShare() {
    String ring =
        "<Polygon><exterior><Ring><curveMember><Curve><segments>%s</segments></Curve></curveMember></Ring></exterior></Polygon>";
    PlanarGeometry disc =
        read(Serialisation.GML, ring.formatted("<Circle><posList>1 0 0 1 -1 0</posList></Circle>"))
            .planar()
            .orElseThrow();
    PlanarGeometry cap =
        read(
                Serialisation.GML,
                ring.formatted(
                    "<Arc><posList>-1 0 0 1 1 0</posList></Arc><LineStringSegment><posList>1 0 1 2 -1 2 -1 0</posList></LineStringSegment>"))
            .planar()
            .orElseThrow();

    assertThat(Measures.planarArea(disc)).isBetween(Math.PI - 0.001, Math.PI);
    assertThat(disc.relate(cap).base()).isEqualTo(Rcc8.EC);
  }

  @Test
  void aRingThatRetracesAnEdgeKeepsItsAreaInEitherDirection() {
    String parts = "MULTIPOLYGON(((3 1,9 1,3 0,1 1,9 1,3 1)),((3 6,9 6,1 6,3 5,9 6,3 6)))";

    assertThat(read(Serialisation.WKT, parts).geometry().getArea()).isEqualTo(8);
  }

  @Test
  void aPolygonWithItsLabelPointIsARegion() {
    assertThat(
            read(Serialisation.WKT, "GEOMETRYCOLLECTION(POINT(2 1)," + HOLED + ")")
                .planar()
                .map(PlanarGeometry::dimensionType))
        .contains(DimensionType.REGION);
    assertThat(
            read(Serialisation.WKT, "GEOMETRYCOLLECTION(POINT(7 2)," + HOLED + ")")
                .planar()
                .map(PlanarGeometry::dimensionType))
        .contains(DimensionType.ANY);
  }

  @Test
  void aPartWithNoAreaIsDroppedAndTheRestKept() throws ParseException {
    assertGeometry(
        read(Serialisation.WKT, "MULTIPOLYGON(((5 5,5 5)),((0 0,2 0,2 2,0 0)))"),
        "POLYGON((0 0,2 0,2 2,0 0))");
    assertGeometry(
        read(
            Serialisation.GEOJSON,
            "{'type':'MultiPolygon','coordinates':[[[[5,5],[6,6]]],[[[0,0],[2,0],[2,2],[0,0]]]]}"),
        "POLYGON((0 0,2 0,2 2,0 0))");
  }
}
