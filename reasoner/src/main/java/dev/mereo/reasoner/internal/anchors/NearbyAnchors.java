package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.collect.BoundedMemo;
import dev.mereo.reasoner.internal.network.Anchors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Finds the anchored nodes that may be connected to a given one. All the provinces of a country ask
 * for the geometries that hold it, so what took a long search is remembered. Safe for concurrent
 * use.
 */
public final class NearbyAnchors {
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  /** A search that finds more than this is not repeated. */
  private static final int MANY = 256;

  private final Anchors anchors;
  private final BoundedMemo<Integer, int[]> near = new BoundedMemo<>(nodes -> nodes.length);
  private final BoundedMemo<Integer, int[]> wholes = new BoundedMemo<>(nodes -> nodes.length);

  NearbyAnchors(Anchors anchors) {
    this.anchors = anchors;
  }

  /**
   * At least the anchored nodes to which the anchors give a node one of some base relations, DC
   * apart. The caller must not change the array.
   *
   * @param isShared whether other searches are likely to ask the same
   */
  public int[] of(int node, Relation possible, boolean isShared) {
    if (!possible.implies(PART_OF)) {
      return near(node);
    }
    return isShared ? wholes.get(node, this::around) : around(node);
  }

  /** Whether a quick test leaves it open that one of those nodes has such a relation. */
  public boolean allow(int node, Relation possible, int other) {
    return !possible.implies(PART_OF.converse()) || anchors.mayBePart(other, node);
  }

  private int[] around(int node) {
    return collect(visitor -> anchors.forEachAround(node, visitor));
  }

  /** All that {@link Anchors#forEachNear} gives, in ascending order. */
  int[] near(int node) {
    int[] nodes = near.find(node);
    if (nodes == null) {
      nodes = collect(visitor -> anchors.forEachNear(node, visitor));
      Arrays.sort(nodes);
      if (nodes.length > MANY) {
        near.put(node, nodes);
      }
    }
    return nodes;
  }

  private static int[] collect(Consumer<IntConsumer> search) {
    IntList found = new IntArrayList();
    search.accept(found::add);
    return found.toIntArray();
  }
}
