package dev.mereo.reasoner.internal.elimination;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.NodeLabels;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;

/**
 * Computes the minimal labels from one node to chosen targets in a consistent network.
 *
 * <p>After elimination every path has a counterpart, at least as tight, whose ranks first rise and
 * then fall, as in a contraction hierarchy. So one sweep goes up from the source, and one comes
 * down over the ranks that can say something of a target. The rest of the network costs nothing.
 */
public final class Sweep {
  private final EliminatedNetwork eliminated;

  /** By rank. */
  private final NodeLabels labels;

  public Sweep(EliminatedNetwork eliminated, int source, int... targets) {
    this.eliminated = eliminated;
    this.labels = ascend(eliminated, source);
    int[] ranks = ranksAbove(targets);
    Arrays.sort(ranks);
    for (int i = ranks.length - 1; i >= 0; i--) {
      Cancellation.check();
      labels.narrow(ranks[i], fromAbove(ranks[i]));
    }
  }

  /** The minimal label from the source to one of the targets. */
  public Relation relationTo(int target) {
    return labels.get(eliminated.rank(target));
  }

  /** By rank, what the rising paths from a node say. They end at kept ranks. */
  public static NodeLabels ascend(EliminatedNetwork eliminated, int node) {
    NodeLabels labels = new NodeLabels();
    IntHeapPriorityQueue pending = new IntHeapPriorityQueue();
    labels.narrow(eliminated.rank(node), Relation.IDENTITY);
    pending.enqueue(eliminated.rank(node));
    while (!pending.isEmpty() && !eliminated.isKept(pending.firstInt())) {
      int rank = pending.dequeueInt();
      Relation label = labels.get(rank);
      UpwardEdges row = eliminated.row(rank);
      for (int edge = 0; edge < row.size(); edge++) {
        int above = row.above(edge);
        boolean isNew = labels.get(above).isUniversal();
        if (labels.narrow(above, label.compose(row.relation(edge))) && isNew) {
          pending.enqueue(above);
        }
      }
    }
    return labels;
  }

  /** The ranks of the targets and of all rising paths from them that say anything. */
  private int[] ranksAbove(int[] targets) {
    SearchQueue visits = new SearchQueue();
    for (int target : targets) {
      visits.add(eliminated.rank(target), Relation.IDENTITY);
    }
    for (int i = 0; i < visits.size(); i++) {
      int rank = visits.key(i);
      UpwardEdges row = eliminated.row(rank);
      for (int edge = 0; edge < row.size(); edge++) {
        Relation relation = visits.relation(i).compose(row.relation(edge));
        if (!relation.isUniversal() && !visits.contains(row.above(edge), Relation.IDENTITY)) {
          visits.add(row.above(edge), relation);
        }
      }
    }
    return visits.distinctKeys();
  }

  private Relation fromAbove(int rank) {
    Relation result = Relation.UNIVERSAL;
    UpwardEdges row = eliminated.row(rank);
    for (int edge = 0; edge < row.size(); edge++) {
      Relation toAbove = labels.get(row.above(edge));
      result = result.intersect(toAbove.compose(row.relation(edge).converse()));
    }
    return result;
  }
}
