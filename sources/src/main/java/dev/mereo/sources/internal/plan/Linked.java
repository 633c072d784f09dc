package dev.mereo.sources.internal.plan;

import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Follows some triples in both directions, a batch of steps at a time. */
final class Linked {
  private Linked() {}

  /** Adds to some nodes all that the triples join to them, and gives the triples that it took. */
  static List<Triple> grow(
      Set<Node> nodes, Selection links, Function<Selection, List<Triple>> lookup) {
    List<Triple> all = new ArrayList<>();
    for (List<Node> frontier = List.copyOf(nodes); !frontier.isEmpty() && !links.isEmpty(); ) {
      List<Triple> found = new ArrayList<>(lookup.apply(links.withSubjects(Domain.of(frontier))));
      found.addAll(lookup.apply(links.withObjects(Domain.of(frontier))));
      all.addAll(found);
      frontier =
          found.stream()
              .flatMap(link -> Stream.of(link.getSubject(), link.getObject()))
              .filter(Terms::isTerm)
              .filter(nodes::add)
              .toList();
    }
    return all;
  }
}
