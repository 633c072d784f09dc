package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.containment.HomomorphismSearch;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;

/**
 * Describes a source by one branch of a query that the source can answer.
 *
 * @param location the file and line of the query
 */
public record Prototype(CatalogueSource source, CanonicalModel model, String location) {
  public ConjunctiveQuery branch() {
    return model.branch();
  }

  /** Whether it has the very class or property of a pattern. */
  boolean mentions(Condition pattern) {
    Condition form = pattern.map(term -> Node.ANY);
    return branch().conditions().stream()
        .filter(Condition::isPattern)
        .anyMatch(own -> own.map(term -> Node.ANY).equals(form));
  }

  /** Whether it has the labels or geometries of things of any sort. */
  boolean onlyDescribes() {
    return new ConnectedPatterns(
            branch().conditions().stream().filter(Condition::isPattern).toList())
        .onlyDescribes();
  }

  /**
   * A way in which each answer of this prototype gives one of a query, whose columns are among its
   * own columns and constants. The test may ask for another way.
   */
  public Optional<Map<Node, Node>> within(ConjunctiveQuery query, Predicate<Map<Node, Node>> test) {
    List<Node> offered =
        branch().terms().stream()
            .filter(term -> term.isConcrete() || branch().head().contains(term))
            .toList();
    Map<Node, Collection<Node>> choices = new LinkedHashMap<>();
    query.head().stream().filter(Node::isVariable).forEach(column -> choices.put(column, offered));
    return offered.containsAll(query.head().stream().filter(Node::isConcrete).toList())
        ? new HomomorphismSearch(model, HomomorphismSearch.Standard.NAMED, choices)
            .find(query.conditions(), test)
        : Optional.empty();
  }
}
