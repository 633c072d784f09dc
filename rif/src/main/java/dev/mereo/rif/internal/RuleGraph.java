package dev.mereo.rif.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.reasoner.TriplePattern;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.jspecify.annotations.Nullable;

/**
 * Presents facts as the graph that a compiled rule runs on. A pattern with an IRI for its predicate
 * matches frames. Every other source of matches, such as a positional atom, has a blank predicate
 * of its own.
 */
final class RuleGraph extends GraphBase {
  private final FactLookup facts;
  private final Map<Node, Supplier<ExtendedIterator<Fact>>> sources = new HashMap<>();
  private final Set<Matches> open = new HashSet<>();
  private @Nullable Fact current;

  /** Jena answers an iterator's exception with a second lookup, which must not hide it. */
  private @Nullable RuntimeException failure;

  RuleGraph(FactLookup facts) {
    this.facts = facts;
  }

  /** A pattern that matches once for each fact of a source. */
  TriplePattern pattern(Supplier<ExtendedIterator<Fact>> source) {
    Node name = NodeFactory.createBlankNode();
    sources.put(name, source);
    return new TriplePattern(name, name, name);
  }

  /** The fact behind the triple that the engine was given last. */
  Fact current() {
    return Objects.requireNonNull(current);
  }

  /** Closes the lookups that an exception left open. */
  void closeLookups() {
    List.copyOf(open).forEach(matches -> matches.close());
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    if (failure != null) {
      throw failure;
    }
    Node predicate = pattern.getPredicate();
    if (predicate.isURI()) {
      List<Node> terms = List.of(pattern.getSubject(), predicate, pattern.getObject());
      return new Matches(facts.find(Signature.FRAME, terms), pattern);
    }
    Supplier<ExtendedIterator<Fact>> source = sources.get(predicate);
    return source == null ? NiceIterator.emptyIterator() : new Matches(source.get(), pattern);
  }

  private final class Matches extends NiceIterator<Triple> {
    private final ExtendedIterator<Fact> found;
    private final Triple pattern;

    Matches(ExtendedIterator<Fact> found, Triple pattern) {
      this.found = found;
      this.pattern = pattern;
      open.add(this);
    }

    @Override
    public boolean hasNext() {
      try {
        boolean hasNext = open.contains(this) && found.hasNext();
        if (!hasNext) {
          close();
        }
        return hasNext;
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public Triple next() {
      try {
        Fact fact = found.next();
        current = fact;
        return pattern.getPredicate().isURI() ? fact.toTriple() : pattern;
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public void close() {
      if (open.remove(this)) {
        found.close();
      }
    }
  }
}
