package dev.mereo.entailment.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.schema.Identities;
import dev.mereo.entailment.internal.schema.Statements;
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
 * Sets aside the {@code owl:sameAs} links of a thing whose names have different shapes. Two sources
 * seldom draw a place alike, and that makes no link false. Shapes that do not even meet do.
 */
final class Namesakes {
  private final Corpus corpus;
  private final Identities identities;
  private final Places places;
  private final double tolerance;

  Namesakes(Corpus corpus, Identities identities, Places places, double tolerance) {
    this.corpus = corpus;
    this.identities = identities;
    this.places = places;
    this.tolerance = tolerance;
  }

  /** The statements to set aside among some whole groups, with a warning for each thing. */
  BitSet linksSetAside(IntStream groups, Statements statements, Findings findings) {
    BitSet links = new BitSet();
    if (!identities.exist() || places.shapes().count() == 0) {
      return links;
    }
    int[] linked =
        groups.filter(place -> identities.isLinked(place) && places.listed().get(place)).toArray();
    IntArrays.mergeSort(linked, corpus.terms()::compare);
    Int2ObjectMap<IntList> drawnNames = new Int2ObjectLinkedOpenHashMap<>();
    for (int place : linked) {
      if (places.shapes().has(place)
          || places.tie(place).filter(tie -> places.shapes().has(tie.geometry())).isPresent()) {
        drawnNames
            .computeIfAbsent(identities.thing(place), unused -> new IntArrayList())
            .add(place);
      }
    }
    BitSet things = new BitSet();
    drawnNames.forEach(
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

  /** Compares each name with the first that has a shape. */
  private Optional<String> difference(IntList names) {
    OptionalInt shaped = names.intStream().filter(places.shapes()::has).findFirst();
    if (shaped.isEmpty()) {
      return Optional.empty();
    }
    int first = shaped.getAsInt();
    Optional<String> found = Optional.empty();
    for (int other : names) {
      if (places.shapes().has(other) && places.shapes().position(first, other).base() == Rcc8.DC) {
        return Optional.empty();
      }
      if (found.isEmpty() && other != first && differ(first, other)) {
        found =
            Optional.of(
                "%s and %s are drawn differently"
                    .formatted(Names.full(corpus, first), Names.full(corpus, other)));
      }
    }
    return found;
  }

  /** A label can lie in a region, but is never just on a line. */
  private boolean differ(int first, int other) {
    if (!places.shapes().has(other)) {
      return places.kinds().of(first) != Kind.REGION;
    }
    return places.shapes().position(first, other).base() != Rcc8.EQ
        && !places.shapes().misfit(first, Relation.IDENTITY, other).isWithin(tolerance);
  }
}
