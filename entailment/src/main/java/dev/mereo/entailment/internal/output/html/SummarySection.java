package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import java.util.List;
import java.util.Locale;

/** Writes the head of the report: the verdict, the size of the data, and how it was read. */
record SummarySection(
    CheckOutcome outcome, List<String> files, int problemCount, boolean showsAll) {
  private static final int MOST_FILES = 20;

  String verdict() {
    return problemCount == 0 ? "Consistent" : "Inconsistent";
  }

  Markup draw() {
    Reasoning reasoning = outcome.reasoning();
    return tag("section")
        .with("id", "summary")
        .add(
            tag("h2", "spoken").text("Summary"),
            tag("p", problemCount == 0 ? "verdict good" : "verdict bad")
                .add(tag("strong").text(verdict()))
                .text(" ")
                .add(tag("span").text(finding())),
            tag("div", "card")
                .add(
                    tag("ul", "counts")
                        .add(
                            count(problemCount, "problem"),
                            count(reasoning.conflictCount(), "conflict"),
                            count(outcome.warnings().size(), "warning"),
                            count(reasoning.statementCount(), "statement"),
                            count(reasoning.placeCount(), "place"),
                            count(reasoning.geometryCount(), "shape")),
                    input(reasoning)));
  }

  private String finding() {
    int conflicts = outcome.reasoning().conflictCount();
    if (conflicts == 0) {
      return "No statement contradicts the others."
          + (outcome.warnings().isEmpty() ? "" : " The warnings below deserve a look.");
    }
    String found = CountText.of(conflicts, "conflict");
    return outcome
        .repair()
        .map(
            r ->
                "Removing "
                    + CountText.of(r.removals().size(), "statement")
                    + " resolves "
                    + found
                    + ".")
        .orElse(found + ". A conflict can hide a larger one, so check again after a repair.");
  }

  private static Markup count(int number, String noun) {
    return tag("li")
        .add(tag("strong").text(String.format(Locale.ROOT, "%,d", number)))
        .text(" " + noun + (number == 1 ? "" : "s"));
  }

  private Markup input(Reasoning reasoning) {
    Markup names = tag("dd", "files");
    int shown = showsAll ? files.size() : Math.min(files.size(), MOST_FILES);
    files.subList(0, shown).forEach(file -> names.add(tag("code").text(file)).text(" "));
    if (shown < files.size()) {
      names.add(HtmlReport.rest("span", CountText.of(files.size() - shown, "more file")));
    }
    Markup list =
        tag("dl", "input").add(tag("dt").text(files.size() == 1 ? "File" : "Files"), names);
    reasoning
        .dataSummary()
        .mappings()
        .forEach(
            (mapping, uses) ->
                list.add(
                    tag("dt").text("Mapping"),
                    reading(
                        mapping.predicate(),
                        "is read as %s (%s, %s)"
                            .formatted(
                                mapping.constraint(),
                                mapping.originInWords(),
                                CountText.of(uses, "statement")))));
    reasoning
        .dataSummary()
        .partitions()
        .forEach(
            (type, members) ->
                list.add(
                    tag("dt").text("Partition"),
                    reading(
                        type,
                        "has " + CountText.of(members, "member") + ", which must not overlap")));
    return list;
  }

  private Markup reading(String iri, String words) {
    return tag("dd")
        .add(tag("code").text(outcome.reasoning().dataSummary().shorten(iri)))
        .text(" " + words);
  }
}
