package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Chooses the parts of one branch, and their sources.
 *
 * <p>The branch is cut into pieces: single patterns, or chains through a variable that nothing else
 * needs. The lattice gives the prototypes that have each piece, less those whose answers the rest
 * of the query rules out. The largest set of pieces that one prototype covers becomes a part, which
 * goes to every source that has it, and that is repeated with the remaining pieces.
 *
 * <p>Other sources that may have some matches are pruned, except under OPTIONAL, MINUS or EXISTS,
 * where a missing triple could add a row. A topological pattern goes to every source of statements
 * or of geometries alone, since one justification can span several. For within and contains, a
 * source is left out if its places cannot meet the pattern's constants. A pattern that no prototype
 * has goes to the sources of the things that it is about.
 */
final class Planner {

  private final SourceCatalogue catalogue;
  private final BackgroundKnowledge background;
  private final CanonicalModel whole;
  private final SourcePlan plan;
  private final boolean prunes;
  private final List<PlanPart> parts = new ArrayList<>();
  private final Map<ConnectedPatterns, List<Prototype>> found = new LinkedHashMap<>();
  private final Map<ConjunctiveQuery, List<Prototype>> searched = new HashMap<>();

  /** For each pattern, those whose matches of its part the branch rules out. */
  private final Map<Condition, List<Prototype>> apart = new HashMap<>();

  /** The variables that a source must give the values of. */
  private final Set<Node> open;

  /** With no pruning, each piece goes to every source that may have it. */
  Planner(SourceCatalogue catalogue, CanonicalModel whole, SourcePlan plan, boolean prunes) {
    this.prunes = prunes;
    this.catalogue = catalogue;
    this.background = catalogue.background();
    this.whole = whole;
    this.plan = plan;
    this.open = new HashSet<>(whole.branch().head());
    conditions()
        .filter(condition -> !isPlain(condition))
        .flatMap(Condition::variables)
        .forEach(open::add);
  }

  private Stream<Condition> conditions() {
    return whole.branch().conditions().stream();
  }

  private boolean isTopological(Condition condition) {
    return condition instanceof Condition.Link link
        && !background.implying(Role.of(link.property())).isEmpty();
  }

  private boolean isPlain(Condition condition) {
    return condition.isPattern() && !isTopological(condition);
  }

  List<PlanPart> run() {
    ConnectedPatterns.split(conditions().filter(this::isPlain).toList(), open).forEach(this::look);
    Set<ConnectedPatterns> left = new LinkedHashSet<>(found.keySet());
    while (!left.isEmpty()) {
      List<ConnectedPatterns> chosen = prunes ? choose(left) : List.of(left.iterator().next());
      chosen.forEach(left::remove);
      assign(chosen);
    }
    parts.replaceAll(part -> part.reasons().isEmpty() ? orphan(part.patterns()) : part);
    found.keySet().stream()
        .filter(piece -> piece.patterns().size() > 1)
        .forEach(piece -> spread(piece, List.of(piece), open));
    conditions()
        .filter(Condition::isPattern)
        .filter(pattern -> !AlternativePatterns.isOneOfThe24(pattern))
        .forEach(this::spread);
    whole
        .branch()
        .only(Condition.Member.class)
        .forEach(
            member ->
                AlternativePatterns.topologyBehind(member, background.terminology())
                    .ifPresent(this::assignTopology));
    conditions().filter(this::isTopological).forEach(link -> assignTopology((Condition.Link) link));
    return parts;
  }

  /** A piece that no prototype has is cut into single patterns, which are then joined here. */
  private void look(ConnectedPatterns piece) {
    List<Prototype> prototypes = search(piece, open);
    if (prototypes.isEmpty() && piece.patterns().size() > 1) {
      piece.patterns().stream().flatMap(Condition::variables).forEach(open::add);
      piece.patterns().forEach(pattern -> look(new ConnectedPatterns(List.of(pattern))));
    } else {
      found.put(piece, prototypes);
    }
  }

  /** The prototypes that have a piece with some columns. */
  private List<Prototype> search(ConnectedPatterns piece, Set<Node> columns) {
    return searched.computeIfAbsent(piece.asQuery(columns), catalogue.lattice()::within);
  }

  private PrototypeMatch match(Prototype prototype, Collection<ConnectedPatterns> pieces) {
    return PrototypeMatch.of(prototype, ConnectedPatterns.join(pieces), open, whole, background);
  }

  /** The most pieces of which one prototype has all matches, or failing that some. */
  private List<ConnectedPatterns> choose(Set<ConnectedPatterns> left) {
    Map<Prototype, List<ConnectedPatterns>> shares = new LinkedHashMap<>();
    left.forEach(
        piece ->
            found
                .getOrDefault(piece, List.of())
                .forEach(
                    prototype ->
                        shares.computeIfAbsent(prototype, unused -> new ArrayList<>()).add(piece)));
    List<ConnectedPatterns> partial = List.of();
    for (Map.Entry<Prototype, List<ConnectedPatterns>> share :
        shares.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .toList()) {
      List<ConnectedPatterns> pieces = together(share.getKey(), share.getValue());
      PrototypeMatch match = pieces.isEmpty() ? PrototypeMatch.NONE : match(share.getKey(), pieces);
      if (match == PrototypeMatch.ALL) {
        return pieces;
      }
      if (match.helps() && pieces.size() > partial.size()) {
        partial = pieces;
      }
    }
    return partial.isEmpty() ? List.of(left.iterator().next()) : partial;
  }

  /** A prototype may have two pieces, but of different things. */
  private List<ConnectedPatterns> together(Prototype prototype, List<ConnectedPatterns> pieces) {
    if (match(prototype, pieces).helps()) {
      return pieces;
    }
    List<ConnectedPatterns> kept = new ArrayList<>();
    for (ConnectedPatterns piece : pieces) {
      if (match(prototype, Stream.concat(kept.stream(), Stream.of(piece)).toList()).helps()) {
        kept.add(piece);
      }
    }
    return kept;
  }

  private CandidateSources candidates(List<ConnectedPatterns> pieces) {
    Set<Prototype> common = new LinkedHashSet<>(found.getOrDefault(pieces.get(0), List.of()));
    pieces.forEach(piece -> common.retainAll(new HashSet<>(found.getOrDefault(piece, List.of()))));
    CandidateSources candidates = new CandidateSources();
    common.forEach(prototype -> candidates.consider(prototype, one -> match(one, pieces)));
    return candidates;
  }

  private void assign(List<ConnectedPatterns> pieces) {
    CandidateSources candidates = candidates(pieces);
    ConnectedPatterns.join(pieces)
        .patterns()
        .forEach(pattern -> apart.put(pattern, candidates.ruledOut()));
    record(ConnectedPatterns.join(pieces), candidates, candidates.helping());
  }

  /** A source that has a wider class or property may have some matches of a pattern too. */
  private void spread(Condition pattern) {
    Set<Node> columns = new HashSet<>(pattern.terms());
    columns.add(AlternativePatterns.OTHER);
    spread(
        new ConnectedPatterns(List.of(pattern)),
        AlternativePatterns.wider(pattern, background.terminology())
            .map(form -> new ConnectedPatterns(List.of(form)))
            .toList(),
        columns);
  }

  /** Asks, or prunes, the other sources that have a piece in one of some forms. */
  private void spread(ConnectedPatterns piece, List<ConnectedPatterns> forms, Set<Node> columns) {
    CandidateSources candidates = new CandidateSources();
    for (ConnectedPatterns form : forms) {
      for (Prototype prototype : search(form, columns)) {
        if (apart.getOrDefault(piece.patterns().get(0), List.of()).contains(prototype)
            || (!form.equals(piece) && !prototype.mentions(form.patterns().get(0)))) {
          continue;
        }
        if (prunes && piece.onlyDescribes() && !prototype.onlyDescribes()) {
          plan.skip(
              prototype.source(), "it has " + plan.show(piece) + ", but as part of something else");
        } else {
          candidates.consider(
              prototype, one -> PrototypeMatch.of(one, form, columns, whole, background));
        }
      }
    }
    Set<CatalogueSource> asked = new HashSet<>();
    parts.stream()
        .filter(part -> part.patterns().patterns().containsAll(piece.patterns()))
        .forEach(part -> asked.addAll(part.reasons().keySet()));
    List<CatalogueSource> others =
        candidates.helping().keySet().stream().filter(source -> !asked.contains(source)).toList();
    if (prunes && !asked.isEmpty()) {
      plan.prune(others, plan.show(piece));
    } else if (!others.isEmpty()) {
      Map<CatalogueSource, String> reasons = new LinkedHashMap<>();
      others.forEach(source -> reasons.put(source, "it may have some matches"));
      parts.removeIf(part -> part.patterns().equals(piece) && part.reasons().isEmpty());
      parts.add(new PlanPart(piece, reasons));
    }
  }

  private void record(
      ConnectedPatterns patterns,
      CandidateSources candidates,
      Map<CatalogueSource, String> reasons) {
    candidates
        .apart()
        .forEach(
            (source, location) ->
                plan.skip(
                    source, "what its query at " + location + " has cannot be among the answers"));
    if (!reasons.isEmpty() && !candidates.haveAll()) {
      plan.doubt("no source is known to have all matches of " + plan.show(patterns));
    }
    parts.add(new PlanPart(patterns, reasons));
  }

  /**
   * Topology is inferred across sources, so it is asked of all that could have a statement of a
   * justification.
   */
  private void assignTopology(Condition.Link link) {
    RelevantArea area = new RelevantArea(link, background);
    CandidateSources candidates = area.candidates(catalogue.prototypes(), whole);
    Map<CatalogueSource, String> reasons = candidates.helping();
    sourcesOf(link.terms())
        .forEach(source -> reasons.putIfAbsent(source, "it has some of these places"));
    // The geometry of a place that no part gives may be anywhere.
    boolean areGiven =
        link.terms().stream()
            .allMatch(
                end ->
                    background.isPlace(end)
                        || (end.isVariable()
                            && parts.stream()
                                .anyMatch(part -> mentions(part.patterns(), List.of(end)))));
    Set<CatalogueSource> pruned = new LinkedHashSet<>();
    for (Prototype prototype : catalogue.prototypes()) {
      if (prototype.model().hasGeometries() && !candidates.ruledOut().contains(prototype)) {
        if (prunes && areGiven && !prototype.onlyDescribes()) {
          pruned.add(prototype.source());
        } else {
          reasons.putIfAbsent(
              prototype.source(), "its query at " + prototype.location() + " has geometries");
        }
      }
    }
    pruned.removeAll(reasons.keySet());
    ConnectedPatterns piece = new ConnectedPatterns(List.of(link));
    plan.prune(pruned, plan.show(piece));
    record(piece, candidates, reasons);
    if (reasons.isEmpty() && !plan.isMetElsewhere(link)) {
      plan.doubt("no source is known to have " + plan.show(piece));
    }
  }

  /** Those of the parts that have one of some variables. */
  private Stream<CatalogueSource> sourcesOf(List<Node> terms) {
    return parts.stream()
        .filter(part -> mentions(part.patterns(), terms))
        .flatMap(part -> part.reasons().keySet().stream());
  }

  private static boolean mentions(ConnectedPatterns piece, List<Node> terms) {
    return piece.patterns().stream().flatMap(Condition::variables).anyMatch(terms::contains);
  }

  /** Its variables, and those that other pieces with no prototype join them to. */
  private List<Node> reachedFrom(ConnectedPatterns piece) {
    List<Node> variables =
        new ArrayList<>(piece.patterns().stream().flatMap(Condition::variables).toList());
    for (int i = 0; i < variables.size(); i++) {
      List<Node> next = List.of(variables.get(i));
      found.keySet().stream()
          .filter(other -> found.getOrDefault(other, List.of()).isEmpty() && mentions(other, next))
          .flatMap(other -> other.patterns().stream().flatMap(Condition::variables))
          .filter(variable -> !variables.contains(variable))
          .forEach(variables::add);
    }
    return variables;
  }

  /** What no source is known to have is asked of those that have the things it is about. */
  private PlanPart orphan(ConnectedPatterns piece) {
    Map<CatalogueSource, String> reasons = new LinkedHashMap<>();
    if (!piece.patterns().stream().allMatch(plan::isMetElsewhere)) {
      plan.doubt("no source is known to have " + plan.show(piece));
      sourcesOf(reachedFrom(piece))
          .forEach(
              source ->
                  reasons.put(
                      source, "no source is known to have it, and this one has the same things"));
    }
    return new PlanPart(piece, reasons);
  }
}
