package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.lint.VocabularyHints;
import dev.mereo.entailment.internal.schema.IndirectForm;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * Fetches statements and geometries: only those around some places where that is enough, and
 * otherwise all.
 *
 * <p>With both ends known, it needs the statements on paths between them, and the geometries of the
 * places on those. With one end, it needs the statements that lead from it, and the geometries near
 * any that they reach.
 *
 * <p>Paths may not be enough for a pattern with no known end, or for what is disjoint from a
 * geometry. Nor may they with partitions, negations, disjunctions, {@code owl:hasValue}, {@code
 * owl:members}, reified statements, Basic Geo points, or rules that conclude statements or
 * geometries, or where a place on the way may be no region or its point may be a label point.
 */
final class TopologyFetcher {
  private static final int SAMPLE = 1_000;

  /** With no statement to read, the triples that look like some are all there is to report. */
  private static final int LARGE_SAMPLE = 100_000;

  private final PatternFetcher fetcher;
  private final FetchCache fetched;
  private final boolean wantsAll;
  private @Nullable SpatialPredicates spatialPredicates;
  private @Nullable NeighbourhoodFetcher neighbourhood;
  private boolean hasAll;

  TopologyFetcher(PatternFetcher fetcher, boolean wantsAll) {
    this.fetcher = fetcher;
    this.fetched = fetcher.fetched();
    this.wantsAll = wantsAll;
  }

  private SpatialPredicates spatialPredicates() {
    if (spatialPredicates == null) {
      spatialPredicates = new SpatialPredicates(fetcher);
    }
    return spatialPredicates;
  }

  /** Fetches what decides whether some properties hold, and gives domains for those that do. */
  TripleSelection fetch(TripleSelection wanted, List<TopologicalProperty> properties) {
    TermDomain from = wanted.subjects().filter(TermDictionary::isTerm);
    TermDomain to = wanted.objects().filter(TermDictionary::isTerm);
    List<Relation> targets =
        properties.stream().map(InteriorEncoding::asRelation).distinct().toList();
    boolean isAny =
        targets.size() > 1 && targets.stream().anyMatch(target -> target.allows(Rcc8.DC));
    return fetch(from, to, isAny ? List.of(Relation.UNIVERSAL) : targets)
        .withPredicates(wanted.predicates());
  }

  /** Fetches what decides the minimal label of some places to others. */
  void fetchBetween(TermDomain from, TermDomain to) {
    fetch(from, to, List.of(Relation.UNIVERSAL));
  }

  private TripleSelection fetch(TermDomain from, TermDomain to, List<Relation> targets) {
    TripleSelection all = new TripleSelection(from, TermDomain.ANY, to);
    if (all.isEmpty()) {
      return all;
    }
    return locally(
            around -> {
              TripleSelection found =
                  new TripleSelection(TermDomain.NONE, TermDomain.ANY, TermDomain.NONE);
              for (Relation target : targets) {
                TripleSelection more = around.fetch(from, to, target);
                found =
                    found
                        .withSubjects(found.subjects().union(more.subjects()))
                        .withObjects(found.objects().union(more.objects()));
              }
              return found;
            })
        .orElse(all);
  }

  /** Does some work around places, or else fetches all. */
  private <T> Optional<T> locally(Function<NeighbourhoodFetcher, T> work) {
    try {
      if (!hasAll && !wantsAll && (neighbourhood != null || spatialPredicates().allowsWalking())) {
        neighbourhood =
            neighbourhood == null
                ? new NeighbourhoodFetcher(spatialPredicates(), fetched, fetcher.configuration())
                : neighbourhood;
        return Optional.of(work.apply(neighbourhood));
      }
    } catch (FullRecomputationRequired e) {
      // Then all of it is needed.
    }
    fetchAll();
    return Optional.empty();
  }

  /** Comes after all other fetches. */
  void finish() {
    if (neighbourhood != null) {
      locally(
          around -> {
            around.finish();
            return true;
          });
    }
  }

  /** Every triple that the reasoner reads when it decides the data. */
  void fetchAll() {
    if (hasAll) {
      return;
    }
    hasAll = true;
    SpatialPredicates terms = spatialPredicates();
    Set<Node> predicates = new LinkedHashSet<>(terms.topological());
    predicates.removeAll(terms.identities());
    Stream.of(terms.links(), terms.serialisations(), terms.givingGeometryTypes(), ofIdioms())
        .forEach(predicates::addAll);
    predicates.addAll(terms.below(terms.ofGeoSparql().toList()));
    fetcher.fetchStored(TripleSelection.all(predicates));
    fetcher.fetchStored(terms.readsClasses() ? terms.typings() : terms.geometryTypings());
    TermDomain measures =
        TermDomain.of(
            TripleSelection.all(terms.below(List.of(SpatialPredicates.geo("hasSize"))))
                .in(fetched.data())
                .map(Triple::getObject)
                .toList());
    fetcher.fetchStored(
        TripleSelection.all(
                Stream.of("numericValue", "value", "unit", "hasUnit")
                    .map(name -> NodeFactory.createURI(EncodedGraph.QUDT + name))
                    .toList())
            .withSubjects(measures));
    TripleSelection identities = TripleSelection.all(terms.identities());
    if (terms.readsClasses()
        || fetcher.rules().mayDerive(terms.topological()::contains)
        || fetcher.rules().mayDerive(terms.links()::contains)) {
      fetcher.fetchStored(identities);
    } else {
      LinkTraversal.grow(ends(predicates), identities, fetched::get);
    }
  }

  private Set<Node> ofIdioms() {
    Set<Node> predicates = new LinkedHashSet<>();
    for (IndirectForm form : IndirectForm.requested(fetcher.configuration())) {
      Stream.of(form.signs(), form.parts()).forEach(predicates::addAll);
    }
    if (spatialPredicates().readsClasses()) {
      predicates.addAll(PredicateSemantics.CLASSIFYING);
    }
    return predicates;
  }

  private Set<Node> ends(Collection<Node> predicates) {
    return TripleSelection.all(predicates)
        .in(fetched.data())
        .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
        .filter(TermDictionary::isTerm)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Makes sure that the cache has a statement or a geometry, or else what looks like one. */
  void witnessPlace() {
    List<Node> stating =
        spatialPredicates().topological().stream()
            .filter(p -> !spatialPredicates().identities().contains(p))
            .toList();
    TripleSelection literals = TripleSelection.all(spatialPredicates().serialisations());
    if (!literals.occursIn(fetched.data())
        && !fetched.witness(TripleSelection.all(stating))
        && !fetched.witness(literals)) {
      fetchHints();
    }
  }

  /** Fetches the labels of the places in the cache's statements, and of those with geometries. */
  void fetchLabels(Collection<Node> more) {
    Set<Node> places = ends(spatialPredicates().topological());
    TripleSelection.all(spatialPredicates().links())
        .in(fetched.data())
        .forEach(link -> places.add(link.getSubject()));
    places.addAll(more);
    fetched.fetch(
        TripleSelection.all(List.of(RDFS.Nodes.label)).withSubjects(TermDomain.of(places)));
  }

  /** Fetches some triples of each predicate that looks spatial, for the reasoner to point out. */
  void fetchHints() {
    for (Node predicate : spatialPredicates().evident()) {
      if (predicate.isURI() && VocabularyHints.suggest(predicate.getURI()).isPresent()) {
        fetched.fetch(
            TripleSelection.all(List.of(predicate))
                .withLimit(spatialPredicates().edges().isEmpty() ? LARGE_SAMPLE : SAMPLE));
      }
    }
  }
}
