package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import java.util.List;
import java.util.Optional;

/** Shows the evidence for one conflict: its statements, a diagram and a map. */
final class ConflictView {
  private static final int MOST_STATEMENTS = 16;
  private static final int KEPT_AT_AN_END = 5;

  private final Reasoning reasoning;
  private final ExplainedConflict conflict;
  private final int removal;
  private final boolean showsAll;

  ConflictView(
      Reasoning reasoning,
      ExplainedConflict conflict,
      Optional<LocatedTriple> removal,
      boolean showsAll) {
    this.reasoning = reasoning;
    this.conflict = conflict;
    this.removal = removal.map(conflict.statements()::indexOf).orElse(-1);
    this.showsAll = showsAll;
  }

  Markup draw() {
    Cancellation.check();
    ConflictGraph conflictGraph = new ConflictGraph(reasoning, conflict.statements());
    DiagramOrder diagramOrder = DiagramOrder.of(conflictGraph, removal);
    List<Markup> maps = ConflictMap.figures(conflictGraph, diagramOrder.places());
    Markup evidence =
        tag("div", "evidence maps-" + maps.size())
            .add(
                statements(),
                new ConflictDiagram(diagramOrder, removal).draw(conflict.explanation()));
    maps.forEach(evidence::add);
    return evidence;
  }

  private Markup statements() {
    List<LocatedTriple> statements = conflict.statements();
    Markup list = tag("ol", "statements");
    int skipped = 0;
    for (int row = 0; row < statements.size(); row++) {
      if (!isShown(row)) {
        skipped++;
        continue;
      }
      if (skipped > 0) {
        list.add(HtmlReport.rest("li", CountText.of(skipped, "more statement")));
        skipped = 0;
      }
      Markup item = row == removal ? tag("li", "removal") : tag("li");
      item.with("value", row + 1).add(StatementCitation.triple(statements.get(row))).text(" ");
      if (row == removal) {
        item.add(tag("strong", "badge").text("remove")).text(" ");
      }
      list.add(item.add(StatementCitation.location(statements.get(row))));
    }
    for (PredicateMapping mapping : conflict.mappings()) {
      list.add(
          option(
              mapping.predicate(), " is read as " + mapping.constraint(), mapping.originInWords()));
    }
    conflict
        .partitions()
        .forEach(type -> list.add(option(type, " is a partition", UserAction.PARTITION.words())));
    return list;
  }

  private boolean isShown(int row) {
    int count = conflict.statements().size();
    return showsAll
        || count <= MOST_STATEMENTS
        || row == removal
        || Math.min(row, count - 1 - row) < KEPT_AT_AN_END;
  }

  private Markup option(String iri, String meaning, String origin) {
    return tag("li", "option")
        .add(tag("code").text(reasoning.dataSummary().shorten(iri)))
        .text(meaning + " ")
        .add(tag("span", "location").text(origin));
  }
}
