package dev.mereo;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.api.ReasonedInput;
import dev.mereo.entailment.internal.api.SpatialDataAccess;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.output.RdfOutput;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;

/**
 * Data that {@link Mereo#read(DataFiles, Options)} has read and reasoned over, with all its graphs
 * as one. It has a method for each of the commands {@code check}, {@code relate}, {@code infer} and
 * {@code reduce}. Immutable, and safe for any number of threads.
 *
 * <pre>{@code
 * SpatialData data = Mereo.read(DataFiles.of(Path.of("places.ttl")));
 * data.check().withRepair().write(ReportFormat.TEXT, out);
 * }</pre>
 *
 * <p>{@link CheckResult#withRepair} and {@link ReduceResult#writeRest} may read the input again, so
 * it must not change before them. {@link RunControl} limits, cancels or follows any call.
 */
public final class SpatialData {
  /** All properties but the three for disjointness, which holds of most pairs of places. */
  public static final Set<TopologicalProperty> CONTACT_PROPERTIES =
      Arrays.stream(TopologicalProperty.values())
          .filter(property -> !property.relation().allows(Rcc8.DC))
          .collect(Collectors.toUnmodifiableSet());

  static {
    SpatialDataAccess.register(SpatialData::new);
  }

  private final ReasonedInput input;
  private final Reasoning reasoning;

  SpatialData(ReasonedInput input) {
    this.input = input;
    this.reasoning = input.reasoning();
  }

  /**
   * Looks for statements that cannot all be true.
   *
   * @throws MereoException if there is nothing to check. The message names any predicates that look
   *     spatial.
   */
  public CheckResult check() {
    reasoning.requireSomethingToCheck();
    // The search for conflicts belongs to this call, and so to its time limit.
    reasoning.conflictCount();
    return new CheckResult(input, new CheckOutcome(reasoning));
  }

  /**
   * Relates two places, each given as an IRI, a prefixed name or a label.
   *
   * @throws MereoException if either is not in the data, or is ambiguous
   */
  public RelateResult relate(String first, String second) {
    return new RelateResult(reasoning, reasoning.relate(first, second));
  }

  /**
   * Streams the stated and entailed triples between distinct places, each once, ordered by subject
   * and then object. They are not held in memory, and the sink is called on this thread only.
   *
   * @param wanted such as {@link #CONTACT_PROPERTIES}
   */
  public void infer(Set<TopologicalProperty> wanted, Consumer<Triple> sink) {
    reasoning.infer(wanted, sink);
  }

  /**
   * Writes the same triples, and flushes the writer.
   *
   * @throws IllegalArgumentException unless the syntax is Turtle, TriG, N-Triples or N-Quads
   */
  public void infer(Set<TopologicalProperty> wanted, Lang syntax, Writer out) throws IOException {
    new RdfOutput(syntax, out).write(sink -> infer(wanted, sink), reasoning.prefixes());
  }

  /**
   * Finds the topological statements that the others entail.
   *
   * @throws MereoException if there is nothing to check, or the options have rules
   */
  public ReduceResult reduce() {
    if (input.hasRules()) {
      throw new InputException(
          "reduce() takes no Options.withRules: what a rule derives may rest on the very statement that it entails");
    }
    reasoning.requireSomethingToCheck();
    return new ReduceResult(input, reasoning.redundant());
  }

  /**
   * The warnings of a check, and those with the code {@code incomplete}, which say why {@link
   * #relate} and {@link #infer} may find less than is true.
   */
  public List<Warning> warnings() {
    return reasoning.warningsForAnswers();
  }

  /** The number of topological statements. */
  public int statementCount() {
    return reasoning.statementCount();
  }

  /** The number of places that have a statement or a geometry. */
  public int placeCount() {
    return reasoning.placeCount();
  }

  /** The number of usable geometries. */
  public int geometryCount() {
    return reasoning.geometryCount();
  }
}
