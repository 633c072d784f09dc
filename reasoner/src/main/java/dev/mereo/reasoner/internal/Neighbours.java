package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The anchored nodes that may be connected to one. All the provinces of a country ask for the
 * outlines that hold it, so what took a long search is remembered. Safe for concurrent use.
 */
final class Neighbours {
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  /** A search that finds more than this is not repeated. */
  private static final int MANY = 256;

  /** How many stated parts of a node are looked at, for one that is anchored inside it. */
  private static final int PARTS_TRIED = 32;

  private final Paths paths;
  private final Anchors anchors;
  private final Memo<Integer, int[]> near = new Memo<>(nodes -> nodes.length);
  private final Memo<Integer, int[]> wholes = new Memo<>(nodes -> nodes.length);

  Neighbours(Paths paths, Anchors anchors) {
    this.paths = paths;
    this.anchors = anchors;
  }

  /**
   * At least the anchored nodes to which the anchors give a node one of some base relations, DC
   * apart. The caller must not change the array.
   *
   * @param isShared whether other searches are likely to ask the same
   */
  int[] of(int node, Relation possible, boolean isShared) {
    if (!possible.implies(PART_OF)) {
      return near(node);
    }
    return isShared ? wholes.get(node, this::around) : around(node);
  }

  /** Whether a quick test leaves it open that one of those nodes has such a relation. */
  boolean allow(int node, Relation possible, int other) {
    return !possible.implies(PART_OF.converse()) || anchors.mayBePart(other, node);
  }

  /** What holds an outline holds each town in it, and far fewer nodes are near the town. */
  private int[] around(int node) {
    return search(partOf(node), other -> anchors.mayBePart(node, other));
  }

  /** An anchored node that the anchors put inside the given one, which will do if none is found. */
  private int partOf(int node) {
    IntArrayList pending = IntArrayList.of(node);
    for (int tried = 0; tried < PARTS_TRIED && !pending.isEmpty(); tried++) {
      int part = pending.popInt();
      if (part != node
          && anchors.isAnchored(part)
          && anchors.between(part, node).implies(PART_OF)) {
        return part;
      }
      int enough = pending.size() + PARTS_TRIED;
      paths
          .adjacency()
          .extend(
              part,
              Relation.IDENTITY,
              relation -> relation.implies(PART_OF.converse()),
              (arc, other, relation) -> pending.push(other),
              () -> pending.size() >= enough);
    }
    return node;
  }

  /** All that {@link Anchors#forEachNear} gives, in ascending order. */
  int[] near(int node) {
    int[] nodes = near.find(node);
    if (nodes == null) {
      nodes = search(node, other -> true);
      Arrays.sort(nodes);
      if (nodes.length > MANY) {
        near.put(node, nodes);
      }
    }
    return nodes;
  }

  private int[] search(int node, IntPredicate isPossible) {
    IntList found = new IntArrayList();
    anchors.forEachNear(
        node,
        other -> {
          if (isPossible.test(other)) {
            found.add(other);
          }
        });
    return found.toIntArray();
  }
}
