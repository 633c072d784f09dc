package dev.mereo.reasoner.internal.network;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * Extracts some constraints of a network as a network of their own. Constraints are renumbered in a
 * given order and nodes as they then appear, so whatever is computed from it does not depend on how
 * the whole network was numbered.
 */
public final class Subnetwork {
  private final int[] constraints;
  private final Int2IntMap nodes = new Int2IntOpenHashMap();
  private final Network network;

  public Subnetwork(Network whole, IntSet selection, IntComparator order) {
    constraints = selection.toIntArray();
    IntArrays.mergeSort(constraints, order);
    for (int constraint : constraints) {
      nodes.putIfAbsent(whole.source(Network.arcOf(constraint)), nodes.size());
      nodes.putIfAbsent(whole.target(Network.arcOf(constraint)), nodes.size());
    }
    Network.Builder builder = Network.builder(nodes.size());
    for (int constraint : constraints) {
      int arc = Network.arcOf(constraint);
      builder.add(node(whole.source(arc)), whole.relation(arc), node(whole.target(arc)));
    }
    network = builder.build();
  }

  public Network network() {
    return network;
  }

  /** The number here of a node of the whole network. */
  public int node(int nodeOfWhole) {
    return nodes.get(nodeOfWhole);
  }

  /** The arcs of the whole network that the given arcs stand for. */
  public int[] arcsOfWhole(int[] arcs) {
    int[] result = new int[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      int stated = Network.arcOf(constraints[Network.constraintOf(arcs[i])]);
      result[i] = Network.isReversed(arcs[i]) ? Network.reverse(stated) : stated;
    }
    return result;
  }
}
