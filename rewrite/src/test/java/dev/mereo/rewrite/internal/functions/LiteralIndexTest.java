package dev.mereo.rewrite.internal.functions;

import static dev.mereo.rewrite.internal.functions.Queries.wkt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralIndexTest {
  private static final int GEOMETRIES = 56;
  private static final String UOM = "http://www.opengis.net/def/uom/OGC/1.0/";

  /** Places where shapes crowd, each with the systems that its shapes are given in. */
  private record Spot(double longitude, double latitude, int... codes) {}

  private static final List<Spot> SPOTS =
      List.of(
          new Spot(-2, 54, 4326, 27700, 3857, 4277),
          new Spot(-74, 41, 4326, 2263, 4269),
          new Spot(180, -17, 4326, 3832, 3857),
          new Spot(0, -89.7, 4326, 3031));

  private final GeometryLiteralCache literals = new GeometryLiteralCache();

  private List<Node> scene() {
    Random random = new Random(6);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < GEOMETRIES; i++) {
      Spot spot = SPOTS.get(i % SPOTS.size());
      double spread = spot.latitude() < -89 ? 179 : 0.15;
      double x =
          Math.min(
              179.8,
              Math.IEEEremainder(spot.longitude() + random.nextDouble(-spread, spread), 360));
      double y = spot.latitude() + random.nextDouble(-0.15, 0.15);
      String pattern =
          List.of(
                  "POINT(%f %f)",
                  "LINESTRING(%f %f, %f %f)", "POLYGON((%f %f, %f %2$f, %3$f %f, %1$f %2$f))")
              .get(random.nextInt(3));
      Node node = wkt(String.format(Locale.ROOT, pattern, x, y, x + 0.2, y + 0.2));
      int code = spot.codes()[random.nextInt(spot.codes().length)];
      nodes.add(i % 5 == 0 ? node : wkt(literals.read(node).parsed().in("EPSG:" + code).text()));
    }
    for (String odd :
        List.of(
            "",
            "POINT EMPTY",
            "POINT(1)",
            "POINT(0 -90)",
            "POINT(180.1 -17)",
            "POINT(0 95)",
            "<urn:grid> POINT(1 1)",
            "<urn:grid> LINESTRING(0 0, 2 2)",
            "<urn:other> POINT(1 1)",
            "<EPSG:27700> POINT(1e12 1e12)",
            "<EPSG:27700> LINESTRING(1e12 1e12, 1e12 1.00000001e12)")) {
      nodes.add(wkt(odd));
    }
    nodes.add(NodeFactory.createURI("urn:a"));
    return nodes;
  }

  @Test
  void nearMissesNothing() {
    List<Node> nodes = scene();
    LiteralIndex index = new LiteralIndex(literals, nodes);
    assertThat(index.all()).toIterable().hasSize(nodes.size() - 2);
    List<TopologicalProperty> meeting =
        Arrays.stream(TopologicalProperty.values())
            .filter(p -> !p.localName().endsWith("Disjoint") && p != TopologicalProperty.RCC8_DC)
            .toList();
    int pairs = 0;
    for (Node probe : nodes) {
      List<Node> related =
          nodes.stream()
              .filter(
                  x ->
                      meeting.stream()
                          .anyMatch(
                              p -> literals.holds(p, probe, x) || literals.holds(p, x, probe)))
              .toList();
      List<Node> near = Iter.toList(index.near(probe));
      assertThat(near).doesNotHaveDuplicates().hasSizeLessThan(nodes.size() / 3);
      assertThat(related).as("%s", probe).allMatch(near::contains);
      pairs += related.size();
    }
    assertThat(pairs).isGreaterThan(nodes.size() * 3 / 2);
  }

  /** Each bound is a distance that occurs, so the answer on the very edge is tried too. */
  @ParameterizedTest
  @ValueSource(strings = {"", "foot", "radian"})
  void withinMissesNothing(String unitName) {
    List<Node> nodes = scene();
    LiteralIndex index = new LiteralIndex(literals, nodes);
    Node unit = NodeFactory.createURI(UOM + unitName);
    int pairs = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node probe = nodes.get(i);
      // Every fourth shape is at the same spot, and far pairs are slow for what they show.
      for (int j = i % 4; j < nodes.size(); j += j < GEOMETRIES - 4 ? 4 : 1) {
        Node other = nodes.get(j);
        Optional<Double> there =
            unitName.isEmpty()
                ? call("metricDistance", probe, other)
                : call("distance", probe, other, unit);
        Optional<Double> back =
            unitName.isEmpty()
                ? call("metricDistance", other, probe)
                : call("distance", other, probe, unit);
        assertThat(there.isPresent()).isEqualTo(back.isPresent());
        if (there.isPresent()) {
          double bound = Math.min(there.get(), back.get());
          List<Node> found =
              Iter.toList(
                  unitName.isEmpty()
                      ? index.withinMetres(probe, bound)
                      : index.within(probe, bound, unit));
          assertThat(found.stream().filter(other::equals)).as("%s %s", probe, other).hasSize(1);
          pairs++;
        }
      }
    }
    assertThat(pairs).isGreaterThan(GEOMETRIES * GEOMETRIES / 4);
  }

  private Optional<Double> call(String name, Node... nodes) {
    FunctionDefinition function =
        MeasurementFunctions.definitions().stream()
            .filter(d -> d.name().equals(name))
            .findAny()
            .orElseThrow();
    try {
      List<NodeValue> values = Arrays.stream(nodes).map(NodeValue::makeNode).toList();
      return Optional.of(function.call(new Arguments(literals, values)).getDouble());
    } catch (ExprEvalException e) {
      return Optional.empty();
    }
  }

  @Test
  void searchesAreSelective() {
    LiteralIndex index =
        new LiteralIndex(
            literals,
            IntStream.range(0, 360 * 11)
                .mapToObj(i -> wkt("POINT(%d %d)".formatted(i % 360 - 180, 55 + i / 360)))
                .toList());
    Node probe = wkt("POINT(179.6 60)");

    assertThat(Iter.toList(index.near(wkt("LINESTRING(0 60, 1 61)")))).hasSize(4);
    assertThat(Iter.toList(index.withinMetres(probe, 40_000)))
        .containsExactlyInAnyOrder(wkt("POINT(179 60)"), wkt("POINT(-180 60)"));
    assertThat(Iter.toList(index.within(probe, 0.7, NodeFactory.createURI(UOM + "degree"))))
        .containsExactly(wkt("POINT(179 60)"));
    Node projected = wkt(literals.read(probe).parsed().in("EPSG:3832").text());
    assertThat(Iter.toList(index.within(projected, 40, NodeFactory.createURI(UOM + "kilometre"))))
        .hasSize(2);
    assertThat(Iter.toList(index.withinMetres(probe, Double.POSITIVE_INFINITY))).hasSize(360 * 11);
    for (Iterator<Node> none :
        List.of(
            index.near(wkt("POINT(1)")),
            index.near(wkt("POINT EMPTY")),
            index.withinMetres(probe, -1),
            index.withinMetres(probe, Double.NaN),
            index.within(probe, 1, NodeFactory.createURI(UOM + "cubit")),
            new LiteralIndex(literals, List.of()).near(probe))) {
      assertThat(none).isExhausted();
    }
  }
}
