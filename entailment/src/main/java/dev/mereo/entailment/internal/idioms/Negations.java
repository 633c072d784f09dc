package dev.mereo.entailment.internal.idioms;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.data.Triples;
import dev.mereo.entailment.internal.schema.Lists;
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
 * {@linkplain Terms#negated negated} predicate, and a list of different individuals or disjoint
 * properties as a triple for each pair.
 */
public final class Negations {
  /** A longer list would be more than half a million triples. */
  static final int LONGEST_LIST = 1000;

  private Negations() {}

  static void spellOut(Corpus corpus) {
    for (Corpus.Quotation denied :
        DescribedTriples.in(
            corpus, OWL2.sourceIndividual, OWL2.assertionProperty, OWL2.targetIndividual)) {
      Triple triple = denied.triple();
      corpus.spellOut(
          new Corpus.Quotation(
              Triple.create(
                  triple.getSubject(), Terms.negated(triple.getPredicate()), triple.getObject()),
              denied.source(),
              denied.line(),
              denied.stated()));
    }
    spellOutPairs(corpus, OWL2.AllDifferent, OWL2.differentFrom);
    spellOutPairs(corpus, OWL2.AllDisjointProperties, OWL2.propertyDisjointWith);
  }

  private static void spellOutPairs(Corpus corpus, Resource type, Property relation) {
    Terms terms = corpus.terms();
    Triples triples = corpus.triples();
    int wanted = terms.find(type.getURI());
    if (wanted == Terms.NONE) {
      return;
    }
    BitSet owners = new BitSet();
    triples
        .withPredicates(IntSet.of(terms.find(RDF.type.getURI())), /* withLiteral= */ false)
        .intStream()
        .filter(triple -> triples.object(triple) == wanted)
        .map(triples::subject)
        .forEach(owners::set);
    Lists lists = new Lists(corpus);
    IntSet members =
        new IntOpenHashSet(
            new int[] {
              terms.find(OWL2.members.getURI()), terms.find(OWL2.distinctMembers.getURI())
            });
    for (int link : corpus.sortedTriples(members, /* withLiteral= */ false)) {
      IntList items =
          owners.get(triples.subject(link)) ? lists.items(triples.object(link)) : IntList.of();
      if (items.size() > LONGEST_LIST) {
        corpus.warn(
            new Warning(
                "ignored-negation",
                String.format(
                    Locale.ROOT,
                    "%s: owl:%s is ignored with more than %,d members; if they share no interior, make them a partition",
                    corpus.location(link),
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
          corpus.spellOut(corpus.quote(pair, items.getInt(j), items.getInt(i)));
        }
      }
    }
  }
}
