package dev.mereo.sources.internal.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Fills an R2RML template with the values of columns, and parses a text back into those values.
 *
 * @param texts what stands before, between and after the gaps
 * @param isEncoded whether values are made safe for an IRI
 */
public record Template(List<String> texts, List<Column> columns, boolean isEncoded) {
  private static final int MOST_PARSE_STEPS = 1_000;

  /** The value of one column as it is. */
  public static Template of(Column column) {
    return new Template(List.of("", ""), List.of(column), false);
  }

  /**
   * Reads R2RML's syntax, in which a backslash escapes a brace or itself.
   *
   * @throws IllegalArgumentException if the braces do not pair off
   */
  public static Template parse(
      String source, Function<String, Column> columnNamed, boolean isEncoded) {
    List<String> texts = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      boolean isInGap = texts.size() > columns.size();
      if (c == '\\' && i + 1 < source.length()) {
        part.append(source.charAt(++i));
      } else if (c != '{' && c != '}') {
        part.append(c);
      } else if (isInGap != (c == '}')) {
        throw unpaired(source);
      } else {
        if (isInGap) {
          columns.add(columnNamed.apply(part.toString()));
        } else {
          texts.add(part.toString());
        }
        part.setLength(0);
      }
    }
    if (texts.size() > columns.size()) {
      throw unpaired(source);
    }
    texts.add(part.toString());
    return new Template(texts, columns, isEncoded);
  }

  private static IllegalArgumentException unpaired(String source) {
    return new IllegalArgumentException(
        "the braces of the template \"" + source + "\" do not pair off");
  }

  boolean isOneColumn() {
    return !isEncoded && texts.equals(List.of("", ""));
  }

  String fill(List<String> values) {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < values.size(); i++) {
      text.append(isEncoded ? encode(values.get(i)) : values.get(i)).append(texts.get(i + 1));
    }
    return text.toString();
  }

  /** Every list of values that gives a text, unless there are too many to try. */
  Optional<List<List<String>>> parses(String text) {
    List<List<String>> found = new ArrayList<>();
    int[] steps = {MOST_PARSE_STEPS};
    if (text.startsWith(texts.get(0))) {
      read(text, texts.get(0).length(), List.of(), found, steps);
    }
    return steps[0] < 0 ? Optional.empty() : Optional.of(found);
  }

  private void read(
      String text, int start, List<String> values, List<List<String>> found, int[] steps) {
    if (values.size() == columns.size()) {
      if (start == text.length()) {
        found.add(values);
      }
      return;
    }
    String after = texts.get(values.size() + 1);
    boolean isLast = values.size() + 1 == columns.size();
    int from = isLast ? Math.max(start, text.length() - after.length()) : start;
    for (int end = from; end <= text.length() && steps[0] >= 0; end++) {
      if (text.startsWith(after, end)) {
        steps[0]--;
        int next = end + after.length();
        decode(text.substring(start, end))
            .ifPresent(
                value ->
                    read(
                        text,
                        next,
                        Stream.concat(values.stream(), Stream.of(value)).toList(),
                        found,
                        steps));
      }
    }
  }

  private Optional<String> decode(String piece) {
    try {
      return isEncoded
          ? Optional.of(URLDecoder.decode(piece, UTF_8))
              .filter(value -> encode(value).equals(piece))
          : Optional.of(piece);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Whether different values never give the same text. */
  boolean isUnambiguous() {
    return columns.size() < 2
        || (isEncoded
            && texts.subList(1, columns.size()).stream()
                .allMatch(text -> text.codePoints().anyMatch(c -> c != '%' && !isUnreserved(c))));
  }

  /** False only if no text can come from both. */
  boolean mayOverlap(Template other) {
    String start = texts.get(0);
    String otherStart = other.texts.get(0);
    String end = texts.get(columns.size());
    String otherEnd = other.texts.get(other.columns.size());
    return (start.startsWith(otherStart) || otherStart.startsWith(start))
        && (end.endsWith(otherEnd) || otherEnd.endsWith(end))
        && (!isEncoded || !other.isEncoded || delimiters().equals(other.delimiters()));
  }

  /** No encoded value adds to these. */
  private List<Integer> delimiters() {
    return String.join("", texts)
        .codePoints()
        .filter(c -> c != '%' && !isUnreserved(c))
        .boxed()
        .toList();
  }

  private static String encode(String value) {
    StringBuilder safe = new StringBuilder();
    HexFormat escapes = HexFormat.of().withPrefix("%").withUpperCase();
    value
        .codePoints()
        .forEach(
            c ->
                safe.append(
                    isUnreserved(c)
                        ? Character.toString(c)
                        : escapes.formatHex(Character.toString(c).getBytes(UTF_8))));
    return safe.toString();
  }

  /** The production iunreserved of RFC 3987. */
  private static boolean isUnreserved(int c) {
    if (c < 0x80) {
      return Character.isLetterOrDigit(c) || "-._~".indexOf(c) >= 0;
    }
    return (c >= 0xA0 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFEF)
        || (c >= 0x10000
            && c <= 0xEFFFD
            && (c & 0xFFFF) <= 0xFFFD
            && (c < 0xE0000 || c >= 0xE1000));
  }
}
