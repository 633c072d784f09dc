package dev.mereo.cli;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.NodeUtils;

/** Warns of the mistakes in a query that SPARQL answers with no rows and no error. */
final class QueryHints {
  private final Query query;
  private final Set<String> functions = new LinkedHashSet<>();
  private final Set<Node> predicates = new LinkedHashSet<>();
  private boolean namesGraphs;

  QueryHints(Query query) {
    this.query = query;
    // Unlike ARQ's walker, its transformer also enters ORDER BY and aggregates.
    Transformer.transformSkipService(
        new TransformCopy() {
          @Override
          public Op transform(OpBGP pattern) {
            pattern.getPattern().forEach(triple -> predicates.add(triple.getPredicate()));
            return pattern;
          }

          @Override
          public Op transform(OpGraph graph, Op below) {
            namesGraphs = true;
            return graph;
          }
        },
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprFunctionN function, ExprList arguments) {
            if (function instanceof E_Function call) {
              functions.add(call.getFunctionIRI());
            }
            return function;
          }
        },
        Algebra.compile(query));
  }

  boolean callsGeometryFunctions() {
    return functions.stream().anyMatch(iri -> iri.startsWith(GeoFunctions.NAMESPACE));
  }

  List<Warning> warnings(String source, DatasetGraph data) {
    List<Warning> warnings = new ArrayList<>();
    FunctionRegistry known =
        GeoFunctions.registry(FunctionRegistry.get(), new GeometryLiteralCache());
    functions.stream()
        .filter(iri -> known.get(iri) == null)
        .forEach(
            iri ->
                warnings.add(
                    new Warning(
                        "unknown-function",
                        "%s: <%s> is not a known function, so it never has a value"
                            .formatted(source, iri))));
    for (Node predicate : predicates) {
      intendedProperty(predicate)
          .filter(meant -> !data.contains(Node.ANY, Node.ANY, predicate, Node.ANY))
          .ifPresent(
              meant ->
                  warnings.add(
                      new Warning(
                          "unknown-property",
                          "%s: <%s> is not in the data; did you mean <%s>?"
                              .formatted(source, predicate, meant.iri()))));
    }
    Stream.concat(query.getGraphURIs().stream(), query.getNamedGraphURIs().stream())
        .map(NodeUtils::asNode)
        .filter(name -> !Quad.isUnionGraph(name) && !data.containsGraph(name))
        .forEach(
            name ->
                warnings.add(
                    new Warning(
                        "empty-graph",
                        "%s: the files have no graph <%s>".formatted(source, name))));
    if (!namesGraphs
        && !query.hasDatasetDescription()
        && !query.isDescribeType()
        && data.getDefaultGraph().isEmpty()
        && data.listGraphNodes().hasNext()) {
      warnings.add(
          new Warning(
              "empty-graph",
              source
                  + ": all triples are in named graphs; use GRAPH, or FROM <urn:x-arq:UnionGraph> for them all"));
    }
    return warnings;
  }

  private static Optional<TopologicalProperty> intendedProperty(Node predicate) {
    return Arrays.stream(TopologicalProperty.values())
        .filter(property -> predicate.isURI() && !predicate.hasURI(property.iri()))
        .filter(property -> predicate.getLocalName().equalsIgnoreCase(property.localName()))
        .findFirst();
  }
}
