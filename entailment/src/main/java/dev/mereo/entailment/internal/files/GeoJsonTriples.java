package dev.mereo.entailment.internal.files;

import com.google.gson.JsonPrimitive;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.Serialisation;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Reads GeoJSON features as GeoSPARQL ones. A geometry is handed on as a literal, unchecked, so
 * that it is repaired or ignored like any other.
 */
final class GeoJsonTriples {
  private static final Node FEATURE = geo("Feature");
  private static final Node HAS_GEOMETRY = geo("hasGeometry");
  private static final Node AS_GEOJSON = geo(Serialisation.GEOJSON.property());

  /** GeoJSON has longitude first whichever of these it names. */
  private static final Pattern DEFAULT_CRS = Pattern.compile("(?i)|.*(CRS:?84|EPSG\\b.*\\b4326)");

  private final InputFile input;
  private final GeoJsonPrescan prescan;
  private final CellTriples cells;
  private int count;

  GeoJsonTriples(InputFile input, GeoJsonPrescan prescan, CellTriples cells) {
    this.input = input;
    this.prescan = prescan;
    this.cells = cells;
  }

  private static Node geo(String localName) {
    return NodeFactory.createURI(TopologicalProperty.NAMESPACE + localName);
  }

  void read() throws IOException {
    GeoJsonFeatureReader.read(input, this::send);
    if (count == 0) {
      cells.warn(
          new RepeatedWarning(input, "skipped-files").add(-1, "this collection has no features"));
    }
  }

  private void send(GeoJsonFeature feature) {
    Optional<String> identifier = prescan.identifier(count++);
    Node place = cells.place(identifier.orElse("_:feature" + count), feature.line);
    cells.send(place, RDF.Nodes.type, FEATURE, feature.line);
    String label = feature.names().label();
    if (!label.isEmpty()) {
      cells.send(place, RDFS.Nodes.label, NodeFactory.createLiteralString(label), feature.line);
    }
    for (GeoJsonFeature.Link link : feature.links) {
      Node property = NodeFactory.createURI(link.property().iri());
      cells.send(place, property, cells.place(link.place(), link.line()), link.line());
    }
    if (!feature.geometry.isEmpty()) {
      Node geometry = cells.blank("geometry" + count);
      Node literal = CellTriples.literal(withCrs(feature), Serialisation.GEOJSON);
      cells.send(place, HAS_GEOMETRY, geometry, feature.geometryLine);
      cells.send(geometry, AS_GEOJSON, literal, feature.geometryLine);
    }
  }

  /**
   * The member goes first, because of two with the same key the later, the geometry's own, wins.
   */
  private String withCrs(GeoJsonFeature feature) {
    String crs = feature.crs.isEmpty() ? prescan.crs() : feature.crs;
    if (DEFAULT_CRS.matcher(crs).matches() || !feature.geometry.startsWith("{\"")) {
      return feature.geometry;
    }
    return "{\"crs\":{\"type\":\"name\",\"properties\":{\"name\":%s}},%s"
        .formatted(new JsonPrimitive(crs), feature.geometry.substring(1));
  }
}
