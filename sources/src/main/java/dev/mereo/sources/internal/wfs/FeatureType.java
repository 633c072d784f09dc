package dev.mereo.sources.internal.wfs;

import dev.mereo.geometry.internal.io.GeometryElement;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.io.WktConversion;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.LogicalTable;
import dev.mereo.sources.internal.views.NaturalLiterals;
import dev.mereo.sources.internal.views.Scan.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Presents a feature type as a table.
 *
 * @param naming the parameters by which a request names it
 * @param crs the CRS in which its geometries are asked for, or empty if it has none
 */
record FeatureType(
    FeatureService store, Map<String, String> naming, String crs, List<Column> columns)
    implements LogicalTable {
  /** The identifier that every feature has, besides its properties. */
  static final Column ID = new Column("gml:id", Column.Type.TEXT);

  /** Reads the answer to DescribeFeatureType. */
  static List<Column> columnsIn(GeometryElement schema, String localName) {
    Optional<GeometryElement> element = named(schema, "element", localName);
    Optional<GeometryElement> type =
        element
            .flatMap(found -> found.attribute("type"))
            .flatMap(name -> named(schema, "complexType", local(name)))
            .or(() -> element);
    return type.stream()
        .flatMap(found -> found.descendants("element"))
        .flatMap(
            property ->
                property.attribute("name").or(() -> property.attribute("ref")).stream()
                    .map(name -> new Column(local(name), typeOf(property))))
        .toList();
  }

  private static Optional<GeometryElement> named(GeometryElement schema, String kind, String name) {
    return schema.children(kind).stream()
        .filter(child -> child.attribute("name").equals(Optional.of(name)))
        .findFirst();
  }

  static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static Column.Type typeOf(GeometryElement property) {
    String type =
        property
            .attribute("type")
            .or(
                () ->
                    property
                        .descendants("restriction")
                        .findFirst()
                        .flatMap(base -> base.attribute("base")))
            .map(FeatureType::local)
            .orElse("");
    if (type.matches(
        "(Multi)?(Geometry|Point|LineString|Curve|Polygon|Surface)(Property|Association)Type")) {
      return Column.Type.GEOMETRY;
    }
    if (type.matches("(?i).*integer|(unsigned)?(long|int|short|byte)")) {
      return Column.Type.INTEGER;
    }
    return switch (type) {
      case "string", "token", "normalizedString", "anyURI" -> Column.Type.TEXT;
      case "decimal" -> Column.Type.DECIMAL;
      case "double", "float" -> Column.Type.DOUBLE;
      case "boolean" -> Column.Type.BOOLEAN;
      case "date" -> Column.Type.DATE;
      case "time" -> Column.Type.TIME;
      case "dateTime" -> Column.Type.TIMESTAMP;
      default -> Column.Type.OTHER;
    };
  }

  @Override
  public Set<Column> key() {
    return Set.of();
  }

  /** The rows of a feature: one, unless a property has several values. */
  List<Map<Field, Node>> rowsOf(GeometryElement feature, List<Field> fields) {
    List<Map<Field, Node>> rows = List.of(Map.of());
    for (Field field : fields) {
      List<Map<Field, Node>> longer = new ArrayList<>();
      for (Node value : valuesOf(feature, field.column())) {
        for (Map<Field, Node> row : rows) {
          Map<Field, Node> copy = new HashMap<>(row);
          copy.put(field, value);
          longer.add(copy);
        }
      }
      rows = longer;
    }
    return rows;
  }

  static Optional<String> idOf(GeometryElement feature) {
    return feature.attribute("gml:id").or(() -> feature.attribute("fid"));
  }

  /** An empty element is a null, since servers write both alike. */
  List<Node> valuesOf(GeometryElement feature, Column column) {
    if (column.equals(ID)) {
      return idOf(feature).map(NodeFactory::createLiteralString).stream().toList();
    }
    Stream<GeometryElement> properties = feature.children(column.name()).stream();
    return column.type() == Column.Type.GEOMETRY
        ? properties.flatMap(property -> property.children().stream()).map(this::geometry).toList()
        : properties
            .map(GeometryElement::text)
            .filter(text -> !text.isEmpty())
            .map(text -> NaturalLiterals.of(text, column.type()))
            .toList();
  }

  /**
   * The URN that was asked for has the system's own axis order. MapServer keeps to that order, but
   * in WFS 1.1 answers with the short name, which in GML would mean east first.
   */
  private Node geometry(GeometryElement gml) {
    String name = gml.inherited("srsName").orElse("");
    if (!crs.isEmpty()) {
      gml.element().setAttribute("srsName", name.isEmpty() || urnOf(name).equals(crs) ? crs : name);
    }
    try {
      return NaturalLiterals.geometry(WktConversion.ofGml(gml), Serialisation.WKT);
    } catch (BadGeometryException | IllegalArgumentException e) {
      return NaturalLiterals.geometry(gml.markup(), Serialisation.GML);
    }
  }

  /** The name of a system in the form that leaves no doubt about its axes. */
  static String urnOf(String crs) {
    return crs.strip().replaceFirst("(?i)^EPSG:(\\d+)$", "urn:ogc:def:crs:EPSG::$1");
  }
}
