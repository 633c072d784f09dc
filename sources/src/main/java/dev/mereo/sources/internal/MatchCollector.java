package dev.mereo.sources.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Triple;

/** Collects the triples of a selection, from requests that may give others too, or one twice. */
public final class MatchCollector {
  private final TripleSelection selection;
  private final Set<Triple> triples = new LinkedHashSet<>();

  MatchCollector(TripleSelection selection) {
    this.selection = selection;
  }

  public void offer(Triple triple) {
    if (selection.matches(triple)) {
      triples.add(triple);
    }
  }

  public boolean areEnough() {
    return triples.size() >= selection.limit();
  }

  Set<Triple> triples() {
    return triples;
  }
}
