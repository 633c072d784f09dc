package dev.mereo.entailment.internal.idioms;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/**
 * Spells out the triples that {@code owl:hasValue} restrictions give their members. Membership must
 * be stated with {@code rdf:type}: it is never concluded from a relation, a domain or a range.
 */
public final class HasValueRestrictions {
  private HasValueRestrictions() {}

  /**
   * Each triple stands for one {@code rdf:type} triple, which is what a repair removes. The axioms
   * are its premises, since they speak of other members too.
   */
  public static void spellOut(EncodedGraph graph) {
    TermDictionary terms = graph.terms();
    if (terms.find(OWL2.hasValue.getURI()) == TermDictionary.NONE) {
      return;
    }
    TripleTable triples = graph.triples();
    ClassExpressions classes = new ClassExpressions(graph);
    IntSet type = IntSet.of(terms.find(RDF.type.getURI()));
    for (int membership : graph.sortedTriples(type, /* withLiteral= */ false)) {
      for (ClassExpressions.Value value : classes.values(triples.object(membership))) {
        Node member = terms.node(triples.subject(membership));
        Node property = terms.node(value.property());
        Node predicate = value.isNegated() ? TermDictionary.negated(property) : property;
        Node other = terms.node(value.individual());
        Triple triple =
            value.isInverse()
                ? Triple.create(other, predicate, member)
                : Triple.create(member, predicate, other);
        graph
            .premises()
            .put(
                triples.size(), value.after(IntList.of(membership), /* negates= */ false).axioms());
        graph.spellOut(graph.quote(triple, membership));
      }
    }
  }

  /** Tells the classes whose members have something spelled out about them. */
  public static IntPredicate classes(EncodedGraph graph) {
    if (graph.terms().find(OWL2.hasValue.getURI()) == TermDictionary.NONE) {
      return type -> false;
    }
    ClassExpressions classes = new ClassExpressions(graph);
    return type -> !classes.values(type).isEmpty();
  }
}
