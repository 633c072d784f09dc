package dev.mereo.rewrite.internal.functions;

import static dev.mereo.rewrite.internal.functions.Queries.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;

class GeometryLiteralCacheTest {
  private final GeometryLiteralCache literals = new GeometryLiteralCache();

  @Test
  void keepsTheDataAndForgetsMostOfTheRest() {
    GeometryLiteral kept = literals.read(wkt("POINT(1 2)"));
    assertThat(literals.keep(wkt("POINT(1 2)"))).isSameAs(kept);
    String padding = " ".repeat(1_000_000);
    List<Node> large =
        IntStream.range(0, 24).mapToObj(i -> wkt("POINT(0 " + i + ")" + padding)).toList();
    List<GeometryLiteral> first = large.stream().map(literals::read).toList();

    assertThat(IntStream.range(0, 24).filter(i -> literals.read(large.get(i)) != first.get(i)))
        .isNotEmpty();
    assertThat(literals.read(wkt("POINT(1 2)"))).isSameAs(kept);
  }

  @Test
  void whatIsUnreadableThrowsAndHasNoRelation() {
    for (Node bad :
        List.of(
            wkt("POINT(1)"),
            NodeFactory.createLiteralString("POINT(1 2)"),
            NodeFactory.createURI("urn:a"))) {
      assertThatThrownBy(() -> literals.read(bad)).isInstanceOf(BadGeometryException.class);
      assertThatThrownBy(() -> literals.keep(bad)).isInstanceOf(BadGeometryException.class);
      assertThat(TopologicalProperty.values())
          .noneMatch(p -> literals.holds(p, bad, wkt("POINT(1 2)")));
    }
  }

  @Test
  void concurrentPairsDoNotTakeEachOthersAnswers() {
    List<Node> points = IntStream.range(0, 80).mapToObj(i -> wkt("POINT(0 " + i + ")")).toList();
    assertThat(
            IntStream.range(0, 2 * 80 * 80)
                .parallel()
                .filter(
                    i ->
                        literals.holds(
                                TopologicalProperty.SF_EQUALS,
                                points.get(i % 80),
                                points.get(i / 80 % 80))
                            != (i % 80 == i / 80 % 80)))
        .isEmpty();
  }
}
