package dev.mereo.broker.internal.containment;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.inference.InferredTriples;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.PairAnswer;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Holds the places of an ontology, and the reasoning over its statements and geometries. */
record OntologyPlaces(Reasoning reasoning, Set<Node> all) {
  static OntologyPlaces of(Graph graph, GeometryLiteralCache literals) {
    Reasoning reasoning =
        Reasoning.of(
            TripleFeed.of("ontology", graph), new ReasonerConfiguration(List.of(), 0, literals));
    Set<Node> all = new LinkedHashSet<>();
    new InferredTriples(reasoning.networks()).places().forEachRemaining(all::add);
    return new OntologyPlaces(reasoning, all);
  }

  Optional<DimensionType> dimensionOf(Node term) {
    return Optional.of(term)
        .filter(all::contains)
        .map(place -> reasoning.description(place).dimension());
  }

  /** The properties that hold of two of its places. */
  Collection<TopologicalProperty> properties(Node first, Node second) {
    return reasoning
        .relate(first, second)
        .<Collection<TopologicalProperty>>map(PairAnswer::holds)
        .orElse(List.of());
  }
}
