package dev.mereo.reasoner.internal.elimination;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds the eliminations that answer questions about a consistent network.
 *
 * @param anchored the one that keeps the anchored nodes, if there are anchors
 * @param excluded the constraints that are not in force
 */
public record EliminationPair(
    EliminatedNetwork plain,
    @Nullable EliminatedNetwork anchored,
    BitSet excluded,
    int constraintCount) {

  /** Eliminates the constraints that the adjacency does not exclude, on both cores. */
  public static EliminationPair of(
      Adjacency adjacency, BitSet excluded, @Nullable Anchors anchors) {
    List<Optional<Anchors>> variants =
        anchors == null
            ? List.of(Optional.empty())
            : List.of(Optional.empty(), Optional.of(anchors));
    List<EliminatedNetwork> eliminations =
        Cancellation.mapInParallel(
            variants, kept -> eliminate(adjacency.network(), excluded, kept));
    return new EliminationPair(
        eliminations.get(0),
        anchors == null ? null : eliminations.get(1),
        excluded,
        adjacency.network().constraintCount());
  }

  private static EliminatedNetwork eliminate(
      Network network, BitSet excluded, Optional<Anchors> anchors) {
    Elimination.Kept kept =
        anchors.isEmpty()
            ? null
            : new Elimination.Kept() {
              @Override
              public boolean contains(int node) {
                return anchors.get().isAnchored(node);
              }

              @Override
              public void relate(int[] firsts, Relation relation, int[] seconds) {
                // The diagnosis has tested those pairs.
              }
            };
    return new Elimination(network, excluded, kept).eliminated();
  }

  /**
   * The same for a later state of the network, which has anchors just if this one has.
   *
   * @param moved at least the nodes that have gained or lost their anchors since
   */
  public EliminationPair follow(
      Adjacency adjacency, BitSet nowExcluded, @Nullable Anchors anchors, BitSet moved) {
    Network network = adjacency.network();
    BitSet changed = (BitSet) excluded.clone();
    changed.set(constraintCount, network.constraintCount());
    changed.xor(nowExcluded);
    BiFunction<EliminatedNetwork, Optional<Anchors>, EliminatedNetwork> follow =
        (before, kept) -> {
          try {
            IntPredicate isKept = node -> kept.isPresent() && kept.get().isAnchored(node);
            return IncrementalElimination.follow(before, adjacency, isKept, changed, moved);
          } catch (FullRecomputationRequired e) {
            return eliminate(network, nowExcluded, kept);
          }
        };
    return new EliminationPair(
        follow.apply(plain, Optional.empty()),
        anchored == null ? null : follow.apply(anchored, Optional.ofNullable(anchors)),
        nowExcluded,
        network.constraintCount());
  }

  /** Builds now the tables that the first change would. */
  public void prepareToFork() {
    plain.prepareToFork();
    Optional.ofNullable(anchored).ifPresent(EliminatedNetwork::prepareToFork);
  }
}
