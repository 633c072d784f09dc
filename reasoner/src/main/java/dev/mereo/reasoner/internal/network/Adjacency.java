package dev.mereo.reasoner.internal.network;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * Lists the arcs that leave each node, grouped by relation. A search decides once per group whether
 * to follow it, so a hub costs nothing when its 100,000 children are of no interest.
 */
public final class Adjacency {
  /** Receives an arc, the node it leads to, and the relation of the walk that ends with it. */
  public interface Visitor {
    void visit(int arc, int target, Relation relation);
  }

  private final Network network;
  private final BitSet excluded;
  private final int[] starts;
  private final int[] arcs;

  /** By node, the arcs of the constraints that were added to a fork. */
  private final Int2ObjectMap<int[]> added;

  /** The set of excluded constraints is read on every use, so it may grow. */
  public Adjacency(Network network, BitSet excluded) {
    this.network = network;
    this.excluded = excluded;
    int[] byRelation =
        sort(i -> i, arc -> Byte.toUnsignedInt(network.relation(arc).code()), new int[256 + 1]);
    starts = new int[network.nodeCount() + 1];
    arcs = sort(i -> byRelation[i], network::source, starts);
    added = Int2ObjectMaps.emptyMap();
  }

  private Adjacency(
      Adjacency original, Network network, BitSet excluded, Int2ObjectMap<int[]> added) {
    this.network = network;
    this.excluded = excluded;
    this.starts = original.starts;
    this.arcs = original.arcs;
    this.added = added;
  }

  /** A copy for a fork of the network. */
  public Adjacency fork(Network forked, BitSet nowExcluded) {
    return new Adjacency(this, forked, nowExcluded, new Int2ObjectOpenHashMap<>(added));
  }

  /** A view with other constraints excluded. */
  public Adjacency excluding(BitSet others) {
    return new Adjacency(this, network, others, added);
  }

  /** Takes in a constraint that was added to the network of a fork. */
  public void link(int constraint) {
    for (int arc :
        new int[] {Network.arcOf(constraint), Network.reverse(Network.arcOf(constraint))}) {
      int[] earlier = addedTo(network.source(arc));
      int[] all = Arrays.copyOf(earlier, earlier.length + 1);
      all[earlier.length] = arc;
      added.put(network.source(arc), all);
    }
  }

  private int[] addedTo(int node) {
    return added.getOrDefault(node, IntArrays.EMPTY_ARRAY);
  }

  /** Where the original arcs of a node start. An added node has none. */
  private int start(int node) {
    return starts[Math.min(node, starts.length - 1)];
  }

  public boolean isExcluded(int constraint) {
    return excluded.get(constraint);
  }

  /** Visits the arcs that leave a node with a wanted relation. */
  public void forEachArc(int node, Predicate<Relation> wanted, Visitor visitor) {
    extend(node, Relation.IDENTITY, wanted, visitor);
  }

  /** Whether a node has an arc with a wanted relation. It is quick for one that has many. */
  public boolean hasArc(int node, Predicate<Relation> wanted) {
    boolean[] isFound = {false};
    extend(
        node,
        Relation.IDENTITY,
        wanted,
        (arc, target, relation) -> isFound[0] = true,
        () -> isFound[0]);
    return isFound[0];
  }

  /** A stable counting sort of all arcs, which leaves each key's first position in offsets. */
  private int[] sort(IntUnaryOperator arcAt, IntUnaryOperator key, int[] offsets) {
    int[] sorted = new int[network.arcCount()];
    for (int arc = 0; arc < sorted.length; arc++) {
      offsets[key.applyAsInt(arc)]++;
    }
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] += offsets[i - 1];
    }
    for (int i = sorted.length - 1; i >= 0; i--) {
      int arc = arcAt.applyAsInt(i);
      sorted[--offsets[key.applyAsInt(arc)]] = arc;
    }
    return sorted;
  }

  public Network network() {
    return network;
  }

  /** The number of arcs that leave the node, excluded ones too. */
  public int degree(int node) {
    return start(node + 1) - start(node) + addedTo(node).length;
  }

  /** Extends a walk that has reached the node by each arc that gives a wanted relation. */
  public void extend(int node, Relation soFar, Predicate<Relation> wanted, Visitor visitor) {
    extend(node, soFar, wanted, visitor, () -> false);
  }

  /** The same, but it may leave off at a hub once the search has had enough. */
  public void extend(
      int node,
      Relation soFar,
      Predicate<Relation> wanted,
      Visitor visitor,
      BooleanSupplier isDone) {
    Cancellation.check();
    for (int arc : addedTo(node)) {
      Relation extended = soFar.compose(network.relation(arc));
      if (wanted.test(extended) && !excluded.get(Network.constraintOf(arc))) {
        visitor.visit(arc, network.target(arc), extended);
      }
    }
    int end = start(node + 1);
    int i = start(node);
    while (i < end) {
      int groupEnd = groupEnd(i, end);
      Relation extended = soFar.compose(network.relation(arcs[i]));
      if (wanted.test(extended)) {
        for (; i < groupEnd && !isDone.getAsBoolean(); i++) {
          if (!excluded.get(Network.constraintOf(arcs[i]))) {
            visitor.visit(arcs[i], network.target(arcs[i]), extended);
          }
        }
      }
      i = groupEnd;
    }
  }

  private int groupEnd(int start, int end) {
    Relation relation = network.relation(arcs[start]);
    int low = start + 1;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (network.relation(arcs[middle]) == relation) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
