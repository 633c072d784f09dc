package dev.mereo.entailment.internal.network;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.places.DimensionTable;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.RelationPhrase;
import dev.mereo.entailment.internal.report.SizeText;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.PredicateMeanings.Meaning;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tests statements one by one, before any is composed with another: against the dimensions of their
 * places, and against their geometries if both have one. So a geometry outranks a statement.
 */
final class StatementCheck {
  private static final Map<DimensionType, String> DIMENSION_NAMES =
      Map.of(
          DimensionType.POINT,
          "a point",
          DimensionType.POINTS,
          "of dimension 0",
          DimensionType.LINE,
          "a line",
          DimensionType.REGION,
          "a region",
          DimensionType.ANY,
          "no plain region");

  /** How the geometries break one meaning of a statement. */
  private record Violation(
      Meaning meaning, TopologicalRelation actual, TopologyError topologyError) {}

  private final EncodedGraph graph;
  private final StatementTable statements;
  private final Places places;
  private final DimensionTable dimensions;
  private final double tolerance;
  private final Findings findings;
  private final BitSet excluded = new BitSet();
  private final BitSet nearMisses = new BitSet();
  private final Int2ObjectMap<IntList> witnesses = new Int2ObjectOpenHashMap<>();
  private Findings.Step step = Findings.Step.STATEMENT;

  /**
   * Tests some statements.
   *
   * @param some must include, with each statement, all others about the same two places
   * @param alreadyExcluded those that an earlier step has excluded
   */
  StatementCheck(
      DataVersion data, Places places, IntList some, BitSet alreadyExcluded, Findings findings) {
    this.graph = data.graph();
    this.statements = data.statements();
    this.places = places;
    this.dimensions = places.dimensions();
    this.tolerance = data.configuration().tolerance();
    this.findings = findings;
    excluded.or(alreadyExcluded);
    IntList failing =
        IntArrayList.wrap(
            Cancellation.filterInParallel(
                some.size(), i -> !alreadyExcluded.get(some.getInt(i)) && !passes(some.getInt(i))));
    failing.replaceAll(some::getInt);
    failing.sort(statements::compare);
    List<Optional<Violation>> violations =
        Cancellation.mapInParallel(failing, this::worstViolation);
    for (int i = 0; i < failing.size(); i++) {
      int statement = failing.getInt(i);
      violations
          .get(i)
          .ifPresentOrElse(
              violation -> report(statement, violation),
              () -> refuteByDimension(statement, impossible(statement).orElseThrow()));
    }
    if (!dimensions.allRegions()) {
      step = Findings.Step.STATEMENT_PAIR;
      comparePairs(some);
    }
  }

  /**
   * For each statement that dimensions refute, the statements that imply those dimensions. They are
   * in its conflict too.
   */
  Int2ObjectMap<IntList> witnesses() {
    return witnesses;
  }

  /** The statements that are in a conflict, but for the {@link #witnesses}. */
  BitSet excluded() {
    return excluded;
  }

  /** The statements that the geometries break by less than the tolerance. */
  BitSet nearMisses() {
    return nearMisses;
  }

  private boolean passes(int statement) {
    for (Meaning meaning : statements.meanings(statement)) {
      if (!isPossible(statement, meaning) || !fitsGeometries(statement, meaning)) {
        return false;
      }
    }
    return true;
  }

  private boolean isPossible(int statement, Meaning meaning) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    return (subject != object || meaning.constraint().isReflexive(dimensions.of(subject)))
        && meaning.constraint().canHold(dimensions.of(subject), dimensions.of(object));
  }

  private boolean fitsGeometries(int statement, Meaning meaning) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    if (!(places.geometries().has(subject) && places.geometries().has(object))) {
      return true;
    }
    TopologicalRelation actual = places.geometries().topologicalRelation(subject, object);
    return meaning.constraint().holds(actual.properties(), actual.inclusion());
  }

  private Optional<Meaning> impossible(int statement) {
    return statements.meanings(statement).stream()
        .filter(m -> !isPossible(statement, m))
        .findFirst();
  }

  /** The largest violation of a failing statement, or none if its dimensions refute it. */
  private Optional<Violation> worstViolation(int statement) {
    if (impossible(statement).isPresent()) {
      return Optional.empty();
    }
    PlanarGeometry subject = places.geometries().find(statements.subject(statement)).orElseThrow();
    PlanarGeometry object = places.geometries().find(statements.object(statement)).orElseThrow();
    TopologicalRelation actual = subject.relate(object);
    return statements.meanings(statement).stream()
        .filter(meaning -> !meaning.constraint().holds(actual.properties(), actual.inclusion()))
        .map(
            m ->
                new Violation(
                    m,
                    actual,
                    TopologyError.of(subject, object, actual, m.constraint().relation())))
        .max(Comparator.comparingDouble(violation -> violation.topologyError().size()));
  }

  private void report(int statement, Violation violation) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    PlaceNames names = new PlaceNames(graph, IntStream.of(subject, object));
    String first = names.of(subject);
    String second = names.of(object);
    String how =
        SizeText.topologyError(violation.topologyError(), violation.actual(), first, second);
    PropertyConstraint constraint = violation.meaning().constraint();
    if (violation.topologyError().isWithin(tolerance)) {
      nearMisses.set(statement);
      about(statement)
          .warn(
              "near-miss",
              statements.triple(statement),
              graph.statement(statements.triple(statement)).shortForm()
                  + " is a near miss: "
                  + how);
    } else {
      boolean isApart =
          violation.actual().base() == Rcc8.DC && constraint.relation().allows(Rcc8.EC);
      String denial =
          first
              + " "
              + (isApart ? "does not meet" : RelationPhrase.of(constraint).denied())
              + " "
              + second;
      refute(
          "By their geometries, " + denial + (how.equals(denial) ? "" : ": " + how) + ".",
          Map.of(statement, violation.meaning()),
          dimensions.evidence(subject),
          dimensions.evidence(object));
    }
  }

  private Findings.Sink about(int statement) {
    return findings.about(step, statements.subject(statement), statements.object(statement));
  }

  private void refuteByDimension(int statement, Meaning meaning) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);

    PropertyConstraint constraint = meaning.constraint();
    Map<Integer, Meaning> used = new LinkedHashMap<>(Map.of(statement, meaning));
    if (subject == object && !constraint.isReflexive(dimensions.of(subject))) {
      RelationPhrase phrase = RelationPhrase.of(constraint);
      refute(
          (constraint.isNegated()
                  ? "Every place " + phrase.denied()
                  : "No place " + phrase.affirmed())
              + " itself.",
          used);
      return;
    }
    boolean subjectAlone =
        Arrays.stream(DimensionType.values())
            .noneMatch(dimension -> constraint.canHold(dimensions.of(subject), dimension));
    boolean objectAlone =
        Arrays.stream(DimensionType.values())
            .noneMatch(dimensionType -> constraint.canHold(dimensionType, dimensions.of(object)));
    List<Integer> culprits =
        subjectAlone ? List.of(subject) : objectAlone ? List.of(object) : List.of(subject, object);
    PlaceNames names = new PlaceNames(graph, IntStream.of(subject, object));
    List<String> reasons =
        culprits.stream()
            .map(place -> names.of(place) + " is " + DIMENSION_NAMES.get(dimensions.of(place)))
            .toList();
    IntList evidence = new IntArrayList();
    culprits.forEach(place -> evidence.addAll(dimensions.evidence(place)));
    witnesses.put(statement, witnessesOf(culprits));
    for (int witness : witnesses.get(statement)) {
      statements.meanings(witness).stream()
          .filter(m -> m.constraint().needsRegions())
          .findFirst()
          .ifPresent(m -> used.putIfAbsent(witness, m));
    }
    String conclusion =
        constraint.needsRegions()
            ? "and " + constraint + " holds between regions only"
            : "so "
                + names.of(subject)
                + " "
                + RelationPhrase.of(constraint).denied()
                + " "
                + names.of(object);
    refute(String.join(" and ", reasons) + ", " + conclusion + ".", used, evidence);
  }

  /** The statements that make regions of the places: one that does so for both, if there is one. */
  private IntList witnessesOf(List<Integer> culprits) {
    IntList separate =
        IntArrayList.toList(
            culprits.stream().flatMapToInt(place -> dimensions.witness(place).stream()));
    if (separate.size() < 2) {
      return separate;
    }
    return statements
        .between(culprits.get(0), culprits.get(1))
        .intStream()
        .filter(s -> statements.meanings(s).stream().anyMatch(m -> m.constraint().needsRegions()))
        .mapToObj(IntList::of)
        .findFirst()
        .orElse(separate);
  }

  /** RCC8 says little of two non-regions, so what is stated of such a pair is compared directly. */
  private void comparePairs(IntList some) {
    IntList candidates =
        IntArrayList.toList(
            some.intStream()
                .filter(
                    s ->
                        !excluded.get(s)
                            && dimensions.of(statements.subject(s)) != DimensionType.REGION
                            && dimensions.of(statements.object(s)) != DimensionType.REGION));
    candidates.sort(statements::compare);
    BitSet before = (BitSet) excluded.clone();
    for (int statement : candidates) {
      for (int other :
          statements.between(statements.subject(statement), statements.object(statement))) {
        if (!excluded.get(statement) && !before.get(other) && other != statement) {
          compare(statement, other);
        }
      }
    }
  }

  private void compare(int statement, int other) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    for (Meaning first : statements.meanings(statement)) {
      for (Meaning second : statements.meanings(other)) {
        PropertyConstraint aligned =
            statements.subject(other) == subject
                ? second.constraint()
                : second.constraint().converse();
        if (first.constraint().excludes(aligned)) {
          PlaceNames names = new PlaceNames(graph, IntStream.of(subject, object));
          Map<Integer, Meaning> used = new LinkedHashMap<>(Map.of(statement, first));
          used.put(other, second);
          excluded.set(other);
          refute(
              "%1$s %3$s %2$s, so %1$s %4$s %2$s."
                  .formatted(
                      names.of(subject),
                      names.of(object),
                      RelationPhrase.of(first.constraint()).affirmed(),
                      RelationPhrase.of(aligned).denied()),
              used);
          return;
        }
      }
    }
  }

  private void refute(String explanation, Map<Integer, Meaning> used, IntList... evidence) {
    IntList triples = new IntArrayList();
    used.keySet().forEach(statement -> triples.add(statements.triple(statement)));
    Arrays.stream(evidence).forEach(triples::addAll);
    used.values().forEach(meaning -> triples.addAll(meaning.axioms()));
    int refuted = used.keySet().iterator().next();
    excluded.set(refuted);
    about(refuted)
        .conflict(
            explanation,
            used.values().stream()
                .map(Meaning::mapping)
                .filter(Objects::nonNull)
                .distinct()
                .toList(),
            triples);
  }
}
