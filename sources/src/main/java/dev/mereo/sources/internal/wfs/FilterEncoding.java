package dev.mereo.sources.internal.wfs;

import dev.mereo.geometry.internal.io.GeometryElement;
import dev.mereo.geometry.internal.io.WktConversion;
import dev.mereo.sources.internal.ValueBounds;
import dev.mereo.sources.internal.http.HttpCall;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.NaturalLiterals;
import dev.mereo.sources.internal.views.Scan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes the conditions of a scan in Filter Encoding. One that might not arrive intact is left out.
 */
final class FilterEncoding {
  /** A server may drop a space at either end, and MapServer takes "[name]" for a property. */
  private static final Pattern SENDABLE =
      Pattern.compile("(?! )[^\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\\\\\[]{1,200}(?<! )");

  /** Most servers take an address of 8 kB. */
  private static final int LONGEST = 7_000;

  private final WfsVersion version;
  private final List<String> conditions = new ArrayList<>();
  private String identifiers = "";

  FilterEncoding(WfsVersion version, FeatureType type, Scan scan) {
    this.version = version;
    scan.lists().entrySet().stream()
        .filter(list -> list.getValue().stream().allMatch(SENDABLE.asMatchPredicate()))
        .sorted(Comparator.comparingInt(list -> list.getValue().size()))
        .forEach(list -> addList(list.getKey().column(), list.getValue()));
    scan.bounds().forEach((field, bounds) -> addBounds(field.column(), bounds, type.crs()));
  }

  private void addList(Column column, Set<String> values) {
    if (column.equals(FeatureType.ID)) {
      String element =
          version == WfsVersion.V2
              ? "<f:ResourceId rid=\"%s\"/>"
              : "<f:GmlObjectId gml:id=\"%s\"/>";
      identifiers =
          values.stream().map(id -> element.formatted(escape(id))).collect(Collectors.joining());
      return;
    }
    // A server may refuse what is not of the property's type, and it could match nothing.
    List<String> fitting =
        values.stream()
            .map(
                value ->
                    column.type() == Column.Type.INTEGER ? value.replaceFirst("\\.0+$", "") : value)
            .filter(
                value ->
                    column.type() == Column.Type.TEXT
                        || !NaturalLiterals.of(value, column.type())
                            .getLiteralDatatype()
                            .equals(XSDDatatype.XSDstring))
            .toList();
    add(
        "Or",
        (fitting.isEmpty() ? List.of("0") : fitting)
            .stream().map(value -> comparison("EqualTo", column, value)).toList());
  }

  private void addBounds(Column column, ValueBounds bounds, String crs) {
    if (column.type() == Column.Type.GEOMETRY) {
      add("Or", bounds.boxesIn(crs).stream().map(box -> box(column, box, crs)).toList());
      return;
    }
    if (Math.abs(bounds.least()) < Integer.MAX_VALUE) {
      conditions.add(
          comparison("GreaterThanOrEqualTo", column, number(Math.floor(bounds.least()))));
    }
    if (Math.abs(bounds.most()) < Integer.MAX_VALUE) {
      conditions.add(comparison("LessThanOrEqualTo", column, number(Math.ceil(bounds.most()))));
    }
  }

  private void add(String operator, List<String> parts) {
    String condition = combine(operator, parts);
    if (!parts.isEmpty()
        && HttpCall.encode(String.join("", conditions) + condition).length() <= LONGEST) {
      conditions.add(condition);
    }
  }

  private static String combine(String operator, List<String> parts) {
    return parts.size() < 2 ? String.join("", parts) : tag(operator, String.join("", parts));
  }

  private static String tag(String name, String content) {
    return GeometryElement.tag("f:" + name, "", content);
  }

  private String property(Column column) {
    return tag(version.propertyElement, escape(column.name()));
  }

  String comparison(String name, Column column, String value) {
    return tag("PropertyIs" + name, property(column) + tag("Literal", escape(value)));
  }

  /** A server rounds the coordinates that it sends, but searches by those that it has. */
  private String box(Column column, Envelope exact, String crs) {
    Envelope box = new Envelope(exact);
    box.expandBy(WktConversion.isInDegrees(crs) ? 1e-4 : 1);
    boolean isNorthFirst = WktConversion.isNorthFirst(crs);
    BiFunction<Double, Double, String> corner =
        (x, y) -> number(isNorthFirst ? y : x) + " " + number(isNorthFirst ? x : y);
    String corners =
        GeometryElement.tag("gml:lowerCorner", "", corner.apply(box.getMinX(), box.getMinY()))
            + GeometryElement.tag(
                "gml:upperCorner", "", corner.apply(box.getMaxX(), box.getMaxY()));
    return tag(
        "BBOX",
        property(column)
            + GeometryElement.tag("gml:Envelope", " srsName=\"" + escape(crs) + "\"", corners));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** In a parameter, parentheses would separate the filters of several types. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("(", "&#40;")
        .replace(")", "&#41;");
  }

  /** The parameter for these conditions and some more, or none if there is no condition. */
  Map<String, String> parameter(List<String> more) {
    // Identifiers cannot be combined with anything else.
    String content =
        identifiers.isEmpty() || !more.isEmpty()
            ? combine("And", Stream.concat(conditions.stream(), more.stream()).toList())
            : identifiers;
    String namespaces =
        " xmlns:f=\""
            + version.filterNamespace
            + "\""
            + (content.contains("gml:") ? " xmlns:gml=\"" + version.gmlNamespace + "\"" : "");
    return content.isEmpty()
        ? Map.of()
        : Map.of("filter", GeometryElement.tag("f:Filter", namespaces, content));
  }
}
