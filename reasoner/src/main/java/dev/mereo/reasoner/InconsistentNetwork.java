package dev.mereo.reasoner;

import dev.mereo.reasoner.internal.Closure;
import dev.mereo.reasoner.internal.network.Chain;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * A network that has no solution.
 *
 * @param <N> the type of the nodes
 */
public final class InconsistentNetwork<N> implements Consistency<N> {
  private final ConstraintNetwork<N> network;
  private final SearchOptions options;

  InconsistentNetwork(ConstraintNetwork<N> network, SearchOptions options) {
    this.network = network;
    this.options = options;
  }

  @Override
  public boolean isConsistent() {
    return false;
  }

  /**
   * Searches for one or more minimal inconsistent subsets of the constraints. There may be others,
   * but the network is consistent without the constraints of these.
   *
   * @throws CancellationException as the {@link SearchOptions} of the decision say
   */
  public List<List<Rcc8Constraint<N>>> minimalConflicts() {
    Closure closure =
        options.answer(spare -> new Closure(network.asNetwork(), Integer::compare, null));
    return Stream.concat(
            closure.conflicts().stream().map(Chain::links), closure.disjunctiveConflicts().stream())
        .map(links -> network.constraints(links.stream().mapToInt(Chain.Link::constraint)))
        .distinct()
        .toList();
  }
}
