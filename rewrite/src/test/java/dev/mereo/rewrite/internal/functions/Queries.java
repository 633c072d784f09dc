package dev.mereo.rewrite.internal.functions;

import dev.mereo.calculus.TopologicalProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.function.FunctionRegistry;

/**
 * Runs SPARQL with the functions. To keep tables short, {@code [POINT(1 2)]} stands for a WKT
 * literal, and the empty prefix for {@code geof:}.
 */
final class Queries {
  private static final String PREFIXES =
      """
      PREFIX : <http://www.opengis.net/def/function/geosparql/>
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX sf: <http://www.opengis.net/ont/sf#>
      PREFIX uom: <http://www.opengis.net/def/uom/OGC/1.0/>
      PREFIX unit: <http://qudt.org/vocab/unit/>
      PREFIX epsg: <http://www.opengis.net/def/crs/EPSG/0/>
      PREFIX ogc: <http://www.opengis.net/def/crs/OGC/1.3/>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      """;
  private static final FunctionRegistry REGISTRY =
      GeoFunctions.registry(FunctionRegistry.get(), new GeometryLiteralCache());

  private Queries() {}

  static Node wkt(String text) {
    return NodeFactory.createLiteralDT(
        text, NodeFactory.getType(TopologicalProperty.NAMESPACE + "wktLiteral"));
  }

  /** The value of {@code ?v} in each row. */
  static List<Optional<Node>> select(String query) {
    GeoFunctions.registerAggregates();
    String text = query.replaceAll("\\[([^\\[\\]\\d][^\\[\\]]*)]", "'$1'^^geo:wktLiteral");
    List<Optional<Node>> values = new ArrayList<>();
    try (QueryExec execution =
        QueryExec.dataset(DatasetGraphFactory.empty())
            .query(PREFIXES + text)
            .set(ARQConstants.registryFunctions, REGISTRY)
            .build()) {
      execution.select().forEachRemaining(row -> values.add(Optional.ofNullable(row.get("v"))));
    }
    return values;
  }

  /** The value of an expression, or none for an error. */
  static Optional<Node> value(String expression) {
    return select("SELECT (" + expression + " AS ?v) {}").get(0);
  }

  static String text(String expression) {
    return value(expression).map(Node::getLiteralLexicalForm).orElse("error");
  }
}
