package dev.mereo.entailment.internal.rdfs;

import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Supplies triples that are worked out on demand, and are too many to hold at once. */
public interface ComputedTriples {
  /** Has none. */
  ComputedTriples NONE =
      new ComputedTriples() {
        @Override
        public Set<Node> predicates() {
          return Set.of();
        }

        @Override
        public Iterator<Node> nodes() {
          return Collections.emptyIterator();
        }

        @Override
        public Iterator<Triple> find(Node subject, Node predicate, Node object) {
          return Collections.emptyIterator();
        }
      };

  /** Known without any work. */
  Set<Node> predicates();

  /** At least every subject and object, each once. */
  Iterator<Node> nodes();

  /**
   * The matches, each once. The predicate is one of ours, and at most one end is {@link Node#ANY}.
   */
  Iterator<Triple> find(Node subject, Node predicate, Node object);
}
