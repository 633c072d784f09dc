package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
  private final Labels labels = new Labels();

  Sweep(Elimination elimination, int source, int... targets) {
    this.elimination = elimination;
    ascend(elimination.rank(source));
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

  private void ascend(int start) {
    IntHeapPriorityQueue pending = new IntHeapPriorityQueue();
    labels.narrow(start, Relation.IDENTITY);
    pending.enqueue(start);
    while (!pending.isEmpty()) {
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
  }

  /**
   * The ranks of the targets and of all rising paths from them that say anything. Paths from
   * different targets cannot be intersected, so a rank is visited once per relation that reaches
   * it.
   */
  private int[] ranksAbove(int[] targets) {
    IntSet targetRanks = new IntOpenHashSet(targets.length);
    IntArrayList ranks = new IntArrayList(targets.length);
    List<Relation> relations = new ArrayList<>(targets.length);
    for (int target : targets) {
      targetRanks.add(elimination.rank(target));
      ranks.add(elimination.rank(target));
      relations.add(Relation.IDENTITY);
    }
    LongSet visited = new LongOpenHashSet();
    for (int i = 0; i < ranks.size(); i++) {
      int rank = ranks.getInt(i);
      for (int edge = elimination.firstEdge(rank); edge < elimination.firstEdge(rank + 1); edge++) {
        int above = elimination.above(edge);
        Relation relation = relations.get(i).compose(elimination.relation(edge));
        if (!relation.isUniversal()
            && !targetRanks.contains(above)
            && visited.add((long) above << Byte.SIZE | Byte.toUnsignedLong(relation.code()))) {
          ranks.add(above);
          relations.add(relation);
        }
      }
    }
    targetRanks.addAll(ranks.subList(targets.length, ranks.size()));
    return targetRanks.toIntArray();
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
