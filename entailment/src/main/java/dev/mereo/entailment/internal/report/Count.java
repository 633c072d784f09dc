package dev.mereo.entailment.internal.report;

import java.util.Locale;

/** Numbers of things in English. */
public final class Count {
  private Count() {}

  /** Such as "1 place" or "3,288 places". */
  public static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
