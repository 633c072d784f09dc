package dev.mereo.reasoner.internal.search;

import dev.mereo.base.internal.Cancellation;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Finds the base relations that each pair has in some solution: Amaneddine, Condotta and Sioutis,
 * "Efficient approach to solve the minimal labeling problem", 2013. It costs up to eight searches
 * for each pair. But they keep their nogoods, and one solution is made to witness many pairs.
 *
 * <p>Two searches may work from opposite ends. There is one answer, so their pace cannot show.
 */
final class MinimalNetwork {
  private static final int FOUND = 8;

  private final ChordalGraph graph;

  /** For each edge, the base relations that are in doubt, and above them those that were found. */
  private final AtomicIntegerArray states;

  private MinimalNetwork(ChordalGraph graph, byte[] closure) {
    this.graph = graph;
    states = new AtomicIntegerArray(closure.length);
    for (int arc = 0; arc < closure.length; arc++) {
      states.setPlain(arc, graph.edge(arc) == arc ? closure[arc] & AlgebraTables.ALL : 0);
    }
  }

  static Optional<RelationMatrix> of(ConstraintProblem problem, Executor spare) {
    ChordalGraph graph = ChordalGraph.complete(problem.nodeCount());
    BacktrackingSearch search = new BacktrackingSearch(problem, graph);
    if (!search.close()) {
      return Optional.empty();
    }
    MinimalNetwork network = new MinimalNetwork(graph, search.labels());
    if (!search.isConsistent()) {
      return Optional.empty();
    }
    OptionalTask<Boolean> other = OptionalTask.to(spare, () -> network.settleFromTheEnd(problem));
    for (int edge = 0; edge < graph.arcLimit(); edge++) {
      network.settle(search, edge, 1);
    }
    other.result();
    return Optional.of(network.matrix());
  }

  /** Says whether there was anything left to do. */
  private boolean settleFromTheEnd(ConstraintProblem problem) {
    int edge = graph.arcLimit() - 1;
    while (edge >= 0 && doubts(edge) == 0) {
      edge--;
    }
    if (edge < 0) {
      return false;
    }
    BacktrackingSearch search = BacktrackingSearch.contrary(problem, graph);
    for (; edge >= 0; edge--) {
      settle(search, edge, -1);
    }
    return true;
  }

  private void settle(BacktrackingSearch search, int edge, int direction) {
    for (int doubts = doubts(edge); doubts != 0; doubts = doubts(edge)) {
      Cancellation.check();
      if (probe(search, edge, doubts)) {
        // What the solution still leaves open is cheap to try, and is then witnessed as well.
        for (int next = edge; next >= 0 && next < graph.arcLimit(); next += direction) {
          int open = doubts(next) & search.label(next);
          if (open != 0 && !probe(search, next, open)) {
            break;
          }
        }
      }
    }
  }

  /** Settles one of some base relations, and says whether it is possible. */
  private boolean probe(BacktrackingSearch search, int edge, int bases) {
    int base = Integer.highestOneBit(bases);
    boolean possible = search.admits(edge, base);
    int found = possible ? base << FOUND : 0;
    states.updateAndGet(edge, state -> (state & ~base) | found);
    return possible;
  }

  private int doubts(int edge) {
    return states.get(edge) & AlgebraTables.ALL;
  }

  private RelationMatrix matrix() {
    byte[] labels = new byte[graph.arcLimit()];
    for (int arc = 0; arc < labels.length; arc++) {
      int found = states.get(graph.edge(arc)) >> FOUND;
      labels[arc] = (byte) (graph.edge(arc) == arc ? found : AlgebraTables.converse(found));
    }
    return new RelationMatrix(graph, labels);
  }
}
