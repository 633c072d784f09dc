package dev.mereo.entailment.internal.idioms;

import dev.mereo.entailment.internal.data.Corpus;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;

/** Spells out that an {@code owl:SymmetricProperty} is its own inverse. */
final class Symmetries {
  private Symmetries() {}

  static void spellOut(Corpus corpus) {
    for (int axiom : Typings.of(corpus, OWL2.SymmetricProperty.getURI())) {
      Node property = corpus.terms().node(corpus.triples().subject(axiom));
      corpus.spellOut(
          corpus.quote(Triple.create(property, OWL2.inverseOf.asNode(), property), axiom));
    }
  }
}
