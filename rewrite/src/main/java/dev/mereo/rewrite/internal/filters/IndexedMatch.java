package dev.mereo.rewrite.internal.filters;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;

/**
 * Matches a basic graph pattern whose rows face spatial conditions. It has no statistics. Where
 * there are two ways to bind a geometry, it counts the rows of both in step and takes the one that
 * ends first.
 */
final class IndexedMatch {
  /** So few rows are not worth building an index for. */
  private static final int FEW = 16;

  private final IndexedGraph graph;
  private final ExecutionContext context;
  private final Function<PendingPatterns, BufferedRows<Binding>> rowsOf;
  private final List<IndexLookup> lookups;
  private final Map<Expr, Set<Var>> cheap = new HashMap<>();

  /** Takes a source of the rows of patterns, which may have been counted in part before. */
  IndexedMatch(
      IndexedGraph graph,
      ExecutionContext context,
      Function<PendingPatterns, BufferedRows<Binding>> rowsOf,
      SpatialConditions conditions) {
    this.graph = graph;
    this.context = context;
    this.rowsOf = rowsOf;
    this.lookups = conditions.lookups();
    conditions.cheap().forEach(condition -> cheap.put(condition, condition.getVarsMentioned()));
  }

  Iterator<Binding> solve(PendingPatterns remaining, Binding binding) {
    if (remaining.triples().isEmpty()) {
      return Iter.singletonIterator(binding);
    }
    if (isRejected(binding)) {
      return Collections.emptyIterator();
    }
    PendingPatterns patterns = remaining.given(binding);
    List<IndexLookup> usable =
        lookups.stream().filter(lookup -> predicate(patterns, lookup).isPresent()).toList();
    for (IndexLookup lookup : usable) {
      if (isReady(lookup, binding, Set.of())) {
        PendingPatterns part = patterns.around(lookup.variable());
        return then(probe(part, lookup, binding), patterns.without(part));
      }
    }
    for (IndexLookup lookup : usable) {
      if (isReady(lookup, binding, patterns.variables())) {
        return join(patterns, lookup, usable, binding);
      }
    }
    return patterns.match(binding, context);
  }

  private Iterator<Binding> then(Iterator<Binding> rows, PendingPatterns rest) {
    return Iter.flatMap(rows, row -> solve(rest, row));
  }

  /** Matches patterns by themselves, or from each literal that the index offers if that is less. */
  private Iterator<Binding> probe(PendingPatterns part, IndexLookup lookup, Binding binding) {
    BufferedRows<Binding> rows = rowsOf.apply(part);
    if (!rows.hasAtLeast(FEW)) {
      return extend(binding, rows);
    }
    BufferedRows<Node> candidates =
        new BufferedRows<>(
            lookup.candidates(
                graph.objectsOf(predicate(part, lookup).orElseThrow()), binding, context));
    return rows.isNoLongerThan(candidates)
        ? extend(binding, rows)
        : then(
            candidates
                .complete()
                .map(literal -> BindingFactory.binding(binding, lookup.variable(), literal)),
            part);
  }

  /** Binds one side of a spatial join, the smaller if either will do, and goes on from each row. */
  private Iterator<Binding> join(
      PendingPatterns patterns, IndexLookup lookup, List<IndexLookup> usable, Binding binding) {
    Predicate<Set<Var>> enablesLookup =
        bound ->
            usable.stream()
                .anyMatch(any -> !bound.contains(any.variable()) && isReady(any, binding, bound));
    Var needed =
        lookup.needs().stream().filter(v -> !binding.contains(v)).findFirst().orElseThrow();
    PendingPatterns outer = patterns.around(needed);
    PendingPatterns inner = patterns.around(lookup.variable());
    if (outer.equals(inner)) {
      PendingPatterns start = outer.until(enablesLookup);
      return then(start.match(binding, context), patterns.without(start));
    }
    if (!enablesLookup.test(inner.variables())) {
      return then(outer.match(binding, context), patterns.without(outer));
    }
    BufferedRows<Binding> outerRows = rowsOf.apply(outer);
    BufferedRows<Binding> innerRows = rowsOf.apply(inner);
    return outerRows.isNoLongerThan(innerRows)
        ? then(extend(binding, outerRows), patterns.without(outer))
        : then(extend(binding, innerRows), patterns.without(inner));
  }

  private static Iterator<Binding> extend(Binding binding, BufferedRows<Binding> rows) {
    return rows.complete().map(row -> Binding.builder(binding).addAll(row).build());
  }

  private Optional<Node> predicate(PendingPatterns patterns, IndexLookup lookup) {
    return patterns.predicatesOf(lookup.variable()).filter(graph::canIndex).findFirst();
  }

  private static boolean isReady(IndexLookup lookup, Binding binding, Set<Var> alsoBound) {
    return lookup.needs().stream().allMatch(v -> binding.contains(v) || alsoBound.contains(v));
  }

  private boolean isRejected(Binding binding) {
    return cheap.entrySet().stream()
        .anyMatch(
            condition ->
                condition.getValue().stream().allMatch(binding::contains)
                    && !condition.getKey().isSatisfied(binding, context));
  }
}
