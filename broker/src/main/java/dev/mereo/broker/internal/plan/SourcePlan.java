package dev.mereo.broker.internal.plan;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.UnsupportedConstruct;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.rif.internal.HornRule;
import dev.mereo.sources.internal.RemoteSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;

/**
 * Decides which sources are asked for which parts of a query, and why the answer may be partial.
 */
public final class SourcePlan {
  private static final int MOST_NAMES = 10;
  private static final int MOST_PRUNED = 3;

  private final SourceCatalogue catalogue;

  private final PrefixMapping prefixes;
  private final RelevantTerms relevantTerms;
  private final boolean hasOtherSources;
  private final Set<String> unbounded;
  private final List<PlanPart> parts = new ArrayList<>();
  private final Map<CatalogueSource, String> skipped = new LinkedHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * Plans a query.
   *
   * @param hasOtherSources whether sources outside the catalogue are asked for everything
   */
  public SourcePlan(
      SourceCatalogue catalogue,
      Query query,
      ReasonerSetup setup,
      boolean prunes,
      boolean hasOtherSources) {
    this.catalogue = catalogue;
    this.prefixes = query.getPrefixMapping();
    this.hasOtherSources = hasOtherSources;
    this.relevantTerms = new RelevantTerms(catalogue.background().terminology());
    QueryConjunctions conjunctions = new QueryConjunctions(query);
    unbounded = conjunctions.unbounded();
    ReasonerConfiguration configuration = setup.configuration();
    if (!setup.rules().rules().isEmpty()
        || !configuration.mappings().isEmpty()
        || !configuration.partitions().isEmpty()
        || configuration.reads(ReasonerConfiguration.Idiom.REIFICATION)
        || configuration.reads(ReasonerConfiguration.Idiom.LAT_LONG)) {
      unbounded.add("rules or options that give triples a meaning beyond the ontology");
    }
    for (ConjunctiveQuery branch : conjunctions.branches()) {
      try {
        CanonicalModel model = new CanonicalModel(branch, catalogue.background());
        if (model.isImpossible()) {
          notes.add(
              "no source is asked for "
                  + branch.show(prefixes)
                  + ", which has no answer on consistent data");
          doubts.add(
              "part of the query contradicts itself or the ontology, and was not sent to any source");
        } else if (unbounded.isEmpty()) {
          new Planner(catalogue, model, this, prunes && !conjunctions.hasNegation())
              .run().stream().filter(part -> !parts.contains(part)).forEach(parts::add);
        }
      } catch (UnsupportedConstruct e) {
        unbounded.add(String.valueOf(e.getMessage()));
      }
      branch.conditions().forEach(relevantTerms::add);
    }
    if (!unbounded.isEmpty()) {
      parts.clear();
      doubts.clear();
      notes.clear();
    }
  }

  String show(ConnectedPatterns piece) {
    return piece.show(prefixes);
  }

  void skip(CatalogueSource source, String reason) {
    skipped.putIfAbsent(source, reason);
  }

  /** Leaves out some sources that may have matches of a piece, and says so. */
  void prune(Collection<CatalogueSource> sources, String piece) {
    sources.forEach(
        source ->
            skipped.put(
                source, "it may have " + piece + ", but a source that is asked has that too"));
    if (!sources.isEmpty()) {
      doubt(
          "%s may have more matches of %s; %s asks for it everywhere"
              .formatted(
                  CountText.list(sources.stream().map(CatalogueSource::name).toList(), MOST_PRUNED),
                  piece,
                  UserAction.NO_PRUNING.words()));
    }
  }

  void doubt(String reason) {
    doubts.add(reason);
  }

  /** Whether the files, or a source outside the catalogue, may be meant to match a pattern. */
  boolean isMetElsewhere(Condition pattern) {
    return hasOtherSources || relevantTerms.occurs(pattern, catalogue.background());
  }

  /** The locations of the sources to open. */
  public List<String> locations() {
    return catalogue.sources().stream()
        .filter(this::isAsked)
        .map(CatalogueSource::location)
        .distinct()
        .toList();
  }

  private boolean isAsked(CatalogueSource source) {
    return !unbounded.isEmpty()
        || parts.stream().anyMatch(part -> part.reasons().containsKey(source));
  }

  /** Keeps the source at a location from being asked for the parts of others. */
  public void confine(String location, RemoteSource source) {
    Map<Boolean, Set<Node>> symbols =
        parts.stream()
            .collect(
                Collectors.partitioningBy(
                    part ->
                        part.reasons().keySet().stream()
                            .anyMatch(one -> one.location().equals(location)),
                    Collectors.flatMapping(
                        part ->
                            part.patterns().patterns().stream().flatMap(relevantTerms::symbolsFor),
                        Collectors.toSet())));
    Set<Node> withheld = new HashSet<>(symbols.getOrDefault(false, Set.of()));
    withheld.removeAll(symbols.getOrDefault(true, Set.of()));
    // A source that is asked for topology is asked for all that bears on it.
    if (parts.stream()
        .anyMatch(
            part ->
                part.reasons().keySet().stream().anyMatch(one -> one.location().equals(location))
                    && isTopological(part))) {
      withheld.removeIf(relevantTerms::isSpatial);
    }
    source.withhold(withheld);
  }

  private boolean isTopological(PlanPart part) {
    return part.patterns().patterns().stream()
        .anyMatch(
            pattern ->
                pattern instanceof Condition.Link link
                    && !catalogue.background().implying(Role.of(link.property())).isEmpty());
  }

  /** What the ontology implies of the query's classes and properties, as axioms of RDFS. */
  public Graph axioms() {
    return relevantTerms.axioms();
  }

  /** The same for inverses, which RDFS cannot say. */
  public List<HornRule> rules() {
    return relevantTerms.rules();
  }

  /** One sentence for each reason why the sources may have more answers. */
  public List<Warning> warnings() {
    return doubts.stream()
        .map(doubt -> new Warning("partial", "the answer may be partial: " + doubt))
        .toList();
  }

  /** The plan in words. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(notes);
    if (!unbounded.isEmpty()) {
      lines.add("ask every source, because of " + String.join(", and ", unbounded));
    }
    for (int i = 0; i < parts.size(); i++) {
      lines.add("part %d of %d: %s".formatted(i + 1, parts.size(), show(parts.get(i).patterns())));
      parts
          .get(i)
          .reasons()
          .forEach((source, reason) -> lines.add("  ask " + source.name() + ": " + reason));
      if (parts.get(i).reasons().isEmpty()) {
        lines.add("  ask no source of the catalogue");
      }
    }
    Map<String, List<String>> unasked = new LinkedHashMap<>();
    catalogue.sources().stream()
        .filter(source -> !isAsked(source))
        .forEach(
            source ->
                unasked
                    .computeIfAbsent(
                        skipped.getOrDefault(source, "no query has any part"),
                        unused -> new ArrayList<>())
                    .add(source.name()));
    unasked.forEach(
        (reason, names) -> lines.add("skip " + CountText.list(names, MOST_NAMES) + ": " + reason));
    return lines;
  }
}
