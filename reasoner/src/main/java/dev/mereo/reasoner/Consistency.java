package dev.mereo.reasoner;

/**
 * The outcome of deciding a network. Only a {@link ConsistentNetwork} has labels, and only an
 * {@link InconsistentNetwork} has conflicts. Both are for one thread at a time.
 *
 * @param <N> the type of the nodes
 */
public sealed interface Consistency<N> permits ConsistentNetwork, InconsistentNetwork {
  /** Whether there are regions that satisfy all the constraints. */
  boolean isConsistent();
}
