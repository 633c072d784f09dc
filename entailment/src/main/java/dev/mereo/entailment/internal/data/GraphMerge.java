package dev.mereo.entailment.internal.data;

import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/**
 * Reads some graphs as one. Unlike Jena's unions, it does not remember the matches of the first,
 * which is often by far the largest.
 */
public final class GraphMerge extends GraphBase {
  private final List<Graph> parts;

  public GraphMerge(List<Graph> parts) {
    this.parts = parts;
  }

  public List<Graph> parts() {
    return parts;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    if (parts.isEmpty()) {
      return WrappedIterator.emptyIterator();
    }
    Graph first = parts.get(0);
    if (parts.size() == 2) {
      ExtendedIterator<Triple> second = parts.get(1).find(pattern);
      return second.hasNext()
          ? first
              .find(pattern)
              .andThen(second.filterDrop(triple -> GraphOperations.hasTerms(first, triple)))
          : first.find(pattern);
    }
    return WrappedIterator.createNoRemove(
        Iter.iter(parts.subList(1, parts.size()))
            .flatMap(part -> part.find(pattern))
            .filter(triple -> !GraphOperations.hasTerms(first, triple))
            .distinct()
            .append(first.find(pattern)));
  }

  @Override
  protected boolean graphBaseContains(Triple pattern) {
    return parts.stream().anyMatch(part -> part.contains(pattern));
  }

  @Override
  protected PrefixMapping createPrefixMapping() {
    PrefixMapping prefixes = PrefixMapping.Factory.create();
    parts.forEach(part -> prefixes.withDefaultMappings(part.getPrefixMapping()));
    return prefixes;
  }
}
