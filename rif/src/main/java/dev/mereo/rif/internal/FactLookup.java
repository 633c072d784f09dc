package dev.mereo.rif.internal;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.util.iterator.ExtendedIterator;

/** Finds the facts that a condition can be matched against. */
interface FactLookup {
  /** The facts that match a pattern, in which {@link Node#ANY} matches anything. */
  ExtendedIterator<Fact> find(Signature signature, List<Node> pattern);
}
