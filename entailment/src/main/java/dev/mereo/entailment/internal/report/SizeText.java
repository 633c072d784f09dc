package dev.mereo.entailment.internal.report;

import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Writes sizes in English. */
public final class SizeText {
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private SizeText() {}

  /**
   * Describes the topology error of two named geometries, or where they lie if no figure describes
   * it.
   */
  public static String topologyError(
      TopologyError topologyError, TopologicalRelation actual, String first, String second) {
    String one = topologyError.ofFirst() ? first : second;
    String other = topologyError.ofFirst() ? second : first;
    boolean hasShare = topologyError.share() > 0 && Double.isFinite(topologyError.share());
    String share = hasShare ? percent(topologyError.share()) : "";
    if (!hasShare && topologyError.fault() != TopologyError.Fault.REPAIR) {
      return lies(actual, first, second);
    }
    return switch (topologyError.fault()) {
      case REPAIR -> one + " and " + other + " meet only in a part that has no area";
      case OUTSIDE -> share + " of " + one + " lies outside " + other;
      case INSIDE -> share + " of " + one + " lies inside " + other;
      case CONTACT -> share + " of the outline of " + one + " is in contact with " + other;
      case DIFFERENCE -> one + " and " + other + " differ by " + share + " of the smaller area";
      case OFFSET -> lies(actual, first, second) + ", and is off by " + share + " of their extent";
      case GAP ->
          one
              + " and "
              + other
              + " are "
              + gap(topologyError.metres(), share, topologyError.share() < 1);
      case TOTAL -> lies(actual, first, second);
    };
  }

  private static String lies(TopologicalRelation actual, String first, String second) {
    return first
        + " "
        + RelationPhrase.strongest(actual.properties()).orElseThrow().affirmed()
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
