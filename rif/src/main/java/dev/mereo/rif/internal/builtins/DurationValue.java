package dev.mereo.rif.internal.builtins;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** Represents a duration: whole months, and seconds, which never have opposite signs. */
record DurationValue(BigDecimal months, BigDecimal seconds) {
  static final long YEAR = 12;
  static final long MINUTE = 60;
  static final long HOUR = 60 * MINUTE;
  static final long DAY = 24 * HOUR;

  /** The two kinds of duration that have an order and arithmetic. */
  enum Unit {
    MONTHS(XSDDatatype.XSDyearMonthDuration),
    SECONDS(XSDDatatype.XSDdayTimeDuration);

    private final String typeName;

    Unit(XSDDatatype type) {
      this.typeName = Values.localName(type);
    }

    String typeName() {
      return typeName;
    }

    /** The length of an argument that has to be of this kind. */
    BigDecimal length(Node node) {
      DurationValue duration = DurationValue.of(node);
      Values.require((this == MONTHS ? duration.seconds : duration.months).signum() == 0);
      return this == MONTHS ? duration.months : duration.seconds;
    }

    /** Half a month rounds up, as in XPath. */
    DurationValue duration(BigDecimal length) {
      return this == MONTHS
          ? new DurationValue(
              length.add(new BigDecimal("0.5")).setScale(0, RoundingMode.FLOOR), BigDecimal.ZERO)
          : new DurationValue(BigDecimal.ZERO, length);
    }

    Node node(BigDecimal length) {
      DurationValue duration = duration(length);
      return this == MONTHS && duration.months.signum() == 0
          ? Values.typed("P0M", XSDDatatype.XSDyearMonthDuration)
          : duration.toNode();
    }
  }

  static boolean isDuration(Node node) {
    return Values.isKnown(node)
        && node.getLiteralDatatype() instanceof XSDDatatype type
        && XSDFuncOp.isDurationDatatype(type);
  }

  static DurationValue of(Node node) {
    Values.require(isDuration(node));
    Duration parsed =
        DatatypeFactory.newDefaultInstance().newDuration(node.getLiteralLexicalForm().strip());
    return new DurationValue(
        field(parsed, DatatypeConstants.YEARS, YEAR)
            .add(field(parsed, DatatypeConstants.MONTHS, 1)),
        field(parsed, DatatypeConstants.DAYS, DAY)
            .add(field(parsed, DatatypeConstants.HOURS, HOUR))
            .add(field(parsed, DatatypeConstants.MINUTES, MINUTE))
            .add(field(parsed, DatatypeConstants.SECONDS, 1)));
  }

  private static BigDecimal field(Duration duration, DatatypeConstants.Field field, long unit) {
    Number count = duration.getField(field);
    return count == null
        ? BigDecimal.ZERO
        : new BigDecimal(count.toString()).multiply(BigDecimal.valueOf(unit * duration.getSign()));
  }

  static BigDecimal ratio(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, MathContext.DECIMAL128);
  }

  BigDecimal years() {
    return whole(months, YEAR);
  }

  BigDecimal monthsOfYear() {
    return rest(months, YEAR);
  }

  BigDecimal days() {
    return whole(seconds, DAY);
  }

  BigDecimal hoursOfDay() {
    return whole(rest(seconds, DAY), HOUR);
  }

  BigDecimal minutesOfHour() {
    return whole(rest(seconds, HOUR), MINUTE);
  }

  BigDecimal secondsOfMinute() {
    return rest(seconds, MINUTE);
  }

  private static BigDecimal whole(BigDecimal amount, long unit) {
    return amount.divideToIntegralValue(BigDecimal.valueOf(unit));
  }

  private static BigDecimal rest(BigDecimal amount, long unit) {
    return amount.remainder(BigDecimal.valueOf(unit));
  }

  /** The canonical literal, of the narrowest type. */
  Node toNode() {
    String date = part(years(), "Y") + part(monthsOfYear(), "M") + part(days(), "D");
    String time =
        part(hoursOfDay(), "H") + part(minutesOfHour(), "M") + part(secondsOfMinute(), "S");
    String sign = months.signum() < 0 || seconds.signum() < 0 ? "-" : "";
    String text = sign + "P" + date + (time.isEmpty() ? "" : "T" + time);
    if (months.signum() == 0) {
      return Values.typed(seconds.signum() == 0 ? "PT0S" : text, XSDDatatype.XSDdayTimeDuration);
    }
    return Values.typed(
        text, seconds.signum() == 0 ? XSDDatatype.XSDyearMonthDuration : XSDDatatype.XSDduration);
  }

  private static String part(BigDecimal count, String unit) {
    return count.signum() == 0 ? "" : count.abs().stripTrailingZeros().toPlainString() + unit;
  }
}
