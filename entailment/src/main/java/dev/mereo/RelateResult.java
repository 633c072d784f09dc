package dev.mereo;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.output.JsonReport;
import dev.mereo.entailment.internal.output.TextReport;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.PairAnswer;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** How one place relates to another, and why, as {@link SpatialData#relate} found. Immutable. */
public final class RelateResult {
  private final Reasoning reasoning;
  private final PairAnswer answer;

  RelateResult(Reasoning reasoning, PairAnswer answer) {
    this.reasoning = reasoning;
    this.answer = answer;
  }

  /**
   * The RCC8 relations that may still hold, of which there is at least one. Absent if either place
   * is a point or a line, where {@link #holds} says what is known.
   */
  public Optional<Relation> possibleRelations() {
    return Optional.of(Relation.of(answer.rcc8().toArray(Rcc8[]::new)))
        .filter(relation -> !relation.isEmpty());
  }

  /** The properties that are entailed from the first place to the second. */
  public List<TopologicalProperty> holds() {
    return answer.holds();
  }

  /**
   * A minimal set that proves the answer: the statements step by step, then any geometries and
   * axioms.
   */
  public List<LocatedStatement> justification() {
    return LocatedStatement.of(answer.because(), answer.mappings(), answer.partitions());
  }

  /** The statements about this very pair that were not used, because they are in a conflict. */
  public List<LocatedStatement> disputed() {
    return answer.disputed().stream().map(LocatedStatement::of).toList();
  }

  /**
   * False if more may follow than was found, because the data has a conflict, or a point or line is
   * related without two geometries.
   */
  public boolean isComplete() {
    return answer.isExact() && reasoning.conflictCount() == 0;
  }

  /** Writes the answer for people, and flushes the writer. */
  public void writeText(Writer out) throws IOException {
    new TextReport(out).relate(answer);
    out.flush();
  }

  /** Writes the answer and the data's warnings as JSON, and flushes the writer. */
  public void writeJson(Writer out) throws IOException {
    new JsonReport(out).relate(answer, reasoning);
    out.flush();
  }

  /** The proof in words. */
  @Override
  public String toString() {
    return answer.inWords();
  }
}
