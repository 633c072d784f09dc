package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Shows one problem: its first conflict in full, and the others that the same removal resolves. */
record ProblemCard(Reasoning reasoning, CheckOutcome.Problem problem, boolean showsAll) {
  private static final int MOST_CONFLICTS = 4;

  static String anchor(int number) {
    return "problem-" + number;
  }

  /** Holds one conflict at a time, since a problem may have millions. */
  void write(Writer out, int number, int total) throws IOException {
    List<Integer> conflicts = problem.conflicts();
    ExplainedConflict first = reasoning.conflict(conflicts.get(0));
    out.write("<article class=\"card problem\" id=\"" + anchor(number) + "\">");
    out.write(tag("p", "eyebrow").text("Problem " + number + " of " + total).toString());
    out.write((conflicts.size() == 1 ? ofOne(first) : ofSeveral(first)).toString());
    out.write(evidence(first).toString());
    int shown = showsAll ? conflicts.size() : Math.min(conflicts.size(), MOST_CONFLICTS);
    if (shown > 1) {
      String heading =
          CountText.of(conflicts.size() - 1, "more conflict") + " with the same statement";
      out.write(tag("h4").text(heading).toString());
    }
    for (int position : conflicts.subList(1, shown)) {
      ExplainedConflict other = reasoning.conflict(position);
      out.write(
          tag("details").add(tag("summary").text(other.explanation()), evidence(other)) + "\n");
    }
    if (shown < conflicts.size()) {
      out.write(HtmlReport.rest("p", CountText.of(conflicts.size() - shown, "other")).toString());
    }
    out.write("</article>\n");
  }

  private Markup evidence(ExplainedConflict conflict) {
    return new ConflictView(reasoning, conflict, problem.removal(), showsAll).draw();
  }

  private Markup ofOne(ExplainedConflict conflict) {
    Markup head = tag("div").add(tag("h3").text(conflict.explanation()));
    String doubt =
        conflict.statements().size() == 1
            ? ""
            : " If it is right, another of those below is wrong.";
    problem
        .removal()
        .ifPresent(
            removal ->
                head.add(
                    suggested("statement " + (conflict.statements().indexOf(removal) + 1), removal)
                        .text(doubt)));
    return head;
  }

  /** The shared statement leads, because an explanation may end by denying an innocent one. */
  private Markup ofSeveral(ExplainedConflict first) {
    LocatedTriple removal = problem.removal().orElseThrow();
    String conflicts = CountText.of(problem.conflicts().size(), "conflict");
    return tag("div")
        .add(
            tag("h3")
                .text("One statement is in " + conflicts + ": ")
                .add(StatementCitation.triple(removal)),
            suggested("it", removal).text(" That resolves them all."),
            tag("h4").text("For example"),
            tag("p").text(first.explanation()));
  }

  private static Markup suggested(String what, LocatedTriple removal) {
    return tag("p", "advice")
        .text("Remove or correct " + what + ", at ")
        .add(tag("code").text(removal.location()))
        .text(".");
  }
}
