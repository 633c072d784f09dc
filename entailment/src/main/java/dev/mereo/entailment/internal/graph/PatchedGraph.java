package dev.mereo.entailment.internal.graph;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;

/** Overlays a graph that does not change, replacing all that it says of some subjects. */
final class PatchedGraph extends GraphBase {
  private final Graph original;
  private final Set<Node> replaced = new HashSet<>();
  private final Graph replacement = GraphMemFactory.createDefaultGraphSameTerm();

  private PatchedGraph(Graph before, Set<Node> subjects, Graph after) {
    if (before instanceof PatchedGraph earlier) {
      original = earlier.original;
      replaced.addAll(earlier.replaced);
      earlier
          .replacement
          .find()
          .filterDrop(triple -> subjects.contains(triple.getSubject()))
          .forEach(replacement::add);
    } else {
      original = before;
    }
    replaced.addAll(subjects);
    subjects.forEach(subject -> after.find(subject, Node.ANY, Node.ANY).forEach(replacement::add));
  }

  /** It is the graph before, if that already says just the same of the subjects. */
  static Graph of(Graph before, Set<Node> subjects, Graph after) {
    Set<Node> changed = new HashSet<>(subjects);
    changed.removeIf(
        subject ->
            before
                .find(subject, Node.ANY, Node.ANY)
                .toSet()
                .equals(after.find(subject, Node.ANY, Node.ANY).toSet()));
    return changed.isEmpty() ? before : new PatchedGraph(before, changed, after);
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return original
        .find(pattern)
        .filterDrop(triple -> replaced.contains(triple.getSubject()))
        .andThen(replacement.find(pattern));
  }
}
