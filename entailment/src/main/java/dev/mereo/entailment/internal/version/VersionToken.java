package dev.mereo.entailment.internal.version;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/** Identifies a state of a graph: it differs whenever the triples do. */
public sealed interface VersionToken {
  /**
   * At least every triple in which the graph differs between the two version tokens, if that is
   * known.
   */
  Optional<Set<Triple>> difference(VersionToken other);

  /** It tells only that something has changed. */
  record Opaque(Object value) implements VersionToken {
    @Override
    public Optional<Set<Triple>> difference(VersionToken other) {
      return equals(other) ? Optional.of(Set.of()) : Optional.empty();
    }
  }

  /** A state in the history of a store, of which only some graphs count. */
  record Logged(WriteHistory state, Set<Node> graphs) implements VersionToken {
    @Override
    public Optional<Set<Triple>> difference(VersionToken other) {
      return other instanceof Logged logged && graphs.equals(logged.graphs)
          ? state
              .difference(logged.state)
              .map(
                  quads ->
                      quads.stream()
                          .filter(quad -> StatedDataset.includes(graphs, quad.getGraph()))
                          .map(Quad::asTriple)
                          .collect(Collectors.toSet()))
          : Optional.empty();
    }
  }

  /** Those of the parts of a merge. */
  record Several(List<VersionToken> parts) implements VersionToken {
    static Optional<VersionToken> of(List<Optional<VersionToken>> parts) {
      List<VersionToken> known = parts.stream().flatMap(Optional::stream).toList();
      return known.size() == parts.size() ? Optional.of(new Several(known)) : Optional.empty();
    }

    @Override
    public Optional<Set<Triple>> difference(VersionToken other) {
      if (!(other instanceof Several several) || several.parts.size() != parts.size()) {
        return Optional.empty();
      }
      Set<Triple> all = new HashSet<>();
      for (int i = 0; i < parts.size(); i++) {
        Optional<Set<Triple>> some = parts.get(i).difference(several.parts.get(i));
        if (some.isEmpty()) {
          return some;
        }
        all.addAll(some.get());
      }
      return Optional.of(all);
    }
  }
}
