package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.rdfs.Schema;
import dev.mereo.entailment.internal.schema.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;

/** Which predicates of a graph make statements. It looks up only the axioms that they lead to. */
final class Predicates {
  private static final List<Node> SYNONYMS =
      List.of(OWL2.equivalentProperty.asNode(), OWL2.inverseOf.asNode(), OWL2.sameAs.asNode());

  private static final Node ONE_OF = NodeFactory.createURI(Vocabulary.ONE_OF);
  private static final Node DISJOINT = OWL2.propertyDisjointWith.asNode();

  private final Graph graph;
  private final Schema schema;
  private final Interpretation how;
  private final Map<Node, Boolean> topological = new ConcurrentHashMap<>();

  Predicates(Graph graph, Schema schema, Interpretation how) {
    this.graph = graph;
    this.schema = schema;
    this.how = how;
  }

  /** It also takes any property that is disjoint with another for topological. */
  boolean isTopological(Node predicate) {
    return topological.computeIfAbsent(
        predicate,
        unused ->
            follow(predicate, link -> {}).stream()
                .anyMatch(
                    p ->
                        (p.isURI() && !Vocabulary.senses(p.getURI(), how).isEmpty())
                            || graph.contains(p, ONE_OF, Node.ANY)
                            || graph.contains(p, DISJOINT, Node.ANY)
                            || graph.contains(Node.ANY, DISJOINT, p)));
  }

  /** Whether a triple with this predicate is a statement if its ends are places. */
  boolean mayState(Node predicate) {
    return isTopological(predicate)
        || schema.propertiesAbove(predicate).contains(OWL2.sameAs.asNode());
  }

  /** The OWL axioms that a predicate's meaning may rest on. */
  Set<Triple> links(Node predicate) {
    Set<Triple> links = new LinkedHashSet<>();
    follow(predicate, links::add);
    return links;
  }

  /** The properties that a predicate implies, in either direction. */
  private Set<Node> follow(Node predicate, Consumer<Triple> links) {
    Set<Node> found = new LinkedHashSet<>(List.of(predicate));
    List<Node> queue = new ArrayList<>(found);
    for (int i = 0; i < queue.size(); i++) {
      List<Node> next = new ArrayList<>(schema.propertiesAbove(queue.get(i)));
      for (Node synonym :
          SYNONYMS.stream().flatMap(s -> schema.propertiesBelow(s).stream()).toList()) {
        graph
            .find(queue.get(i), synonym, Node.ANY)
            .andThen(graph.find(Node.ANY, synonym, queue.get(i)))
            .forEach(
                link -> {
                  links.accept(link);
                  next.addAll(List.of(link.getSubject(), link.getObject()));
                });
      }
      next.stream().filter(found::add).forEach(queue::add);
    }
    return found;
  }
}
