package dev.mereo.entailment.internal.idioms;

import dev.mereo.Warning;
import dev.mereo.calculus.internal.UserAction;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * The topological triples that the data only describes, by {@code rdf:subject}, {@code
 * rdf:predicate} and {@code rdf:object}, or by {@code rdf:reifies}. RDF does not assert those.
 */
public final class Reifications {

  private final Corpus corpus;
  private final List<Corpus.Quotation> found = new ArrayList<>();

  public Reifications(Corpus corpus, Vocabulary vocabulary) {
    this.corpus = corpus;
    List<Corpus.Quotation> all = new ArrayList<>(corpus.quotations());
    all.addAll(DescribedTriples.in(corpus, RDF.subject, RDF.predicate, RDF.object));
    Map<Node, Boolean> isTopological = new HashMap<>();
    for (Corpus.Quotation quotation : all) {
      Triple triple = quotation.triple();
      if (Terms.isTerm(triple.getSubject())
          && Terms.isTerm(triple.getObject())
          && triple.getPredicate().isURI()
          && isTopological.computeIfAbsent(
              triple.getPredicate(), predicate -> !vocabulary.senses(predicate).isEmpty())) {
        found.add(quotation);
      }
    }
  }

  /** Adds each to the corpus, at the line of its predicate. */
  public void spellOut() {
    found.forEach(corpus::spellOut);
  }

  /** Tells of those that are not among the statements. */
  public Optional<Warning> hint(Statements statements) {
    List<Corpus.Quotation> unread =
        found.stream().filter(each -> statements.find(each.triple()) < 0).toList();
    return unread.stream()
        .findFirst()
        .map(
            first ->
                new Warning(
                    "unread-reification",
                    "%s: a topological triple is only reified (%s in all); to read those, add %s"
                        .formatted(
                            Statement.location(first.source().name(), first.line()),
                            Count.of(unread.size(), "triple"),
                            UserAction.READ_REIFIED.words())));
  }
}
