package dev.mereo.entailment.internal.output;

import dev.mereo.base.internal.MessageLength;
import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.report.PairAnswer;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes reports for people, laid out like a compiler's errors. */
public final class TextReport {
  private static final int MOST_SHOWN = 20;

  private final Writer out;
  private boolean hasLines;

  public TextReport(Writer out) {
    this.out = out;
  }

  public void check(CheckOutcome outcome, boolean showsAll) throws IOException {
    Reasoning reasoning = outcome.reasoning();
    for (Map.Entry<PredicateMapping, Integer> entry :
        reasoning.dataSummary().mappings().entrySet()) {
      PredicateMapping mapping = entry.getKey();
      if (mapping.isKnown()) {
        line(
            "read %s as %s (%s, %s)"
                .formatted(
                    reasoning.dataSummary().shorten(mapping.predicate()),
                    mapping.constraint(),
                    mapping.vocabulary(),
                    CountText.of(entry.getValue(), "statement")));
      }
    }
    for (Map.Entry<String, Integer> entry : reasoning.dataSummary().partitions().entrySet()) {
      line(
          "read %s as a partition (%s)"
              .formatted(
                  reasoning.dataSummary().shorten(entry.getKey()),
                  CountText.of(entry.getValue(), "member")));
    }
    if (reasoning.conflictCount() > 0) {
      if (hasLines) {
        line("");
      }
      problems(outcome, showsAll);
      if (outcome.repair().isPresent()) {
        suggested(outcome.repair().get(), showsAll ? Integer.MAX_VALUE : MOST_SHOWN);
      } else {
        line(
            "A conflict can hide a larger one that shares a statement, so check again after a repair.");
      }
    }
    line(outcome.summary());
  }

  private void problems(CheckOutcome outcome, boolean showsAll) throws IOException {
    List<CheckOutcome.Problem> problems = outcome.problems();
    int total = outcome.reasoning().conflictCount();
    int told = 0;
    for (CheckOutcome.Problem problem :
        showsAll ? problems : problems.subList(0, Math.min(MOST_SHOWN, problems.size()))) {
      int count = problem.conflicts().size();
      for (int conflict : problem.conflicts().subList(0, showsAll ? count : 1)) {
        conflict(outcome.reasoning().conflict(conflict), ++told, total);
      }
      if (!showsAll && count > 1) {
        LocatedTriple shared = problem.removal().orElseThrow();
        line(
            "%s with the same statement, which %s shows"
                .formatted(CountText.of(count - 1, "more conflict"), UserAction.SHOW_ALL.words()));
        rows(List.of(Map.entry(shared.location(), shared.shortForm())));
        line("");
        told += count - 1;
      }
    }
    if (told < total) {
      line(
          "%s, which %s or %s shows"
              .formatted(
                  CountText.of(total - told, "more conflict"),
                  UserAction.SHOW_ALL.words(),
                  UserAction.SHOW_JSON.words()));
      line("");
    }
  }

  private void conflict(ExplainedConflict conflict, int number, int total) throws IOException {
    int size = conflict.statements().size();
    String verdict =
        switch (size) {
          case 1 -> "this statement cannot be true";
          case 2 -> "these 2 statements cannot both be true";
          default -> "these " + CountText.of(size, "statement") + " cannot all be true";
        };
    line("conflict " + number + " of " + total + ": " + verdict);
    list(conflict.statements(), conflict.mappings(), conflict.partitions());
    line(conflict.explanation());
    line("");
  }

  private void suggested(SuggestedRepair repair, int most) throws IOException {
    List<SuggestedRepair.Suspect> removals =
        repair.removals().stream().map(SuggestedRepair.Removal::suspect).toList();
    List<SuggestedRepair.Suspect> leaders =
        repair.ranking().stream()
            .limit(Math.max(most / 4, 1))
            .takeWhile(suspect -> suspect.conflictCount() > 1)
            .toList();
    if (!new HashSet<>(removals).containsAll(leaders)) {
      line("in the most conflicts");
      suspects(leaders);
      line("");
    }
    line(
        "repair: checked again, the data is consistent without "
            + (removals.size() == 1
                ? "this statement"
                : "these " + CountText.of(removals.size(), "statement")));
    suspects(removals.subList(0, Math.min(most, removals.size())));
    if (removals.size() > most) {
      line(
          "  and %s, which %s shows"
              .formatted(
                  CountText.of(removals.size() - most, "other"), UserAction.SHOW_ALL.words()));
    }
    if (removals.stream().anyMatch(suspect -> suspect.conflictCount() == 1)) {
      line(
          "Where a statement is in just one conflict, the wrong one may be another of that conflict.");
    }
    line("");
  }

  private void suspects(List<SuggestedRepair.Suspect> suspects) throws IOException {
    rows(
        suspects.stream()
            .map(
                suspect ->
                    Map.entry(
                        suspect.statement().location(),
                        "%s  (in %s)"
                            .formatted(
                                suspect.statement().shortForm(),
                                suspect.conflictCount() == 0
                                    ? "a hidden conflict"
                                    : CountText.of(suspect.conflictCount(), "conflict"))))
            .toList());
  }

  public void relate(PairAnswer answer) throws IOException {
    line(answer.summary());
    if (!answer.rcc8().isEmpty()) {
      line("rcc8:  " + Relation.of(answer.rcc8().toArray(Rcc8[]::new)));
    }
    String holds =
        answer.holds().stream()
            .map(TopologicalProperty::localName)
            .collect(Collectors.joining(", "));
    line("holds: " + (holds.isEmpty() ? "no property for certain" : holds));
    if (!answer.isExact()) {
      line("More may hold: reasoning about points and lines is not complete.");
    }
    if (!answer.because().isEmpty()) {
      line("because of " + CountText.of(answer.because().size(), "statement"));
      list(answer.because(), answer.mappings(), answer.partitions());
      line(answer.explanation());
    }
    if (!answer.disputed().isEmpty()) {
      line("stated, but in a conflict and so not used");
      list(answer.disputed(), List.of(), List.of());
    }
  }

  private void list(
      List<LocatedTriple> statements, List<PredicateMapping> mappings, List<String> partitions)
      throws IOException {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    statements.forEach(s -> rows.add(Map.entry(s.location(), s.shortForm())));
    mappings.forEach(
        m -> rows.add(Map.entry(m.originInWords(), m.predicate() + "=" + m.constraint())));
    partitions.forEach(type -> rows.add(Map.entry(UserAction.PARTITION.words(), type)));
    rows(rows);
  }

  private void rows(List<Map.Entry<String, String>> rows) throws IOException {
    int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
    for (Map.Entry<String, String> row : rows) {
      line("  " + row.getKey() + " ".repeat(width + 2 - row.getKey().length()) + row.getValue());
    }
  }

  private void line(String text) throws IOException {
    out.write(MessageLength.printable(text));
    out.write('\n');
    hasLines = true;
  }
}
