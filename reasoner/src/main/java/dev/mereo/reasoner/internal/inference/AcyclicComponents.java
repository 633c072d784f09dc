package dev.mereo.reasoner.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * Finds the components of a network that have no cycle, in which one path is all that joins a pair.
 */
final class AcyclicComponents {
  private AcyclicComponents() {}

  static BitSet nodes(Adjacency arcs) {
    BitSet trees = new BitSet();
    BitSet seen = new BitSet();
    IntList component = new IntArrayList();
    long[] arcCount = {0};
    Adjacency.Visitor enter =
        (arc, node, relation) -> {
          arcCount[0]++;
          if (!seen.get(node)) {
            seen.set(node);
            component.add(node);
          }
        };
    int nodeCount = arcs.network().nodeCount();
    for (int root = 0; root < nodeCount; root = seen.nextClearBit(root)) {
      arcCount[0] = 0;
      component.clear();
      component.add(root);
      seen.set(root);
      for (int i = 0; i < component.size(); i++) {
        arcs.extend(component.getInt(i), Relation.IDENTITY, step -> !step.isUniversal(), enter);
      }
      if (arcCount[0] == 2L * (component.size() - 1)) {
        component.forEach(trees::set);
      }
    }
    return trees;
  }
}
