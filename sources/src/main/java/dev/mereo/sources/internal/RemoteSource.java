package dev.mereo.sources.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.apache.jena.vocabulary.RDF;

/**
 * Presents data that stays at its source as a read-only graph. Any method may throw an {@link
 * dev.mereo.entailment.internal.data.InputException} that names the source. It is for one thread at
 * a time.
 */
public abstract class RemoteSource extends GraphBase {
  private final String name;
  private final Map<Node, Boolean> inUse = new HashMap<>();

  private Set<Node> withheld = Set.of();

  protected RemoteSource(String name) {
    this.name = name;
  }

  /** What reports call it. It has no secret in it. */
  public final String name() {
    return name;
  }

  /** All matches, or at least as many as the limit. */
  public final Set<Triple> select(TripleSelection selection) {
    MatchCollector matches = new MatchCollector(selection);
    TripleSelection possible = possible(selection);
    if (!possible.isEmpty()) {
      fetch(possible, matches);
    }
    return matches.triples();
  }

  /** About how many matches there are. It is zero only if there is none. */
  public final long estimate(TripleSelection selection) {
    TripleSelection possible = possible(selection);
    if (possible.isEmpty()) {
      return 0;
    }
    // To count for many terms would cost as much as to fetch, and most have one match.
    long ends = Math.min(possible.subjects().size(), possible.objects().size());
    return ends > 1 && ends < Integer.MAX_VALUE ? ends : count(possible);
  }

  /** From now on it has no triple with one of some predicates, and no member of some classes. */
  public final void withhold(Set<Node> symbols) {
    withheld = symbols;
  }

  /** The part of a selection that it may have. */
  public final TripleSelection possible(TripleSelection selection) {
    boolean asksForMembers =
        selection.predicates().size() == 1 && selection.predicates().contains(RDF.Nodes.type);
    TripleSelection own =
        selection
            .withSubjects(selection.subjects().filter(term -> !term.isLiteral() && mayHave(term)))
            .withObjects(
                selection
                    .objects()
                    .filter(term -> mayHave(term) && !(asksForMembers && withheld.contains(term))));
    return own.isEmpty() || own.predicates().isAny()
        ? own
        : own.withPredicates(TermDomain.of(usedAmong(own.predicates().nodes())));
  }

  /** Those of some predicates that a triple may have. Each is asked about once. */
  public final Set<Node> usedAmong(Collection<Node> predicates) {
    List<Node> open =
        predicates.stream()
            .filter(p -> p.isURI() && !inUse.containsKey(p) && !withheld.contains(p))
            .distinct()
            .toList();
    if (!open.isEmpty()) {
      Set<Node> used = probe(open);
      open.forEach(predicate -> inUse.put(predicate, used.contains(predicate)));
    }
    return predicates.stream()
        .filter(predicate -> inUse.getOrDefault(predicate, false) && !withheld.contains(predicate))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The predicates that are known without a scan of a large source, which may not be all. */
  public abstract Set<Node> evidentPredicates();

  /** False for a term that surely does not occur, such as another source's blank node. */
  protected abstract boolean mayHave(Node term);

  /** At least those of some predicates that are in use. */
  protected abstract Set<Node> probe(List<Node> predicates);

  protected abstract long count(TripleSelection selection);

  /** Offers every match, or goes on until there are enough. */
  protected abstract void fetch(TripleSelection selection, MatchCollector matches);

  @Override
  protected final ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return WrappedIterator.createNoRemove(select(TripleSelection.of(pattern)).iterator());
  }

  @Override
  protected final boolean graphBaseContains(Triple pattern) {
    return !select(TripleSelection.of(pattern).withLimit(1)).isEmpty();
  }

  @Override
  public final boolean isEmpty() {
    return !contains(Triple.ANY);
  }

  /** Jena's own would list the triples. */
  @Override
  public final String toString() {
    return name;
  }
}
