package dev.mereo.sources.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Describes the triples that are wanted of a source: a pattern with a set of terms in each
 * position.
 *
 * @param bounds what else is known of the objects. A source may use it to leave triples out.
 * @param limit how many are enough
 */
public record TripleSelection(
    TermDomain subjects,
    TermDomain predicates,
    TermDomain objects,
    ValueBounds bounds,
    long limit) {
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final TripleSelection EVERYTHING =
      new TripleSelection(TermDomain.ANY, TermDomain.ANY, TermDomain.ANY);

  public TripleSelection(TermDomain subjects, TermDomain predicates, TermDomain objects) {
    this(subjects, predicates, objects, ValueBounds.NONE, NO_LIMIT);
  }

  public static TripleSelection of(Triple pattern) {
    return new TripleSelection(
        TermDomain.of(pattern.getSubject()),
        TermDomain.of(pattern.getPredicate()),
        TermDomain.of(pattern.getObject()));
  }

  /** Every triple that has one of the predicates. */
  public static TripleSelection all(Collection<Node> predicates) {
    return EVERYTHING.withPredicates(TermDomain.of(predicates));
  }

  public TripleSelection withSubjects(TermDomain others) {
    return new TripleSelection(others, predicates, objects, bounds, limit);
  }

  public TripleSelection withPredicates(TermDomain others) {
    return new TripleSelection(subjects, others, objects, bounds, limit);
  }

  public TripleSelection withObjects(TermDomain others) {
    return new TripleSelection(subjects, predicates, others, bounds, limit);
  }

  public TripleSelection withBounds(ValueBounds others) {
    return new TripleSelection(subjects, predicates, objects, others, limit);
  }

  public TripleSelection withLimit(long most) {
    return new TripleSelection(subjects, predicates, objects, bounds, most);
  }

  /** Of the subject, the predicate and the object. */
  public List<TermDomain> domains() {
    return List.of(subjects, predicates, objects);
  }

  public boolean isEmpty() {
    return subjects.isEmpty() || predicates.isEmpty() || objects.isEmpty();
  }

  public boolean matches(Triple triple) {
    return subjects.contains(triple.getSubject())
        && predicates.contains(triple.getPredicate())
        && objects.contains(triple.getObject());
  }

  /** Patterns that together match at least all of it. Of two sets of ends, one is left open. */
  public List<Triple> patterns() {
    Set<Node> from = subjects.lookups();
    Set<Node> to = objects.lookups();
    if (from.size() > 1 && to.size() > 1) {
      boolean isBySubject = from.size() <= to.size();
      return (isBySubject ? withObjects(TermDomain.ANY) : withSubjects(TermDomain.ANY)).patterns();
    }
    List<Triple> patterns = new ArrayList<>();
    for (Node predicate : predicates.lookups()) {
      from.forEach(s -> to.forEach(o -> patterns.add(Triple.create(s, predicate, o))));
    }
    return patterns;
  }

  /** Its matches in a graph at hand. */
  public Stream<Triple> in(Graph graph) {
    return patterns().stream()
        .flatMap(pattern -> Iter.asStream(graph.find(pattern)))
        .filter(this::matches);
  }

  public boolean occursIn(Graph graph) {
    return in(graph).findAny().isPresent();
  }
}
