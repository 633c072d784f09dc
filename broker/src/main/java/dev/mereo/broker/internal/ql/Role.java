package dev.mereo.broker.internal.ql;

import dev.mereo.calculus.TopologicalProperty;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Represents a property, forwards or backwards. */
public record Role(Node property, boolean isInverse) {
  public static Role of(Node property) {
    return new Role(property, false);
  }

  public Role inverse() {
    return new Role(property, !isInverse);
  }

  /** The topological property that says the same, if there is one. */
  public Optional<TopologicalProperty> topological() {
    String iri = property.isURI() ? property.getURI() : "";
    return iri.startsWith(TopologicalProperty.NAMESPACE)
        ? TopologicalProperty.named(iri.substring(TopologicalProperty.NAMESPACE.length()))
            .map(own -> isInverse ? own.converse() : own)
        : Optional.empty();
  }
}
