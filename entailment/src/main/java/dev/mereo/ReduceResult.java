package dev.mereo;

import dev.mereo.entailment.internal.api.ReasonedInput;
import dev.mereo.entailment.internal.output.RdfOutput;
import dev.mereo.entailment.internal.report.RedundantStatements;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;

/** The topological statements that the others entail, and that can all be removed together. */
public final class ReduceResult {
  private final ReasonedInput input;
  private final RedundantStatements redundant;

  ReduceResult(ReasonedInput input, RedundantStatements redundant) {
    this.input = input;
    this.redundant = redundant;
  }

  /** The number of {@link #redundant} statements. */
  public int redundantCount() {
    return redundant.count();
  }

  /** The statements that can be removed. */
  public Stream<Triple> redundant() {
    return redundant.triples();
  }

  /**
   * Reads the data again, writes all the rest of it, and flushes the writer.
   *
   * @param syntax Turtle or TriG, which both give TriG if there are named graphs, or likewise
   *     N-Triples or N-Quads
   * @throws IllegalArgumentException for any other syntax
   * @throws MereoException if a file can no longer be read
   */
  public void writeRest(Lang syntax, Writer out) throws IOException {
    new RdfOutput(syntax, out)
        .copy(input.feed().without(redundant::contains), input.reasoning().prefixes());
  }
}
