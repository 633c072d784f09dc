package dev.mereo.cli.internal.console;

import dev.mereo.Warning;
import dev.mereo.entailment.internal.data.CountText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps one sort of warning from burying the others. */
public final class WarningCap {
  static final int MOST_OF_A_CODE = 10;

  private WarningCap() {}

  /** The first few of each code, and then one that says how to see the rest. */
  public static List<Warning> capped(List<Warning> warnings) {
    Map<String, Integer> totals = new HashMap<>();
    warnings.forEach(warning -> totals.merge(warning.code(), 1, Integer::sum));
    Map<String, Integer> seen = new HashMap<>();
    List<Warning> shown = new ArrayList<>();
    for (Warning warning : warnings) {
      int position = seen.merge(warning.code(), 1, Integer::sum);
      int hidden = totals.getOrDefault(warning.code(), 0) - MOST_OF_A_CODE;
      if (position <= MOST_OF_A_CODE || hidden == 1) {
        shown.add(warning);
      } else if (position == MOST_OF_A_CODE + 1) {
        shown.add(
            new Warning(
                warning.code(),
                CountText.of(hidden, "more warning")
                    + " of this sort; 'mereo check --all' shows them"));
      }
    }
    return shown;
  }
}
