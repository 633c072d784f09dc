package dev.mereo.rewrite.internal.functions;

import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.ParsedGeometry;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.NodeValue;

/** Defines the functions that describe a literal as it is written. */
final class AccessorFunctions {
  private static final String SIMPLE_FEATURES = "http://www.opengis.net/ont/sf#";

  private AccessorFunctions() {}

  static List<FunctionDefinition> definitions() {
    return List.of(
        uri("getSRID", ParsedGeometry::crs),
        uri("geometryType", parsed -> SIMPLE_FEATURES + parsed.type()),
        integer("dimension", literal -> literal.parsed().dimension()),
        integer(
            "coordinateDimension", literal -> axes(literal) + (literal.parsed().hasM() ? 1 : 0)),
        integer("spatialDimension", AccessorFunctions::axes),
        integer("numGeometries", literal -> literal.parsed().size()),
        new FunctionDefinition("geometryN", 2, AccessorFunctions::geometryN),
        test("is3D", literal -> literal.parsed().hasZ()),
        test("isMeasured", literal -> literal.parsed().hasM()),
        test("isEmpty", literal -> literal.planar().isEmpty()),
        test("isSimple", literal -> literal.parsed().isSimple()),
        extreme("minX", 0, DoubleSummaryStatistics::getMin),
        extreme("minY", 1, DoubleSummaryStatistics::getMin),
        extreme("minZ", 2, DoubleSummaryStatistics::getMin),
        extreme("maxX", 0, DoubleSummaryStatistics::getMax),
        extreme("maxY", 1, DoubleSummaryStatistics::getMax),
        extreme("maxZ", 2, DoubleSummaryStatistics::getMax));
  }

  private static int axes(GeometryLiteral literal) {
    return literal.parsed().hasZ() ? 3 : 2;
  }

  private static FunctionDefinition uri(String name, Function<ParsedGeometry, String> value) {
    return new FunctionDefinition(
        name, 1, call -> NodeValue.makeNode(value.apply(call.parsed(0)), XSDDatatype.XSDanyURI));
  }

  private static FunctionDefinition integer(String name, ToIntFunction<GeometryLiteral> value) {
    return new FunctionDefinition(
        name, 1, call -> NodeValue.makeInteger(value.applyAsInt(call.literal(0))));
  }

  private static FunctionDefinition test(String name, Predicate<GeometryLiteral> value) {
    return new FunctionDefinition(
        name, 1, call -> NodeValue.booleanReturn(value.test(call.literal(0))));
  }

  private static FunctionDefinition extreme(
      String name, int axis, ToDoubleFunction<DoubleSummaryStatistics> value) {
    return new FunctionDefinition(
        name,
        1,
        call -> {
          DoubleSummaryStatistics ordinates = call.parsed(0).ordinates(axis);
          if (ordinates.getCount() == 0) {
            throw call.wrong(0, "a geometry with that ordinate");
          }
          return NodeValue.makeDouble(value.applyAsDouble(ordinates));
        });
  }

  private static NodeValue geometryN(Arguments call) {
    ParsedGeometry parsed = call.parsed(0);
    BigInteger number = call.integer(1);
    if (number.signum() <= 0 || number.compareTo(BigInteger.valueOf(parsed.size())) > 0) {
      throw call.wrong(1, "from 1 to " + parsed.size());
    }
    return GeometryDatatypes.literal(parsed.member(number.intValue() - 1));
  }
}
