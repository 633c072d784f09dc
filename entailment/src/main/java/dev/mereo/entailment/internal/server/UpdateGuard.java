package dev.mereo.entailment.internal.server;

import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.Snapshot;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.entailment.internal.version.StatedDataset;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * Watches one write transaction for the conflicts that it adds. Two sorts are not added, so that
 * dirty data can be mended step by step: one among the same statements as before, whatever became
 * of their geometries, and one that only comes to light because another was repaired.
 */
final class UpdateGuard {
  private final DatasetGraph dataset;
  private final ReasonedDataset reasoned;

  /** For each quad that was written, whether the dataset had it at first. */
  private final Map<Quad, Boolean> originally = new HashMap<>();

  private final Set<Set<Node>> scopes = new LinkedHashSet<>();

  UpdateGuard(DatasetGraph dataset, ReasonedDataset reasoned) {
    this.dataset = dataset;
    this.reasoned = reasoned;
  }

  /** Takes the merges of graphs that the quad is part of. */
  void beforeWriting(Quad quad, List<Set<Node>> merges) {
    scopes.addAll(merges);
    originally.computeIfAbsent(quad, dataset::contains);
  }

  /** For a store that cannot abort. */
  void undo() {
    originally.forEach(
        (quad, wasPresent) -> {
          if (wasPresent) {
            dataset.add(quad);
          } else {
            dataset.delete(quad);
          }
        });
  }

  List<ExplainedConflict> addedConflicts() {
    return scopes.stream().flatMap(names -> addedTo(names).stream()).toList();
  }

  /** Undoing the writes is a change like any other, and leaves all conflicts alone but a few. */
  private List<ExplainedConflict> addedTo(Set<Node> names) {
    Snapshot now = reasoned.merge(names).snapshot();
    Reasoning after = now.reasoning();
    if (after.isConsistent()) {
      return List.of();
    }
    Graph original = original(names, reasoned.stated(names).graph());
    Set<Triple> difference =
        originally.keySet().stream()
            .filter(quad -> StatedDataset.includes(names, quad.getGraph()))
            .map(Quad::asTriple)
            .collect(Collectors.toSet());
    Optional<Reasoning> undone =
        now.isAsStored() ? after.revise(original, difference, after.prefixes()) : Optional.empty();
    if (undone.isPresent()) {
      return novel(after, undone.get(), original, now.predicates());
    }
    Snapshot before = new SpatialReasoner(reasoned.setup()).bind(original).snapshot();
    return novel(after, before.reasoning(), before.stated(), now.predicates());
  }

  private static List<ExplainedConflict> novel(
      Reasoning after, Reasoning before, Graph held, PredicateSemantics predicates) {
    List<ExplainedConflict> conflicts = after.conflictsNotIn(before);
    if (conflicts.isEmpty()) {
      return conflicts;
    }
    Function<ExplainedConflict, Set<Triple>> statements =
        conflict ->
            conflict.statements().stream()
                .filter(s -> s.isNegated() || predicates.mayState(s.triple().getPredicate()))
                .map(LocatedTriple::triple)
                .collect(Collectors.toSet());
    List<ExplainedConflict> old = before.conflictsNotIn(after);
    Set<Set<Triple>> oldStatements =
        old.stream().map(statements).filter(some -> !some.isEmpty()).collect(Collectors.toSet());
    Set<Triple> contested =
        old.stream().flatMap(conflict -> conflict.triples().stream()).collect(Collectors.toSet());
    return conflicts.stream()
        .filter(conflict -> !oldStatements.contains(statements.apply(conflict)))
        .filter(
            conflict -> Collections.disjoint(contested, conflict.triples()) || !had(held, conflict))
        .toList();
  }

  private static boolean had(Graph original, ExplainedConflict conflict) {
    return conflict.statements().stream()
        .flatMap(statement -> statement.stated().stream())
        .allMatch(original::contains);
  }

  /** The merge of some graphs as it was. New triples are read back, since TDB2 respells numbers. */
  private Graph original(Set<Node> names, Graph now) {
    Graph added = GraphMemFactory.createDefaultGraphSameTerm();
    Graph held = GraphMemFactory.createDefaultGraphSameTerm();
    originally.forEach(
        (quad, wasPresent) -> {
          if (StatedDataset.includes(names, quad.getGraph()) && wasPresent) {
            held.add(quad.asTriple());
          } else if (StatedDataset.includes(names, quad.getGraph())) {
            dataset.find(quad).forEachRemaining(stored -> added.add(stored.asTriple()));
          }
        });
    Graph kept =
        new GraphBase() {
          @Override
          protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
            return now.find(pattern).filterDrop(added::contains);
          }
        };
    return new GraphMerge(List.of(kept, held));
  }
}
