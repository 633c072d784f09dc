package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.rewrite.internal.functions.LiteralIndex;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;

/**
 * Holds what has been worked out so far for one state of a graph. It holds no reference to the
 * graph.
 */
final class VersionState {
  final LazyValue<RdfsSchema> schema = new LazyValue<>();

  /** From an earlier version where that can be done, and otherwise from the whole graph. */
  final LazyValue<SpatialTriples> spatial = new LazyValue<>();

  final LazyValue<RuleDeductions> deductions = new LazyValue<>();
  final Map<Node, LazyValue<LiteralIndex>> indexes = new ConcurrentHashMap<>();

  boolean hasWork() {
    return spatial.ifMade().isPresent() || !indexes.isEmpty();
  }
}
