package dev.mereo.base.internal;

import java.util.Locale;

/**
 * Bounds some input, well above real use. The system property {@code mereo.limit.NAME} changes the
 * bound.
 *
 * @param unit what is counted, in the plural
 */
public record InputLimit(String name, long usual, String unit) {
  public long value() {
    return Long.getLong(property(), usual);
  }

  private String property() {
    return "mereo.limit." + name;
  }

  /**
   * The end of an error message, such as "the limit of 1,000 turns (-Dmereo.limit.turns=N raises
   * it)".
   */
  public String describe() {
    return String.format(
        Locale.ROOT, "the limit of %,d %s (-D%s=N raises it)", value(), unit, property());
  }
}
