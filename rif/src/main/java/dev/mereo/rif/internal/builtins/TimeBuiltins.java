package dev.mereo.rif.internal.builtins;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;

/** The built-ins for dates, times and durations. */
final class TimeBuiltins {
  private TimeBuiltins() {}

  static void addTo(BuiltinRegistry catalogue) {
    for (XSDDatatype type :
        List.of(XSDDatatype.XSDdateTime, XSDDatatype.XSDdate, XSDDatatype.XSDtime)) {
      addFields(catalogue, type);
      addArithmetic(catalogue, type);
    }
    for (DurationValue.Unit unit : DurationValue.Unit.values()) {
      addArithmetic(catalogue, unit);
    }
    Map.<String, Function<DurationValue, BigDecimal>>of(
            "years", DurationValue::years,
            "months", DurationValue::monthsOfYear,
            "days", DurationValue::days,
            "hours", DurationValue::hoursOfDay,
            "minutes", DurationValue::minutesOfHour,
            "seconds", DurationValue::secondsOfMinute)
        .forEach(
            (name, field) ->
                catalogue.unary(
                    name + "-from-duration",
                    node -> Values.decimal(field.apply(DurationValue.of(node)))));
    catalogue.equality(
        "duration",
        (left, right) -> DurationValue.of(left).toNode().equals(DurationValue.of(right).toNode()));
  }

  private static void addFields(BuiltinRegistry catalogue, XSDDatatype type) {
    String from = "-from-" + Values.localName(type);
    if (!type.equals(XSDDatatype.XSDtime)) {
      catalogue.unary("year" + from, node -> field(node, type, ChronoField.YEAR));
      catalogue.unary("month" + from, node -> field(node, type, ChronoField.MONTH_OF_YEAR));
      catalogue.unary("day" + from, node -> field(node, type, ChronoField.DAY_OF_MONTH));
    }
    if (!type.equals(XSDDatatype.XSDdate)) {
      catalogue.unary("hours" + from, node -> field(node, type, ChronoField.HOUR_OF_DAY));
      catalogue.unary("minutes" + from, node -> field(node, type, ChronoField.MINUTE_OF_HOUR));
      catalogue.unary("seconds" + from, node -> seconds(DateTimeValue.of(node, type)));
    }
    catalogue.unary("timezone" + from, node -> timezone(DateTimeValue.of(node, type)));
  }

  private static Node field(Node node, XSDDatatype type, ChronoField field) {
    return Values.integer(DateTimeValue.of(node, type).local().get(field));
  }

  private static Node seconds(DateTimeValue moment) {
    return Values.decimal(moment.fraction().add(BigDecimal.valueOf(moment.local().getSecond())));
  }

  private static Node timezone(DateTimeValue moment) {
    ZoneOffset zone = moment.zone();
    if (zone == null) {
      throw new ExprEvalException("no time zone");
    }
    return DurationValue.Unit.SECONDS.node(BigDecimal.valueOf(zone.getTotalSeconds()));
  }

  private static void addArithmetic(BuiltinRegistry catalogue, XSDDatatype type) {
    String name = Values.localName(type);
    Function<Node, BigDecimal> instant = node -> DateTimeValue.of(node, type).instant();
    catalogue.order(name, (left, right) -> instant.apply(left).compareTo(instant.apply(right)));
    catalogue.binary(
        "subtract-" + name + "s",
        (left, right) ->
            DurationValue.Unit.SECONDS.node(instant.apply(left).subtract(instant.apply(right))));
    for (DurationValue.Unit unit : DurationValue.Unit.values()) {
      if (unit == DurationValue.Unit.SECONDS || !type.equals(XSDDatatype.XSDtime)) {
        catalogue.binary(
            "add-" + unit.typeName() + "-to-" + name,
            (at, by) -> DateTimeValue.of(at, type).plus(unit.span(unit.length(by))).toNode());
        catalogue.binary(
            "subtract-" + unit.typeName() + "-from-" + name,
            (at, by) ->
                DateTimeValue.of(at, type).plus(unit.span(unit.length(by).negate())).toNode());
      }
    }
  }

  private static void addArithmetic(BuiltinRegistry catalogue, DurationValue.Unit unit) {
    String name = unit.typeName();
    catalogue.order(name, (left, right) -> unit.length(left).compareTo(unit.length(right)));
    catalogue.binary(
        "add-" + name + "s", (left, right) -> unit.node(unit.length(left).add(unit.length(right))));
    catalogue.binary(
        "subtract-" + name + "s",
        (left, right) -> unit.node(unit.length(left).subtract(unit.length(right))));
    catalogue.binary(
        "multiply-" + name, (span, by) -> unit.node(unit.length(span).multiply(factor(by))));
    catalogue.binary(
        "divide-" + name,
        (span, by) -> unit.node(DurationValue.ratio(unit.length(span), factor(by))));
    catalogue.binary(
        "divide-" + name + "-by-" + name,
        (left, right) ->
            Values.decimal(DurationValue.ratio(unit.length(left), unit.length(right))));
  }

  private static BigDecimal factor(Node node) {
    NodeValue number = Values.asNumber(node);
    return number.isDecimal() ? number.getDecimal() : BigDecimal.valueOf(number.getDouble());
  }
}
