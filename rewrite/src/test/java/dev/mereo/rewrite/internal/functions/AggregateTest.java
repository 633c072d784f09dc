package dev.mereo.rewrite.internal.functions;

import static dev.mereo.rewrite.internal.functions.Queries.select;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.aggregate.AccumulatorFactory;
import org.apache.jena.sparql.expr.aggregate.AggCustom;
import org.apache.jena.sparql.expr.aggregate.AggregateRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AggregateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :aggBoundingBox(?g) | [POINT(0 0)] [LINESTRING(1 1, 2 3)] | POLYGON((0 0, 0 3, 2 3, 2 0, 0 0))
      :aggCentroid(?g) | [POINT(0 0)] [POINT(0 0)] [POINT(6 0)] | POINT(2 0)
      :aggCentroid(DISTINCT ?g) | [POINT(0 0)] [POINT(0 0)] [POINT(6 0)] | POINT(3 0)
      :aggCentroid(?g) | [<EPSG:4326> POINT(10 0)] [POINT(2 20)] | <http://www.opengis.net/def/crs/EPSG/0/4326> POINT(15 1)
      :aggCentroid(?g) | [POINT EMPTY] [POINT(1 2)] | POINT(1 2)
      :aggConvexHull(?g) | [POINT(0 0)] [POINT(1 1)] [POINT(2 2)] | LINESTRING(0 0, 2 2)
      :area(:aggUnion(?g), uom:metre) | [<EPSG:3857> POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))] [<EPSG:3857> POLYGON((1 1, 3 1, 3 3, 1 3, 1 1))] | 7.0e0
      :numGeometries(:aggUnion(?g)) | [POINT(1 1)] [POINT(9 9)] [POLYGON((0 0, 4 0, 0 4, 0 0))] | 2
      :aggUnion(?g) | [POINT EMPTY] | GEOMETRYCOLLECTION EMPTY
      :sfContains(:aggBoundingCircle(?g), [MULTIPOINT(0 0, 2 0, 1 0.99)]) | [POINT(0 0)] [POINT(2 0)] | true
      :sfIntersects(:aggConcaveHull(?g, 0), [POINT(5 1)]) | [MULTIPOINT(0 0, 2 4, 5 5, 8 4, 10 0)] [MULTIPOINT(0 5, 5 9, 10 5)] | false
      :sfIntersects(:aggConcaveHull(?g, 1), [POINT(5 1)]) | [MULTIPOINT(0 0, 2 4, 5 5, 8 4, 10 0)] [MULTIPOINT(0 5, 5 9, 10 5)] | true
      :aggConcaveHull(?g) | [POINT(0 0)] | POINT(0 0)
      :aggConcaveHull(?g, 2) | [POINT(0 0)] | unbound
      :aggConcaveHull(?g, :minX(?g)) | [POINT(0 0)] [POINT(1 0)] | unbound
      :aggUnion(?g) | ` ` | unbound
      :aggUnion(?g) | [POINT(0 0)] UNDEF | unbound
      :aggUnion(?g) | [POINT(0 0)] 'POINT(1 1)' | unbound
      :aggUnion(?g) | [POINT(0 0)] [POINT(1)] | unbound
      :aggUnion(?g) | [POINT(0 0)] [<urn:grid> POINT(1 1)] | unbound
      :aggUnion(?g, 1) | [POINT(0 0)] | unbound
      :aggUnion() | [POINT(0 0)] | unbound
      """)
  void aggregates(String expression, String rows, String expected) {
    assertThat(select("SELECT (%s AS ?v) { VALUES ?g { %s } }".formatted(expression, rows)))
        .extracting(value -> value.map(Node::getLiteralLexicalForm).orElse("unbound"))
        .containsExactly(expected);
  }

  @Test
  void anErrorSpoilsOnlyItsOwnGroup() {
    assertThat(
            select(
                "SELECT (:aggUnion(?g) AS ?v) { VALUES (?k ?g) { (1 [POINT(1 2)]) (2 [none]) } } GROUP BY ?k ORDER BY ?k"))
        .containsExactly(Optional.of(Queries.wkt("POINT(1 2)")), Optional.empty());
  }

  @Test
  void anotherRegistrationIsLeftAlone() {
    String iri = GeoFunctions.NAMESPACE + "aggUnion";
    AccumulatorFactory theirs = (call, distinct) -> AggCustom.createAccNull();
    AggregateRegistry.register(iri, theirs);
    try {
      GeoFunctions.registerAggregates();
      assertThat(AggregateRegistry.getAccumulatorFactory(iri)).isSameAs(theirs);
    } finally {
      AggregateRegistry.unregister(iri);
      GeoFunctions.registerAggregates();
    }
  }
}
