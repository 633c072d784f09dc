package dev.mereo;

import static dev.mereo.Examples.place;
import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.Literals;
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
 * where near misses set statements against shapes.
 */
class PatternsPropertyTest {
  private static final int PLACES = 6;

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
    Literals functions = new Literals();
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
    int scenes = Integer.getInteger("scenes", 50);
    for (int seed = 0; seed < scenes; seed++) {
      String data = scene(new Random(new Random(seed).nextLong()));
      SpatialModel model = reasoned(data);
      Graph graph = model.getGraph();
      for (TopologicalProperty property : TopologicalProperty.values()) {
        Node predicate = NodeFactory.createURI(property.iri());
        for (Node subject : places) {
          assertThat(graph.find(subject, predicate, Node.ANY).mapWith(Triple::getObject).toList())
              .as("%s %s in %s", subject, property, data)
              .containsExactlyInAnyOrderElementsOf(
                  places.stream()
                      .filter(object -> graph.contains(subject, predicate, object))
                      .toList());
        }
      }
      withNearMisses +=
          model.check().warnings().stream().anyMatch(w -> w.code().equals("near-miss")) ? 1 : 0;
    }
    assertThat(withNearMisses).isGreaterThan(scenes / 4);
  }
}
