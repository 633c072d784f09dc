package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Holds all matches of a pattern, and perhaps more.
 *
 * @param triples those that are stated, or follow by RDFS
 * @param derived domains that hold those which rules or topology may add
 */
record PatternMatches(List<Triple> triples, List<TripleSelection> derived) {
  /** The values at one position of the pattern, counted from zero. */
  TermDomain at(int position) {
    TermDomain values =
        TermDomain.of(triples.stream().map(triple -> termsOf(triple).get(position)).toList());
    for (TripleSelection box : derived) {
      values = values.union(box.domains().get(position));
    }
    return values;
  }

  boolean isEmpty() {
    return triples.isEmpty() && derived.isEmpty();
  }

  PatternMatches within(TripleSelection selection) {
    return new PatternMatches(
        triples.stream().filter(selection::matches).toList(),
        derived.stream()
            .map(
                box ->
                    new TripleSelection(
                        box.subjects().intersect(selection.subjects()),
                        box.predicates().intersect(selection.predicates()),
                        box.objects().intersect(selection.objects())))
            .filter(box -> !box.isEmpty())
            .toList());
  }

  static List<Node> termsOf(Triple triple) {
    return List.of(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }
}
