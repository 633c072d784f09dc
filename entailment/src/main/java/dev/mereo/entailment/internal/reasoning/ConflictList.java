package dev.mereo.entailment.internal.reasoning;

import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.explain.Explainer;
import dev.mereo.entailment.internal.network.CheckedStatements;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists the conflicts of one version of the data: those that need no reasoning, and then the cycles
 * of the networks. Each part is made on first use. Safe for concurrent use.
 */
final class ConflictList {
  private final CheckedStatements checked;
  private final TopologyNetworks topology;
  private final LazyValue<List<ExplainedConflict>> direct = new LazyValue<>();
  private final LazyValue<List<TopologyNetworks.Cycle>> cycles = new LazyValue<>();

  ConflictList(CheckedStatements checked, TopologyNetworks topology) {
    this.checked = checked;
    this.topology = topology;
  }

  int size() {
    return direct().size() + cycles().size();
  }

  private List<ExplainedConflict> direct() {
    return direct.get(checked.findings()::conflicts);
  }

  private List<TopologyNetworks.Cycle> cycles() {
    return cycles.get(topology::cycles);
  }

  ExplainedConflict get(int position) {
    int first = direct().size();
    return position < first ? direct().get(position) : inWords(cycles().get(position - first));
  }

  private ExplainedConflict inWords(TopologyNetworks.Cycle cycle) {
    return topology.conflictTexts().of(cycle, () -> Explainer.conflict(topology, cycle));
  }

  List<ExplainedConflict> notIn(ConflictList other) {
    return Stream.concat(
            checked.findings().conflictsNotIn(other.checked.findings()).stream(),
            topology.cyclesNotIn(other.topology).stream().map(this::inWords))
        .toList();
  }

  /** The numbers of the triples of each. */
  List<int[]> asNumbers() {
    return Stream.concat(
            direct().stream()
                .map(conflict -> topology.graph().premises().removable(conflict.statements())),
            cycles().stream().map(cycle -> Explainer.triples(topology, cycle)))
        .toList();
  }
}
