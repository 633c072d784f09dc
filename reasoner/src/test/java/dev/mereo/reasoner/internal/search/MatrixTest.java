package dev.mereo.reasoner.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveClosure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

/** The path-consistent network and the minimal one. */
class MatrixTest {
  private static final int SAMPLES = CaseCount.scaled("networks", 1000) / 5;
  private static final List<Executor> SPARES =
      List.of(work -> {}, Runnable::run, ForkJoinPool.commonPool());

  private final Random random = new Random(2);

  @Test
  void pathConsistencyEqualsTheNaiveClosure() {
    int closed = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int nodes = i % 50 == 0 ? 70 : 1 + i % 20;
      Sample sample = Sample.random(random, nodes, 3 + i % 9, Sample.ANY);
      NaiveClosure expected = new NaiveClosure(nodes, sample.constraints());
      Optional<RelationMatrix> matrix = Solver.pathConsistent(sample.problem());
      assertThat(matrix.isPresent()).isEqualTo(expected.isConsistent());
      if (matrix.isPresent()) {
        closed++;
        assertThat(sample.pairs(matrix.get()::relation))
            .isEqualTo(sample.pairs(expected::relation));
      }
    }
    assertThat(closed).isBetween(SAMPLES / 4, SAMPLES - SAMPLES / 10);
  }

  @Test
  void theMinimalRelationsEqualBruteForce() {
    int tighter = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Sample sample = Sample.random(random, 2 + i % 5, 5, i % 3 == 0 ? Sample.ANY : Sample.HARD);
      BruteForce expected = new BruteForce(sample);
      Optional<RelationMatrix> minimal =
          Solver.minimal(sample.problem(), SPARES.get(i % SPARES.size()));
      assertThat(minimal.isPresent()).isEqualTo(expected.isConsistent());
      if (minimal.isPresent()) {
        List<Relation> tightest = sample.pairs(minimal.get()::relation);
        assertThat(tightest).as("%s", sample).isEqualTo(sample.pairs(expected::minimal));
        NaiveClosure closure = new NaiveClosure(sample.nodes(), sample.constraints());
        tighter += tightest.equals(sample.pairs(closure::relation)) ? 0 : 1;
      }
    }
    assertThat(tighter).isGreaterThan(SAMPLES / 20);
  }

  /** Too large for brute force, and large enough for nogoods to be carried from pair to pair. */
  @Test
  void theMinimalRelationsEqualAFreshSearchForEach() {
    int consistent = 0;
    for (int i = 0; i < SAMPLES / 30; i++) {
      Sample sample = Sample.random(random, 17, 9, Sample.HARD);
      Optional<RelationMatrix> minimal =
          Solver.minimal(sample.problem(), SPARES.get(i % SPARES.size()));
      if (minimal.isPresent()) {
        consistent++;
        assertThat(sample.pairs(minimal.get()::relation))
            .isEqualTo(sample.pairs((from, to) -> searchForEach(sample, from, to)));
      }
    }
    assertThat(consistent).isGreaterThan(1);
  }

  private static Relation searchForEach(Sample sample, int from, int to) {
    Relation found = Relation.EMPTY;
    for (Rcc8 base : Rcc8.values()) {
      List<Constraint> constraints = new ArrayList<>(sample.constraints());
      constraints.add(new Constraint(from, Relation.of(base), to));
      if (Solver.solve(new Sample(sample.nodes(), constraints).problem()).isPresent()) {
        found = found.union(Relation.of(base));
      }
    }
    return found;
  }
}
