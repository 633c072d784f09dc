package dev.mereo.rif.internal.builtins;

import static dev.mereo.rif.internal.builtins.Values.asNumber;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** Defines arithmetic, and the order of numbers and of booleans. */
final class NumberBuiltins {
  private NumberBuiltins() {}

  static void addTo(BuiltinRegistry registry) {
    Map.<String, BinaryOperator<NodeValue>>of(
            "add", XSDFuncOp::numAdd,
            "subtract", XSDFuncOp::numSubtract,
            "multiply", XSDFuncOp::numMultiply,
            "divide", XSDFuncOp::numDivide,
            "integer-divide", NumberBuiltins::integerDivide,
            "mod", XSDFuncOp::numericMod,
            "integer-mod", XSDFuncOp::numericMod)
        .forEach(
            (name, operator) ->
                registry.binary(
                    "numeric-" + name,
                    (left, right) -> operator.apply(asNumber(left), asNumber(right)).asNode()));
    registry.order("numeric", (left, right) -> compare(asNumber(left), asNumber(right)));
    registry.unary("not", value -> Values.bool(!truth(value)));
    registry.order("boolean", (left, right) -> Boolean.compare(truth(left), truth(right)));
  }

  /** ARQ clamps a floating-point quotient to the range of a long. */
  private static NodeValue integerDivide(NodeValue left, NodeValue right) {
    if (left.isDecimal() && right.isDecimal()) {
      return XSDFuncOp.numIntegerDivide(left, right);
    }
    double quotient = XSDFuncOp.numDivide(left, right).getDouble();
    return NodeValue.makeInteger(new BigDecimal(quotient).toBigInteger());
  }

  /** ARQ's comparison is for sorting: it puts NaN last and tells the two zeros apart. */
  private static int compare(NodeValue left, NodeValue right) {
    if (Double.isNaN(left.getDouble()) || Double.isNaN(right.getDouble())) {
      return BuiltinRegistry.UNORDERED;
    }
    boolean isExact = left.isDecimal() && right.isDecimal();
    return !isExact && left.getDouble() == 0 && right.getDouble() == 0
        ? 0
        : XSDFuncOp.compareNumeric(left, right);
  }

  private static boolean truth(Node node) {
    Values.require(Values.isKnown(node) && Values.hasType(node, XSDDatatype.XSDboolean));
    return (Boolean) node.getLiteralValue();
  }
}
