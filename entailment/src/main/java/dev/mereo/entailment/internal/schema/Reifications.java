package dev.mereo.entailment.internal.schema;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.idioms.DescribedTriples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Finds the topological triples that the data only describes, by {@code rdf:subject}, {@code
 * rdf:predicate} and {@code rdf:object}, or by {@code rdf:reifies}. RDF does not assert those.
 */
public final class Reifications {

  private final EncodedGraph graph;
  private final List<EncodedGraph.Quotation> found = new ArrayList<>();

  public Reifications(EncodedGraph graph, PredicateMeanings vocabulary) {
    this.graph = graph;
    List<EncodedGraph.Quotation> all = new ArrayList<>(graph.quotations());
    all.addAll(DescribedTriples.in(graph, RDF.subject, RDF.predicate, RDF.object));
    Map<Node, Boolean> isTopological = new HashMap<>();
    for (EncodedGraph.Quotation quotation : all) {
      Triple triple = quotation.triple();
      if (TermDictionary.isTerm(triple.getSubject())
          && TermDictionary.isTerm(triple.getObject())
          && triple.getPredicate().isURI()
          && isTopological.computeIfAbsent(
              triple.getPredicate(), predicate -> !vocabulary.constraints(predicate).isEmpty())) {
        found.add(quotation);
      }
    }
  }

  /** Adds each to the encoded graph, at the line of its predicate. */
  public void spellOut() {
    found.forEach(graph::spellOut);
  }

  /** Tells of those that are not among the statements. */
  public Optional<Warning> hint(StatementTable statements) {
    List<EncodedGraph.Quotation> unread =
        found.stream().filter(each -> statements.find(each.triple()) < 0).toList();
    return unread.stream()
        .findFirst()
        .map(
            first ->
                new Warning(
                    "unread-reification",
                    "%s: a topological triple is only reified (%s in all); to read those, add %s"
                        .formatted(
                            LocatedTriple.location(first.source().name(), first.line()),
                            CountText.of(unread.size(), "triple"),
                            UserAction.READ_REIFIED.words())));
  }
}
