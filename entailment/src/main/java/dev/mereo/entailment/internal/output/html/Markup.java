package dev.mereo.entailment.internal.output.html;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.owasp.encoder.Encode;

/** Builds an element of HTML or SVG. Names come from the code; every value and text is escaped. */
final class Markup {
  /** Longer than any sentence, and short enough that one label cannot swell the file. */
  private static final int LONGEST_TEXT = 4000;

  private static final Set<String> VOID = Set.of("meta");
  private static final Set<String> ENDS_LINE =
      Set.of("meta", "p", "li", "tr", "figure", "section", "text");

  /** Controls, and the marks by which a label could reverse the words that follow it. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Markup(String name) {
    this.name = name;
  }

  static Markup tag(String name) {
    return new Markup(name);
  }

  static Markup tag(String name, String classes) {
    return tag(name).with("class", classes);
  }

  /** A drawing that scales to its column, and that a screen reader announces by its summary. */
  static Markup svg(String classes, double width, double height, String summary) {
    return tag("svg", classes)
        .with("viewBox", "0 0 " + number(width) + " " + number(height))
        .with("role", "img")
        .with("aria-label", cut(summary));
  }

  /** To a tenth of a pixel. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  Markup with(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"").append(escaped(value)).append('"');
    return this;
  }

  Markup with(String attribute, double value) {
    return with(attribute, number(value));
  }

  Markup at(double x, double y) {
    return with("x", x).with("y", y);
  }

  Markup text(String text) {
    content.append(escaped(cut(text)));
    return this;
  }

  /** Adds the children as they now stand. */
  Markup add(Markup... children) {
    for (Markup child : children) {
      content.append(child);
    }
    return this;
  }

  private static String cut(String text) {
    return StringUtils.abbreviate(text, "…", LONGEST_TEXT);
  }

  private static String escaped(String text) {
    return Encode.forHtml(UNPRINTABLE.matcher(text).replaceAll(" "));
  }

  @Override
  public String toString() {
    return "<"
        + name
        + attributes
        + ">"
        + (VOID.contains(name) ? "" : content + "</" + name + ">")
        + (ENDS_LINE.contains(name) ? "\n" : "");
  }
}
