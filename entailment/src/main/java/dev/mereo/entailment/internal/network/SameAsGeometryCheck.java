package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.SameAsClasses;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Excludes the {@code owl:sameAs} links of a thing whose names have different geometries. Two
 * sources seldom digitise a place alike, and that makes no link false. Geometries that do not even
 * meet do.
 */
final class SameAsGeometryCheck {
  private final EncodedGraph graph;
  private final SameAsClasses identities;
  private final Places places;
  private final double tolerance;

  SameAsGeometryCheck(
      EncodedGraph graph, SameAsClasses identities, Places places, double tolerance) {
    this.graph = graph;
    this.identities = identities;
    this.places = places;
    this.tolerance = tolerance;
  }

  /**
   * The statements to exclude among some whole {@linkplain
   * dev.mereo.entailment.internal.schema.DescriptionExtractor groups}, with a warning for each
   * thing.
   */
  BitSet excludedLinks(IntStream groups, StatementTable statements, Findings findings) {
    BitSet links = new BitSet();
    if (!identities.exist() || places.geometries().count() == 0) {
      return links;
    }
    int[] linked =
        groups.filter(place -> identities.isLinked(place) && places.listed().get(place)).toArray();
    IntArrays.mergeSort(linked, graph.terms()::compare);
    Int2ObjectMap<IntList> locatedNames = new Int2ObjectLinkedOpenHashMap<>();
    for (int place : linked) {
      if (places.geometries().has(place)
          || places
              .featureConstraint(place)
              .filter(featureConstraint -> places.geometries().has(featureConstraint.geometry()))
              .isPresent()) {
        locatedNames
            .computeIfAbsent(identities.thing(place), unused -> new IntArrayList())
            .add(place);
      }
    }
    BitSet things = new BitSet();
    locatedNames.forEach(
        (thing, names) ->
            difference(names)
                .ifPresent(
                    how -> {
                      things.set(thing);
                      findings
                          .about(Findings.Step.SAME_AS, names.getInt(0))
                          .warn(
                              "same-as-shapes",
                              how + ", so the owl:sameAs links among their names are not used");
                    }));
    Arrays.stream(linked)
        .filter(place -> things.get(identities.thing(place)))
        .flatMap(statements::on)
        .filter(statements::isSameAs)
        .forEach(links::set);
    return links;
  }

  /** Compares each name with the first that has a geometry. */
  private Optional<String> difference(IntList names) {
    OptionalInt withGeometry = names.intStream().filter(places.geometries()::has).findFirst();
    if (withGeometry.isEmpty()) {
      return Optional.empty();
    }
    int first = withGeometry.getAsInt();
    Optional<String> found = Optional.empty();
    for (int other : names) {
      if (places.geometries().has(other)
          && places.geometries().topologicalRelation(first, other).base() == Rcc8.DC) {
        return Optional.empty();
      }
      if (found.isEmpty() && other != first && differ(first, other)) {
        found =
            Optional.of(
                "%s and %s are drawn differently"
                    .formatted(PlaceNames.full(graph, first), PlaceNames.full(graph, other)));
      }
    }
    return found;
  }

  /** A label point can lie in a region, but is never just on a line. */
  private boolean differ(int first, int other) {
    if (!places.geometries().has(other)) {
      return places.dimensions().of(first) != DimensionType.REGION;
    }
    return places.geometries().topologicalRelation(first, other).base() != Rcc8.EQ
        && !places.geometries().topologyError(first, Relation.IDENTITY, other).isWithin(tolerance);
  }
}
