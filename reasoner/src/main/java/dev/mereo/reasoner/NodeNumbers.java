package dev.mereo.reasoner;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Lists the nodes of a network, each at the number by which the engine knows it. */
abstract class NodeNumbers<N> extends AbstractList<N> implements RandomAccess {
  /** Refuses a node that has no number. */
  abstract int numberOf(N node);

  /** Gives a new node the next number, where the nodes are not fixed. */
  abstract int register(N node);

  /** A copy that later registrations leave alone. */
  abstract NodeNumbers<N> copy();

  static IllegalArgumentException unknown(Object node) {
    return new IllegalArgumentException("the network has no node " + node);
  }

  /** Any objects, in the order of their first mention. */
  static final class ByMention<N> extends NodeNumbers<N> {
    private final List<N> nodes = new ArrayList<>();
    private final Map<N, Integer> numbers = new HashMap<>();

    @Override
    int numberOf(N node) {
      Integer number = numbers.get(node);
      if (number == null) {
        throw unknown(node);
      }
      return number;
    }

    @Override
    int register(N node) {
      Integer known = numbers.putIfAbsent(Objects.requireNonNull(node, "node"), nodes.size());
      if (known != null) {
        return known;
      }
      nodes.add(node);
      return nodes.size() - 1;
    }

    @Override
    NodeNumbers<N> copy() {
      ByMention<N> copy = new ByMention<>();
      copy.nodes.addAll(nodes);
      copy.numbers.putAll(numbers);
      return copy;
    }

    @Override
    public N get(int number) {
      return nodes.get(number);
    }

    @Override
    public int size() {
      return nodes.size();
    }
  }

  /** The integers below a count, which are their own numbers and take no memory. */
  static final class ByValue extends NodeNumbers<Integer> {
    private final int count;

    ByValue(int count) {
      this.count = count;
    }

    @Override
    int numberOf(Integer node) {
      if (node < 0 || node >= count) {
        throw unknown(node);
      }
      return node;
    }

    @Override
    int register(Integer node) {
      return numberOf(node);
    }

    @Override
    NodeNumbers<Integer> copy() {
      return this;
    }

    @Override
    public Integer get(int number) {
      return Objects.checkIndex(number, count);
    }

    @Override
    public int size() {
      return count;
    }
  }
}
