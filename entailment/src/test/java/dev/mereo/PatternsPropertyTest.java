package dev.mereo;

import static dev.mereo.Examples.place;
import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;

/**
 * A pattern with one free end is searched for, and one with none is decided. They must agree, also
 * where near misses set statements against geometries.
 */
class PatternsPropertyTest {
  private static final int PLACES = 6;
  private static final int TOWNS = 5;

  /** A box or a point on a coarse grid, which the slip moves by less than the tolerance. */
  private static String literal(int[] box, double slip) {
    return box[0] == box[2]
        ? "'POINT(%s %s)'^^geo:wktLiteral".formatted(box[0] + slip, box[1])
        : "'POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))'^^geo:wktLiteral"
            .formatted(box[0] + slip, box[1], box[2] + slip, box[3]);
  }

  private static String scene(Random random) {
    boolean hasPoints = random.nextInt(3) == 0;
    List<Node> exact = new ArrayList<>();
    StringBuilder data = new StringBuilder();
    for (int i = 0; i < PLACES; i++) {
      int west = random.nextInt(4);
      int south = random.nextInt(2);
      int width = hasPoints && random.nextInt(3) == 0 ? 0 : random.nextInt(1, 4);
      int[] box = {west, south, west + width, south + random.nextInt(1, 4)};
      exact.add(statement(":s :p " + literal(box, 0)).getObject().asNode());
      if (random.nextInt(4) > 0) {
        data.append(
            ":p%d geo:asWKT %s . ".formatted(i, literal(box, random.nextInt(-1, 2) / 512.0)));
      } else if (width == 0) {
        data.append(":p%d a sf:Point . ".formatted(i));
      }
    }
    GeometryLiteralCache functions = new GeometryLiteralCache();
    for (int count = random.nextInt(2, 10); count > 0; count--) {
      int a = random.nextInt(PLACES);
      int b = random.nextInt(PLACES);
      List<TopologicalProperty> truths =
          Arrays.stream(TopologicalProperty.values())
              .filter(p -> functions.holds(p, exact.get(a), exact.get(b)))
              .toList();
      data.append(
          ":p%d geo:%s :p%d . "
              .formatted(a, truths.get(random.nextInt(truths.size())).localName(), b));
    }
    return data.toString();
  }

  @Test
  void aFreeEndGivesJustThePairsThatHold() {
    List<Node> places = IntStream.range(0, PLACES).mapToObj(i -> place("p" + i).asNode()).toList();
    int withNearMisses = 0;
    int scenes = CaseCount.scaled("scenes", 100);
    for (int seed = 0; seed < scenes; seed++) {
      String data = scene(new Random(new Random(seed).nextLong()));
      SpatialModel model = reasoned(data);
      verify(model.getGraph(), places, data);
      withNearMisses +=
          model.check().warnings().stream().anyMatch(w -> w.code().equals("near-miss")) ? 1 : 0;
    }
    assertThat(withNearMisses).isGreaterThan(scenes / 4);
  }

  /** Two outlines, a province without one in each, and towns on, near and far from the borders. */
  private static String gazetteer(Random random) {
    StringBuilder data = new StringBuilder(":p0 geo:sfTouches :p1 . ");
    for (int country = 0; country < 2; country++) {
      int[] box = {4 * country, 0, 4 * country + 4, 4};
      data.append(
          ":p%1$d geo:asWKT %2$s . :p%3$d geo:sfWithin :p%1$d . "
              .formatted(country, literal(box, random.nextInt(-1, 2) / 512.0), country + 2));
    }
    if (random.nextBoolean()) {
      data.append(":p2 geo:asWKT 'POINT(2 3)'^^geo:wktLiteral . ");
    }
    for (int town = 4; town < TOWNS + 4; town++) {
      int east = 2 * random.nextInt(5);
      int country = random.nextInt(8) == 0 ? random.nextInt(2) : (east + random.nextInt(2)) / 5;
      int[] box = {east, random.nextInt(1, 3), east, 0};
      data.append(
          ":p%d geo:asWKT %s ; geo:%s :p%d . "
              .formatted(
                  town,
                  literal(box, random.nextInt(-1, 2) / 512.0),
                  random.nextInt(8) == 0 ? "sfTouches" : "sfWithin",
                  country + (random.nextInt(4) == 0 ? 0 : 2)));
    }
    return data.toString();
  }

  @Test
  void soItDoesInADirtyGazetteer() {
    List<Node> places =
        IntStream.range(0, TOWNS + 4).mapToObj(i -> place("p" + i).asNode()).toList();
    for (int seed = 0; seed < CaseCount.scaled(30); seed++) {
      String data = gazetteer(new Random(new Random(seed).nextLong()));
      verify(reasoned(data).getGraph(), places, data);
    }
  }

  private static void verify(Graph graph, List<Node> places, String data) {
    for (TopologicalProperty property : TopologicalProperty.values()) {
      Node predicate = NodeFactory.createURI(property.iri());
      for (Node subject : places) {
        assertThat(
                graph
                    .find(subject, predicate, Node.ANY)
                    .mapWith(Triple::getObject)
                    .filterKeep(Node::isURI)
                    .toList())
            .as("%s %s in %s", subject, property, data)
            .containsExactlyInAnyOrderElementsOf(
                places.stream()
                    .filter(object -> graph.contains(subject, predicate, object))
                    .toList());
      }
    }
  }
}
