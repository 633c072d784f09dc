package dev.mereo.reasoner.internal.elimination;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.ArcRoles;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Keeps an {@link EliminatedNetwork} up to date while constraints come and go, as a contraction
 * hierarchy is customised (Dibbelt, Strasser and Wagner, 2016). The order stays. An edge is what is
 * stated of its pair, narrowed through each lower rank that has edges to both ends. So a change
 * only travels upwards, and stops where an edge comes out as it was. The network must be consistent
 * before and after.
 */
final class IncrementalElimination {
  /** Beyond this many steps for one change, the order no longer suits the network. */
  private static final long MOST_WORK = 5_000_000;

  /** Beyond this, copying what has changed costs too much for each fork. */
  private static final int MOST_CHANGES = 100_000;

  private final EliminatedNetwork eliminated;
  private final Adjacency adjacency;
  private final IntPredicate isKept;

  /** Pairs of ranks, by the lower. */
  private final LongSortedSet doubtful = new LongRBTreeSet();

  private long work;

  private IncrementalElimination(
      EliminatedNetwork eliminated, Adjacency adjacency, IntPredicate isKept) {
    this.eliminated = eliminated;
    this.adjacency = adjacency;
    this.isKept = isKept;
  }

  /**
   * A fork of an eliminated network that suits the constraints which the adjacency does not
   * exclude.
   *
   * @param constraints those that have come into force or gone out of it
   * @param nodes at least those that were kept and are not, or the reverse
   * @throws FullRecomputationRequired if a new elimination is the better way
   */
  static EliminatedNetwork follow(
      EliminatedNetwork before,
      Adjacency adjacency,
      IntPredicate isKept,
      BitSet constraints,
      BitSet nodes) {
    FullRecomputationRequired.unless(
        before.changes() < MOST_CHANGES, "much has changed since the elimination");
    IncrementalElimination change = new IncrementalElimination(before.fork(), adjacency, isKept);
    IntStream.range(before.nodeCount(), adjacency.network().nodeCount())
        .forEach(node -> change.eliminated.addNode(isKept.test(node)));
    constraints.stream().forEach(change::doubtConstraint);
    nodes.stream()
        .filter(node -> change.eliminated.isKept(change.eliminated.rank(node)) != isKept.test(node))
        .forEach(change::moveClass);
    constraints.stream().forEach(change::partEquals);
    constraints.stream().forEach(change::doubtConstraint);
    change.recomputeAll();
    return change.eliminated;
  }

  private void doubtConstraint(int constraint) {
    int arc = Network.arcOf(constraint);
    doubt(
        eliminated.rank(adjacency.network().source(arc)),
        eliminated.rank(adjacency.network().target(arc)));
  }

  /** Nodes that share a rank may not be equal without a containment among them. */
  private void partEquals(int constraint) {
    Network network = adjacency.network();
    int arc = Network.arcOf(constraint);
    if (adjacency.isExcluded(constraint)
        && network.source(arc) != network.target(arc)
        && eliminated.rank(network.source(arc)) == eliminated.rank(network.target(arc))
        && (ArcRoles.leadsUp(network.relation(arc)) || ArcRoles.leadsDown(network.relation(arc)))) {
      moveClass(network.source(arc));
    }
  }

  /** Gives a node, and each that shares its rank, a new one. */
  private void moveClass(int node) {
    int[] members = eliminated.nodes(eliminated.rank(node)).toIntArray();
    Arrays.stream(members).forEach(this::doubtEdges);
    Arrays.stream(members).forEach(member -> eliminated.move(member, isKept.test(member)));
    Arrays.stream(members).forEach(this::doubtEdges);
  }

  private void doubtEdges(int node) {
    adjacency.forEachArc(
        node,
        relation -> !relation.isUniversal(),
        (arc, target, relation) -> doubt(eliminated.rank(node), eliminated.rank(target)));
  }

  private void recomputeAll() {
    while (!doubtful.isEmpty()) {
      long pair = doubtful.firstLong();
      doubtful.remove(pair);
      recompute((int) (pair >> Integer.SIZE), (int) pair);
      FullRecomputationRequired.unless(work < MOST_WORK, "the change reaches too many edges");
      Cancellation.check();
    }
  }

  private void doubt(int first, int second) {
    int lower = Math.min(first, second);
    if (first != second && !eliminated.isKept(lower)) {
      doubtful.add((long) lower << Integer.SIZE | Integer.toUnsignedLong(Math.max(first, second)));
    }
  }

  private void recompute(int lower, int higher) {
    UpwardEdges row = eliminated.row(lower);
    Relation before = row.relationTo(higher);
    Relation after = stated(lower, higher).intersect(throughLowerRanks(lower, higher));
    work += row.size();
    if (after == before) {
      return;
    }
    FullRecomputationRequired.unless(!after.isEmpty(), "the network is inconsistent");
    eliminated.setEdge(lower, higher, after);
    for (int edge = 0; edge < row.size(); edge++) {
      Relation onwards = row.relation(edge);
      if (after.converse().compose(onwards) != before.converse().compose(onwards)) {
        doubt(higher, row.above(edge));
      }
    }
  }

  /** Scans the constraints of the rank that has fewer. */
  private Relation stated(int from, int to) {
    if (degree(from) > degree(to)) {
      return stated(/* from= */ to, /* to= */ from).converse();
    }
    Relation[] result = {Relation.UNIVERSAL};
    work += degree(from);
    for (int node : eliminated.nodes(from)) {
      adjacency.extend(
          node,
          Relation.IDENTITY,
          relation -> !relation.isUniversal(),
          (arc, target, relation) -> {
            if (eliminated.rank(target) == to) {
              result[0] = result[0].intersect(relation);
            }
          });
    }
    return result[0];
  }

  private int degree(int rank) {
    return eliminated.nodes(rank).intStream().map(adjacency::degree).sum();
  }

  private Relation throughLowerRanks(int lower, int higher) {
    List<IntList> candidates =
        Collections.min(
            List.of(eliminated.below(lower), eliminated.below(higher)),
            Comparator.comparingInt(parts -> parts.stream().mapToInt(IntList::size).sum()));
    Relation result = Relation.UNIVERSAL;
    for (IntList part : candidates) {
      for (int i = 0; i < part.size(); i++) {
        UpwardEdges row = eliminated.row(part.getInt(i));
        work += row.size();
        result = result.intersect(row.relationTo(lower).converse().compose(row.relationTo(higher)));
      }
    }
    return result;
  }
}
