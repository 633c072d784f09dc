package dev.mereo.entailment.internal.data;

import java.util.List;
import java.util.Locale;

/** Writes numbers of things in English. */
public final class CountText {
  private CountText() {}

  /** Such as "1 place" or "3,288 places". */
  public static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Such as "a, b and c", or "a, b and 3 more" where there are more than the most. */
  public static String list(List<String> items, int most) {
    int shown = items.size() > most ? most : items.size() - 1;
    String last =
        items.size() > most
            ? String.format(Locale.ROOT, "%,d more", items.size() - most)
            : items.get(shown);
    return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
  }
}
