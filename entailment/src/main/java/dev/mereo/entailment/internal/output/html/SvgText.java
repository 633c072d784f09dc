package dev.mereo.entailment.internal.output.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Fits text into a drawing, since SVG does not wrap. The reader's font is unknown, so widths are
 * generous guesses, in units of the font's size.
 */
final class SvgText {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** From here on, most of Unicode is East Asian scripts and emoji. */
  private static final int FIRST_FULL_WIDTH = 0x2E80;

  private static final int MOST_MEASURED = 200;

  private SvgText() {}

  /** The text, or its start and end if it is too wide. Names often differ only at the end. */
  static String fit(String text, double room) {
    List<String> letters =
        new ArrayList<>(
            GRAPHEME
                .matcher(StringUtils.abbreviateMiddle(text, "…", MOST_MEASURED))
                .results()
                .map(MatchResult::group)
                .toList());
    if (width(String.join("", letters)) <= room) {
      return String.join("", letters);
    }
    while (width(String.join("", letters)) > room - 1) {
      letters.remove(letters.size() / 2);
    }
    letters.add((letters.size() + 1) / 2, "…");
    return String.join("", letters);
  }

  static List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : StringUtils.split(text)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(fit(word, room));
      }
    }
    return lines;
  }

  private static double width(String text) {
    return text.codePoints().mapToDouble(SvgText::width).sum();
  }

  private static double width(int letter) {
    if (letter >= FIRST_FULL_WIDTH || "MWmw@%".indexOf(letter) >= 0) {
      return 1;
    }
    if (" .,:'/ijlft".indexOf(letter) >= 0) {
      return 0.36;
    }
    return Character.isUpperCase(letter) ? 0.74 : 0.63;
  }
}
