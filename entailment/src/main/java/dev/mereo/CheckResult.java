package dev.mereo;

import dev.mereo.entailment.internal.api.ReasonedInput;
import dev.mereo.entailment.internal.output.JsonReport;
import dev.mereo.entailment.internal.output.TextReport;
import dev.mereo.entailment.internal.output.html.HtmlReport;
import dev.mereo.entailment.internal.output.shacl.ShaclReport;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@link SpatialData#check} found. Immutable. */
public final class CheckResult {
  private final ReasonedInput input;
  private final Reasoning reasoning;
  private final CheckOutcome outcome;

  CheckResult(ReasonedInput input, CheckOutcome outcome) {
    this.input = input;
    this.reasoning = outcome.reasoning();
    this.outcome = outcome;
  }

  /** Whether there is no conflict. */
  public boolean isConsistent() {
    return conflictCount() == 0;
  }

  /** The number of {@link #conflicts}. */
  public int conflictCount() {
    return reasoning.conflictCount();
  }

  /**
   * The conflicts, each put into words as it is taken. One can hide a larger one that shares a
   * statement with it.
   */
  public Stream<LocatedConflict> conflicts() {
    return reasoning
        .conflicts()
        .map(
            conflict ->
                new LocatedConflict(
                    LocatedStatement.of(
                        conflict.statements(), conflict.mappings(), conflict.partitions()),
                    conflict.explanation()));
  }

  /** What deserves a look but is no conflict. */
  public List<Warning> warnings() {
    return outcome.warnings();
  }

  /**
   * Searches for a {@link #repair}, at the cost of a few more checks round the conflicts. With
   * rules, the data is read again and they are run without the statements to remove. If a conflict
   * then remains, the result has the warning {@code no-repair} in place of a repair.
   */
  public CheckResult withRepair() {
    SuggestedRepair repair = reasoning.repair();
    return input
        .faultOf(repair)
        .map(this::withFailedRepair)
        .orElseGet(
            () ->
                new CheckResult(
                    input, new CheckOutcome(reasoning, Optional.of(repair), warnings())));
  }

  /**
   * The same with the warning {@code no-repair}, for a caller who gave up on {@link #withRepair}.
   *
   * @param cause such as "the time ran out"
   */
  public CheckResult withFailedRepair(String cause) {
    Warning warning = new Warning("no-repair", ReasonedInput.NO_REPAIR + cause);
    List<Warning> all = Stream.concat(warnings().stream(), Stream.of(warning)).toList();
    return new CheckResult(input, new CheckOutcome(reasoning, Optional.empty(), all));
  }

  /**
   * A few statements without which the data is consistent, as another check has shown. Those that
   * are in the most conflicts come first. Absent unless {@link #withRepair} found them.
   */
  public Optional<List<LocatedStatement>> repair() {
    return outcome
        .repair()
        .map(
            repair ->
                repair.removals().stream()
                    .map(removal -> LocatedStatement.of(removal.suspect().statement()))
                    .toList());
  }

  /**
   * Writes the report, and flushes the writer, whose encoding should be UTF-8. Text and HTML show
   * the first few of each long list.
   */
  public void write(ReportFormat format, Writer out) throws IOException {
    write(format, out, /* showsAll= */ false);
  }

  /** The same with every list in full. */
  public void writeInFull(ReportFormat format, Writer out) throws IOException {
    write(format, out, /* showsAll= */ true);
  }

  private void write(ReportFormat format, Writer out, boolean showsAll) throws IOException {
    switch (format) {
      case TEXT -> new TextReport(out).check(outcome, showsAll);
      case JSON -> new JsonReport(out).check(outcome);
      case SHACL -> new ShaclReport(out, outcome).write();
      case HTML -> new HtmlReport(outcome, input.names(), showsAll).write(out);
    }
    out.flush();
  }

  /** The verdict and the size of the data, in one line. */
  @Override
  public String toString() {
    return outcome.summary();
  }
}
