package dev.mereo.reasoner.internal.elimination;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Holds the result of an elimination: the <em>rank</em> of each node, which is its position in the
 * order, and the {@link UpwardEdges} of each rank, called its <em>row</em>. Equal nodes share a
 * rank, and kept nodes have the highest.
 *
 * <p>A {@linkplain #fork fork} shares the arrays and holds only what is changed in it. A node added
 * to it goes below all others, at a negative rank, or above them all if it is kept.
 */
public final class EliminatedNetwork {
  private final int[] ranks;
  private final int[] starts;
  private final int[] above;
  private final byte[] relations;
  private final int[] keptNodes;
  private final Inverse inverse;

  private final IntList addedRanks = new IntArrayList();
  private final Int2IntMap movedRanks = new Int2IntOpenHashMap();
  private final IntList addedBelowAll = new IntArrayList();
  private final IntList addedAboveAll = new IntArrayList();
  private final Int2ObjectMap<UpwardEdges> changedRows = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<int[]> addedBelow = new Int2ObjectOpenHashMap<>();

  /**
   * The edges of a rank run from its start to the next one's. Kept nodes are listed highest first.
   */
  EliminatedNetwork(int[] ranks, int[] starts, int[] above, byte[] relations, int[] keptNodes) {
    this.ranks = ranks;
    this.starts = starts;
    this.above = above;
    this.relations = relations;
    this.keptNodes = keptNodes;
    this.inverse = new Inverse();
  }

  private EliminatedNetwork(EliminatedNetwork original) {
    ranks = original.ranks;
    starts = original.starts;
    above = original.above;
    relations = original.relations;
    keptNodes = original.keptNodes;
    inverse = original.inverse;
    addedRanks.addAll(original.addedRanks);
    movedRanks.putAll(original.movedRanks);
    addedBelowAll.addAll(original.addedBelowAll);
    addedAboveAll.addAll(original.addedAboveAll);
    changedRows.putAll(original.changedRows);
    addedBelow.putAll(original.addedBelow);
  }

  /** A copy that one thread may change until it hands it on. */
  EliminatedNetwork fork() {
    prepareToFork();
    return new EliminatedNetwork(this);
  }

  void prepareToFork() {
    inverse.build();
  }

  public int nodeCount() {
    return ranks.length + addedRanks.size();
  }

  public int rank(int node) {
    int first = node < ranks.length ? ranks[node] : addedRanks.getInt(node - ranks.length);
    return movedRanks.isEmpty() ? first : movedRanks.getOrDefault(node, first);
  }

  public int lowestRank() {
    return -addedBelowAll.size();
  }

  public int highestRank() {
    return ranks.length + addedAboveAll.size() - 1;
  }

  public boolean isKept(int rank) {
    return rank >= ranks.length - keptNodes.length;
  }

  public int keptNode(int rank) {
    return rank < ranks.length
        ? keptNodes[ranks.length - 1 - rank]
        : addedAboveAll.getInt(rank - ranks.length);
  }

  public UpwardEdges row(int rank) {
    UpwardEdges changed = changedRows.isEmpty() ? null : changedRows.get(rank);
    if (changed != null) {
      return changed;
    }
    return isOriginal(rank)
        ? new UpwardEdges(above, relations, starts[rank], starts[rank + 1])
        : UpwardEdges.EMPTY;
  }

  private boolean isOriginal(int rank) {
    return rank >= 0 && rank < ranks.length;
  }

  /** How much a further fork has to copy. */
  public int changes() {
    return changedRows.size() + addedRanks.size() + movedRanks.size();
  }

  void addNode(boolean isKept) {
    addedRanks.add(newRank(nodeCount(), isKept));
  }

  /** Gives a node a rank of its own, which has no edges so far. */
  void move(int node, boolean isKept) {
    movedRanks.put(node, newRank(node, isKept));
  }

  private int newRank(int node, boolean isKept) {
    (isKept ? addedAboveAll : addedBelowAll).add(node);
    return isKept ? highestRank() : lowestRank();
  }

  void setEdge(int lower, int higher, Relation relation) {
    UpwardEdges before = row(lower);
    UpwardEdges after = before.with(higher, relation);
    changedRows.put(lower, after);
    if (after.size() > before.size()) {
      int[] earlier = addedBelow.getOrDefault(higher, IntArrays.EMPTY_ARRAY);
      int[] all = Arrays.copyOf(earlier, earlier.length + 1);
      all[earlier.length] = lower;
      addedBelow.put(higher, all);
    }
  }

  /** The nodes that have a rank. Only a fork can tell. */
  IntList nodes(int rank) {
    IntList first =
        isOriginal(rank)
            ? inverse.nodes.get(rank)
            : IntList.of(rank < 0 ? addedBelowAll.getInt(-rank - 1) : keptNode(rank));
    return movedRanks.isEmpty()
        ? first
        : IntArrayList.toList(first.intStream().filter(node -> rank(node) == rank));
  }

  /** The ranks whose rows have an edge to this one, in two parts. Only a fork can tell. */
  List<IntList> below(int rank) {
    return List.of(
        isOriginal(rank) ? inverse.below.get(rank) : IntList.of(),
        IntArrayList.wrap(addedBelow.getOrDefault(rank, IntArrays.EMPTY_ARRAY)));
  }

  /** The original arrays read backwards. A network that never changes does without. */
  private final class Inverse {
    private Groups nodes = Groups.NONE;
    private Groups below = Groups.NONE;

    synchronized void build() {
      if (nodes == Groups.NONE) {
        int[] owners = new int[above.length];
        for (int rank = 0; rank < ranks.length; rank++) {
          Arrays.fill(owners, starts[rank], starts[rank + 1], rank);
        }
        below = new Groups(ranks.length, above, edge -> owners[edge]);
        nodes = new Groups(ranks.length, ranks, node -> node);
      }
    }
  }

  /** Values by key, from a counting sort. */
  private static final class Groups {
    static final Groups NONE = new Groups(0, new int[0], index -> index);

    private final int[] starts;
    private final IntList values;

    Groups(int keyCount, int[] keys, IntUnaryOperator valueAt) {
      starts = new int[keyCount + 1];
      for (int key : keys) {
        starts[key]++;
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      int[] sorted = new int[keys.length];
      for (int i = 0; i < keys.length; i++) {
        sorted[--starts[keys[i]]] = valueAt.applyAsInt(i);
      }
      values = IntArrayList.wrap(sorted);
    }

    IntList get(int key) {
      return values.subList(starts[key], starts[key + 1]);
    }
  }
}
