package dev.mereo.broker.internal.fetch;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.EncodedGraphLoader;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.DatasetGraph;

/** Holds all the data that one query needs, in memory. */
public final class FetchedData {
  private final ProvenanceDataset stated;
  private final ReasonerSetup setup;
  private final List<Warning> ofPlan;
  private final Set<Reasoning> used = new LinkedHashSet<>();
  private final DatasetGraph entailed;

  FetchedData(ProvenanceDataset stated, ReasonerSetup setup, List<Warning> ofPlan) {
    this.stated = stated;
    this.setup = setup;
    this.ofPlan = ofPlan;
    this.entailed = new ReasonedDataset(stated, setup, used::add);
  }

  public ProvenanceDataset stated() {
    return stated;
  }

  /** What the query is run over. */
  public DatasetGraph entailed() {
    return entailed;
  }

  /** What is wrong with the geometry literals, unless the reasoning has already said so. */
  public List<Warning> literalWarnings() {
    return used.isEmpty()
        ? Places.inspectLiterals(
            EncodedGraphLoader.read(stated.of(graph -> true)), setup.configuration())
        : List.of();
  }

  /** Those of the plan, of the readers, and of the reasoning so far. */
  public List<Warning> warnings() {
    Set<Warning> warnings = new LinkedHashSet<>(ofPlan);
    warnings.addAll(stated.warnings());
    used.forEach(reasoning -> warnings.addAll(reasoning.warningsForAnswers()));
    return List.copyOf(warnings);
  }
}
