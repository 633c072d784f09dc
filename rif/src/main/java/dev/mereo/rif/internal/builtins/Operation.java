package dev.mereo.rif.internal.builtins;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Applies an external function or predicate. An instance is for one thread. */
public interface Operation {
  /** The value, which is a boolean for a predicate, or none outside the operation's domain. */
  Optional<Node> apply(List<Node> arguments);
}
