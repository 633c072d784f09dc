package dev.mereo.reasoner;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.MinimalLabels;
import dev.mereo.reasoner.internal.search.RelationMatrix;
import dev.mereo.reasoner.internal.search.Scenario;
import dev.mereo.reasoner.internal.search.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a network that has a solution. For one thread at a time.
 *
 * <p>A method that takes nodes throws {@link IllegalArgumentException} if the network lacks one.
 * All but {@link #scenario} may search, and throw {@link CancellationException} as the {@link
 * SearchOptions} of the decision say.
 *
 * @param <N> the type of the nodes
 */
public final class ConsistentNetwork<N> implements Consistency<N> {
  private final ConstraintNetwork<N> network;
  private final NodeNumbers<N> nodes;
  private final Scenario scenario;
  private final SearchOptions options;
  private @Nullable MinimalLabels labels;

  ConsistentNetwork(ConstraintNetwork<N> network, Scenario scenario, SearchOptions options) {
    this.network = network;
    this.nodes = network.numbers();
    this.scenario = scenario;
    this.options = options;
  }

  @Override
  public boolean isConsistent() {
    return true;
  }

  /** One solution: a single base relation for every pair, such that all can hold together. */
  public Labelling<N> scenario() {
    return new Labelling<>(nodes, (from, to) -> Relation.of(scenario.relation(from, to)));
  }

  /** The base relations that one node has to another in some solution. It is never empty. */
  public Relation minimalLabel(N from, N to) {
    int source = nodes.numberOf(from);
    int target = nodes.numberOf(to);
    return options.answer(spare -> labels().label(source, target));
  }

  /**
   * The minimal labels of all pairs. That is quicker than asking for each in a small, hard network,
   * but needs memory for all pairs.
   */
  public Labelling<N> minimalNetwork() {
    RelationMatrix matrix =
        options.answer(spare -> Solver.minimal(network.asProblem(), spare)).orElseThrow();
    return new Labelling<>(nodes, matrix::relation);
  }

  /**
   * Constraints that alone give a pair its minimal label, and of which none can be left out. It is
   * empty if the label is the universal relation, or the nodes are the same.
   */
  public List<Rcc8Constraint<N>> justification(N from, N to) {
    int source = nodes.numberOf(from);
    int target = nodes.numberOf(to);
    return network.constraints(
        Arrays.stream(options.<int[]>answer(spare -> labels().justification(source, target))));
  }

  private MinimalLabels labels() {
    if (labels == null) {
      labels = new MinimalLabels(network.asNetwork());
    }
    return labels;
  }
}
