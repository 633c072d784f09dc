package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.geometry.internal.ShapeIndex;
import dev.mereo.reasoner.internal.NotLocal;
import dev.mereo.rewrite.internal.functions.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The geometries of some triples, by where they lie. */
final class Nearby {
  private final List<Node> geometries = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final ShapeIndex index;

  /**
   * Reads the literals.
   *
   * @throws NotLocal if one has no datatype of a geometry, since the core then goes by its property
   */
  Nearby(List<Triple> serialisations, Literals literals) {
    List<Triple> drawn =
        serialisations.stream().filter(triple -> triple.getObject().isLiteral()).toList();
    List<Optional<Shape>> read =
        Cancellation.mapInParallel(drawn, triple -> literals.shape(triple.getObject()));
    for (int i = 0; i < drawn.size(); i++) {
      NotLocal.unless(
          drawn
              .get(i)
              .getObject()
              .getLiteralDatatypeURI()
              .startsWith(TopologicalProperty.NAMESPACE),
          "a geometry literal has no datatype");
      if (read.get(i).isPresent()) {
        geometries.add(drawn.get(i).getSubject());
        shapes.add(read.get(i).get());
      }
    }
    index = new ShapeIndex(shapes);
  }

  /** Gives each geometry whose envelope meets that of a probe. */
  void forEach(Shape probe, BiConsumer<Node, Shape> receiver) {
    index
        .near(probe)
        .forEachRemaining(number -> receiver.accept(geometries.get(number), shapes.get(number)));
  }
}
