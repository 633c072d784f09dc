package dev.mereo.broker.internal.query;

import java.math.BigDecimal;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;

/** Represents one side of an interval: values lie below it or above it. */
public record Threshold(boolean isUpper, boolean isStrict, NodeValue value) {
  /** The same comparison with its operands exchanged. */
  Threshold turned() {
    return new Threshold(!isUpper, isStrict, value);
  }

  /** The values that fail it. */
  public Threshold opposite() {
    return new Threshold(!isUpper, !isStrict, value);
  }

  /** Whether every value that passes this one passes the other. */
  public boolean implies(Threshold other) {
    if (isUpper != other.isUpper) {
      return false;
    }
    try {
      int order = NodeValue.compare(value, other.value);
      if (order == Expr.CMP_INDETERMINATE || order == Expr.CMP_UNEQUAL) {
        return false;
      }
      boolean isTighter = isUpper ? order < 0 : order > 0;
      // Beside a float, SPARQL rounds a decimal to one.
      boolean mayCoincide =
          order == 0
              || (value.isNumber() && (float) value.getDouble() == (float) other.value.getDouble());
      return !(mayCoincide && roundsOtherwise(other.value))
          && (isTighter || order == 0)
          && (isStrict || !other.isStrict || !mayCoincide);
    } catch (ExprEvalException e) {
      return false;
    }
  }

  /** Whether a number is rounded to another precision beside this value than beside another. */
  private boolean roundsOtherwise(NodeValue other) {
    return value.isNumber()
        && (value.isDecimal() != other.isDecimal() || value.isFloat() != other.isFloat())
        && !(value.isDecimal()
            && new BigDecimal(value.getFloat()).compareTo(value.getDecimal()) == 0);
  }

  /** The comparison of a term with it. */
  public Expr on(Node term) {
    Expr quantity = ExprLib.nodeToExpr(term);
    if (isUpper) {
      return isStrict ? new E_LessThan(quantity, value) : new E_LessThanOrEqual(quantity, value);
    }
    return isStrict
        ? new E_GreaterThan(quantity, value)
        : new E_GreaterThanOrEqual(quantity, value);
  }

  @Override
  public String toString() {
    return (isUpper ? "<" : ">") + (isStrict ? " " : "= ") + value;
  }
}
