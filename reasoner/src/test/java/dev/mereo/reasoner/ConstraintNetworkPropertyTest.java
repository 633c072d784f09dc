package dev.mereo.reasoner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.search.BruteForce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every answer about a small network is compared with an enumeration of its scenarios. */
class ConstraintNetworkPropertyTest {
  private static final int NETWORKS = CaseCount.scaled("networks", 200);
  private static final List<String> NODES = List.of("a", "b", "c", "d", "e");

  enum Relations {
    ALL,
    OF_GEOSPARQL,
    OF_TWO_BASES,
    /** Those that path consistency says least about: a part one way or the other. */
    HARD;

    List<Relation> members() {
      return IntStream.range(0, 256)
          .mapToObj(code -> Relation.ofCode((byte) code))
          .filter(this::has)
          .toList();
    }

    private boolean has(Relation relation) {
      return switch (this) {
        case ALL -> true;
        case OF_GEOSPARQL -> Subalgebra.GEOSPARQL.contains(relation);
        case OF_TWO_BASES -> relation.bases().size() == 2;
        case HARD ->
            !relation.allows(Rcc8.PO)
                && !relation.contradicts(Relation.of(Rcc8.TPP, Rcc8.NTPP))
                && !relation.contradicts(Relation.of(Rcc8.TPPI, Rcc8.NTPPI));
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyAnswerIsThatOfBruteForce(Relations relations) {
    List<Relation> members = relations.members();
    int consistent = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      ConstraintNetwork<String> network = network(new Random(seed * 7919L), members);
      List<Rcc8Constraint<String>> all = network.constraints();
      Consistency<String> verdict = network.decide();

      assertThat(verdict.isConsistent()).as("%s", all).isEqualTo(canHold(all));
      if (verdict instanceof ConsistentNetwork<String> solved) {
        consistent++;
        assertScenario(all, solved.scenario());
        assertLabels(network, solved);
      } else {
        assertConflicts(all, ((InconsistentNetwork<String>) verdict).minimalConflicts());
      }
    }
    assertThat(consistent).isBetween(NETWORKS / 10, NETWORKS * 49 / 50);
  }

  /** Pairs are repeated, and now and then a node is related to itself. */
  private static ConstraintNetwork<String> network(Random random, List<Relation> relations) {
    ConstraintNetwork.Builder<String> builder = ConstraintNetwork.builder();
    List<String> nodes = new ArrayList<>(NODES);
    for (int left = 2 + random.nextInt(11); left > 0; left--) {
      Collections.shuffle(nodes, random);
      builder.add(
          nodes.get(0),
          relations.get(random.nextInt(relations.size())),
          nodes.get(random.nextInt(40) == 0 ? 0 : 1));
    }
    nodes.forEach(builder::addNode);
    return builder.build();
  }

  private static BruteForce oracle(List<Rcc8Constraint<String>> constraints) {
    return new BruteForce(
        NODES.size(),
        constraints.stream()
            .map(c -> new Constraint(NODES.indexOf(c.from()), c.relation(), NODES.indexOf(c.to())))
            .toList());
  }

  private static boolean canHold(List<Rcc8Constraint<String>> constraints) {
    return oracle(constraints).isConsistent();
  }

  private static void assertScenario(List<Rcc8Constraint<String>> all, Labelling<String> scenario) {
    List<Rcc8Constraint<String>> chosen = new ArrayList<>();
    for (String from : NODES) {
      NODES.forEach(to -> chosen.add(new Rcc8Constraint<>(from, scenario.relation(from, to), to)));
    }
    assertThat(chosen).allMatch(constraint -> constraint.relation().isDefinite());
    chosen.addAll(all);
    assertThat(canHold(chosen)).as("%s", all).isTrue();
  }

  private static void assertLabels(
      ConstraintNetwork<String> network, ConsistentNetwork<String> solved) {
    List<Rcc8Constraint<String>> all = network.constraints();
    BruteForce oracle = oracle(all);
    Labelling<String> minimal = solved.minimalNetwork();
    Labelling<String> closed = network.pathConsistentLabels(SearchOptions.defaults()).orElseThrow();
    for (int i = 0; i < NODES.size(); i++) {
      for (int j = i; j < NODES.size(); j++) {
        String from = NODES.get(i);
        String to = NODES.get(j);
        Relation label = i == j ? Relation.IDENTITY : oracle.minimal(i, j);

        assertThat(
                List.of(
                    solved.minimalLabel(from, to),
                    solved.minimalLabel(to, from).converse(),
                    minimal.relation(from, to),
                    closed.relation(from, to).intersect(label)))
            .as("%s to %s in %s", from, to, all)
            .containsOnly(label);
        List<Rcc8Constraint<String>> otherwise =
            List.of(new Rcc8Constraint<>(from, label.complement(), to));
        assertMinimalConflict(all, solved.justification(from, to), otherwise);
        assertMinimalConflict(all, solved.justification(to, from), otherwise);
      }
    }
  }

  private static void assertConflicts(
      List<Rcc8Constraint<String>> all, List<List<Rcc8Constraint<String>>> conflicts) {
    List<Rcc8Constraint<String>> rest = new ArrayList<>(all);
    for (List<Rcc8Constraint<String>> conflict : conflicts) {
      assertMinimalConflict(all, conflict, List.of());
      rest.removeAll(conflict);
    }
    assertThat(canHold(rest)).as("%s without %s", all, conflicts).isTrue();
  }

  /** Some of a network cannot hold with the assumptions, and any fewer can. */
  private static void assertMinimalConflict(
      List<Rcc8Constraint<String>> all,
      List<Rcc8Constraint<String>> some,
      List<Rcc8Constraint<String>> assumptions) {
    List<Rcc8Constraint<String>> both = Stream.concat(some.stream(), assumptions.stream()).toList();
    assertThat(some).isSubsetOf(all);
    assertThat(canHold(both)).as("%s with %s in %s", some, assumptions, all).isFalse();
    for (int i = 0; i < some.size(); i++) {
      List<Rcc8Constraint<String>> fewer = new ArrayList<>(both);
      Rcc8Constraint<String> dropped = fewer.remove(i);
      assertThat(canHold(fewer)).as("%s is needed in %s of %s", dropped, both, all).isTrue();
    }
  }
}
