package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.Background;
import dev.mereo.broker.internal.containment.Model;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.entailment.internal.report.Count;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Chooses the parts of one branch, and their sources. */
final class Planner {
  private static final int MOST_NAMES = 3;

  private final Catalogue catalogue;
  private final Background background;
  private final Model whole;
  private final Plan plan;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Piece, List<Prototype>> found = new LinkedHashMap<>();

  /** The variables that a source must give the values of. */
  private final Set<Node> open;

  Planner(Catalogue catalogue, Model whole, Plan plan) {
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

  /** With no pruning, each piece goes to every source that has it. */
  List<Part> run(boolean prunes) {
    Piece.split(conditions().filter(this::isPlain).toList(), open).forEach(this::look);
    Set<Piece> left = new LinkedHashSet<>(found.keySet());
    while (!left.isEmpty()) {
      List<Piece> chosen = prunes ? choose(left) : List.of(left.iterator().next());
      chosen.forEach(left::remove);
      assign(chosen);
    }
    conditions().filter(this::isTopological).forEach(link -> assignTopology((Condition.Link) link));
    return parts.stream()
        .map(part -> part.reasons().isEmpty() ? orphan(part.patterns()) : part)
        .toList();
  }

  /** A piece that no prototype has is cut into single patterns, which are then joined here. */
  private void look(Piece piece) {
    List<Prototype> prototypes = catalogue.lattice().within(piece.asQuery(open));
    if (prototypes.isEmpty() && piece.patterns().size() > 1) {
      piece.patterns().stream().flatMap(Condition::variables).forEach(open::add);
      piece.patterns().forEach(pattern -> look(new Piece(List.of(pattern))));
    } else {
      found.put(piece, prototypes);
    }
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
    Optional<List<Piece>> partial = Optional.empty();
    for (Map.Entry<Prototype, List<Piece>> share :
        shares.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .toList()) {
      List<Piece> pieces = together(share.getKey(), share.getValue());
      Fit fit = pieces.isEmpty() ? Fit.NONE : fit(share.getKey(), pieces);
      if (fit == Fit.ALL) {
        return pieces;
      }
      partial = partial.or(() -> Optional.of(pieces).filter(unused -> fit.helps()));
    }
    return partial.orElse(List.of(left.iterator().next()));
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
    Part part = record(Piece.join(pieces), offers, offers.helping());
    for (Piece piece : pieces.size() > 1 ? pieces : List.<Piece>of()) {
      List<Provider> pruned =
          piece.onlyDescribes()
              ? List.of()
              : offers(List.of(piece)).helping().keySet().stream()
                  .filter(source -> !part.reasons().containsKey(source))
                  .toList();
      pruned.forEach(
          source ->
              plan.skip(
                  source, "it has " + plan.show(piece) + ", but so has a source of a larger part"));
      if (!pruned.isEmpty()) {
        plan.doubt(
            "%s may have more matches of %s, which is asked only as part of more; --no-pruning asks for it everywhere"
                .formatted(
                    Count.list(pruned.stream().map(Provider::name).toList(), MOST_NAMES),
                    plan.show(piece)));
      }
    }
  }

  private Part record(Piece patterns, Offers offers, Map<Provider, String> reasons) {
    offers
        .apart()
        .forEach(
            (source, location) ->
                plan.skip(
                    source, "what its query at " + location + " has cannot be among the answers"));
    if (!reasons.isEmpty() && !offers.haveAll()) {
      plan.doubt("no source is known to have all matches of " + plan.show(patterns));
    }
    Part part = new Part(patterns, reasons);
    parts.add(part);
    return part;
  }

  /**
   * Topology is inferred across sources, so it is asked of all that have any which the branch does
   * not rule out. Classes rule none out, since a chain of statements may pass through any place.
   */
  private void assignTopology(Condition.Link link) {
    Model spatial =
        new Model(
            new Branch(
                List.of(),
                conditions()
                    .filter(condition -> !(condition instanceof Condition.Member))
                    .toList()),
            background);
    Offers offers = new Offers();
    for (Prototype prototype : catalogue.prototypes()) {
      for (Condition.Link own : prototype.branch().only(Condition.Link.class)) {
        if (prototype.model().statesTopology(own)) {
          offers.consider(prototype, one -> fitOfTopology(one, own, link, spatial));
        }
      }
    }
    Map<Provider, String> reasons = offers.helping();
    parts.stream()
        .filter(part -> mentions(part.patterns(), link.terms()))
        .flatMap(part -> part.reasons().keySet().stream())
        .forEach(source -> reasons.putIfAbsent(source, "it has some of these places"));
    // The shape of a place that no part gives may be anywhere.
    if (!link.terms().stream()
        .allMatch(
            end ->
                background.isPlace(end)
                    || parts.stream()
                        .anyMatch(
                            part -> end.isVariable() && mentions(part.patterns(), List.of(end))))) {
      for (Prototype prototype : catalogue.prototypes()) {
        if (prototype.model().hasGeometries() && !offers.apart().containsKey(prototype.source())) {
          reasons.putIfAbsent(
              prototype.source(), "its query at " + prototype.location() + " has geometries");
        }
      }
    }
    record(new Piece(List.of(link)), offers, reasons);
  }

  /**
   * The best of the ways to take an open end of the prototype's statement for one of the query's.
   */
  private Fit fitOfTopology(
      Prototype prototype, Condition.Link own, Condition.Link link, Model spatial) {
    Fit best =
        link.variables().findAny().isEmpty() || own.variables().findAny().isEmpty()
            ? Fit.SOME
            : Fit.APART;
    for (Node variable : own.variables().toList()) {
      for (Node end :
          link.terms().stream()
              .filter(term -> term.isVariable() || link.variables().findAny().isEmpty())
              .toList()) {
        List<List<Node>> pair = List.of(List.of(variable, end));
        if (Fit.of(prototype.branch(), pair, spatial, background).helps()) {
          best =
              Collections.max(
                  List.of(best, Fit.SOME, Fit.of(prototype.branch(), pair, whole, background)));
        }
      }
    }
    return best;
  }

  private static boolean mentions(Piece piece, List<Node> terms) {
    return piece.patterns().stream().flatMap(Condition::variables).anyMatch(terms::contains);
  }

  /** What no source is known to have is asked of those that have the things it is about. */
  private Part orphan(Piece piece) {
    Map<Provider, String> reasons = new LinkedHashMap<>();
    if (!piece.patterns().stream().allMatch(plan::isMetElsewhere)) {
      plan.doubt("no source is known to have " + plan.show(piece));
      List<Node> variables = piece.patterns().stream().flatMap(Condition::variables).toList();
      parts.stream()
          .filter(part -> mentions(part.patterns(), variables))
          .flatMap(part -> part.reasons().keySet().stream())
          .forEach(
              source ->
                  reasons.put(
                      source, "no source is known to have it, and this one has the same things"));
    }
    return new Part(piece, reasons);
  }
}
