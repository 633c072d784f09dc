package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Settles the kinds for which there is no geometry or declaration. First {@code rcc8*} makes
 * regions, and {@code sfCrosses} a non-region: its subject, as in Simple Features, or its object if
 * the subject is known to be a region. Then a place is a region, unless it is within, equals or
 * overlaps something that is not.
 */
final class KindInference {
  private final Kinds kinds;
  private final Statements statements;
  private final IntPredicate isInScope;
  private final Int2ObjectMap<IntList> equals = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<IntList> noLarger = new Int2ObjectOpenHashMap<>();

  KindInference(Kinds kinds, Statements statements, IntPredicate isInScope) {
    this.kinds = kinds;
    this.statements = statements;
    this.isInScope = isInScope;
  }

  /** Whether a place that has this sense to a point or a line cannot be a region. */
  static boolean needsNoMoreExtent(Sense sense) {
    return !sense.is(TopologicalProperty.SF_CROSSES) && !sense.canHold(Kind.REGION, Kind.LINE);
  }

  /** The pairs are places that are equal besides. */
  void run(IntList among, List<int[]> equalPairs) {
    statements
        .saying(Sense::needsRegions, among)
        .forEach(
            statement -> {
              witness(statements.subject(statement), statement);
              witness(statements.object(statement), statement);
            });
    int[] crossing =
        statements
            .saying(sense -> sense.is(TopologicalProperty.SF_CROSSES), among)
            .map(
                s ->
                    kinds.known(statements.subject(s)) == Kind.REGION
                        ? statements.object(s)
                        : statements.subject(s))
            .filter(this::isOpen)
            .toArray();
    Arrays.stream(crossing).forEach(kinds::concludeThin);
    if (!kinds.allRegions()) {
      spread(among, equalPairs);
    }
  }

  private boolean isOpen(int place) {
    return kinds.known(place) == null && isInScope.test(place);
  }

  private void witness(int place, int statement) {
    OptionalInt earlier = kinds.witness(place);
    if (isInScope.test(place)
        && (earlier.isPresent()
            ? statements.compare(statement, earlier.getAsInt()) < 0
            : isOpen(place)
                || (kinds.known(place) == Kind.ANY && kinds.evidence(place).isEmpty()))) {
      kinds.concludeRegion(place, statement);
    }
  }

  private void spread(IntList among, List<int[]> equalPairs) {
    Sense same = Sense.of(TopologicalProperty.SF_EQUALS);
    for (int[] pair : equalPairs) {
      depend(pair[0], same, pair[1]);
      depend(pair[1], same, pair[0]);
    }
    IdentityHashMap<Sense, Sense> converses = new IdentityHashMap<>();
    for (int s : among) {
      for (Vocabulary.Meaning meaning : statements.meanings(s)) {
        depend(statements.subject(s), meaning.sense(), statements.object(s));
        depend(
            statements.object(s),
            converses.computeIfAbsent(meaning.sense(), Sense::converse),
            statements.subject(s));
      }
    }
    demote(kinds::isThin, noLarger, kinds::concludeThin);
    demote(
        place -> kinds.of(place) != Kind.REGION, equals, place -> kinds.conclude(place, Kind.ANY));
  }

  private void depend(int place, Sense sense, int other) {
    if (isOpen(place) && kinds.known(other) != Kind.REGION && needsNoMoreExtent(sense)) {
      noLarger.computeIfAbsent(other, unused -> new IntArrayList(1)).add(place);
      if (sense.relation() == Relation.IDENTITY) {
        equals.computeIfAbsent(other, unused -> new IntArrayList(1)).add(place);
      }
    }
  }

  /** Takes the presumption of being a region from all that depend on some places. */
  private void demote(
      IntPredicate isSource, Int2ObjectMap<IntList> dependants, IntConsumer conclude) {
    IntArrayList pending = IntArrayList.toList(dependants.keySet().intStream().filter(isSource));
    while (!pending.isEmpty()) {
      for (int place : dependants.getOrDefault(pending.popInt(), IntList.of())) {
        if (isOpen(place)) {
          conclude.accept(place);
          pending.push(place);
        }
      }
    }
  }
}
