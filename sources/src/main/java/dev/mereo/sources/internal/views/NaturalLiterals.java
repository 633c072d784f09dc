package dev.mereo.sources.internal.views;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.io.Serialisation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Makes R2RML's natural RDF literals, which values have unless a mapping says otherwise, in their
 * canonical forms.
 */
public final class NaturalLiterals {
  private NaturalLiterals() {}

  public static Node integer(BigInteger value) {
    return NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDinteger);
  }

  public static Node decimal(BigDecimal value) {
    String plain = value.stripTrailingZeros().toPlainString();
    return NodeFactory.createLiteralDT(
        plain.contains(".") ? plain : plain + ".0", XSDDatatype.XSDdecimal);
  }

  public static Node floating(double value) {
    String text = Double.toString(value).replace("Infinity", "INF");
    if (Double.isFinite(value)) {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      int exponent = number.precision() - number.scale() - 1;
      String digits = number.movePointLeft(exponent).stripTrailingZeros().toPlainString();
      text = (digits.contains(".") ? digits : digits + ".0") + "E" + exponent;
    }
    return NodeFactory.createLiteralDT(text, XSDDatatype.XSDdouble);
  }

  public static Node binary(byte[] value) {
    return NodeFactory.createLiteralDT(
        HexFormat.of().withUpperCase().formatHex(value), XSDDatatype.XSDhexBinary);
  }

  /** A value that a store gives as text. One that does not fit its type is a string. */
  public static Node of(String text, Column.Type type) {
    String value = text.strip();
    try {
      return switch (type) {
        case INTEGER -> integer(new BigInteger(value));
        case DECIMAL -> value.matches("[-+\\d.]+") ? decimal(new BigDecimal(value)) : string(text);
        case DOUBLE -> floating(Double.parseDouble(value.replace("INF", "Infinity")));
        case BOOLEAN ->
            value.matches("(?i)t|true|1|f|false|0")
                ? typed(String.valueOf(value.matches("(?i)t|true|1")), XSDDatatype.XSDboolean)
                : string(text);
        case DATE -> typed(value, XSDDatatype.XSDdate);
        case TIME -> typed(withFullZone(value), XSDDatatype.XSDtime);
        case TIMESTAMP -> typed(withFullZone(value.replace(' ', 'T')), XSDDatatype.XSDdateTime);
        default -> string(text);
      };
    } catch (NumberFormatException e) {
      return string(text);
    }
  }

  private static String withFullZone(String time) {
    return time.replaceFirst("(:\\d\\d(\\.\\d+)?[-+]\\d\\d)$", "$1:00")
        .replaceFirst("\\+00:00$", "Z");
  }

  private static Node typed(String text, XSDDatatype type) {
    return type.isValid(text) ? NodeFactory.createLiteralDT(text, type) : string(text);
  }

  private static Node string(String text) {
    return NodeFactory.createLiteralString(text);
  }

  public static Node geometry(String text, Serialisation format) {
    return NodeFactory.createLiteralDT(
        text, NodeFactory.getType(TopologicalProperty.NAMESPACE + format.datatype()));
  }
}
