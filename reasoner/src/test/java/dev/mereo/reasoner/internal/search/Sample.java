package dev.mereo.reasoner.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A network as the tests see it. */
record Sample(int nodes, List<Constraint> constraints) {
  static final List<Relation> ANY = relations(relation -> !relation.isEmpty());

  /** The relations that path consistency says least about: a part one way or the other. */
  static final List<Relation> HARD =
      relations(
          relation ->
              !relation.allows(Rcc8.PO)
                  && !relation.contradicts(Relation.of(Rcc8.TPP, Rcc8.NTPP))
                  && !relation.contradicts(Relation.of(Rcc8.TPPI, Rcc8.NTPPI)));

  static List<Relation> relations(Predicate<Relation> wanted) {
    return IntStream.range(0, 256)
        .mapToObj(code -> Relation.ofCode((byte) code))
        .filter(wanted)
        .toList();
  }

  static Sample random(Random random, int nodes, double degree, List<Relation> relations) {
    List<Constraint> constraints = new ArrayList<>();
    for (int from = 0; from < nodes; from++) {
      for (int to = from + 1; to < nodes; to++) {
        if (random.nextDouble() * (nodes - 1) < degree) {
          Relation relation = relations.get(random.nextInt(relations.size()));
          constraints.add(
              random.nextBoolean()
                  ? new Constraint(from, relation, to)
                  : new Constraint(to, relation, from));
        }
      }
    }
    return new Sample(nodes, constraints);
  }

  ConstraintProblem problem() {
    ConstraintProblem problem = new ConstraintProblem(nodes);
    constraints.forEach(c -> problem.narrow(c.from(), c.relation(), c.to()));
    return problem;
  }

  /** The relation of each pair, with the lesser node first. */
  List<Relation> pairs(BiFunction<Integer, Integer, Relation> relations) {
    List<Relation> all = new ArrayList<>();
    for (int from = 0; from < nodes; from++) {
      for (int to = from + 1; to < nodes; to++) {
        all.add(relations.apply(from, to));
      }
    }
    return all;
  }

  /** Checks every constraint and every triangle, with none of the solver's code. */
  void verify(Scenario scenario) {
    assertThat(constraints).allMatch(c -> c.relation().allows(scenario.relation(c.from(), c.to())));
    Relation[][] matrix = new Relation[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        matrix[i][j] = Relation.of(scenario.relation(i, j));
      }
    }
    boolean closed = true;
    for (int i = 0; i < nodes; i++) {
      closed &= matrix[i][i] == Relation.IDENTITY;
      for (int j = 0; j < nodes; j++) {
        closed &= matrix[i][j] == matrix[j][i].converse();
        for (int k = 0; k < nodes; k++) {
          closed &= matrix[i][k].implies(matrix[i][j].compose(matrix[j][k]));
        }
      }
    }
    assertThat(closed).as("the scenario of %s is consistent", this).isTrue();
  }
}
