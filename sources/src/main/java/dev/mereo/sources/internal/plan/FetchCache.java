package dev.mereo.sources.internal.plan;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.views.MappedView;
import dev.mereo.sources.internal.views.ViewJoin;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/** Holds the local data, and the triples that have been fetched so far, each with its source. */
final class FetchCache {
  private static final int MOST_COUNTED = 200_000;

  private record Share(Set<Triple> triples, FetchCoverage coverage) {}

  private final Map<RemoteSource, Share> shares = new LinkedHashMap<>();
  private final Graph local;
  private final Graph fetched = GraphMemFactory.createDefaultGraphSameTerm();
  private final Graph data;
  private long cap = TripleSelection.NO_LIMIT;
  private boolean isCut;

  FetchCache(List<RemoteSource> sources, Graph local) {
    sources.forEach(
        source -> shares.put(source, new Share(new LinkedHashSet<>(), new FetchCoverage())));
    this.local = local;
    this.data = new GraphMerge(List.of(local, fetched));
  }

  Graph data() {
    return data;
  }

  /** Does some work in which each fetch stops at so many triples, and says if none had to. */
  boolean capped(long most, Runnable work) {
    cap = most;
    isCut = false;
    work.run();
    cap = TripleSelection.NO_LIMIT;
    return !isCut;
  }

  void fetch(TripleSelection selection) {
    shares.forEach(
        (source, share) -> {
          TripleSelection rest =
              share.coverage().rest(selection).withLimit(Math.min(cap, selection.limit()));
          Set<Triple> triples = source.select(rest);
          triples.forEach(triple -> add(source, triple));
          if (triples.size() < rest.limit()) {
            share.coverage().add(rest);
          } else {
            isCut = true;
          }
        });
  }

  void fetch(ViewJoin join) {
    long[] count = {0};
    BooleanSupplier areEnough = () -> count[0] / join.goals().size() >= cap;
    join.run(
        (source, triple) -> {
          count[0]++;
          add(source, triple);
        },
        areEnough);
    isCut |= areEnough.getAsBoolean();
  }

  private void add(RemoteSource source, Triple triple) {
    Objects.requireNonNull(shares.get(source)).triples().add(triple);
    fetched.add(triple);
  }

  /** Fetches the matches, and gives them with those of the local data. */
  List<Triple> get(TripleSelection selection) {
    fetch(selection);
    return selection.in(data).toList();
  }

  /** Makes sure that the cache has a match if any source has. */
  boolean witness(TripleSelection selection) {
    if (!selection.occursIn(data)) {
      fetch(selection.withLimit(1));
    }
    return selection.occursIn(data);
  }

  /** Makes sure that the cache has a term as a subject or object if any source has. */
  boolean witness(Node term) {
    return witness(TripleSelection.EVERYTHING.withSubjects(TermDomain.of(term)))
        || witness(TripleSelection.EVERYTHING.withObjects(TermDomain.of(term)));
  }

  /** About how many matches there are in all. */
  long estimate(TripleSelection selection) {
    long count = selection.in(data).limit(MOST_COUNTED).count();
    for (Map.Entry<RemoteSource, Share> entry : shares.entrySet()) {
      count += entry.getKey().estimate(entry.getValue().coverage().rest(selection));
    }
    return count;
  }

  /** Those of some predicates that may have a triple anywhere. */
  Set<Node> used(Collection<Node> predicates) {
    return usedBy(predicates, source -> true);
  }

  /** Whether only views can have a triple with one of some predicates. */
  boolean isOnlyInViews(Collection<Node> predicates) {
    return usedBy(predicates, source -> !(source instanceof MappedView)).isEmpty();
  }

  private Set<Node> usedBy(Collection<Node> predicates, Predicate<RemoteSource> isAsked) {
    Set<Node> remote = new HashSet<>();
    shares.keySet().stream()
        .filter(isAsked)
        .forEach(source -> remote.addAll(source.usedAmong(predicates)));
    return predicates.stream()
        .filter(
            predicate ->
                remote.contains(predicate) || local.contains(Node.ANY, predicate, Node.ANY))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** All predicates of the local data, and those of the sources that are known without a scan. */
  Set<Node> evidentPredicates() {
    Set<Node> predicates = new LinkedHashSet<>();
    local.find().forEach(triple -> predicates.add(triple.getPredicate()));
    shares.keySet().forEach(source -> predicates.addAll(source.evidentPredicates()));
    return predicates;
  }

  List<MappedView> views() {
    return shares.keySet().stream()
        .filter(MappedView.class::isInstance)
        .map(MappedView.class::cast)
        .toList();
  }

  /** What was fetched, under the names of the sources. */
  TripleFeed feed() {
    List<RemoteSource> empty =
        shares.keySet().stream()
            .filter(source -> source.evidentPredicates().isEmpty() && source.isEmpty())
            .toList();
    return sink ->
        shares.forEach(
            (source, share) -> {
              sink.begin(source.name());
              if (empty.contains(source)) {
                sink.warning(
                    new Warning(
                        "empty-graph",
                        source.name()
                            + ": its default graph has no triple; ?default-graph-uri=IRI chooses another of an endpoint"));
              }
              source.getPrefixMapping().getNsPrefixMap().forEach(sink::prefix);
              share
                  .triples()
                  .forEach(
                      triple -> sink.triple(Quad.defaultGraphIRI, triple, TripleTable.NO_LINE));
            });
  }
}
