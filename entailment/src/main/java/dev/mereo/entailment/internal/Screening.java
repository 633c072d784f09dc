package dev.mereo.entailment.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.Kinds;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Figures;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.report.Phrase;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary.Meaning;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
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
 * Tests statements one by one, before any is composed with another: against the kinds of their
 * places, and against their shapes if both have one. So a geometry outranks a statement.
 */
final class Screening {
  private static final Map<Kind, String> KIND_NAMES =
      Map.of(
          Kind.POINT,
          "a point",
          Kind.POINTS,
          "of dimension 0",
          Kind.LINE,
          "a line",
          Kind.REGION,
          "a region",
          Kind.ANY,
          "no plain region");

  /** How the shapes break one meaning of a statement. */
  private record Miss(Meaning meaning, Position position, Misfit misfit) {}

  private final Corpus corpus;
  private final Statements statements;
  private final Places places;
  private final Kinds kinds;
  private final double tolerance;
  private final Findings findings;
  private final BitSet disputed = new BitSet();
  private final BitSet nearMisses = new BitSet();
  private final Int2ObjectMap<IntList> witnesses = new Int2ObjectOpenHashMap<>();
  private Findings.Step step = Findings.Step.STATEMENT;

  /**
   * Tests some statements.
   *
   * @param some with each of them, all about the same two places
   * @param setAside those that already count as disputed
   */
  Screening(DataVersion data, Places places, IntList some, BitSet setAside, Findings findings) {
    this.corpus = data.corpus();
    this.statements = data.statements();
    this.places = places;
    this.kinds = places.kinds();
    this.tolerance = data.how().tolerance();
    this.findings = findings;
    disputed.or(setAside);
    IntList failing =
        IntArrayList.wrap(
            Cancellation.filterInParallel(
                some.size(), i -> !setAside.get(some.getInt(i)) && !passes(some.getInt(i))));
    failing.replaceAll(some::getInt);
    failing.sort(statements::compare);
    List<Optional<Miss>> misses = Cancellation.mapInParallel(failing, this::worstMiss);
    for (int i = 0; i < failing.size(); i++) {
      int statement = failing.getInt(i);
      misses
          .get(i)
          .ifPresentOrElse(
              miss -> report(statement, miss),
              () -> refuteByKind(statement, impossible(statement).orElseThrow()));
    }
    if (!kinds.allRegions()) {
      step = Findings.Step.STATEMENT_PAIR;
      comparePairs(some);
    }
  }

  /** By a statement that kinds refute, those that give the kinds, and are in its conflict too. */
  Int2ObjectMap<IntList> witnesses() {
    return witnesses;
  }

  /** The statements that are in a conflict, but for the {@link #witnesses}. */
  BitSet disputed() {
    return disputed;
  }

  /** The statements that the shapes break by less than the tolerance. */
  BitSet nearMisses() {
    return nearMisses;
  }

  private boolean passes(int statement) {
    for (Meaning meaning : statements.meanings(statement)) {
      if (!isPossible(statement, meaning) || !fitsShapes(statement, meaning)) {
        return false;
      }
    }
    return true;
  }

  private boolean isPossible(int statement, Meaning meaning) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    return (subject != object || meaning.sense().isReflexive(kinds.of(subject)))
        && meaning.sense().canHold(kinds.of(subject), kinds.of(object));
  }

  private boolean fitsShapes(int statement, Meaning meaning) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    if (!(places.shapes().has(subject) && places.shapes().has(object))) {
      return true;
    }
    Position position = places.shapes().position(subject, object);
    return meaning.sense().holds(position.properties(), position.inclusion());
  }

  private Optional<Meaning> impossible(int statement) {
    return statements.meanings(statement).stream()
        .filter(m -> !isPossible(statement, m))
        .findFirst();
  }

  /** Of a statement that fails, unless it does so by the kinds of its places. */
  private Optional<Miss> worstMiss(int statement) {
    if (impossible(statement).isPresent()) {
      return Optional.empty();
    }
    Shape subject = places.shapes().find(statements.subject(statement)).orElseThrow();
    Shape object = places.shapes().find(statements.object(statement)).orElseThrow();
    Position position = subject.relate(object);
    return statements.meanings(statement).stream()
        .filter(meaning -> !meaning.sense().holds(position.properties(), position.inclusion()))
        .map(m -> new Miss(m, position, Misfit.of(subject, object, position, m.sense().relation())))
        .max(Comparator.comparingDouble(miss -> miss.misfit().size()));
  }

  private void report(int statement, Miss miss) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    Names names = new Names(corpus, IntStream.of(subject, object));
    String first = names.of(subject);
    String second = names.of(object);
    String how = Figures.misfit(miss.misfit(), miss.position(), first, second);
    Sense sense = miss.meaning().sense();
    if (miss.misfit().isWithin(tolerance)) {
      nearMisses.set(statement);
      about(statement)
          .warn(
              "near-miss",
              statements.triple(statement),
              corpus.statement(statements.triple(statement)).shortForm()
                  + " is a near miss: "
                  + how);
    } else {
      boolean isApart = miss.position().base() == Rcc8.DC && sense.relation().allows(Rcc8.EC);
      String denial =
          first + " " + (isApart ? "does not meet" : Phrase.of(sense).denied()) + " " + second;
      refute(
          "By their geometries, " + denial + (how.equals(denial) ? "" : ": " + how) + ".",
          Map.of(statement, miss.meaning()),
          kinds.evidence(subject),
          kinds.evidence(object));
    }
  }

  private Findings.Sink about(int statement) {
    return findings.about(step, statements.subject(statement), statements.object(statement));
  }

  private void refuteByKind(int statement, Meaning meaning) {
    int subject = statements.subject(statement);
    int object = statements.object(statement);

    Sense sense = meaning.sense();
    Map<Integer, Meaning> used = new LinkedHashMap<>(Map.of(statement, meaning));
    if (subject == object && !sense.isReflexive(kinds.of(subject))) {
      Phrase phrase = Phrase.of(sense);
      refute(
          (sense.isNegated() ? "Every place " + phrase.denied() : "No place " + phrase.affirmed())
              + " itself.",
          used);
      return;
    }
    boolean subjectAlone =
        Arrays.stream(Kind.values()).noneMatch(kind -> sense.canHold(kinds.of(subject), kind));
    boolean objectAlone =
        Arrays.stream(Kind.values()).noneMatch(kind -> sense.canHold(kind, kinds.of(object)));
    List<Integer> culprits =
        subjectAlone ? List.of(subject) : objectAlone ? List.of(object) : List.of(subject, object);
    Names names = new Names(corpus, IntStream.of(subject, object));
    List<String> reasons =
        culprits.stream()
            .map(place -> names.of(place) + " is " + KIND_NAMES.get(kinds.of(place)))
            .toList();
    IntList evidence = new IntArrayList();
    culprits.forEach(place -> evidence.addAll(kinds.evidence(place)));
    witnesses.put(statement, witnessesOf(culprits));
    for (int witness : witnesses.get(statement)) {
      statements.meanings(witness).stream()
          .filter(m -> m.sense().needsRegions())
          .findFirst()
          .ifPresent(m -> used.putIfAbsent(witness, m));
    }
    String conclusion =
        sense.needsRegions()
            ? "and " + sense + " holds between regions only"
            : "so " + names.of(subject) + " " + Phrase.of(sense).denied() + " " + names.of(object);
    refute(String.join(" and ", reasons) + ", " + conclusion + ".", used, evidence);
  }

  /** The statements that make regions of the places: one that does so for both, if there is one. */
  private IntList witnessesOf(List<Integer> culprits) {
    IntList separate =
        IntArrayList.toList(culprits.stream().flatMapToInt(place -> kinds.witness(place).stream()));
    if (separate.size() < 2) {
      return separate;
    }
    return statements
        .between(culprits.get(0), culprits.get(1))
        .intStream()
        .filter(s -> statements.meanings(s).stream().anyMatch(m -> m.sense().needsRegions()))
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
                        !disputed.get(s)
                            && kinds.of(statements.subject(s)) != Kind.REGION
                            && kinds.of(statements.object(s)) != Kind.REGION));
    candidates.sort(statements::compare);
    BitSet before = (BitSet) disputed.clone();
    for (int statement : candidates) {
      for (int other :
          statements.between(statements.subject(statement), statements.object(statement))) {
        if (!disputed.get(statement) && !before.get(other) && other != statement) {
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
        Sense aligned =
            statements.subject(other) == subject ? second.sense() : second.sense().converse();
        if (first.sense().excludes(aligned)) {
          Names names = new Names(corpus, IntStream.of(subject, object));
          Map<Integer, Meaning> used = new LinkedHashMap<>(Map.of(statement, first));
          used.put(other, second);
          disputed.set(other);
          refute(
              "%1$s %3$s %2$s, so %1$s %4$s %2$s."
                  .formatted(
                      names.of(subject),
                      names.of(object),
                      Phrase.of(first.sense()).affirmed(),
                      Phrase.of(aligned).denied()),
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
    disputed.set(refuted);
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
