package dev.mereo.entailment.internal.report;

import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Sizes in English. */
public final class Figures {
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private Figures() {}

  /** Tells a misfit of two named shapes, or where they lie if no figure describes it. */
  public static String misfit(Misfit misfit, Position actual, String first, String second) {
    String one = misfit.ofFirst() ? first : second;
    String other = misfit.ofFirst() ? second : first;
    boolean hasShare = misfit.share() > 0 && Double.isFinite(misfit.share());
    String share = hasShare ? percent(misfit.share()) : "";
    if (!hasShare && misfit.fault() != Misfit.Fault.REPAIR) {
      return lies(actual, first, second);
    }
    return switch (misfit.fault()) {
      case REPAIR -> one + " and " + other + " meet only in a part that has no area";
      case OUTSIDE -> share + " of " + one + " lies outside " + other;
      case INSIDE -> share + " of " + one + " lies inside " + other;
      case CONTACT -> share + " of the outline of " + one + " is in contact with " + other;
      case DIFFERENCE -> one + " and " + other + " differ by " + share + " of the smaller area";
      case OFFSET -> lies(actual, first, second) + ", and is off by " + share + " of their extent";
      case GAP -> one + " and " + other + " are " + gap(misfit.metres(), share, misfit.share() < 1);
      case TOTAL -> lies(actual, first, second);
    };
  }

  private static String lies(Position actual, String first, String second) {
    return first
        + " "
        + Phrase.strongest(actual.properties()).orElseThrow().affirmed()
        + " "
        + second;
  }

  private static String gap(OptionalDouble metres, String share, boolean isSmall) {
    if (metres.isEmpty()) {
      return "apart by " + share + " of their extent";
    }
    double length = metres.getAsDouble();
    String distance =
        length < 1000 ? round(length, TWO_DIGITS) + " m" : round(length / 1000, TWO_DIGITS) + " km";
    return distance + " apart" + (isSmall ? " (" + share + " of their extent)" : "");
  }

  public static String percent(double share) {
    if (share < 1e-8) {
      return "under 0.000001%";
    }
    return share >= 0.995 && share < 1 - 1e-9 ? "over 99%" : round(100 * share, TWO_DIGITS) + "%";
  }

  /** A measurement, to six digits. */
  public static String number(double value) {
    return round(value, new MathContext(6));
  }

  private static String round(double value, MathContext digits) {
    return BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString();
  }
}
