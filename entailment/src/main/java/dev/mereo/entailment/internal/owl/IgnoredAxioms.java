package dev.mereo.entailment.internal.owl;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.LocatedTriple;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Property;

/**
 * Lists the logical axioms that are not fully honoured, each by the triple that stands for it.
 *
 * <ul>
 *   <li>Ignored: a class expression other than an intersection, {@code hasValue} or its complement;
 *       {@code owl:Nothing}; a subclass that is an expression or {@code owl:Thing}; a domain or
 *       range that is an expression, a datatype or below a restriction; the denial of a data
 *       property, or of one with no topological property below it; OWL's top and bottom properties;
 *       property characteristics and chains, unless true of regions anyway; disjoint classes and
 *       unions, keys and SWRL rules.
 *   <li>Ignored in part, because they apply only to what is stated: a definition by an expression;
 *       an intersection with an ignored operand; a partition or a class of geometries in an
 *       intersection or an equivalence, or as the domain or range of an inferred property; the
 *       denial of a property that says more than topology; the disjointness of two GeoSPARQL
 *       properties that can both hold; an axiom that puts one relation below another that it does
 *       not imply.
 * </ul>
 *
 * <p>{@code EquivalentClasses} of n classes counts as its n - 1 triples, and {@code
 * DisjointProperties} counts by pairs. Declarations and annotations are not listed, nor is anything
 * in data that uses no OWL beyond {@code owl:sameAs}.
 */
public final class IgnoredAxioms {
  /**
   * One such axiom.
   *
   * @param kind its name in OWL's structural specification, as far as triples tell
   */
  public record Entry(String kind, AxiomSupport support, LocatedTriple statement) {
    private String label() {
      return support == AxiomSupport.ALL ? kind : kind + " in part";
    }
  }

  private final EncodedGraph graph;
  private final Map<Integer, Entry> entries = new TreeMap<>();

  IgnoredAxioms(EncodedGraph graph) {
    this.graph = graph;
  }

  void add(String kind, AxiomSupport support, int triple) {
    if (support != AxiomSupport.NONE) {
      entries.putIfAbsent(triple, new Entry(kind, support, graph.statement(triple)));
    }
  }

  /** The triples with a predicate and a resource as their object, repeats included. */
  IntList with(Property predicate) {
    return graph
        .triples()
        .withPredicates(
            IntSet.of(graph.terms().find(predicate.getURI())), /* withLiteral= */ false);
  }

  /** In the order of files and lines. An axiom is here as often as it is stated. */
  public List<Entry> entries() {
    return entries.values().stream()
        .sorted(
            Comparator.comparing((Entry entry) -> entry.statement().file())
                .thenComparingInt(entry -> entry.statement().line()))
        .toList();
  }

  /** One warning for them all, or none. */
  public List<Warning> warnings() {
    Set<Triple> seen = new HashSet<>();
    List<Entry> distinct =
        entries().stream().filter(entry -> seen.add(entry.statement().triple())).toList();
    if (distinct.isEmpty()) {
      return List.of();
    }
    Map<String, Integer> counts = new TreeMap<>();
    distinct.forEach(entry -> counts.merge(entry.label(), 1, Integer::sum));
    String kinds =
        counts.entrySet().stream()
            .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey()))
            .collect(Collectors.joining(", "));
    return List.of(
        new Warning(
            "ignored-axiom",
            "%s: ignored %s%s: %s"
                .formatted(
                    distinct.get(0).statement().location(),
                    CountText.of(distinct.size(), "axiom"),
                    distinct.size() > 1 ? ", the first here" : "",
                    kinds)));
  }
}
