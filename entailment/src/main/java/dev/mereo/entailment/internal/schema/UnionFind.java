package dev.mereo.entailment.internal.schema;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Keeps terms in disjoint sets, as a union-find forest in which most terms stand alone. */
public final class UnionFind {
  private final Int2IntMap parents = new Int2IntOpenHashMap();

  public void join(int first, int second) {
    int root = root(second);
    parents.putIfAbsent(root, root);
    parents.put(root(first), root);
  }

  /** The term that stands for a term's group. It changes nothing once {@link #flatten} has run. */
  public int root(int term) {
    int node = term;
    int parent = parents.getOrDefault(node, node);
    while (parent != node) {
      int next = parents.get(parent);
      if (next != parent) {
        parents.put(node, next);
      }
      node = parent;
      parent = next;
    }
    return node;
  }

  /** Makes it safe for concurrent use, as long as nothing more is joined. */
  void flatten() {
    for (int term : parents.keySet().toIntArray()) {
      parents.put(term, root(term));
    }
  }

  boolean wasJoined(int term) {
    return parents.containsKey(term);
  }
}
