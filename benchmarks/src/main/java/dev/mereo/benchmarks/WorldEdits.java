package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Change;
import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import dev.mereo.benchmarks.data.Place;
import dev.mereo.benchmarks.data.Place.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * Ordinary edits to the world's places, each with a question whose answer is known. No place is
 * edited twice and the provinces come last, so that no edit changes the answer after another.
 */
final class WorldEdits {
  /** What the guard must do with an edit. */
  enum Verdict {
    PASSES,
    REFUSED,
    EITHER
  }

  /** The pattern matches if the changes were made, and not if they were refused. */
  record Edit(String sort, List<Change> changes, String pattern, Verdict verdict) {}

  private enum Standing {
    CLEAN("clean town"),
    IN_CONFLICT("town in a conflict"),
    NEAR_MISS("near miss");

    private final String label;

    Standing(String label) {
      this.label = label;
    }
  }

  /** Ten centimetres: another point, on the same side of every outline. */
  private static final double STEP_DEGREES = 1e-6;

  /** More than the tolerance of the largest country. */
  private static final double FAR_DEGREES = 2;

  private final Gazetteer world;
  private final Outlines outlines;
  private final ReportedPairs findings;
  private final Random random = new Random(1);
  private final Map<String, List<Place>> children = new HashMap<>();
  private final Set<String> edited = new HashSet<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<Place> cleanTowns;

  WorldEdits(Gazetteer world, Outlines outlines, ReportedPairs findings, int rounds) {
    this.world = world;
    this.outlines = outlines;
    this.findings = findings;
    for (Place place : world.places()) {
      parent(place)
          .ifPresent(name -> children.computeIfAbsent(name, key -> new ArrayList<>()).add(place));
    }
    cleanTowns = shuffled(town -> stands(town, Standing.CLEAN));
    for (Standing standing : Standing.values()) {
      List<Place> towns = shuffled(town -> stands(town, standing));
      for (int round = 0; round < rounds; round++) {
        boolean isAbroad = standing != Standing.IN_CONFLICT && round % 2 == 1;
        draw(towns, town -> Optional.of(addTown(town, standing)));
        draw(towns, town -> moveTown(town, standing, isAbroad));
        draw(towns, town -> reparent(town, standing.label, standing != Standing.IN_CONFLICT));
        draw(towns, town -> Optional.of(delete(town, standing.label)));
      }
    }
    editProvinces(rounds);
  }

  List<Edit> all() {
    return edits;
  }

  /** Towns with no other at their point, which are in their own country and no other. */
  List<Place> cleanTowns() {
    return cleanTowns;
  }

  /** Provinces of the first level and their districts take turns. */
  private void editProvinces(int rounds) {
    List<List<Place>> levels =
        Stream.of("Admin1", "Admin2")
            .map(type -> shuffled(p -> p.type().equals(type) && children.containsKey(p.name())))
            .toList();
    for (int round = 0; round < rounds; round++) {
      List<Place> provinces = levels.get(round % 2);
      draw(provinces, province -> Optional.of(addProvince(province)));
      draw(provinces, this::label);
      draw(provinces, province -> reparent(province, "province", false));
      draw(provinces, province -> Optional.of(delete(province, "province")));
    }
  }

  private List<Place> shuffled(Predicate<Place> isWanted) {
    List<Place> some = world.places().stream().filter(isWanted).collect(Collectors.toList());
    Collections.shuffle(some, random);
    return some;
  }

  /** Adds the first edit that touches no edited place. A small sample may have none. */
  private void draw(List<Place> candidates, Function<Place, Optional<Edit>> maker) {
    for (Place place : candidates) {
      Optional<Edit> edit =
          edited.contains(place.name()) || parent(place).filter(edited::contains).isPresent()
              ? Optional.empty()
              : maker.apply(place).filter(some -> names(some).noneMatch(edited::contains));
      if (edit.isPresent()) {
        edited.add(place.name());
        names(edit.get()).forEach(edited::add);
        edits.add(edit.get());
        return;
      }
    }
  }

  private static Stream<String> names(Edit edit) {
    return edit.changes().stream().flatMap(change -> change.before().stream()).map(Place::name);
  }

  private boolean stands(Place town, Standing standing) {
    if (!town.isPoint() || town.objects(Link.COUNTRY).size() != 1 || parent(town).isEmpty()) {
      return false;
    }
    Pair stated = new Pair(town.name(), country(town));
    return switch (standing) {
      case CLEAN ->
          outlines.containing(town.name()).equals(List.of(stated.second()))
              && !findings.setAside().contains(new Pair(town.name(), parent(town).orElseThrow()));
      case IN_CONFLICT -> findings.outside().contains(stated) && hasNoTwin(town);
      case NEAR_MISS -> findings.nearlyWithin().contains(stated) && hasNoTwin(town);
    };
  }

  private boolean hasNoTwin(Place town) {
    return outlines.containing(town.name()).stream().noneMatch(name -> world.get(name).isPoint());
  }

  private static Optional<String> parent(Place place) {
    return place.objects(Link.PARENT).stream().findFirst();
  }

  private static String country(Place town) {
    return town.objects(Link.COUNTRY).get(0);
  }

  private Place beside(Place place, Place town) {
    return place.at(town.point().x + STEP_DEGREES * (1 + random.nextInt(9)), town.point().y);
  }

  private Edit addTown(Place model, Standing standing) {
    Place town = beside(model.named(model.name() + "_new"), model);
    boolean isWrong = standing == Standing.IN_CONFLICT;
    String within = within(town, country(town));
    return new Edit(
        standing.label + " added",
        List.of(new Change(Optional.empty(), Optional.of(town))),
        ":" + town.name() + " a ?type . " + (isWrong ? not(within) : within),
        isWrong ? Verdict.REFUSED : Verdict.PASSES);
  }

  private Edit addProvince(Place model) {
    Place province = model.named(model.name() + "_new");
    return new Edit(
        "province added",
        List.of(new Change(Optional.empty(), Optional.of(province))),
        within(province, parent(province).orElseThrow()),
        Verdict.PASSES);
  }

  private Optional<Edit> moveTown(Place town, Standing standing, boolean isAbroad) {
    Geometry home = outlines.shape(country(town)).orElseThrow().getEnvelope();
    return cleanTowns.stream()
        .filter(
            other ->
                isAbroad
                    ? outlines.shape(other.name()).orElseThrow().distance(home) > FAR_DEGREES
                    : country(other).equals(country(town)) && !other.equals(town))
        .filter(other -> edited.add("beside " + other.name()))
        .findFirst()
        .map(
            other ->
                moved(
                    standing.label + " moved",
                    Change.of(town, beside(town, other)),
                    within(town, country(other)),
                    isAbroad ? Verdict.REFUSED : Verdict.PASSES));
  }

  /** A province has no geometry, so it moves by getting a label point, beside one of its towns. */
  private Optional<Edit> label(Place province) {
    return children.getOrDefault(province.name(), List.of()).stream()
        .filter(town -> stands(town, Standing.CLEAN))
        .findFirst()
        .map(
            town ->
                moved(
                    "province given a label point",
                    Change.of(province, beside(province, town)),
                    ":" + province.name() + " geo:sfIntersects :" + country(town) + " .",
                    Verdict.PASSES));
  }

  private static Edit moved(String sort, Change change, String inferred, Verdict verdict) {
    Place after = change.after().orElseThrow();
    String stated = ":" + after.name() + " " + after.geometry().orElseThrow() + " . ";
    return new Edit(sort, List.of(change), stated + inferred, verdict);
  }

  /**
   * The new parent lies in the same place as the old one, or is a neighbouring country.
   *
   * @param isSafe whether the new statement is sure to be in no conflict
   */
  private Optional<Edit> reparent(Place place, String label, boolean isSafe) {
    Place old = world.get(parent(place).orElseThrow());
    List<String> others =
        parent(old)
            .map(above -> children.getOrDefault(above, List.of()).stream())
            .map(all -> all.filter(other -> other.type().equals(old.type())).map(Place::name))
            .orElseGet(
                () -> place.isPoint() ? Stream.empty() : old.objects(Link.NEIGHBOUR).stream())
            .filter(name -> !name.equals(old.name()) && !edited.contains(name))
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    Link link = new Link(Link.PARENT, others.get(random.nextInt(others.size())));
    Place after = place.with(Stream.concat(Stream.of(link), otherLinks(place)).toList());
    return Optional.of(
        new Edit(
            label + " given another parent",
            List.of(Change.of(place, after)),
            ":%s %s . %s %s"
                .formatted(
                    place.name(),
                    link.asTurtle(),
                    isSafe ? within(place, link.object()) : "",
                    not(within(place, old.name()))),
            isSafe ? Verdict.PASSES : Verdict.EITHER));
  }

  private static Stream<Link> otherLinks(Place place) {
    return place.links().stream().filter(link -> !link.property().equals(Link.PARENT));
  }

  /** The links to the place go too. */
  private Edit delete(Place place, String label) {
    List<Change> changes = new ArrayList<>();
    changes.add(new Change(Optional.of(place), Optional.empty()));
    for (Place child : children.getOrDefault(place.name(), List.of())) {
      changes.add(Change.of(child, child.with(otherLinks(child).toList())));
    }
    return new Edit(
        label + " deleted",
        changes,
        not(":" + place.name() + " a ?type") + not(":" + place.name() + " geo:sfWithin ?whole"),
        Verdict.PASSES);
  }

  private static String within(Place place, String whole) {
    return ":" + place.name() + " geo:sfWithin :" + whole + " .";
  }

  private static String not(String pattern) {
    return "FILTER NOT EXISTS { " + pattern + " } ";
  }
}
