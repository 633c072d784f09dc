package dev.mereo.broker.internal.query;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.PrefixMapping;

/**
 * Represents one alternative of a SELECT query, called a branch, as a conjunction of conditions.
 *
 * @param head the term in each column, which an equality may have made a constant
 */
public record ConjunctiveQuery(List<Node> head, List<Condition> conditions) {
  public ConjunctiveQuery map(UnaryOperator<Node> change) {
    return new ConjunctiveQuery(
        head.stream().map(change).toList(),
        conditions.stream().map(condition -> condition.map(change)).distinct().toList());
  }

  /** The same with the terms of each pair made one, or nothing if two are different constants. */
  public Optional<ConjunctiveQuery> unifying(List<List<Node>> pairs) {
    Map<Node, Node> replaced = new HashMap<>();
    for (List<Node> pair : pairs) {
      List<Node> ends =
          pair.stream()
              .map(term -> replaced.getOrDefault(term, term))
              .distinct()
              .sorted(Comparator.comparing(Node::isConcrete))
              .toList();
      if (ends.size() == 2) {
        if (ends.get(0).isConcrete()) {
          return Optional.empty();
        }
        replaced.replaceAll((unused, term) -> term.equals(ends.get(0)) ? ends.get(1) : term);
        replaced.put(ends.get(0), ends.get(1));
      }
    }
    return Optional.of(map(term -> replaced.getOrDefault(term, term)));
  }

  public Set<Node> terms() {
    return Stream.concat(
            head.stream(), conditions.stream().flatMap(condition -> condition.terms().stream()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public <T extends Condition> List<T> only(Class<T> sort) {
    return conditions.stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  public String show(PrefixMapping prefixes) {
    return conditions.stream()
        .map(condition -> condition.show(prefixes))
        .collect(Collectors.joining(" . "));
  }
}
