package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;

/**
 * The tightest relations from one node to chosen targets in a consistent network.
 *
 * <p>After elimination every path has a counterpart, at least as tight, whose ranks first rise and
 * then fall, as in a contraction hierarchy. So one sweep goes up from the source, and one comes
 * down over the ranks that can say something of a target. The rest of the network costs nothing.
 */
final class Sweep {
  private final Elimination elimination;

  /** By rank. */
  private final Labels labels;

  Sweep(Elimination elimination, int source, int... targets) {
    this.elimination = elimination;
    this.labels = ascend(elimination, source);
    int[] ranks = ranksAbove(targets);
    Arrays.sort(ranks);
    for (int i = ranks.length - 1; i >= 0; i--) {
      labels.narrow(ranks[i], fromAbove(ranks[i]));
    }
  }

  /** The tightest relation from the source to one of the targets. */
  Relation relationTo(int target) {
    return labels.get(elimination.rank(target));
  }

  /** By rank, what the rising paths from a node say. They end at kept ranks. */
  static Labels ascend(Elimination elimination, int node) {
    Labels labels = new Labels();
    IntHeapPriorityQueue pending = new IntHeapPriorityQueue();
    labels.narrow(elimination.rank(node), Relation.IDENTITY);
    pending.enqueue(elimination.rank(node));
    while (!pending.isEmpty() && !elimination.isKept(pending.firstInt())) {
      int rank = pending.dequeueInt();
      Relation label = labels.get(rank);
      for (int edge = elimination.firstEdge(rank); edge < elimination.firstEdge(rank + 1); edge++) {
        int above = elimination.above(edge);
        boolean isNew = labels.get(above).isUniversal();
        if (labels.narrow(above, label.compose(elimination.relation(edge))) && isNew) {
          pending.enqueue(above);
        }
      }
    }
    return labels;
  }

  /** The ranks of the targets and of all rising paths from them that say anything. */
  private int[] ranksAbove(int[] targets) {
    Visits visits = new Visits();
    for (int target : targets) {
      visits.add(elimination.rank(target), Relation.IDENTITY);
    }
    for (int i = 0; i < visits.size(); i++) {
      int rank = visits.key(i);
      for (int edge = elimination.firstEdge(rank); edge < elimination.firstEdge(rank + 1); edge++) {
        Relation relation = visits.relation(i).compose(elimination.relation(edge));
        if (!relation.isUniversal()
            && !visits.contains(elimination.above(edge), Relation.IDENTITY)) {
          visits.add(elimination.above(edge), relation);
        }
      }
    }
    return visits.distinctKeys();
  }

  private Relation fromAbove(int rank) {
    Relation result = Relation.UNIVERSAL;
    for (int edge = elimination.firstEdge(rank); edge < elimination.firstEdge(rank + 1); edge++) {
      Relation toAbove = labels.get(elimination.above(edge));
      result = result.intersect(toAbove.compose(elimination.relation(edge).converse()));
    }
    return result;
  }
}
