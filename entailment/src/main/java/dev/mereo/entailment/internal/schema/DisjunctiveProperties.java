package dev.mereo.entailment.internal.schema;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.idioms.RdfLists;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the properties that the data defines as a disjunction of GeoSPARQL's, by one list or
 * several objects.
 */
final class DisjunctiveProperties {
  private final EncodedGraph graph;
  private final Int2ObjectMap<PredicateMeanings.Meaning> meanings =
      new Int2ObjectLinkedOpenHashMap<>();
  private final List<Warning> faults = new ArrayList<>();

  DisjunctiveProperties(EncodedGraph graph) {
    this.graph = graph;
    int predicate = graph.terms().find(PredicateMeanings.ONE_OF);
    graph.literalUse(predicate).ifPresent(use -> fault(use.firstLocation(), "not a literal"));
    Int2ObjectMap<IntList> byProperty = new Int2ObjectLinkedOpenHashMap<>();
    for (int triple : graph.sortedTriples(IntSet.of(predicate), /* withLiteral= */ false)) {
      byProperty
          .computeIfAbsent(graph.triples().subject(triple), unused -> new IntArrayList())
          .add(triple);
    }
    if (!byProperty.isEmpty()) {
      RdfLists lists = new RdfLists(graph);
      byProperty.forEach((property, declarations) -> define(property, declarations, lists));
    }
  }

  private void define(int property, IntList declarations, RdfLists lists) {
    Set<Set<TopologicalProperty>> sets = new HashSet<>();
    Set<TopologicalProperty> loose = EnumSet.noneOf(TopologicalProperty.class);
    for (int declaration : declarations) {
      IntList items = lists.items(graph.triples().object(declaration));
      Set<TopologicalProperty> own =
          items.isEmpty() ? loose : EnumSet.noneOf(TopologicalProperty.class);
      for (int triple : items.isEmpty() ? IntList.of(declaration) : items) {
        int object = graph.triples().object(triple);
        Optional<TopologicalProperty> named =
            Arrays.stream(TopologicalProperty.values())
                .filter(p -> p.iri().equals(graph.terms().text(object)))
                .findFirst();
        if (named.isEmpty()) {
          fault(graph.location(triple), "and " + graph.shorten(object) + " is not one");
          return;
        }
        own.add(named.get());
      }
      if (!items.isEmpty()) {
        sets.add(own);
      }
    }
    if (!loose.isEmpty()) {
      sets.add(loose);
    }
    if (sets.size() > 1) {
      fault(
          graph.location(declarations.getInt(0)),
          "and " + graph.shorten(property) + " has different lists");
      return;
    }
    PropertyConstraint constraint =
        PropertyConstraint.of(sets.iterator().next().toArray(TopologicalProperty[]::new));
    meanings.put(
        property,
        new PredicateMeanings.Meaning(constraint, () -> new IntArrayList(declarations), null));
  }

  private void fault(String location, String cause) {
    faults.add(
        new Warning(
            "ignored-set",
            "%s: <%s> takes one set of the 24 GeoSPARQL properties, %s; the definition is ignored"
                .formatted(location, PredicateMeanings.ONE_OF, cause)));
  }

  Int2ObjectMap<PredicateMeanings.Meaning> meanings() {
    return meanings;
  }

  List<Warning> faults() {
    return faults;
  }
}
