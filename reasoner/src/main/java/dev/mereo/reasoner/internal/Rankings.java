package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Cancellation;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The eliminations that answer questions about a consistent network.
 *
 * @param anchored the one that keeps the anchored nodes, if there are anchors
 * @param excluded the constraints that are not in force
 */
record Rankings(Ranking plain, @Nullable Ranking anchored, BitSet excluded, int constraintCount) {

  /** Eliminates the constraints that the adjacency does not exclude, on both cores. */
  static Rankings of(Adjacency adjacency, BitSet excluded, @Nullable Anchors anchors) {
    List<Optional<Anchors>> kinds =
        anchors == null
            ? List.of(Optional.empty())
            : List.of(Optional.empty(), Optional.of(anchors));
    List<Ranking> rankings =
        Cancellation.mapInParallel(kinds, kept -> eliminate(adjacency.network(), excluded, kept));
    return new Rankings(
        rankings.get(0),
        anchors == null ? null : rankings.get(1),
        excluded,
        adjacency.network().constraintCount());
  }

  private static Ranking eliminate(Network network, BitSet excluded, Optional<Anchors> anchors) {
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
    return new Elimination(network, excluded, kept).ranking();
  }

  /**
   * The same for a later state of the network, which has anchors just if this one has.
   *
   * @param moved at least the nodes that have gained or lost their anchors since
   */
  Rankings follow(
      Adjacency adjacency, BitSet nowExcluded, @Nullable Anchors anchors, BitSet moved) {
    Network network = adjacency.network();
    BitSet changed = (BitSet) excluded.clone();
    changed.set(constraintCount, network.constraintCount());
    changed.xor(nowExcluded);
    BiFunction<Ranking, Optional<Anchors>, Ranking> follow =
        (before, kept) -> {
          try {
            IntPredicate isKept = node -> kept.isPresent() && kept.get().isAnchored(node);
            return Reelimination.follow(before, adjacency, isKept, changed, moved);
          } catch (NotLocal e) {
            return eliminate(network, nowExcluded, kept);
          }
        };
    return new Rankings(
        follow.apply(plain, Optional.empty()),
        anchored == null ? null : follow.apply(anchored, Optional.ofNullable(anchors)),
        nowExcluded,
        network.constraintCount());
  }

  /** Builds now the tables that the first change would. */
  void prepareToFork() {
    plain.prepareToFork();
    Optional.ofNullable(anchored).ifPresent(Ranking::prepareToFork);
  }
}
