package dev.mereo.entailment.internal.data;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Adds operations that Jena's graphs lack. */
public final class GraphOperations {
  private GraphOperations() {}

  /** Whether a graph has this very triple. Some would also answer yes for 01 in place of 1. */
  public static boolean hasTerms(Graph graph, Triple triple) {
    return triple.getObject().isLiteral()
        ? graph.find(triple).toList().contains(triple)
        : graph.contains(triple);
  }

  /** A term of a pattern, with every way of leaving it open as {@link Node#ANY}. */
  public static Node orAny(@Nullable Node node) {
    return node == null || !node.isConcrete() ? Node.ANY : node;
  }
}
