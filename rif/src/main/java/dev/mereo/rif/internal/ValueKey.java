package dev.mereo.rif.internal;

import dev.mereo.rif.internal.builtins.Values;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.jena.graph.Node;

/** Holds some terms, in a form that is equal for identical values. */
final class ValueKey {
  /** A list's own hash multiplies by 31, as a string's does, so pairs of numbered IRIs collide. */
  private static final int MULTIPLIER = 0x9E3779B1;

  private final Node[] values;
  private final int hash;

  private ValueKey(Node[] values) {
    int mixed = 0;
    for (Node value : values) {
      mixed = Integer.rotateLeft((mixed + value.hashCode()) * MULTIPLIER, 15);
    }
    this.values = values;
    this.hash = mixed;
  }

  static ValueKey of(List<Node> terms) {
    Node[] values = new Node[terms.size()];
    Arrays.setAll(values, i -> Values.canonical(terms.get(i)));
    return new ValueKey(values);
  }

  /** The key of the terms at some positions. */
  ValueKey project(BitSet positions) {
    Node[] part = new Node[positions.cardinality()];
    int count = 0;
    for (int i = positions.nextSetBit(0); i >= 0; i = positions.nextSetBit(i + 1)) {
      part[count++] = values[i];
    }
    return new ValueKey(part);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ValueKey key && hash == key.hash && Arrays.equals(values, key.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
