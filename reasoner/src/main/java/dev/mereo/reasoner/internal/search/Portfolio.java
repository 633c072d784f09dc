package dev.mereo.reasoner.internal.search;

import dev.mereo.reasoner.internal.search.BacktrackingSearch.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * Runs two searches that trade their nogoods after each round: Hamadi, Jabbour, Piette and Sais,
 * "Deterministic parallel DPLL", 2011. Rounds are measured in revisions and not in time, so the
 * result is the same on one core as on two. It costs twice the work of one search at worst.
 */
final class Portfolio {
  /** Most networks are decided within so many revisions, and need no second search. */
  private static final long SOLO = 100_000;

  private static final long ROUND = 20_000;

  private Portfolio() {}

  static Optional<Scenario> solve(ConstraintProblem problem, Executor spare) {
    return solve(problem, spare, SOLO, ROUND);
  }

  static Optional<Scenario> solve(
      ConstraintProblem problem, Executor spare, long solo, long round) {
    ChordalGraph graph = Triangulation.of(problem);
    BacktrackingSearch first = new BacktrackingSearch(problem, graph);
    // An exchange is a restart. So a round must have room for a whole descent.
    long length = Math.max(round, graph.arcLimit());
    Outcome outcome = first.run(solo + length);
    if (outcome != Outcome.UNFINISHED) {
      return answer(first, outcome);
    }
    BacktrackingSearch second = BacktrackingSearch.contrary(problem, graph);
    while (true) {
      List<Nogood> fromFirst = first.lessons();
      List<Nogood> fromSecond = second.lessons();
      long budget = length;
      OptionalTask<Outcome> other =
          OptionalTask.to(spare, () -> playRound(second, fromFirst, budget));
      outcome = playRound(first, fromSecond, budget);
      if (outcome != Outcome.UNFINISHED) {
        other.withdraw();
        return answer(first, outcome);
      }
      if (other.result() != Outcome.UNFINISHED) {
        return answer(second, other.result());
      }
      // Longer rounds keep the search complete, although nogoods are forgotten.
      length += round / 64 + 1;
    }
  }

  private static Outcome playRound(BacktrackingSearch search, List<Nogood> lessons, long budget) {
    search.adopt(lessons);
    return search.run(budget);
  }

  private static Optional<Scenario> answer(BacktrackingSearch search, Outcome outcome) {
    return outcome == Outcome.CONSISTENT ? Optional.of(search.scenario()) : Optional.empty();
  }
}
