package dev.mereo.reasoner.internal.search;

import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * Decides networks over all 256 relations. Each method leaves its problem as it is, always gives
 * the same answer to it, and throws {@link java.util.concurrent.CancellationException} if the work
 * of a thread that it uses is cancelled.
 */
public final class Solver {
  private Solver() {}

  /**
   * A scenario that satisfies a problem, or none if it is inconsistent. It uses only this thread.
   */
  public static Optional<Scenario> solve(ConstraintProblem problem) {
    BacktrackingSearch search = new BacktrackingSearch(problem, Triangulation.of(problem));
    return search.isConsistent() ? Optional.of(search.scenario()) : Optional.empty();
  }

  /**
   * The same verdict, sooner for a hard problem if a second thread is free.
   *
   * @param spare is offered work, which it may start late or never
   */
  public static Optional<Scenario> solve(ConstraintProblem problem, Executor spare) {
    return Portfolio.solve(problem, spare);
  }

  /** The path-consistent network over all pairs, or none if a relation in it is empty. */
  public static Optional<RelationMatrix> pathConsistent(ConstraintProblem problem) {
    ChordalGraph graph = ChordalGraph.complete(problem.nodeCount());
    BacktrackingSearch search = new BacktrackingSearch(problem, graph);
    return search.close()
        ? Optional.of(new RelationMatrix(graph, search.labels()))
        : Optional.empty();
  }

  /**
   * The base relations that each pair has in some solution, or none if there is no solution.
   *
   * @param spare is offered work, which it may start late or never
   */
  public static Optional<RelationMatrix> minimal(ConstraintProblem problem, Executor spare) {
    return MinimalNetwork.of(problem, spare);
  }
}
