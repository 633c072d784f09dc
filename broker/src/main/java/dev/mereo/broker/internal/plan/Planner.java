package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.Background;
import dev.mereo.broker.internal.containment.Model;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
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

  private final Catalogue catalogue;
  private final Background background;
  private final Model whole;
  private final Plan plan;
  private final boolean prunes;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Piece, List<Prototype>> found = new LinkedHashMap<>();
  private final Map<Branch, List<Prototype>> searched = new HashMap<>();

  /** For each pattern, those whose matches of its part the branch rules out. */
  private final Map<Condition, List<Prototype>> apart = new HashMap<>();

  /** The variables that a source must give the values of. */
  private final Set<Node> open;

  /** With no pruning, each piece goes to every source that may have it. */
  Planner(Catalogue catalogue, Model whole, Plan plan, boolean prunes) {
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

  List<Part> run() {
    Piece.split(conditions().filter(this::isPlain).toList(), open).forEach(this::look);
    Set<Piece> left = new LinkedHashSet<>(found.keySet());
    while (!left.isEmpty()) {
      List<Piece> chosen = prunes ? choose(left) : List.of(left.iterator().next());
      chosen.forEach(left::remove);
      assign(chosen);
    }
    parts.replaceAll(part -> part.reasons().isEmpty() ? orphan(part.patterns()) : part);
    found.keySet().stream()
        .filter(piece -> piece.patterns().size() > 1)
        .forEach(piece -> spread(piece, List.of(piece), open));
    conditions()
        .filter(Condition::isPattern)
        .filter(pattern -> !Forms.isOneOfThe24(pattern))
        .forEach(this::spread);
    whole
        .branch()
        .only(Condition.Member.class)
        .forEach(
            member ->
                Forms.topologyBehind(member, background.terminology())
                    .ifPresent(this::assignTopology));
    conditions().filter(this::isTopological).forEach(link -> assignTopology((Condition.Link) link));
    return parts;
  }

  /** A piece that no prototype has is cut into single patterns, which are then joined here. */
  private void look(Piece piece) {
    List<Prototype> prototypes = search(piece, open);
    if (prototypes.isEmpty() && piece.patterns().size() > 1) {
      piece.patterns().stream().flatMap(Condition::variables).forEach(open::add);
      piece.patterns().forEach(pattern -> look(new Piece(List.of(pattern))));
    } else {
      found.put(piece, prototypes);
    }
  }

  /** The prototypes that have a piece with some columns. */
  private List<Prototype> search(Piece piece, Set<Node> columns) {
    return searched.computeIfAbsent(piece.asQuery(columns), catalogue.lattice()::within);
  }

  private Fit fit(Prototype prototype, Collection<Piece> pieces) {
    return Fit.of(prototype, Piece.join(pieces), open, whole, background);
  }

  /** The most pieces of which one prototype has all matches, or failing that some. */
  private List<Piece> choose(Set<Piece> left) {
    Map<Prototype, List<Piece>> shares = new LinkedHashMap<>();
    left.forEach(
        piece ->
            found
                .getOrDefault(piece, List.of())
                .forEach(
                    prototype ->
                        shares.computeIfAbsent(prototype, unused -> new ArrayList<>()).add(piece)));
    List<Piece> partial = List.of();
    for (Map.Entry<Prototype, List<Piece>> share :
        shares.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .toList()) {
      List<Piece> pieces = together(share.getKey(), share.getValue());
      Fit fit = pieces.isEmpty() ? Fit.NONE : fit(share.getKey(), pieces);
      if (fit == Fit.ALL) {
        return pieces;
      }
      if (fit.helps() && pieces.size() > partial.size()) {
        partial = pieces;
      }
    }
    return partial.isEmpty() ? List.of(left.iterator().next()) : partial;
  }

  /** A prototype may have two pieces, but of different things. */
  private List<Piece> together(Prototype prototype, List<Piece> pieces) {
    if (fit(prototype, pieces).helps()) {
      return pieces;
    }
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : pieces) {
      if (fit(prototype, Stream.concat(kept.stream(), Stream.of(piece)).toList()).helps()) {
        kept.add(piece);
      }
    }
    return kept;
  }

  private Offers offers(List<Piece> pieces) {
    Set<Prototype> common = new LinkedHashSet<>(found.getOrDefault(pieces.get(0), List.of()));
    pieces.forEach(piece -> common.retainAll(new HashSet<>(found.getOrDefault(piece, List.of()))));
    Offers offers = new Offers();
    common.forEach(prototype -> offers.consider(prototype, one -> fit(one, pieces)));
    return offers;
  }

  private void assign(List<Piece> pieces) {
    Offers offers = offers(pieces);
    Piece.join(pieces).patterns().forEach(pattern -> apart.put(pattern, offers.ruledOut()));
    record(Piece.join(pieces), offers, offers.helping());
  }

  /** A source that has a wider class or property may have some matches of a pattern too. */
  private void spread(Condition pattern) {
    Set<Node> columns = new HashSet<>(pattern.terms());
    columns.add(Forms.OTHER);
    spread(
        new Piece(List.of(pattern)),
        Forms.wider(pattern, background.terminology())
            .map(form -> new Piece(List.of(form)))
            .toList(),
        columns);
  }

  /** Asks, or prunes, the other sources that have a piece in one of some forms. */
  private void spread(Piece piece, List<Piece> forms, Set<Node> columns) {
    Offers offers = new Offers();
    for (Piece form : forms) {
      for (Prototype prototype : search(form, columns)) {
        if (apart.getOrDefault(piece.patterns().get(0), List.of()).contains(prototype)
            || (!form.equals(piece) && !prototype.mentions(form.patterns().get(0)))) {
          continue;
        }
        if (prunes && piece.onlyDescribes() && !prototype.onlyDescribes()) {
          plan.skip(
              prototype.source(), "it has " + plan.show(piece) + ", but as part of something else");
        } else {
          offers.consider(prototype, one -> Fit.of(one, form, columns, whole, background));
        }
      }
    }
    Set<Provider> asked = new HashSet<>();
    parts.stream()
        .filter(part -> part.patterns().patterns().containsAll(piece.patterns()))
        .forEach(part -> asked.addAll(part.reasons().keySet()));
    List<Provider> others =
        offers.helping().keySet().stream().filter(source -> !asked.contains(source)).toList();
    if (prunes && !asked.isEmpty()) {
      plan.prune(others, plan.show(piece));
    } else if (!others.isEmpty()) {
      Map<Provider, String> reasons = new LinkedHashMap<>();
      others.forEach(source -> reasons.put(source, "it may have some matches"));
      parts.removeIf(part -> part.patterns().equals(piece) && part.reasons().isEmpty());
      parts.add(new Part(piece, reasons));
    }
  }

  private void record(Piece patterns, Offers offers, Map<Provider, String> reasons) {
    offers
        .apart()
        .forEach(
            (source, location) ->
                plan.skip(
                    source, "what its query at " + location + " has cannot be among the answers"));
    if (!reasons.isEmpty() && !offers.haveAll()) {
      plan.doubt("no source is known to have all matches of " + plan.show(patterns));
    }
    parts.add(new Part(patterns, reasons));
  }

  /**
   * Topology is inferred across sources, so it is asked of all that could have a link of a proof.
   */
  private void assignTopology(Condition.Link link) {
    Corridor corridor = new Corridor(link, background);
    Offers offers = corridor.offers(catalogue.prototypes(), whole);
    Map<Provider, String> reasons = offers.helping();
    sourcesOf(link.terms())
        .forEach(source -> reasons.putIfAbsent(source, "it has some of these places"));
    // The shape of a place that no part gives may be anywhere.
    boolean areGiven =
        link.terms().stream()
            .allMatch(
                end ->
                    background.isPlace(end)
                        || (end.isVariable()
                            && parts.stream()
                                .anyMatch(part -> mentions(part.patterns(), List.of(end)))));
    Set<Provider> pruned = new LinkedHashSet<>();
    for (Prototype prototype : catalogue.prototypes()) {
      if (prototype.model().hasGeometries() && !offers.ruledOut().contains(prototype)) {
        if (prunes && areGiven && !prototype.onlyDescribes()) {
          pruned.add(prototype.source());
        } else {
          reasons.putIfAbsent(
              prototype.source(), "its query at " + prototype.location() + " has geometries");
        }
      }
    }
    pruned.removeAll(reasons.keySet());
    Piece piece = new Piece(List.of(link));
    plan.prune(pruned, plan.show(piece));
    record(piece, offers, reasons);
    if (reasons.isEmpty() && !plan.isMetElsewhere(link)) {
      plan.doubt("no source is known to have " + plan.show(piece));
    }
  }

  /** Those of the parts that have one of some variables. */
  private Stream<Provider> sourcesOf(List<Node> terms) {
    return parts.stream()
        .filter(part -> mentions(part.patterns(), terms))
        .flatMap(part -> part.reasons().keySet().stream());
  }

  private static boolean mentions(Piece piece, List<Node> terms) {
    return piece.patterns().stream().flatMap(Condition::variables).anyMatch(terms::contains);
  }

  /** Its variables, and those that other pieces with no prototype join them to. */
  private List<Node> reachedFrom(Piece piece) {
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
  private Part orphan(Piece piece) {
    Map<Provider, String> reasons = new LinkedHashMap<>();
    if (!piece.patterns().stream().allMatch(plan::isMetElsewhere)) {
      plan.doubt("no source is known to have " + plan.show(piece));
      sourcesOf(reachedFrom(piece))
          .forEach(
              source ->
                  reasons.put(
                      source, "no source is known to have it, and this one has the same things"));
    }
    return new Part(piece, reasons);
  }
}
