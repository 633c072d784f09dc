package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Holds the relations from one node to others, as one query finds them. Universal ones take no
 * room.
 */
public final class NodeLabels {
  private final Int2IntOpenHashMap codes = new Int2IntOpenHashMap();

  public NodeLabels() {
    codes.defaultReturnValue(Relation.UNIVERSAL.code());
  }

  public Relation get(int key) {
    return Relation.ofCode((byte) codes.get(key));
  }

  /** Intersects a label with a relation, and says whether that changed it. */
  public boolean narrow(int key, Relation relation) {
    Relation before = get(key);
    if (before.implies(relation)) {
      return false;
    }
    codes.put(key, before.intersect(relation).code());
    return true;
  }

  public int size() {
    return codes.size();
  }

  public int[] keys() {
    return codes.keySet().toIntArray();
  }
}
