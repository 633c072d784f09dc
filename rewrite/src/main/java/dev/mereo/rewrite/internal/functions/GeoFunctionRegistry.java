package dev.mereo.rewrite.internal.functions;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Puts the geof: functions in front of those of another registry. They read their geometries
 * through one {@link GeometryLiteralCache}. Each query makes one, so nothing is copied.
 */
final class GeoFunctionRegistry extends FunctionRegistry {
  private static final Map<String, FunctionDefinition> DEFINITIONS =
      Stream.of(
              RelationFunctions.definitions(),
              MeasurementFunctions.definitions(),
              ConstructionFunctions.definitions(),
              AccessorFunctions.definitions())
          .flatMap(List::stream)
          .collect(Collectors.toMap(each -> GeoFunctions.NAMESPACE + each.name(), each -> each));

  private final FunctionRegistry base;
  private final GeometryLiteralCache literals;
  private final boolean isStrict;

  /**
   * Unless it is strict, a wrong count of arguments is left to each call, so that a query goes on.
   */
  GeoFunctionRegistry(FunctionRegistry base, GeometryLiteralCache literals, boolean isStrict) {
    this.base = base;
    this.isStrict = isStrict;
    this.literals = literals;
  }

  GeometryLiteralCache literals() {
    return literals;
  }

  private FunctionBase function(FunctionDefinition definition) {
    return new FunctionBase() {
      @Override
      public NodeValue exec(List<NodeValue> values) {
        return definition.call(new Arguments(literals, values));
      }

      @Override
      public void checkBuild(String iri, ExprList arguments) {
        if (isStrict
            && (arguments.size() < definition.least() || arguments.size() > definition.most())) {
          throw new QueryBuildException(
              "it takes "
                  + definition.least()
                  + (definition.most() > definition.least() ? " or " + definition.most() : ""));
        }
      }
    };
  }

  /** A class that is loaded by name is entered here, so that the base is only read. */
  @Override
  public synchronized @Nullable FunctionFactory get(String iri) {
    FunctionDefinition definition = DEFINITIONS.get(iri);
    if (definition != null) {
      return unused -> function(definition);
    }
    return base.isRegistered(iri) ? base.get(iri) : super.get(iri);
  }

  @Override
  public boolean isRegistered(String iri) {
    return DEFINITIONS.containsKey(iri) || base.isRegistered(iri);
  }

  @Override
  public Iterator<String> keys() {
    return Iter.distinct(Iter.concat(DEFINITIONS.keySet().iterator(), base.keys()));
  }
}
