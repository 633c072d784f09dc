package dev.mereo.reasoner.internal.search;

import static dev.mereo.calculus.Rcc8.DC;
import static dev.mereo.calculus.Rcc8.EC;
import static dev.mereo.calculus.Rcc8.EQ;
import static dev.mereo.calculus.Rcc8.NTPP;
import static dev.mereo.calculus.Rcc8.NTPPI;
import static dev.mereo.calculus.Rcc8.TPP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.HornSubclass;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.NaiveClosure;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final int SAMPLES = CaseCount.scaled("networks", 1000);

  private final Random random = new Random(1);

  @Test
  void verdictsEqualBruteForce() {
    List<Relation> tight = Sample.relations(r -> Sample.HARD.contains(r) && r.bases().size() < 4);
    int consistent = 0;
    int beyondPathConsistency = 0;
    for (int i = 0; i < 2 * SAMPLES; i++) {
      Sample sample = Sample.random(random, 2 + i % 6, 5.5, i % 5 == 0 ? Sample.ANY : tight);
      Optional<Scenario> scenario = Solver.solve(sample.problem());
      assertThat(scenario.isPresent())
          .as("%s", sample)
          .isEqualTo(new BruteForce(sample).isConsistent());
      scenario.ifPresent(sample::verify);
      if (scenario.isPresent()) {
        consistent++;
      } else if (new NaiveClosure(sample.nodes(), sample.constraints()).isConsistent()) {
        beyondPathConsistency++;
      }
    }
    assertThat(consistent).isGreaterThan(SAMPLES / 2);
    assertThat(beyondPathConsistency).isGreaterThan(SAMPLES / 50);
  }

  @Test
  void inH8AVerdictOnTheChordalCompletionEqualsFullPathConsistency() {
    List<Relation> horn = Sample.relations(r -> HornSubclass.contains(r) && !r.isEmpty());
    int consistent = 0;
    for (int i = 0; i < SAMPLES / 5; i++) {
      Sample sample = Sample.random(random, 17 + i % 20, 1 + i % 8, horn);
      Optional<Scenario> scenario = Solver.solve(sample.problem());
      assertThat(scenario.isPresent())
          .isEqualTo(new NaiveClosure(sample.nodes(), sample.constraints()).isConsistent());
      scenario.ifPresent(sample::verify);
      consistent += scenario.isPresent() ? 1 : 0;
    }
    assertThat(consistent).isBetween(SAMPLES / 50, SAMPLES / 5 - SAMPLES / 50);
  }

  @Test
  void repeatsIntersectInEitherDirection() {
    ConstraintProblem problem = new ConstraintProblem(2);
    problem.narrow(0, Relation.of(DC, NTPP), 1);
    problem.narrow(1, Relation.of(EC, NTPPI), 0);
    assertThat(Solver.solve(problem).orElseThrow().relation(0, 1)).isEqualTo(NTPP);
    problem.narrow(0, Relation.of(DC, EC), 1);
    assertThat(Solver.solve(problem)).isEmpty();
  }

  @Test
  void aRegionEqualsItself() {
    assertThat(Solver.solve(new ConstraintProblem(0))).isPresent();
    ConstraintProblem problem = new ConstraintProblem(1);
    problem.narrow(0, Relation.of(DC, EQ), 0);
    assertThat(Solver.solve(problem).orElseThrow().relation(0, 0)).isEqualTo(EQ);
    problem.narrow(0, Relation.of(DC), 0);
    assertThat(Solver.solve(problem)).isEmpty();
  }

  @Test
  void aLongChainUnderAHubNeedsNoMatrix() {
    int last = 50_000;
    ConstraintProblem problem = new ConstraintProblem(last + 2);
    for (int node = 0; node < last; node++) {
      problem.narrow(node, Relation.of(TPP, NTPP), node + 1);
      problem.narrow(node, Relation.of(NTPP, NTPPI), last + 1);
    }
    problem.narrow(0, Relation.of(NTPP, NTPPI, DC), last);
    Scenario scenario = Solver.solve(problem).orElseThrow();
    assertThat(scenario.relation(last, 0)).isEqualTo(NTPPI);
    assertThat(scenario.relation(7, last / 2)).isIn(TPP, NTPP);
    problem.narrow(0, Relation.of(TPP, NTPPI, DC), last);
    assertThat(Solver.solve(problem)).isEmpty();
  }

  @Test
  void stopsWhenCancelled() {
    ConstraintProblem problem = Sample.random(random, 60, 13, Sample.HARD).problem();
    int[] checks = {0};
    assertThatThrownBy(
            () -> Cancellation.during(() -> ++checks[0] > 110, () -> Solver.solve(problem)))
        .isInstanceOf(CancellationException.class);
  }
}
