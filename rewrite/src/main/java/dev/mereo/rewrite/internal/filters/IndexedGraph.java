package dev.mereo.rewrite.internal.filters;

import dev.mereo.rewrite.internal.functions.LiteralIndex;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Gives access to spatial indexes of a graph's geometry literals. */
public interface IndexedGraph extends Graph {
  /** Whether {@link #objectsOf} may be asked. This costs no indexing. */
  boolean canIndex(Node predicate);

  /** An index of all objects of a predicate, built on first use. */
  LiteralIndex objectsOf(Node predicate);
}
