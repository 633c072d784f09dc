package dev.mereo.entailment.internal.idioms;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.apache.jena.vocabulary.RDF;

/** Finds the {@code rdf:type} triples that name a class, at no cost if the data lacks it. */
public final class TypeTriples {
  private TypeTriples() {}

  public static IntList of(EncodedGraph graph, String iri) {
    int type = graph.terms().find(iri);
    if (type == TermDictionary.NONE) {
      return IntList.of();
    }
    IntSet predicate = IntSet.of(graph.terms().find(RDF.type.getURI()));
    IntList found = graph.triples().withPredicates(predicate, /* withLiteral= */ false);
    found.removeIf(triple -> graph.triples().object(triple) != type);
    return found;
  }
}
