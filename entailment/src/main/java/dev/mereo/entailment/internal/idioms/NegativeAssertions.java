package dev.mereo.entailment.internal.idioms;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Locale;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;

/**
 * Spells out what OWL says with several triples: a negative property assertion as a triple with a
 * {@linkplain TermDictionary#negated negated} predicate, and a list of different individuals or
 * disjoint properties as a triple for each pair.
 */
public final class NegativeAssertions {
  /** A longer list would be more than half a million triples. */
  public static final int LONGEST_LIST = 1000;

  private NegativeAssertions() {}

  public static void spellOut(EncodedGraph graph) {
    for (EncodedGraph.Quotation denied :
        DescribedTriples.in(
            graph, OWL2.sourceIndividual, OWL2.assertionProperty, OWL2.targetIndividual)) {
      Triple triple = denied.triple();
      graph.spellOut(
          new EncodedGraph.Quotation(
              Triple.create(
                  triple.getSubject(),
                  TermDictionary.negated(triple.getPredicate()),
                  triple.getObject()),
              denied.source(),
              denied.line(),
              denied.stated()));
    }
    spellOutPairs(graph, OWL2.AllDifferent, OWL2.differentFrom);
    spellOutPairs(graph, OWL2.AllDisjointProperties, OWL2.propertyDisjointWith);
  }

  private static void spellOutPairs(EncodedGraph graph, Resource type, Property relation) {
    TermDictionary terms = graph.terms();
    TripleTable triples = graph.triples();
    int wanted = terms.find(type.getURI());
    if (wanted == TermDictionary.NONE) {
      return;
    }
    BitSet owners = new BitSet();
    triples
        .withPredicates(IntSet.of(terms.find(RDF.type.getURI())), /* withLiteral= */ false)
        .intStream()
        .filter(triple -> triples.object(triple) == wanted)
        .map(triples::subject)
        .forEach(owners::set);
    RdfLists lists = new RdfLists(graph);
    IntSet members =
        new IntOpenHashSet(
            new int[] {
              terms.find(OWL2.members.getURI()), terms.find(OWL2.distinctMembers.getURI())
            });
    for (int link : graph.sortedTriples(members, /* withLiteral= */ false)) {
      IntList items =
          owners.get(triples.subject(link)) ? lists.items(triples.object(link)) : IntList.of();
      if (items.size() > LONGEST_LIST) {
        graph.warn(
            new Warning(
                "ignored-negation",
                String.format(
                    Locale.ROOT,
                    "%s: owl:%s is ignored with more than %,d members; if they share no interior, make them a partition",
                    graph.location(link),
                    type.getLocalName(),
                    LONGEST_LIST)));
        continue;
      }
      for (int j = 0; j < items.size(); j++) {
        for (int i = 0; i < j; i++) {
          Triple pair =
              Triple.create(
                  terms.node(triples.object(items.getInt(i))),
                  relation.asNode(),
                  terms.node(triples.object(items.getInt(j))));
          graph.spellOut(graph.quote(pair, items.getInt(j), items.getInt(i)));
        }
      }
    }
  }
}
