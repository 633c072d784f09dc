package dev.mereo.rif.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Holds facts in memory, compared by value, with an index for each set of bound positions that has
 * been looked up.
 */
final class FactStore {
  private static final class Table {
    final Map<ValueKey, Fact> facts = new LinkedHashMap<>();
    final Map<BitSet, Map<ValueKey, List<Fact>>> indexes = new HashMap<>();
  }

  private final Map<Signature, Table> tables = new LinkedHashMap<>();

  boolean isEmpty() {
    return tables.isEmpty();
  }

  boolean contains(Fact fact) {
    Table table = tables.get(fact.signature());
    return table != null && table.facts.containsKey(fact.key());
  }

  Stream<Fact> all() {
    return tables.values().stream().flatMap(table -> table.facts.values().stream());
  }

  /** Adds a fact. It may be a second derivation of one, but only before the first lookup. */
  void add(Fact fact) {
    Table table = tables.computeIfAbsent(fact.signature(), unused -> new Table());
    ValueKey key = fact.key();
    table.facts.merge(key, fact, Fact::preferred);
    table.indexes.forEach((positions, index) -> enter(index, key.project(positions), fact));
  }

  /** The facts that match a pattern, in which {@link Node#ANY} matches anything. */
  Collection<Fact> find(Signature signature, List<Node> pattern) {
    Table table = tables.get(signature);
    if (table == null) {
      return List.of();
    }
    BitSet positions = new BitSet();
    for (int i = 0; i < pattern.size(); i++) {
      positions.set(i, !Node.ANY.equals(pattern.get(i)));
    }
    if (positions.cardinality() == pattern.size()) {
      Fact fact = table.facts.get(ValueKey.of(pattern));
      return fact == null ? List.of() : List.of(fact);
    }
    if (positions.isEmpty()) {
      return table.facts.values();
    }
    return table
        .indexes
        .computeIfAbsent(positions, any -> index(table, positions))
        .getOrDefault(ValueKey.of(pattern).project(positions), List.of());
  }

  private static Map<ValueKey, List<Fact>> index(Table table, BitSet positions) {
    Map<ValueKey, List<Fact>> index = new HashMap<>();
    table.facts.forEach((key, fact) -> enter(index, key.project(positions), fact));
    return index;
  }

  private static void enter(Map<ValueKey, List<Fact>> index, ValueKey key, Fact fact) {
    index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(fact);
  }
}
