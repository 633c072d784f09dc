package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.number;
import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.data.CountText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Draws a conflict as boxes for its places and arrows for its steps, one phone's screen wide.
 *
 * <p>A solid, numbered arrow is that statement, a dashed one is what two geometries say, and dashes
 * with dots join members of a partition. A dotted line is a stretch left out of a cycle of more
 * than 8 places. The step that the repair removes is red.
 */
final class ConflictDiagram {
  private static final double WIDTH = 360;
  private static final double BOX_WIDTH = 204;
  private static final double BOX_HEIGHT = 42;
  private static final double SPINE = 22;
  private static final double INSET = 11;
  private static final double RAIL_GAP = 16;
  private static final double NAME_SIZE = 13.5;
  private static final double WORD_SIZE = 12;
  private static final double LINE = 16;
  private static final double LEAST_GAP = 44;

  private final DiagramOrder diagramOrder;
  private final int removal;
  private final Map<ConflictPlace, Double> tops = new HashMap<>();
  private final List<Markup> parts = new ArrayList<>();
  private double bottom = 1;

  /** The removal is a position among the statements of the conflict, or -1. */
  ConflictDiagram(DiagramOrder diagramOrder, int removal) {
    this.diagramOrder = diagramOrder;
    this.removal = removal;
  }

  Markup draw(String summary) {
    for (DiagramOrder.Rung rung : diagramOrder.rungs()) {
      if (rung.step().isPresent()) {
        link(rung.step().get(), rung.place());
      } else if (rung.skipped() > 0) {
        fold(rung.skipped());
      } else if (!tops.isEmpty()) {
        bottom += LINE;
      }
      box(rung.place());
    }
    rails();
    Markup svg = Markup.svg("diagram", WIDTH, bottom + 1, "Diagram: " + summary);
    parts.forEach(svg::add);
    return tag("figure").add(svg);
  }

  private void box(ConflictPlace place) {
    double room = BOX_WIDTH - 2 * INSET;
    boolean isPlain = place.term().equals(place.name()) || place.term().equals(":" + place.name());
    Markup box =
        tag("g", "place " + place.tone())
            .add(
                tag("title").text(isPlain ? place.term() : place.name() + " " + place.term()),
                tag("rect")
                    .at(1, bottom)
                    .with("width", BOX_WIDTH - 1)
                    .with("height", BOX_HEIGHT)
                    .with("rx", 7),
                tag("text")
                    .at(INSET, bottom + (isPlain ? BOX_HEIGHT / 2 : 14))
                    .text(SvgText.fit(place.name(), room / NAME_SIZE)));
    if (!isPlain) {
      box.add(
          tag("text", "term").at(INSET, bottom + 30).text(SvgText.fit(place.term(), room / 11)));
    }
    parts.add(box);
    tops.put(place, bottom);
    bottom += BOX_HEIGHT;
  }

  private void link(ConflictEdge step, ConflictPlace below) {
    List<String> lines = lines(step, BOX_WIDTH - SPINE - INSET);
    double gap = Math.max(LEAST_GAP, LINE * (lines.size() + 1));
    Markup link = group(step).add(spine(gap));
    boolean isDown = step.to().equals(below);
    head(link, step, SPINE, isDown ? bottom + gap : bottom, isDown ? "l-4-9h8z" : "l-4 9h8z");
    parts.add(label(link, lines, SPINE + INSET, bottom + (gap - LINE * lines.size()) / 2));
    bottom += gap;
  }

  private void fold(int skipped) {
    Markup fold = tag("g", "step folded").add(spine(LEAST_GAP));
    List<String> lines = List.of("by way of " + CountText.of(skipped, "place"));
    parts.add(label(fold, lines, SPINE + INSET, bottom + (LEAST_GAP - LINE) / 2));
    bottom += LEAST_GAP;
  }

  private Markup spine(double length) {
    return tag("path").with("d", "M" + number(SPINE) + " " + number(bottom) + "v" + number(length));
  }

  private void rails() {
    double left = BOX_WIDTH + RAIL_GAP * diagramOrder.rails().size() + 8;
    double x = BOX_WIDTH;
    double free = 0;
    for (ConflictEdge step : diagramOrder.rails()) {
      x += RAIL_GAP;
      double spread = step.from().equals(step.to()) ? 10 : 0;
      double from = middle(step.from()) - spread;
      double to = middle(step.to()) + spread;
      String turn = to > from ? "6" : "-6";
      String path =
          "M%s %sH%sq6 0 6 %sV%sq0 %s -6 %sH%s"
              .formatted(
                  number(BOX_WIDTH),
                  number(from),
                  number(x - 6),
                  turn,
                  number(to - Math.copySign(6, to - from)),
                  turn,
                  turn,
                  number(BOX_WIDTH));
      Markup rail = group(step).add(tag("path").with("d", path));
      head(rail, step, BOX_WIDTH, to, "l9-4v8z");
      List<String> lines = lines(step, WIDTH - left);
      double top = Math.max(free, (from + to - LINE * lines.size()) / 2);
      parts.add(label(rail, lines, left, top));
      free = top + LINE * (lines.size() + 0.5);
      bottom = Math.max(bottom, top + LINE * lines.size());
    }
  }

  private double middle(ConflictPlace place) {
    return Objects.requireNonNull(tops.get(place)) + BOX_HEIGHT / 2;
  }

  private Markup group(ConflictEdge step) {
    return tag(
        "g",
        "step "
            + step.ground().name().toLowerCase(Locale.ROOT)
            + (step.rows().contains(removal) ? " removal" : ""));
  }

  /** A partition holds both ways, so its line has no head. */
  private static void head(Markup group, ConflictEdge step, double x, double y, String outline) {
    if (step.ground() != ConflictEdge.Ground.PARTITION) {
      group.add(tag("path", "head").with("d", "M" + number(x) + " " + number(y) + outline));
    }
  }

  private List<String> lines(ConflictEdge step, double room) {
    List<String> passages =
        new ArrayList<>(
            switch (step.ground()) {
              case STATEMENT -> List.of((step.rows().get(0) + 1) + ". " + step.words());
              case SHAPES -> List.of("by their shapes:", step.words());
              case PARTITION -> List.of("no shared interior:", "both are " + step.words());
            });
    if (step.rows().contains(removal)) {
      passages.add(
          "× remove "
              + (step.ground() == ConflictEdge.Ground.STATEMENT ? "this" : "no. " + (removal + 1)));
    }
    return passages.stream().flatMap(p -> SvgText.wrap(p, room / WORD_SIZE).stream()).toList();
  }

  private static Markup label(Markup group, List<String> lines, double x, double top) {
    for (int i = 0; i < lines.size(); i++) {
      group.add(tag("text").at(x, top + LINE * (i + 0.5)).text(lines.get(i)));
    }
    return group;
  }
}
