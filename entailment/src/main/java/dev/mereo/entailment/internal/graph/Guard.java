package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Merge;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.reasoner.internal.NotLocal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
final class Guard {
  private final DatasetGraph dataset;
  private final ReasonedDataset reasoned;

  /** For each quad that was written, whether the dataset had it at first. */
  private final Map<Quad, Boolean> originally = new HashMap<>();

  private final Map<Set<Node>, Optional<Stamp>> beginnings = new HashMap<>();

  Guard(DatasetGraph dataset, ReasonedDataset reasoned) {
    this.dataset = dataset;
    this.reasoned = reasoned;
  }

  /** Takes the merges of graphs that the quad is part of. */
  void beforeWriting(Quad quad, List<Set<Node>> scopes) {
    scopes.forEach(
        scope -> beginnings.computeIfAbsent(scope, names -> reasoned.stated(names).stamp().get()));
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

  List<Conflict> addedConflicts() {
    return beginnings.entrySet().stream()
        .flatMap(entry -> addedTo(entry.getKey(), entry.getValue()).stream())
        .toList();
  }

  private List<Conflict> addedTo(Set<Node> names, Optional<Stamp> beginning) {
    Snapshot now = reasoned.merge(names).snapshot();
    Disputes disputes = now.disputes();
    if (beginning.filter(disputes::addsNoneSince).isPresent()) {
      return List.of();
    }
    Graph original = original(names, reasoned.stated(names).graph());
    Excerpts excerpts = now.excerpts();
    Interpretation how = reasoned.setup().interpretation();
    Once<Snapshot> earlier = new Once<>();
    Supplier<Snapshot> before =
        () -> earlier.get(() -> new SpatialReasoner(reasoned.setup()).bind(original).snapshot());
    // An excerpt words the newest conflicts, and so a refusal seldom needs a pass over the graph.
    String source = Store.describe(names);
    List<Conflict> nearby = nearby(excerpts, disputes, source);
    List<Conflict> refused =
        novel(
                nearby,
                () -> nearby(new Excerpts(original, excerpts.schema(), how), disputes, source),
                () -> original,
                excerpts.predicates())
            .stream()
            .filter(conflict -> !had(original, conflict))
            .toList();
    return refused.isEmpty()
        ? novel(
            now.reasoning().conflicts().toList(),
            () -> before.get().reasoning().conflicts().toList(),
            () -> before.get().stated(),
            excerpts.predicates())
        : refused;
  }

  private List<Conflict> novel(
      List<Conflict> conflicts,
      Supplier<List<Conflict>> earlier,
      Supplier<Graph> original,
      Predicates predicates) {
    if (conflicts.isEmpty()) {
      return conflicts;
    }
    Function<Conflict, Set<Triple>> statements =
        conflict ->
            conflict.statements().stream()
                .filter(s -> s.isNegated() || predicates.mayState(s.triple().getPredicate()))
                .map(Statement::triple)
                .collect(Collectors.toSet());
    Graph held = original.get();
    List<Conflict> old = earlier.get();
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

  private static boolean had(Graph original, Conflict conflict) {
    return conflict.statements().stream()
        .flatMap(statement -> statement.stated().stream())
        .allMatch(original::contains);
  }

  private List<Conflict> nearby(Excerpts excerpts, Disputes disputes, String source) {
    Set<Node> places = new LinkedHashSet<>(disputes.places());
    disputes
        .statements()
        .forEach(triple -> places.addAll(List.of(triple.getSubject(), triple.getObject())));
    List<Triple> statements =
        disputes.statements().stream().filter(excerpts.graph()::contains).toList();
    try {
      return Reasoning.of(
              excerpts.of(source, excerpts.around(places), statements),
              reasoned.setup().interpretation())
          .conflicts()
          .toList();
    } catch (NotLocal e) {
      return List.of();
    }
  }

  /** The merge of some graphs as it was. New triples are read back, since TDB2 respells numbers. */
  private Graph original(Set<Node> names, Graph now) {
    Graph added = GraphMemFactory.createDefaultGraphSameTerm();
    Graph held = GraphMemFactory.createDefaultGraphSameTerm();
    originally.forEach(
        (quad, wasPresent) -> {
          if (Store.includes(names, quad.getGraph()) && wasPresent) {
            held.add(quad.asTriple());
          } else if (Store.includes(names, quad.getGraph())) {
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
    return new Merge(List.of(kept, held));
  }
}
