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
 * The triples that are wanted of a source.
 *
 * @param bounds what else is known of the objects. A source may use it to leave triples out.
 * @param limit how many are enough
 */
public record Selection(
    Domain subjects, Domain predicates, Domain objects, Bounds bounds, long limit) {
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final Selection EVERYTHING = new Selection(Domain.ANY, Domain.ANY, Domain.ANY);

  public Selection(Domain subjects, Domain predicates, Domain objects) {
    this(subjects, predicates, objects, Bounds.NONE, NO_LIMIT);
  }

  public static Selection of(Triple pattern) {
    return new Selection(
        Domain.of(pattern.getSubject()),
        Domain.of(pattern.getPredicate()),
        Domain.of(pattern.getObject()));
  }

  /** Every triple that has one of the predicates. */
  public static Selection all(Collection<Node> predicates) {
    return EVERYTHING.withPredicates(Domain.of(predicates));
  }

  public Selection withSubjects(Domain others) {
    return new Selection(others, predicates, objects, bounds, limit);
  }

  public Selection withPredicates(Domain others) {
    return new Selection(subjects, others, objects, bounds, limit);
  }

  public Selection withObjects(Domain others) {
    return new Selection(subjects, predicates, others, bounds, limit);
  }

  public Selection withBounds(Bounds others) {
    return new Selection(subjects, predicates, objects, others, limit);
  }

  public Selection withLimit(long most) {
    return new Selection(subjects, predicates, objects, bounds, most);
  }

  /** Of the subject, the predicate and the object. */
  public List<Domain> domains() {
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
      return (isBySubject ? withObjects(Domain.ANY) : withSubjects(Domain.ANY)).patterns();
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
