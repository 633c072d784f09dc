package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.elimination.EliminatedNetwork;
import dev.mereo.reasoner.internal.elimination.Sweep;
import dev.mereo.reasoner.internal.elimination.UpwardEdges;
import dev.mereo.reasoner.internal.network.NodeLabels;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Holds the gates of one node, their <em>owner</em>: the anchored nodes that it reaches through
 * unanchored ones, and its relations to them.
 */
public final class GateNodes {
  private final int owner;
  private final int[] nodes;

  /** For each gate, the position of its relation among the distinct ones. */
  private final byte[] groups;

  private final byte[] relations;
  private final int[] counts;

  /** An anchored node is its own gate. */
  GateNodes(int anchored) {
    owner = anchored;
    nodes = new int[] {anchored};
    groups = new byte[1];
    relations = new byte[] {Relation.IDENTITY.code()};
    counts = new int[] {1};
  }

  /** Reads them off an elimination that kept the anchored nodes. */
  GateNodes(EliminatedNetwork eliminated, int node) {
    owner = node;
    NodeLabels byRank = Sweep.ascend(eliminated, node);
    IntList kept = new IntArrayList(byRank.size());
    for (int rank : byRank.keys()) {
      if (eliminated.isKept(rank)) {
        kept.add(eliminated.keptNode(rank));
      }
    }
    nodes = kept.toIntArray();
    Arrays.sort(nodes);
    groups = new byte[nodes.length];
    ByteList distinct = new ByteArrayList();
    for (int i = 0; i < nodes.length; i++) {
      byte code = byRank.get(eliminated.rank(nodes[i])).code();
      if (!distinct.contains(code)) {
        distinct.add(code);
      }
      groups[i] = (byte) distinct.indexOf(code);
    }
    relations = distinct.toByteArray();
    counts = new int[relations.length];
    for (byte group : groups) {
      counts[group]++;
    }
  }

  /** At least every node that has a gate. */
  static BitSet owners(EliminatedNetwork eliminated) {
    BitSet ranks = new BitSet();
    int lowest = eliminated.lowestRank();
    for (int rank = eliminated.highestRank(); rank >= lowest; rank--) {
      boolean reaches = eliminated.isKept(rank);
      UpwardEdges row = eliminated.row(rank);
      for (int edge = 0; edge < row.size(); edge++) {
        reaches |= ranks.get(row.above(edge) - lowest);
      }
      ranks.set(rank - lowest, reaches);
    }
    BitSet nodes = new BitSet();
    for (int node = 0; node < eliminated.nodeCount(); node++) {
      nodes.set(node, ranks.get(eliminated.rank(node) - lowest));
    }
    return nodes;
  }

  int owner() {
    return owner;
  }

  /** In ascending order. */
  int[] nodes() {
    return nodes;
  }

  public int size() {
    return nodes.length;
  }

  /** The relation to the gate at a position among the {@link #nodes}. */
  Relation relationAt(int position) {
    return groupRelation(groups[position]);
  }

  /** Universal for a node that is no gate. */
  Relation relationTo(int node) {
    int position = Arrays.binarySearch(nodes, node);
    return position < 0 ? Relation.UNIVERSAL : relationAt(position);
  }

  /** Gates with the same relation form a group. Groups are numbered from zero. */
  int groupAt(int position) {
    return groups[position];
  }

  int groupCount() {
    return relations.length;
  }

  Relation groupRelation(int group) {
    return Relation.ofCode(relations[group]);
  }

  /** How many gates each group has. The caller may change the array. */
  int[] groupSizes() {
    return counts.clone();
  }

  /** Whether the relation to some gate implies the given one. */
  public boolean hasGateWithin(Relation bound) {
    for (byte code : relations) {
      if (Relation.ofCode(code).implies(bound)) {
        return true;
      }
    }
    return false;
  }
}
