package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.ListValue;
import dev.mereo.rif.internal.builtins.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** Matches the caller's graph by RIF's identity of values, whatever the graph itself matches by. */
final class GivenFacts {
  private final Graph graph;
  private final Map<Node, Map<Node, List<Triple>>> byPropertyAndValue = new HashMap<>();

  GivenFacts(Graph graph) {
    this.graph = graph;
  }

  ExtendedIterator<Triple> find(Node subject, Node predicate, Node object) {
    boolean isRdf =
        !subject.isLiteral()
            && !(subject instanceof ListValue)
            && (predicate.isURI() || predicate.equals(Node.ANY))
            && !(object instanceof ListValue);
    if (!isRdf) {
      return NiceIterator.emptyIterator();
    }
    return object.isLiteral()
        ? findValue(subject, predicate, object)
        : graph.find(subject, predicate, object);
  }

  private ExtendedIterator<Triple> findValue(Node subject, Node predicate, Node value) {
    Node wanted = Values.canonical(value);
    boolean canScan = predicate.isURI() && !JoinOrder.isTopological(predicate);
    if (canScan && Values.hasManySpellings(value)) {
      if (!subject.equals(Node.ANY)) {
        return graph
            .find(subject, predicate, Node.ANY)
            .filterKeep(triple -> Values.canonical(triple.getObject()).equals(wanted));
      }
      Map<Node, List<Triple>> byValue = byPropertyAndValue.computeIfAbsent(predicate, this::scan);
      return WrappedIterator.create(byValue.getOrDefault(wanted, List.of()).iterator());
    }
    // One lookup at a time, since a graph may hold a lock or a cursor for each that is open.
    List<Triple> found = new ArrayList<>();
    for (Node spelling : Values.spellings(value)) {
      graph
          .find(subject, predicate, spelling)
          .filterKeep(triple -> Values.same(triple.getObject(), wanted))
          .forEach(found::add);
    }
    return WrappedIterator.create(found.stream().distinct().iterator());
  }

  /** No index by term can find {@code "07"^^xs:int} from 7, so the property is read once. */
  private Map<Node, List<Triple>> scan(Node predicate) {
    Map<Node, List<Triple>> byValue = new HashMap<>();
    graph
        .find(Node.ANY, predicate, Node.ANY)
        .filterKeep(triple -> Values.hasManySpellings(triple.getObject()))
        .forEach(
            triple ->
                byValue
                    .computeIfAbsent(
                        Values.canonical(triple.getObject()), any -> new ArrayList<>(1))
                    .add(triple));
    return byValue;
  }
}
