package dev.mereo.rewrite.internal.functions;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.ParsedGeometry;
import dev.mereo.geometry.internal.io.Serialisation;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;

/** Maps between the four datatypes of geometry literals and their formats. */
final class GeometryDatatypes {
  private static final Map<String, Serialisation> FORMATS =
      Arrays.stream(Serialisation.values())
          .collect(Collectors.toUnmodifiableMap(GeometryDatatypes::iri, format -> format));

  private GeometryDatatypes() {}

  private static String iri(Serialisation format) {
    return TopologicalProperty.NAMESPACE + format.datatype();
  }

  static NodeValue literal(ParsedGeometry geometry) {
    return literal(geometry.text(), geometry.format());
  }

  static NodeValue literal(String text, Serialisation format) {
    return NodeValue.makeNode(text, NodeFactory.getType(iri(format)));
  }

  static Optional<Serialisation> formatOf(Node node) {
    return node.isLiteral()
        ? Optional.ofNullable(FORMATS.get(node.getLiteralDatatypeURI()))
        : Optional.empty();
  }
}
