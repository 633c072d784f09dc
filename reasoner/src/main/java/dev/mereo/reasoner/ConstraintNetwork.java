package dev.mereo.reasoner;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.search.ConstraintProblem;
import dev.mereo.reasoner.internal.search.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Regions, and constraints on the relations between them. Immutable, and safe for concurrent use.
 *
 * @param <N> the type of the nodes, which are told apart by {@code equals} and must not change
 */
public final class ConstraintNetwork<N> {
  private final NodeNumbers<N> nodes;

  /** For each constraint, the numbers of its two nodes. */
  private final int[] ends;

  private final byte[] relations;

  private ConstraintNetwork(Builder<N> builder) {
    nodes = builder.nodes.copy();
    ends = Arrays.copyOf(builder.ends, 2 * builder.size);
    relations = Arrays.copyOf(builder.relations, builder.size);
  }

  /** Starts a network whose nodes are whatever is mentioned to the builder. */
  public static <N> Builder<N> builder() {
    return new Builder<>(new NodeNumbers.ByMention<>());
  }

  /**
   * Starts a network whose nodes are 0 to {@code nodeCount - 1}. Its builder refuses any other.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public static Builder<Integer> numbered(int nodeCount) {
    if (nodeCount < 0) {
      throw new IllegalArgumentException("a negative number of nodes: " + nodeCount);
    }
    return new Builder<>(new NodeNumbers.ByValue(nodeCount));
  }

  /** The nodes, in the order of their first mention or of their numbers. */
  public List<N> nodes() {
    return nodes;
  }

  /** The constraints, in the order in which they were added. */
  public List<Rcc8Constraint<N>> constraints() {
    return constraints(IntStream.range(0, relations.length));
  }

  /** Decides whether the network is consistent, on this thread and with no time limit. */
  public Consistency<N> decide() {
    return decide(SearchOptions.defaults());
  }

  /**
   * Decides whether the network is consistent. The options hold for each question to the result as
   * well.
   *
   * @throws CancellationException if the time is up or the thread is interrupted
   */
  public Consistency<N> decide(SearchOptions options) {
    return options
        .answer(spare -> Solver.solve(asProblem(), spare))
        .<Consistency<N>>map(scenario -> new ConsistentNetwork<>(this, scenario, options))
        .orElseGet(() -> new InconsistentNetwork<>(this, options));
  }

  /**
   * What path consistency (algebraic closure) leaves of each pair, or nothing if it empties one. It
   * needs no search, but memory for all pairs. A result proves neither that the network is
   * consistent nor that the labels are minimal.
   *
   * @throws CancellationException if the time is up or the thread is interrupted
   */
  public Optional<Labelling<N>> pathConsistentLabels(SearchOptions options) {
    return options
        .answer(spare -> Solver.pathConsistent(asProblem()))
        .map(matrix -> new Labelling<>(nodes, matrix::relation));
  }

  NodeNumbers<N> numbers() {
    return nodes;
  }

  /** The constraints at some positions, each once and in the order of the network. */
  List<Rcc8Constraint<N>> constraints(IntStream positions) {
    return positions
        .sorted()
        .distinct()
        .mapToObj(
            c ->
                new Rcc8Constraint<>(
                    nodes.get(ends[2 * c]),
                    Relation.ofCode(relations[c]),
                    nodes.get(ends[2 * c + 1])))
        .toList();
  }

  ConstraintProblem asProblem() {
    ConstraintProblem problem = new ConstraintProblem(nodes.size());
    for (int c = 0; c < relations.length; c++) {
      problem.narrow(ends[2 * c], Relation.ofCode(relations[c]), ends[2 * c + 1]);
    }
    return problem;
  }

  Network asNetwork() {
    Network.Builder network = Network.builder(nodes.size());
    for (int c = 0; c < relations.length; c++) {
      network.add(ends[2 * c], Relation.ofCode(relations[c]), ends[2 * c + 1]);
    }
    return network.build();
  }

  /**
   * Collects nodes and constraints. It can be added to after {@link #build}, which leaves the
   * networks that it has built alone.
   *
   * @param <N> the type of the nodes
   */
  public static final class Builder<N> {
    private final NodeNumbers<N> nodes;
    private int[] ends = new int[32];
    private byte[] relations = new byte[16];
    private int size;

    private Builder(NodeNumbers<N> nodes) {
      this.nodes = nodes;
    }

    /** Adds a node, which only one that is in no constraint needs. */
    public Builder<N> addNode(N node) {
      nodes.register(node);
      return this;
    }

    /** Adds a constraint and its nodes. It holds along with any others on the same pair. */
    public Builder<N> add(N from, Relation relation, N to) {
      if (size == relations.length) {
        relations = Arrays.copyOf(relations, 2 * size);
        ends = Arrays.copyOf(ends, 4 * size);
      }
      relations[size] = Objects.requireNonNull(relation, "relation").code();
      ends[2 * size] = nodes.register(from);
      ends[2 * size + 1] = nodes.register(to);
      size++;
      return this;
    }

    /** The network of all that has been added so far. */
    public ConstraintNetwork<N> build() {
      return new ConstraintNetwork<>(this);
    }
  }
}
