package dev.mereo.sources.internal.plan;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.core.GeometryIndex;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Indexes the geometry literals of some fetched triples by their envelopes. */
final class LocalGeometryIndex {
  private final List<Node> subjects = new ArrayList<>();
  private final List<PlanarGeometry> geometries = new ArrayList<>();
  private final GeometryIndex index;

  /**
   * Reads the literals.
   *
   * @throws FullRecomputationRequired if one has no datatype of a geometry, since the reasoner then
   *     goes by its property
   */
  LocalGeometryIndex(List<Triple> serialisations, GeometryLiteralCache literals) {
    List<Triple> withLiterals =
        serialisations.stream().filter(triple -> triple.getObject().isLiteral()).toList();
    List<Optional<PlanarGeometry>> read =
        Cancellation.mapInParallel(withLiterals, triple -> literals.geometry(triple.getObject()));
    for (int i = 0; i < withLiterals.size(); i++) {
      FullRecomputationRequired.unless(
          withLiterals
              .get(i)
              .getObject()
              .getLiteralDatatypeURI()
              .startsWith(TopologicalProperty.NAMESPACE),
          "a geometry literal has no datatype");
      if (read.get(i).isPresent()) {
        subjects.add(withLiterals.get(i).getSubject());
        geometries.add(read.get(i).get());
      }
    }
    index = new GeometryIndex(geometries);
  }

  /** Gives each geometry whose envelope meets that of a probe. */
  void forEach(PlanarGeometry probe, BiConsumer<Node, PlanarGeometry> receiver) {
    index
        .near(probe)
        .forEachRemaining(number -> receiver.accept(subjects.get(number), geometries.get(number)));
  }
}
