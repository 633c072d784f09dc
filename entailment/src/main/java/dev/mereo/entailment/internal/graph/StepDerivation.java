package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.rdfs.InferenceStep;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.reasoner.InfGraph;
import org.apache.jena.reasoner.TriplePattern;
import org.apache.jena.reasoner.rulesys.ClauseEntry;
import org.apache.jena.reasoner.rulesys.Rule;
import org.apache.jena.reasoner.rulesys.RuleDerivation;
import org.jspecify.annotations.Nullable;

/**
 * Presents an inference step as a Jena rule derivation, which Jena's users know how to take apart.
 */
final class StepDerivation extends RuleDerivation {
  private final InferenceStep step;

  StepDerivation(Triple conclusion, InferenceStep step, InfGraph graph) {
    super(
        new Rule(step.rule(), clauses(List.of(conclusion)), clauses(step.premises())),
        conclusion,
        step.premises(),
        graph);
    this.step = step;
  }

  private static List<ClauseEntry> clauses(List<Triple> triples) {
    return triples.stream().<ClauseEntry>map(TriplePattern::new).toList();
  }

  @Override
  public String toString() {
    return "Rule " + step.rule() + (step.remark().isEmpty() ? "" : " (" + step.remark() + ")");
  }

  /** Derivations are made on demand, and a trace must still know one that it has shown. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepDerivation proof
        && conclusion.equals(proof.conclusion)
        && step.equals(proof.step);
  }

  @Override
  public int hashCode() {
    return conclusion.hashCode();
  }
}
