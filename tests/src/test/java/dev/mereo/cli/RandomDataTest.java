package dev.mereo.cli;

import static dev.mereo.fixtures.RandomScene.asTurtle;
import static dev.mereo.fixtures.RandomScene.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveClosure;
import dev.mereo.reasoner.internal.RandomNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands against the naive closure, on random statements about regions. */
class RandomDataTest extends Workspace {
  private static final int PLACES = 9;
  private static final List<Relation> RELATIONS =
      Arrays.stream(TopologicalProperty.values())
          .map(TopologicalProperty::relation)
          .filter(r -> !r.isEmpty())
          .toList();

  static IntStream seeds() {
    return IntStream.range(0, CaseCount.scaled("scenes", 150)).map(i -> i * 7919);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyAnswerEqualsTheNaiveClosureInAnyOrder(int seed) {
    Random random = new Random(seed);
    List<String> stated = new ArrayList<>();
    RandomNetwork.of(random, PLACES, RELATIONS)
        .constraints()
        .forEach(c -> stated.add(spell(c, random)));
    String first = stated.get(0).split(" ")[0];
    String second = stated.get(stated.size() - 1).split(" ")[2];

    List<Run> runs = commands(stated, first, second, random);
    Set<String> rest = new HashSet<>(stated);
    for (List<String> conflict : runs.get(0).conflicts()) {
      assertThat(closure(conflict).isConsistent()).isFalse();
      conflict.forEach(
          one ->
              assertThat(
                      closure(conflict.stream().filter(s -> !s.equals(one)).toList())
                          .isConsistent())
                  .isTrue());
      conflict.forEach(rest::remove);
    }
    NaiveClosure oracle = closure(rest);
    Relation relation = oracle.relation(number(first), number(second));
    assertThat(runs.get(0).status()).isEqualTo(closure(stated).isConsistent() ? 0 : 1);
    assertThat(oracle.isConsistent()).isTrue();
    assertThat(runs.get(1).names("rcc8"))
        .isEqualTo(relation.bases().stream().map(b -> b.name().toLowerCase(Locale.ROOT)).toList());
    assertThat(closure(runs.get(1).because()).relation(number(first), number(second)))
        .isSameAs(relation);
    Set<String> expected = triples(oracle, stated);
    assertThat(runs.get(2).triples()).containsExactlyInAnyOrderElementsOf(expected);
    expected.removeIf(triple -> triple.matches(".*(Disjoint|rcc8dc).*"));
    assertThat(runs.get(3).triples()).containsExactlyInAnyOrderElementsOf(expected);

    Collections.shuffle(stated, random);
    assertThat(withoutLocations(commands(stated, first, second, random)))
        .isEqualTo(withoutLocations(runs));
  }

  /** Check, relate and both forms of infer, with the statements cut into two files at random. */
  private List<Run> commands(List<String> stated, String first, String second, Random random) {
    int cut = random.nextInt(stated.size() + 1);
    Path b = turtle("b.ttl", asTurtle(stated.subList(0, cut)));
    Path a = turtle("a.ttl", asTurtle(stated.subList(cut, stated.size())));
    return List.of(
        Run.mereo("check", "--format=json", b, a),
        Run.mereo("relate", "--format=json", ":" + first, ":" + second, a, b),
        Run.mereo("infer", "--relations=all", b, a),
        Run.mereo("infer", a, b));
  }

  private static List<String> withoutLocations(List<Run> runs) {
    return runs.stream()
        .map(
            run -> run.out().replaceAll("\"(file|line)\": .*|[^\" ]*\\.ttl:\\d+|; see also .*", ""))
        .toList();
  }

  private static String spell(Constraint constraint, Random random) {
    List<TopologicalProperty> spellings =
        Arrays.stream(TopologicalProperty.values())
            .filter(p -> p.relation() == constraint.relation())
            .toList();
    return "p%d %s p%d"
        .formatted(
            constraint.from(),
            spellings.get(random.nextInt(spellings.size())).localName(),
            constraint.to());
  }

  private static NaiveClosure closure(Collection<String> statements) {
    return new NaiveClosure(PLACES, constraints(statements));
  }

  static List<Constraint> constraints(Collection<String> statements) {
    return statements.stream()
        .map(statement -> statement.split(" "))
        .map(
            s ->
                new Constraint(
                    number(s[0]),
                    TopologicalProperty.named(s[1]).orElseThrow().relation(),
                    number(s[2])))
        .toList();
  }

  static Set<String> triples(NaiveClosure oracle, List<String> stated) {
    Set<String> triples = new HashSet<>(stated);
    for (int from = 0; from < PLACES; from++) {
      for (int to = 0; to < PLACES; to++) {
        for (TopologicalProperty property :
            TopologicalProperty.entailedBy(oracle.relation(from, to))) {
          triples.add("p" + from + " " + property.localName() + " p" + to);
        }
      }
    }
    triples.removeIf(triple -> triple.matches("(\\w+) \\w+ \\1"));
    return triples;
  }
}
