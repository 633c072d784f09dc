package dev.mereo.cli;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.entailment.internal.report.Count;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reports for people, laid out like a compiler's errors. */
final class TextReport {
  private final Writer out;

  TextReport(Writer out) {
    this.out = out;
  }

  void check(Reasoning reasoning) throws IOException {
    int total = reasoning.conflictCount();
    Iterator<Conflict> conflicts = reasoning.conflicts().iterator();
    for (int number = 1; conflicts.hasNext(); number++) {
      Conflict conflict = conflicts.next();
      int size = conflict.statements().size();
      String verdict =
          switch (size) {
            case 1 -> "this statement cannot be true";
            case 2 -> "these 2 statements cannot both be true";
            default -> "these " + Count.of(size, "statement") + " cannot all be true";
          };
      line("conflict " + number + " of " + total + ": " + verdict);
      list(conflict.statements(), conflict.mappings());
      line(conflict.explanation());
      line("");
    }
    String data =
        Count.of(reasoning.statementCount(), "statement")
            + " about "
            + Count.of(reasoning.placeCount(), "place")
            + (reasoning.geometryCount() == 0
                ? ""
                : ", with " + Count.of(reasoning.geometryCount(), "shape"));
    if (total > 0) {
      line(
          "A conflict can hide a larger one that shares a statement, so check again after a repair.");
    }
    line(
        total == 0
            ? "consistent: " + data
            : "inconsistent: " + Count.of(total, "conflict") + "; " + data);
  }

  void relate(Answer answer) throws IOException {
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
      line("because of " + Count.of(answer.because().size(), "statement"));
      list(answer.because(), answer.mappings());
      line(answer.explanation());
    }
    if (!answer.disputed().isEmpty()) {
      line("stated, but in a conflict and so not used");
      list(answer.disputed(), List.of());
    }
  }

  private void list(List<Statement> statements, List<Mapping> mappings) throws IOException {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    statements.forEach(s -> rows.add(Map.entry(s.location(), s.shortForm())));
    mappings.forEach(
        m -> rows.add(Map.entry("--map", m.predicate() + "=" + m.property().localName())));
    int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
    for (Map.Entry<String, String> row : rows) {
      line("  " + row.getKey() + " ".repeat(width + 2 - row.getKey().length()) + row.getValue());
    }
  }

  private void line(String text) throws IOException {
    out.write(Console.printable(text));
    out.write('\n');
  }
}
