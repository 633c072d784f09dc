package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.data.Once;
import dev.mereo.entailment.internal.rdfs.Schema;
import dev.mereo.rewrite.internal.functions.LiteralIndex;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;

/** What has been worked out so far for one state of a graph. It holds no reference to the graph. */
final class Version {
  final Once<Schema> schema = new Once<>();

  /** From an earlier version where that can be done, and otherwise from the whole graph. */
  final Once<SpatialTriples> spatial = new Once<>();

  final Once<Deductions> deductions = new Once<>();
  final Map<Node, Once<LiteralIndex>> indexes = new ConcurrentHashMap<>();

  boolean hasWork() {
    return spatial.ifMade().isPresent() || !indexes.isEmpty();
  }
}
