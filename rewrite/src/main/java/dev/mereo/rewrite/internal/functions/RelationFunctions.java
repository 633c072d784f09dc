package dev.mereo.rewrite.internal.functions;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.NodeValue;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.operation.relateng.RelateNG;

/**
 * Defines the 24 relations, and {@code relate}.
 *
 * <p>An empty geometry is disjoint from every geometry, and two are also {@code sfEquals} and
 * {@code ehEquals}. No other property holds of one.
 */
final class RelationFunctions {
  private static final Pattern MATRIX = Pattern.compile("[TF*012]{9}");

  private RelationFunctions() {}

  static List<FunctionDefinition> definitions() {
    List<FunctionDefinition> all = new ArrayList<>();
    for (TopologicalProperty property : TopologicalProperty.values()) {
      all.add(
          new FunctionDefinition(
              property.localName(),
              2,
              call ->
                  NodeValue.booleanReturn(
                      call.literals().relate(call.node(0), call.node(1)).contains(property))));
    }
    all.add(new FunctionDefinition("relate", 3, RelationFunctions::relate));
    return all;
  }

  private static NodeValue relate(Arguments call) {
    String pattern = call.string(2).toUpperCase(Locale.ROOT);
    if (!MATRIX.matcher(pattern).matches()) {
      throw call.wrong(2, "a DE-9IM pattern");
    }
    GeometryLiteral a = call.literal(0);
    GeometryLiteral b = call.literal(1);
    IntersectionMatrix matrix =
        a.planar().isPresent() && b.planar().isPresent()
            ? a.planar().get().matrix(b.planar().get())
            : RelateNG.relate(a.geometry(), b.geometry());
    return NodeValue.booleanReturn(matrix.matches(pattern));
  }
}
