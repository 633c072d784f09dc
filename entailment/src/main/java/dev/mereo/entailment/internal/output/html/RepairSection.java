package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows what to change: the repair as a list of work, and the statements in the most conflicts. */
final class RepairSection {
  private static final int MOST_RANKED = 10;

  private final SuggestedRepair repair;
  private final boolean showsAll;

  /** By the number of a statement, that of the problem on the page that it resolves. */
  private final Map<Integer, Integer> problemNumbers = new HashMap<>();

  RepairSection(SuggestedRepair repair, List<CheckOutcome.Problem> shown, boolean showsAll) {
    this.repair = repair;
    this.showsAll = showsAll;
    for (int i = 0; i < shown.size(); i++) {
      int number = i + 1;
      shown.get(i).removal().ifPresent(removal -> problemNumbers.put(removal.number(), number));
    }
  }

  Markup draw() {
    List<SuggestedRepair.Suspect> removals =
        repair.removals().stream()
            .map(SuggestedRepair.Removal::suspect)
            .sorted(
                Comparator.comparingInt(
                    s -> problemNumbers.getOrDefault(s.statement().number(), Integer.MAX_VALUE)))
            .toList();
    String these =
        removals.size() == 1
            ? "this statement"
            : "these " + CountText.of(removals.size(), "statement");
    Markup lead = tag("p").text("Checked again, the data is consistent without " + these + ".");
    if (removals.stream().anyMatch(suspect -> suspect.conflictCount() == 1)) {
      lead.text(
          " Where a statement is in just one conflict, the wrong one may be another of that conflict.");
    }
    Markup card = tag("div", "card").add(lead, table(removals, HtmlReport.MOST_PROBLEMS));
    List<SuggestedRepair.Suspect> leaders =
        repair.ranking().stream().takeWhile(suspect -> suspect.conflictCount() > 1).toList();
    if (!leaders.isEmpty()) {
      card.add(
          tag("details")
              .add(
                  tag("summary")
                      .text(
                          "Ranking: "
                              + CountText.of(leaders.size(), "statement")
                              + " in more than one conflict"),
                  table(leaders, MOST_RANKED)));
    }
    return tag("section").with("id", "repair").add(tag("h2").text("What to change"), card);
  }

  private Markup table(List<SuggestedRepair.Suspect> suspects, int most) {
    Markup head = tag("tr");
    for (String title : List.of("Statement", "Where", "In", "See")) {
      head.add(tag("th").with("scope", "col").text(title));
    }
    Markup body = tag("tbody");
    int shown = showsAll ? suspects.size() : Math.min(suspects.size(), most);
    suspects.subList(0, shown).forEach(suspect -> body.add(row(suspect)));
    Markup table = tag("div").add(tag("table").add(tag("thead").add(head), body));
    return shown == suspects.size()
        ? table
        : table.add(HtmlReport.rest("p", CountText.of(suspects.size() - shown, "more statement")));
  }

  private Markup row(SuggestedRepair.Suspect suspect) {
    Markup link = tag("td", "brief");
    Integer number = problemNumbers.get(suspect.statement().number());
    if (number != null) {
      link.add(tag("a").with("href", "#" + ProblemCard.anchor(number)).text("problem " + number));
    }
    int count = suspect.conflictCount();
    return tag("tr")
        .add(
            tag("td").add(StatementCitation.triple(suspect.statement())),
            tag("td").add(StatementCitation.location(suspect.statement())),
            tag("td", "brief")
                .text(count == 0 ? "a hidden conflict" : CountText.of(count, "conflict")),
            link);
  }
}
