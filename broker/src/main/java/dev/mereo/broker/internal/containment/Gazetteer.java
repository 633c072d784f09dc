package dev.mereo.broker.internal.containment;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.InferredTriples;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.rewrite.internal.functions.Literals;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** What the core makes of the statements and geometries of an ontology. */
record Gazetteer(Reasoning reasoning, Set<Node> all) {
  static Gazetteer of(Graph graph, Literals literals) {
    Reasoning reasoning =
        Reasoning.of(Feed.of("ontology", graph), new Interpretation(List.of(), 0, literals));
    Set<Node> all = new LinkedHashSet<>();
    new InferredTriples(reasoning.networks()).places().forEachRemaining(all::add);
    return new Gazetteer(reasoning, all);
  }

  Optional<Kind> kindOf(Node term) {
    return Optional.of(term).filter(all::contains).map(place -> reasoning.site(place).kind());
  }

  /** The properties that hold of two of its places. */
  Collection<TopologicalProperty> properties(Node first, Node second) {
    return reasoning
        .relate(first, second)
        .<Collection<TopologicalProperty>>map(Answer::holds)
        .orElse(List.of());
  }
}
