package dev.mereo.entailment.internal.idioms;

import dev.mereo.entailment.internal.data.EncodedGraph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;

/** Spells out that an {@code owl:SymmetricProperty} is its own inverse. */
public final class SymmetricProperties {
  private SymmetricProperties() {}

  public static void spellOut(EncodedGraph graph) {
    for (int axiom : TypeTriples.of(graph, OWL2.SymmetricProperty.getURI())) {
      Node property = graph.terms().node(graph.triples().subject(axiom));
      graph.spellOut(
          graph.quote(Triple.create(property, OWL2.inverseOf.asNode(), property), axiom));
    }
  }
}
