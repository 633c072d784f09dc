package dev.mereo;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.api.ReasonedInput;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.util.List;
import java.util.Optional;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.rdf.model.impl.InfModelImpl;

final class ModelView extends InfModelImpl implements SpatialModel {
  private final ReasonedGraph reasoned;

  ModelView(ReasonedGraph reasoned) {
    super(reasoned);
    this.reasoned = reasoned;
  }

  @Deprecated
  @Override
  public Relation relation(Resource first, Resource second) {
    return reasoned.reasoning().relation(first.asNode(), second.asNode());
  }

  @Override
  public Explanation explain(Resource first, Resource second) {
    Reasoning reasoning = reasoned.reasoning();
    Relation relation = reasoning.relation(first.asNode(), second.asNode());

    return reasoning
        .relate(first.asNode(), second.asNode())
        .map(
            answer ->
                new Explanation(
                    relation,
                    answer.holds(),
                    answer.triples().stream().map(this::asStatement).toList(),
                    answer.inWords(),
                    reasoning.conflictCount() == 0 && answer.isExact()))
        .orElseGet(
            () ->
                new Explanation(
                    relation,
                    TopologicalProperty.entailedBy(relation),
                    List.of(),
                    "The data does not relate %s to %s.".formatted(first, second),
                    /* isComplete= */ false));
  }

  @Override
  public Report check() {
    Reasoning reasoning = reasoned.reasoning();
    reasoning.requireSomethingToCheck();
    return new Report(reasoning.conflicts().map(reasoned::publish).toList(), reasoning.warnings());
  }

  @Override
  public List<Statement> repair() {
    ReasonedInput input = ReasonedInput.of(reasoned);
    SuggestedRepair repair = input.reasoning().repair();
    Optional<String> fault = input.faultOf(repair);
    if (fault.isPresent()) {
      throw new InputException(ReasonedInput.NO_REPAIR + fault.get());
    }
    return repair.triples().map(getRawModel()::asStatement).toList();
  }

  @Override
  public List<Statement> redundant() {
    return reasoned.redundant().map(getRawModel()::asStatement).toList();
  }
}
