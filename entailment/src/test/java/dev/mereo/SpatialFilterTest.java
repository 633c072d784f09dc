package dev.mereo;

import static dev.mereo.Examples.PREFIXES;
import static dev.mereo.Examples.box;
import static dev.mereo.Examples.drawn;
import static dev.mereo.Examples.model;
import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.rows;
import static dev.mereo.Examples.select;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.mem2.GraphMem2Fast;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpatialFilterTest {
  private static final String BOX = box(2, 2, 6, 6);
  private static final String PAIR =
      "?a a :A ; geo:hasGeometry/geo:asWKT ?x . ?b a :B ; geo:hasGeometry/geo:asWKT ?y . ";

  private static final List<String> GEOMETRIES =
      List.of(
          "?a geo:asWKT ?x BIND(%s AS ?y) FILTER(%%s)".formatted(BOX),
          "VALUES ?y { %s 'no geometry' UNDEF ''^^geo:wktLiteral } ?a geo:hasSerialization ?x FILTER(%%s)"
              .formatted(BOX),
          PAIR + "FILTER(%s)",
          PAIR + "?a :size ?n FILTER(?n > 1 && %s)",
          PAIR + "?a :size ?n . ?b :size ?n FILTER(%s)",
          PAIR + "BIND(%s AS ?holds) FILTER(?holds)",
          PAIR + "FILTER(%s || ?a = :f0)",
          "?a geo:asWKT ?x BIND(1/0 AS ?y) OPTIONAL { :f0 :outline ?y } BIND(%s AS ?holds) FILTER(?holds)",
          "?b a :B ; geo:hasGeometry [ geo:asWKT ?y ] OPTIONAL { ?a geo:asWKT ?x FILTER(%s) }",
          "?b a :B ; geo:hasGeometry [ geo:asWKT ?y ] FILTER NOT EXISTS { ?a a :A ; geo:hasGeometry [ geo:asWKT ?x ] FILTER(%s) }",
          "?b a :B ; geo:hasGeometry [ geo:asWKT ?y ] OPTIONAL { ?b :twin [ geo:asWKT ?x ] } ?a geo:asWKT ?x FILTER(%s)",
          "{ SELECT ?a ?x { ?a geo:asWKT ?x } ORDER BY ?a LIMIT 20 } ?b geo:asWKT ?y FILTER(%s)",
          "{ ?a geo:asWKT ?x } UNION { ?a :outline ?x } ?b :outline ?y MINUS { ?a geo:asWKT ?x ; a :Secret } FILTER(%s)");

  private static final List<String> CONDITIONS =
      List.of(
          "geof:sfWithin(?x, ?y)",
          "geof:sfTouches(?y, ?x) = true",
          "geof:sfEquals(?x, ?y)",
          "geof:sfDisjoint(?x, ?y)",
          "!geof:sfIntersects(?x, ?y)",
          "geof:ehOverlap(?x, geof:envelope(?y))",
          "geof:sfIntersects(?x, ?y) && geof:sfIntersects(?x, " + BOX + ")",
          "geof:relate(?x, ?y, '***T*****')",
          "geof:relate(?x, ?y, '**T******')",
          "geof:distance(?x, ?y, uom:metre) < 150000",
          "1 >= geof:distance(?y, ?x, uom:degree)",
          "geof:metricDistance(?x, ?y) <= 0",
          "geof:metricDistance(?x, ?y) > 900000");

  private static String scene(Random random) {
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      int x = random.nextInt(9);
      int y = random.nextInt(9);
      String literal =
          switch (random.nextInt(12)) {
            case 0 -> random.nextBoolean() ? "''^^geo:wktLiteral" : "'POINT(1 1)'";
            case 1 ->
                "'<http://www.opengis.net/def/crs/EPSG/0/3857> POINT(%d00000 %d00000)'^^geo:wktLiteral"
                    .formatted(x, y);
            case 2, 3, 4, 5 -> "'POINT(%d %d)'^^geo:wktLiteral".formatted(x, y);
            default -> box(x, y, x + 1 + random.nextInt(3), y + 1 + random.nextInt(3));
          };
      turtle.append(drawn("f" + i, literal));
      turtle.append(
          ":f%d a :%s ; :size %d . ".formatted(i, i % 2 == 0 ? "A" : "B", random.nextInt(3)));
      turtle.append(
          i % 7 == 0
              ? ":f%1$d :outline %2$s ; :twin :f3Shape . :f%1$dShape a :Secret . "
                  .formatted(i, literal)
              : "");
    }
    return turtle.toString();
  }

  @Test
  void anIndexNeverChangesAnAnswer() {
    SpatialModel places = reasoned(scene(new Random(1)));
    int answered = 0;
    for (String geometry : GEOMETRIES) {
      for (String condition : CONDITIONS) {
        String query = "SELECT * { " + geometry.formatted(condition) + " }";
        List<String> plain =
            rows(
                QueryExecution.model(places)
                    .query(PREFIXES + query)
                    .set(ARQ.optimization, false)
                    .build());
        assertThat(select(places, query)).as(query).isEqualTo(plain);
        answered += plain.isEmpty() ? 0 : 1;
      }
    }
    assertThat(answered).isGreaterThan(GEOMETRIES.size() * CONDITIONS.size() * 3 / 4);
  }

  /** Counts the triples that are read from it. */
  private static final class Counting extends GraphMem2Fast {
    final AtomicInteger reads = new AtomicInteger();

    @Override
    public ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
      return super.graphBaseFind(pattern).filterKeep(unused -> reads.incrementAndGet() > 0);
    }
  }

  private final Counting graph = new Counting();

  /** 1,600 points of class A in a grid, and 100 cells of class B that hold 9 each. */
  private SpatialModel grid() {
    StringBuilder turtle = new StringBuilder();
    for (int x = 0; x < 40; x++) {
      for (int y = 0; y < 40; y++) {
        turtle.append(drawn("p" + x + "_" + y, "'POINT(%d %d)'^^geo:wktLiteral".formatted(x, y)));
        turtle.append(":p%1$d_%2$d a :A ; :name 'p%1$d_%2$d' . ".formatted(x, y));
        if (x % 4 == 0 && y % 4 == 0) {
          turtle.append(
              drawn("c" + x + "_" + y, box(x, y, x + 4, y + 4))
                  + ":c%d_%d a :B . ".formatted(x, y));
        }
      }
    }
    Model data = ModelFactory.createModelForGraph(graph).add(model(turtle.toString()));
    return Mereo.over(data);
  }

  static Stream<Object[]> selectiveQueries() {
    String point = "?a geo:hasGeometry/geo:asWKT ?x ";
    return Stream.of(
        new Object[] {point + "FILTER geof:sfWithin(?x, " + box(0, 0, 3, 3) + ")", 4, 200},
        new Object[] {
          point
              + "BIND(geof:metricDistance(?x, 'POINT(1 1)'^^geo:wktLiteral) AS ?d) FILTER(?d < 120000)",
          6,
          200
        },
        new Object[] {
          point + "FILTER(geof:distance(?x, 'POINT(1 1)'^^geo:wktLiteral, uom:metre) < 1)", 2, 200
        },
        new Object[] {PAIR + "FILTER geof:sfWithin(?x, ?y)", 900, 30_000},
        new Object[] {
          "?b a :B ; geo:hasGeometry/geo:asWKT ?y OPTIONAL { "
              + point
              + "; a :A FILTER geof:sfContains(?y, ?x) }",
          900,
          30_000
        });
  }

  @ParameterizedTest
  @MethodSource
  void selectiveQueries(String pattern, int rows, int mostReads) {
    SpatialModel places = grid();
    select(places, "SELECT * { " + pattern + " }");
    graph.reads.set(0);
    assertThat(select(places, "SELECT * { " + pattern + " }")).hasSize(rows);
    assertThat(graph.reads).hasValueBetween(rows, mostReads);
  }

  @Test
  void fewBindingsNeedNoIndex() {
    SpatialModel places = grid();
    String query =
        "SELECT ?a { ?g geo:asWKT ?x FILTER geof:sfWithin(?x, %s) ?a geo:hasGeometry ?g ; :name 'p7_7' }";
    assertThat(select(places, query.formatted(box(0, 0, 50, 50)))).containsExactly("p7_7");
    assertThat(graph.reads).hasValueBetween(3, 10);
  }

  @Test
  void neitherAHubNorAFreePathIsScannedAgainAndAgain() {
    SpatialModel places = grid();
    graph.reads.set(0);
    assertThat(select(places, "SELECT ?t { ?a a ?c FILTER(?c = :A || false) ?c a ?t }")).isEmpty();
    assertThat(
            select(
                places,
                "SELECT ?x { ?x rdfs:subClassOf* ?y FILTER(STRENDS(STR(?y), 'sf#MultiCurve')) }"))
        .containsExactly("MultiCurve", "MultiLineString");
    assertThat(graph.reads).hasValueLessThan(100_000);
  }
}
