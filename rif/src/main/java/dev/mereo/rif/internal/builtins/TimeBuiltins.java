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

/** Defines the built-ins for dates, times and durations. */
final class TimeBuiltins {
  private TimeBuiltins() {}

  static void addTo(BuiltinRegistry registry) {
    for (XSDDatatype type :
        List.of(XSDDatatype.XSDdateTime, XSDDatatype.XSDdate, XSDDatatype.XSDtime)) {
      addFields(registry, type);
      addArithmetic(registry, type);
    }
    for (DurationValue.Unit unit : DurationValue.Unit.values()) {
      addArithmetic(registry, unit);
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
                registry.unary(
                    name + "-from-duration",
                    node -> Values.decimal(field.apply(DurationValue.of(node)))));
    registry.equality(
        "duration",
        (left, right) -> DurationValue.of(left).toNode().equals(DurationValue.of(right).toNode()));
  }

  private static void addFields(BuiltinRegistry registry, XSDDatatype type) {
    String from = "-from-" + Values.localName(type);
    if (!type.equals(XSDDatatype.XSDtime)) {
      registry.unary("year" + from, node -> field(node, type, ChronoField.YEAR));
      registry.unary("month" + from, node -> field(node, type, ChronoField.MONTH_OF_YEAR));
      registry.unary("day" + from, node -> field(node, type, ChronoField.DAY_OF_MONTH));
    }
    if (!type.equals(XSDDatatype.XSDdate)) {
      registry.unary("hours" + from, node -> field(node, type, ChronoField.HOUR_OF_DAY));
      registry.unary("minutes" + from, node -> field(node, type, ChronoField.MINUTE_OF_HOUR));
      registry.unary("seconds" + from, node -> seconds(DateTimeValue.of(node, type)));
    }
    registry.unary("timezone" + from, node -> timezone(DateTimeValue.of(node, type)));
  }

  private static Node field(Node node, XSDDatatype type, ChronoField field) {
    return Values.integer(DateTimeValue.of(node, type).local().get(field));
  }

  private static Node seconds(DateTimeValue dateTime) {
    return Values.decimal(
        dateTime.fraction().add(BigDecimal.valueOf(dateTime.local().getSecond())));
  }

  private static Node timezone(DateTimeValue dateTime) {
    ZoneOffset zone = dateTime.zone();
    if (zone == null) {
      throw new ExprEvalException("no time zone");
    }
    return DurationValue.Unit.SECONDS.node(BigDecimal.valueOf(zone.getTotalSeconds()));
  }

  private static void addArithmetic(BuiltinRegistry registry, XSDDatatype type) {
    String name = Values.localName(type);
    Function<Node, BigDecimal> instant = node -> DateTimeValue.of(node, type).instant();
    registry.order(name, (left, right) -> instant.apply(left).compareTo(instant.apply(right)));
    registry.binary(
        "subtract-" + name + "s",
        (left, right) ->
            DurationValue.Unit.SECONDS.node(instant.apply(left).subtract(instant.apply(right))));
    for (DurationValue.Unit unit : DurationValue.Unit.values()) {
      if (unit == DurationValue.Unit.SECONDS || !type.equals(XSDDatatype.XSDtime)) {
        registry.binary(
            "add-" + unit.typeName() + "-to-" + name,
            (at, by) -> DateTimeValue.of(at, type).plus(unit.duration(unit.length(by))).toNode());
        registry.binary(
            "subtract-" + unit.typeName() + "-from-" + name,
            (at, by) ->
                DateTimeValue.of(at, type).plus(unit.duration(unit.length(by).negate())).toNode());
      }
    }
  }

  private static void addArithmetic(BuiltinRegistry registry, DurationValue.Unit unit) {
    String name = unit.typeName();
    registry.order(name, (left, right) -> unit.length(left).compareTo(unit.length(right)));
    registry.binary(
        "add-" + name + "s", (left, right) -> unit.node(unit.length(left).add(unit.length(right))));
    registry.binary(
        "subtract-" + name + "s",
        (left, right) -> unit.node(unit.length(left).subtract(unit.length(right))));
    registry.binary(
        "multiply-" + name,
        (duration, by) -> unit.node(unit.length(duration).multiply(factor(by))));
    registry.binary(
        "divide-" + name,
        (duration, by) -> unit.node(DurationValue.ratio(unit.length(duration), factor(by))));
    registry.binary(
        "divide-" + name + "-by-" + name,
        (left, right) ->
            Values.decimal(DurationValue.ratio(unit.length(left), unit.length(right))));
  }

  private static BigDecimal factor(Node node) {
    NodeValue number = Values.asNumber(node);
    return number.isDecimal() ? number.getDecimal() : BigDecimal.valueOf(number.getDouble());
  }
}
