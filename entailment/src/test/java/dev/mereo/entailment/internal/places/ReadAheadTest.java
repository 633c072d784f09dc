package dev.mereo.entailment.internal.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.EncodedGraphLoader;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class ReadAheadTest {
  /** Enough for several batches. */
  private static final int TOWNS = 10_000;

  private static final Node AS_WKT = NodeFactory.createURI(TopologicalProperty.NAMESPACE + "asWKT");

  private static Triple town(int number) {
    return Triple.create(
        NodeFactory.createURI("urn:town:" + number),
        AS_WKT,
        NodeFactory.createLiteralDT(
            isBroken(number) ? "POINT(" + number + ")" : "POINT(" + number + " 7)",
            NodeFactory.getType(TopologicalProperty.NAMESPACE + "wktLiteral")));
  }

  private static boolean isBroken(int number) {
    return number % 100 == 3;
  }

  @Test
  void passesEverythingOnAndLeavesFaultsToWhoeverNeedsTheLiteral() {
    TripleFeed towns =
        sink -> {
          sink.begin("towns");
          sink.warning("a doubt");
          for (int number = 0; number < TOWNS; number++) {
            if (number == TOWNS - 1) {
              sink.beginDerived("rules");
            }
            sink.triple(Quad.defaultGraphIRI, town(number), number + 1);
          }
        };
    GeometryLiteralCache literals = new GeometryLiteralCache();

    try (ReadAhead ahead = new ReadAhead(towns, literals)) {
      EncodedGraph graph = EncodedGraphLoader.read(ahead);

      assertThat(graph.warnings()).hasSize(1);
      assertThat(graph.location(41)).isEqualTo("towns:42");
      assertThat(IntStream.range(0, TOWNS).filter(graph::isDerivedByRule))
          .containsExactly(TOWNS - 1);
      for (int number = TOWNS - 1; number >= 0; number--) {
        Node literal = town(number).getObject();
        assertThat(graph.triple(number)).isEqualTo(town(number));
        if (isBroken(number)) {
          assertThatThrownBy(() -> literals.keep(literal)).isInstanceOf(BadGeometryException.class);
        } else {
          assertThat(literals.keep(literal).planar().orElseThrow().envelope())
              .isEqualTo(new Envelope(number, number, 7, 7));
        }
      }
    }
  }
}
