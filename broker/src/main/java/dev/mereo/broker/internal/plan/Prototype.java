package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.Matching;
import dev.mereo.broker.internal.containment.Model;
import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;

/**
 * One alternative of a query that a source can answer.
 *
 * @param location the file and line of the query
 */
public record Prototype(Provider source, Model model, String location) {
  public Branch branch() {
    return model.branch();
  }

  /** Whether it has the very class or property of a pattern. */
  boolean mentions(Condition pattern) {
    Condition shape = pattern.map(term -> Node.ANY);
    return branch().conditions().stream()
        .filter(Condition::isPattern)
        .anyMatch(own -> own.map(term -> Node.ANY).equals(shape));
  }

  /** Whether it has the labels or geometries of things of any sort. */
  boolean onlyDescribes() {
    return new Piece(branch().conditions().stream().filter(Condition::isPattern).toList())
        .onlyDescribes();
  }

  /**
   * A way in which each answer of this prototype gives one of a query, whose columns are among its
   * own columns and constants. The test may ask for another way.
   */
  public Optional<Map<Node, Node>> within(Branch query, Predicate<Map<Node, Node>> test) {
    List<Node> offered =
        branch().terms().stream()
            .filter(term -> term.isConcrete() || branch().head().contains(term))
            .toList();
    Map<Node, Collection<Node>> choices = new LinkedHashMap<>();
    query.head().stream().filter(Node::isVariable).forEach(column -> choices.put(column, offered));
    return offered.containsAll(query.head().stream().filter(Node::isConcrete).toList())
        ? new Matching(model, Matching.Standard.NAMED, choices).find(query.conditions(), test)
        : Optional.empty();
  }
}
