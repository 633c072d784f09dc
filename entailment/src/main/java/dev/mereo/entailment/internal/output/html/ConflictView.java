package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.UserAction;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.entailment.internal.report.Count;
import java.util.List;
import java.util.Optional;

/** The evidence for one conflict: its statements, a diagram and a map. */
final class ConflictView {
  private static final int MOST_STATEMENTS = 16;
  private static final int KEPT_AT_AN_END = 5;

  private final Reasoning reasoning;
  private final Conflict conflict;
  private final int removal;
  private final boolean showsAll;

  ConflictView(
      Reasoning reasoning, Conflict conflict, Optional<Statement> removal, boolean showsAll) {
    this.reasoning = reasoning;
    this.conflict = conflict;
    this.removal = removal.map(conflict.statements()::indexOf).orElse(-1);
    this.showsAll = showsAll;
  }

  Markup draw() {
    Cancellation.check();
    Sketch sketch = new Sketch(reasoning, conflict.statements());
    Ladder ladder = Ladder.of(sketch, removal);
    List<Markup> maps = ShapeMap.figures(sketch, ladder.places());
    Markup evidence =
        tag("div", "evidence maps-" + maps.size())
            .add(statements(), new Diagram(ladder, removal).draw(conflict.explanation()));
    maps.forEach(evidence::add);
    return evidence;
  }

  private Markup statements() {
    List<Statement> statements = conflict.statements();
    Markup list = tag("ol", "statements");
    int skipped = 0;
    for (int row = 0; row < statements.size(); row++) {
      if (!isShown(row)) {
        skipped++;
        continue;
      }
      if (skipped > 0) {
        list.add(HtmlReport.rest("li", Count.of(skipped, "more statement")));
        skipped = 0;
      }
      Markup item = row == removal ? tag("li", "removal") : tag("li");
      item.with("value", row + 1).add(Citation.triple(statements.get(row))).text(" ");
      if (row == removal) {
        item.add(tag("strong", "badge").text("remove")).text(" ");
      }
      list.add(item.add(Citation.location(statements.get(row))));
    }
    for (Mapping mapping : conflict.mappings()) {
      list.add(
          option(mapping.predicate(), " is read as " + mapping.sense(), mapping.originInWords()));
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
        .add(tag("code").text(reasoning.inventory().shorten(iri)))
        .text(meaning + " ")
        .add(tag("span", "location").text(origin));
  }
}
