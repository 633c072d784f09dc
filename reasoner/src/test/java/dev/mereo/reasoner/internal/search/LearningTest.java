package dev.mereo.reasoner.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

/** Networks that take many conflicts, where a nogood that is too strong would show. */
class LearningTest {
  private static final int SAMPLES = CaseCount.scaled("networks", 1000) / 50;

  private final Random random = new Random(3);

  /** Hard constraints that random intervals satisfy, whose relations go into the secret. */
  private Sample planted(int nodes, double degree, List<Relation> secret) {
    int[][] spans = new int[nodes][];
    for (int node = 0; node < nodes; node++) {
      spans[node] = new int[] {random.nextInt(7), 6 + random.nextInt(7)};
      spans[node][1] = Math.max(spans[node][1], spans[node][0] + 1);
    }
    List<Constraint> constraints = new ArrayList<>();
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        Rcc8 truth = between(spans[from], spans[to]);
        secret.add(Relation.of(truth));
        List<Relation> wider = Sample.HARD.stream().filter(r -> r.allows(truth)).toList();
        if (from < to && !wider.isEmpty() && random.nextDouble() * nodes < degree) {
          constraints.add(new Constraint(from, wider.get(random.nextInt(wider.size())), to));
        }
      }
    }
    return new Sample(nodes, constraints);
  }

  private static Rcc8 between(int[] a, int[] b) {
    if (a[1] <= b[0] || b[1] <= a[0]) {
      return a[1] == b[0] || b[1] == a[0] ? Rcc8.EC : Rcc8.DC;
    }
    int left = Integer.signum(a[0] - b[0]);
    int right = Integer.signum(b[1] - a[1]);
    return switch (left + right) {
      case 2 -> Rcc8.NTPP;
      case 1 -> Rcc8.TPP;
      case -1 -> Rcc8.TPPI;
      case -2 -> Rcc8.NTPPI;
      default -> left == 0 ? Rcc8.EQ : Rcc8.PO;
    };
  }

  @Test
  void noNogoodRulesOutAPlantedSolution() {
    int nodes = 50;
    int learned = 0;
    for (int i = 0; i < SAMPLES; i++) {
      List<Relation> secret = new ArrayList<>();
      Sample sample = planted(nodes, 24, secret);
      ChordalGraph graph = ChordalGraph.complete(nodes);
      BacktrackingSearch search = new BacktrackingSearch(sample.problem(), graph);

      assertThat(search.isConsistent()).isTrue();
      sample.verify(search.scenario());
      for (Nogood nogood : search.lessons()) {
        learned++;
        boolean holds = false;
        for (long literal : nogood.literals()) {
          int edge = Nogood.edge(literal);
          Relation truth = secret.get(graph.source(edge) * nodes + graph.target(edge));
          holds |= truth.implies(AlgebraTables.relation(Nogood.bases(literal)));
        }
        assertThat(holds).isTrue();
      }
    }
    assertThat(learned).isGreaterThan(2 * SAMPLES);
  }

  @Test
  void twoSearchesAgreeWithOneAndDoNotDependOnWhoRunsThem() {
    List<Executor> spares = List.of(work -> {}, Runnable::run, ForkJoinPool.commonPool());
    int consistent = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Sample sample = Sample.random(random, 36, 12, Sample.HARD);
      boolean expected = Solver.solve(sample.problem()).isPresent();
      List<List<Relation>> solutions = new ArrayList<>();
      for (Executor spare : spares) {
        Optional<Scenario> found = Portfolio.solve(sample.problem(), spare, 0, 200);
        assertThat(found.isPresent()).isEqualTo(expected);
        found.ifPresent(sample::verify);
        found.ifPresent(s -> solutions.add(sample.pairs((a, b) -> Relation.of(s.relation(a, b)))));
      }
      assertThat(solutions.stream().distinct()).hasSize(expected ? 1 : 0);
      consistent += expected ? 1 : 0;
    }
    assertThat(consistent).isBetween(2, SAMPLES - 2);
  }
}
