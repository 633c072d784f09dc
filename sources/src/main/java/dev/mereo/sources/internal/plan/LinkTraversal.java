package dev.mereo.sources.internal.plan;

import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Follows some triples in both directions, a batch of steps at a time. */
final class LinkTraversal {
  private LinkTraversal() {}

  /** Adds to some nodes all that the triples join to them, and gives the triples that it took. */
  static List<Triple> grow(
      Set<Node> nodes, TripleSelection links, Function<TripleSelection, List<Triple>> lookup) {
    List<Triple> all = new ArrayList<>();
    for (List<Node> frontier = List.copyOf(nodes); !frontier.isEmpty() && !links.isEmpty(); ) {
      List<Triple> found =
          new ArrayList<>(lookup.apply(links.withSubjects(TermDomain.of(frontier))));
      found.addAll(lookup.apply(links.withObjects(TermDomain.of(frontier))));
      all.addAll(found);
      frontier =
          found.stream()
              .flatMap(link -> Stream.of(link.getSubject(), link.getObject()))
              .filter(TermDictionary::isTerm)
              .filter(nodes::add)
              .toList();
    }
    return all;
  }
}
