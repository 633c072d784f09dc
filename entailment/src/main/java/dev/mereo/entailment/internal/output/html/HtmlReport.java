package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes the whole file: a summary, what to change, each problem, and the warnings.
 *
 * <p>It has no script and fetches nothing, and its content security policy allows only its own
 * stylesheet. Labels, IRIs, file names and literals are always text, cut at 4,000 characters, and
 * only http and https IRIs are links. Unless all is asked for, it has 50 problems, 4 conflicts of a
 * problem, 20 warnings of a code, 10 ranked statements and 20 file names.
 */
public final class HtmlReport {
  static final int MOST_PROBLEMS = 50;

  private static final int MOST_WARNINGS_OF_A_CODE = 20;

  private final CheckOutcome outcome;
  private final List<String> files;
  private final boolean showsAll;
  private final List<CheckOutcome.Problem> problems;

  public HtmlReport(CheckOutcome outcome, List<String> files, boolean showsAll) {
    this.outcome = outcome;
    this.files = files;
    this.showsAll = showsAll;
    this.problems = outcome.problems();
  }

  /** Says what a limit leaves out, and how to see it. */
  static Markup rest(String element, String what) {
    return tag(element, "rest")
        .text("… and " + what + ", which ")
        .add(tag("code").text(UserAction.CHECK_AND_SHOW_ALL.words()))
        .text(" shows.");
  }

  public void write(Writer out) throws IOException {
    SummarySection summary = new SummarySection(outcome, files, problems.size(), showsAll);
    List<CheckOutcome.Problem> shown = first(problems, MOST_PROBLEMS);
    head(out, summary.verdict() + ": " + CountText.list(files, 2) + " · Mereo");
    out.write("<body>" + header() + "\n<main>" + summary.draw());
    if (!shown.isEmpty()) {
      if (outcome.repair().isPresent()) {
        out.write(new RepairSection(outcome.repair().get(), shown, showsAll).draw().toString());
      }
      out.write("<section id=\"problems\">" + tag("h2").text("Problems") + ConflictMap.hatching());
      for (int i = 0; i < shown.size(); i++) {
        new ProblemCard(outcome.reasoning(), shown.get(i), showsAll)
            .write(out, i + 1, problems.size());
      }
      if (shown.size() < problems.size()) {
        out.write(
            rest("p", CountText.of(problems.size() - shown.size(), "more problem")).toString());
      }
      out.write("</section>\n");
    }
    if (!outcome.warnings().isEmpty()) {
      out.write(warnings().toString());
    }
    out.write("</main></body></html>\n");
  }

  private static void head(Writer out, String title) throws IOException {
    Stylesheet style = Stylesheet.load();
    out.write(
        "<!DOCTYPE html>\n<html lang=\"en\"><head>"
            + tag("meta").with("charset", "utf-8")
            + meta("http-equiv", "Content-Security-Policy", style.policy())
            + meta("http-equiv", "X-DNS-Prefetch-Control", "off")
            + meta("name", "referrer", "no-referrer")
            + meta("name", "viewport", "width=device-width, initial-scale=1")
            + meta("name", "color-scheme", "light dark")
            + tag("title").text(title)
            + "\n<style>"
            + style.text()
            + "</style></head>\n");
  }

  private static Markup meta(String kind, String name, String content) {
    return tag("meta").with(kind, name).with("content", content);
  }

  private Markup header() {
    Markup links = tag("nav").with("aria-label", "Sections");
    if (!problems.isEmpty()) {
      outcome.repair().ifPresent(unused -> links.add(link("#repair", "What to change")));
      links.add(link("#problems", "Problems"));
    }
    if (!outcome.warnings().isEmpty()) {
      links.add(link("#warnings", "Warnings"));
    }
    return tag("header").add(tag("h1").text("Mereo check"), links);
  }

  private static Markup link(String target, String words) {
    return tag("a").with("href", target).text(words);
  }

  private Markup warnings() {
    Map<String, List<Warning>> byCode =
        outcome.warnings().stream()
            .collect(Collectors.groupingBy(Warning::code, TreeMap::new, Collectors.toList()));
    Markup section = tag("section").with("id", "warnings").add(tag("h2").text("Warnings"));
    byCode.forEach(
        (code, all) -> {
          List<Warning> shown = first(all, MOST_WARNINGS_OF_A_CODE);
          Markup list = tag("ul");
          shown.forEach(warning -> list.add(tag("li").text(warning.message())));
          Markup title =
              tag("summary")
                  .add(tag("code").text(code))
                  .text(" " + CountText.of(all.size(), "warning"));
          Markup group = tag("details", "card warnings").with("open", "").add(title, list);
          if (shown.size() < all.size()) {
            group.add(rest("p", CountText.of(all.size() - shown.size(), "more warning")));
          }
          section.add(group);
        });
    return section;
  }

  private <T> List<T> first(List<T> all, int most) {
    return showsAll ? all : all.subList(0, Math.min(all.size(), most));
  }
}
