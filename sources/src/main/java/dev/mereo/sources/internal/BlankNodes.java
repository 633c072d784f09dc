package dev.mereo.sources.internal;

import dev.mereo.entailment.internal.data.TermDictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.graph.Node;

/** Maps one source's names for blank nodes to nodes that no other source shares. */
public final class BlankNodes {
  /** Files number their scopes from zero. */
  private static final AtomicInteger SCOPES = new AtomicInteger(100_000_000);

  private final int scope = SCOPES.getAndIncrement();
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<Node, String> names = new HashMap<>();

  public synchronized Node named(String name) {
    Node node =
        nodes.computeIfAbsent(name, unused -> TermDictionary.unlabelled(names.size(), scope));
    names.put(node, name);
    return node;
  }

  public synchronized Optional<String> nameOf(Node node) {
    return Optional.ofNullable(names.get(node));
  }

  /** Whether a term is one of these, or is no blank node. */
  public boolean admit(Node term) {
    return !term.isBlank() || nameOf(term).isPresent();
  }
}
