package dev.mereo.base.internal;

import java.util.Locale;

/**
 * A bound on input that lies above real use, and that the system property {@code mereo.limit.NAME}
 * moves.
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

  /** The end of a refusal, such as "the limit of 1,000 turns (-Dmereo.limit.turns=N raises it)". */
  public String describe() {
    return String.format(
        Locale.ROOT, "the limit of %,d %s (-D%s=N raises it)", value(), unit, property());
  }
}
