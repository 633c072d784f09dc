package dev.mereo.rif.internal.builtins;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Node_Ext;
import org.apache.jena.shared.PrefixMapping;

/** Represents a RIF list, as a node that no RDF graph holds. Its items are canonical. */
public final class ListValue extends Node_Ext<List<Node>> {
  private static final long serialVersionUID = 1L;

  private final long weight;
  private final int depth;

  public ListValue(List<Node> items) {
    super(items.stream().map(Values::canonical).toList());
    weight = 1 + items.stream().mapToLong(Values::weight).sum();
    depth =
        1
            + items.stream()
                .mapToInt(i -> i instanceof ListValue list ? list.depth : 0)
                .max()
                .orElse(0);
  }

  long weight() {
    return weight;
  }

  /** 1 for a list without lists in it. */
  public int depth() {
    return depth;
  }

  @Override
  public String toString() {
    return get().stream().map(Node::toString).collect(Collectors.joining(" ", "List(", ")"));
  }

  @Override
  public String toString(PrefixMapping prefixes) {
    return toString();
  }
}
