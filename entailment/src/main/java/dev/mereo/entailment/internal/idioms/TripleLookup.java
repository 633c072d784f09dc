package dev.mereo.entailment.internal.idioms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Finds triples for many terms at once, so that a remote source gets few requests. */
public interface TripleLookup {
  /** Stands for any term. */
  List<Node> ANY = List.of(Node.ANY);

  /** The triples with one of the given terms in each position. */
  List<Triple> find(Collection<Node> subjects, List<Node> predicates, Collection<Node> objects);

  static TripleLookup in(Graph graph) {
    return (subjects, predicates, objects) -> {
      List<Triple> found = new ArrayList<>();
      for (Node predicate : predicates) {
        for (Node subject : subjects) {
          objects.forEach(object -> graph.find(subject, predicate, object).forEach(found::add));
        }
      }
      return found;
    };
  }
}
