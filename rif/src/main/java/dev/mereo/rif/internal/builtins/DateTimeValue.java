package dev.mereo.rif.internal.builtins;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Represents a dateTime, a date or a time.
 *
 * @param clock seconds on the local clock since 1970, or since midnight for a time; not a {@link
 *     LocalDateTime}, because XML Schema does not stop at nanoseconds
 */
record DateTimeValue(XSDDatatype type, BigDecimal clock, @Nullable ZoneOffset zone) {
  private static final BigDecimal DAY = BigDecimal.valueOf(DurationValue.DAY);

  DateTimeValue {
    if (!type.equals(XSDDatatype.XSDdateTime)) {
      BigDecimal midnight = clock.divide(DAY, 0, RoundingMode.FLOOR).multiply(DAY);
      clock = type.equals(XSDDatatype.XSDdate) ? midnight : clock.subtract(midnight);
    }
  }

  /** The value of a well-formed literal of one of the three types. */
  static DateTimeValue of(Node literal) {
    XMLGregorianCalendar parsed =
        DatatypeFactory.newDefaultInstance()
            .newXMLGregorianCalendar(literal.getLiteralLexicalForm().strip());
    XSDDatatype type =
        Values.hasType(literal, XSDDatatype.XSDdateTimeStamp)
            ? XSDDatatype.XSDdateTime
            : (XSDDatatype) literal.getLiteralDatatype();
    long seconds = 0;
    if (!type.equals(XSDDatatype.XSDtime)) {
      int year = parsed.getEonAndYear().intValueExact();
      seconds +=
          LocalDate.of(year, parsed.getMonth(), parsed.getDay()).toEpochDay() * DurationValue.DAY;
    }
    if (!type.equals(XSDDatatype.XSDdate)) {
      seconds += parsed.getHour() * DurationValue.HOUR + parsed.getMinute() * DurationValue.MINUTE;
      seconds += parsed.getSecond();
    }
    BigDecimal fraction = Objects.requireNonNullElse(parsed.getFractionalSecond(), BigDecimal.ZERO);
    int minutes = parsed.getTimezone();
    return new DateTimeValue(
        type,
        BigDecimal.valueOf(seconds).add(fraction),
        minutes == DatatypeConstants.FIELD_UNDEFINED
            ? null
            : ZoneOffset.ofTotalSeconds(minutes * 60));
  }

  /** An argument that has to be of a type. */
  static DateTimeValue of(Node node, XSDDatatype type) {
    Values.require(Values.isKnown(node) && Values.hasType(Values.canonical(node), type));
    return of(node);
  }

  /** The fields down to whole seconds. */
  LocalDateTime local() {
    long seconds = clock.setScale(0, RoundingMode.FLOOR).longValueExact();
    return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
  }

  BigDecimal fraction() {
    return clock.subtract(clock.setScale(0, RoundingMode.FLOOR));
  }

  /** Seconds on the time line. Without a zone it is UTC, so that no result depends on the host. */
  BigDecimal instant() {
    return zone == null ? clock : clock.subtract(BigDecimal.valueOf(zone.getTotalSeconds()));
  }

  DateTimeValue plus(DurationValue duration) {
    long shifted =
        local().plusMonths(duration.months().longValueExact()).toEpochSecond(ZoneOffset.UTC);
    return new DateTimeValue(
        type, BigDecimal.valueOf(shifted).add(fraction()).add(duration.seconds()), zone);
  }

  Node toNode() {
    LocalDateTime local = local();
    String date =
        String.format(
            Locale.ROOT,
            "%s%04d-%02d-%02d",
            local.getYear() < 0 ? "-" : "",
            Math.abs(local.getYear()),
            local.getMonthValue(),
            local.getDayOfMonth());
    String time =
        String.format(Locale.ROOT, "%tT", local)
            + fraction().stripTrailingZeros().toPlainString().substring(1);
    String text =
        switch (Values.localName(type)) {
          case "date" -> date;
          case "time" -> time;
          default -> date + "T" + time;
        };
    return Values.typed(zone == null ? text : text + zone.getId(), type);
  }
}
