package dev.mereo.rif.internal.builtins;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.vocabulary.RDF;

/**
 * Compares and converts literals by the values that they denote. In RIF, {@code 1}, {@code 1.0} and
 * {@code "01"^^xs:int} are one thing, and the double {@code 1e0} is another.
 *
 * <p>Where a frame's property is a variable without a value, the data is searched for a number or a
 * date only as written and in its canonical form. Geometry literals match by their text. A time
 * without a zone is in UTC, strings compare by code point, and regular expressions are Java's.
 */
public final class Values {
  static final List<XSDDatatype> STRING_TYPES =
      List.of(
          XSDDatatype.XSDstring,
          XSDDatatype.XSDnormalizedString,
          XSDDatatype.XSDtoken,
          XSDDatatype.XSDlanguage,
          XSDDatatype.XSDName,
          XSDDatatype.XSDNCName,
          XSDDatatype.XSDNMTOKEN);

  private static final Pattern LANGUAGE = Pattern.compile("([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*+)?");

  private Values() {}

  /** Whether the built-ins know the values of a datatype. */
  public static boolean isDatatype(RDFDatatype type) {
    return type instanceof XSDDatatype
        || type.equals(RDF.dtLangString)
        || type.equals(RDF.dtXMLLiteral);
  }

  public static boolean isLanguageOrEmpty(String tag) {
    return LANGUAGE.matcher(tag).matches();
  }

  /** Whether a node is a well-formed literal of a known datatype. */
  public static boolean isKnown(Node node) {
    return node.isLiteral()
        && isDatatype(node.getLiteralDatatype())
        && node.getLiteral().isWellFormed();
  }

  /** One spelling for each value, so that equal nodes mean identical values. */
  public static Node canonical(Node node) {
    if (!node.isLiteral()
        || !(node.getLiteralDatatype() instanceof XSDDatatype type)
        || type.equals(XSDDatatype.XSDstring)
        || !isKnown(node)) {
      return node;
    }
    try {
      Node canonical = canonical(node, type);
      // Most literals are canonical already, and a copy of each would be kept.
      return canonical.equals(node) ? node : canonical;
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
      // Valid but out of Java's range, as a year can be: it equals only its own spelling.
      return node;
    }
  }

  private static Node canonical(Node node, XSDDatatype type) {
    String text = node.getLiteralLexicalForm().strip();
    if (XSDFuncOp.isDecimalDatatype(type)) {
      return decimal(new BigDecimal(text));
    }
    if (STRING_TYPES.contains(type)) {
      return string(node.getLiteralValue().toString());
    }
    return switch (localName(type)) {
      case "boolean" -> bool(text.equals("true") || text.equals("1"));
      case "double", "float" ->
          typed(node.getLiteralValue().toString().replace("Infinity", "INF"), type);
      case "dateTime", "dateTimeStamp", "date", "time" -> DateTimeValue.of(node).toNode();
      case "duration", "dayTimeDuration", "yearMonthDuration" -> DurationValue.of(node).toNode();
      case "hexBinary" -> typed(text.toUpperCase(Locale.ROOT), type);
      case "base64Binary" -> typed(text.replaceAll("\\s", ""), type);
      default -> typed(text, type);
    };
  }

  public static boolean same(Node left, Node right) {
    return left.equals(right)
        || (left.isLiteral() && right.isLiteral() && canonical(left).equals(canonical(right)));
  }

  /** Whether a value has too many spellings to look each one up, as numbers and dates have. */
  public static boolean hasManySpellings(Node node) {
    return isKnown(node)
        && node.getLiteralDatatype() instanceof XSDDatatype type
        && !STRING_TYPES.contains(type)
        && !type.equals(XSDDatatype.XSDanyURI);
  }

  /** The node itself and the likeliest other spellings of its value. */
  public static List<Node> spellings(Node node) {
    Node canonical = canonical(node);
    List<Node> spellings = new ArrayList<>(List.of(node, canonical));
    if (hasType(canonical, XSDDatatype.XSDstring)) {
      STRING_TYPES.forEach(type -> spellings.add(typed(canonical.getLiteralLexicalForm(), type)));
    }
    return spellings.stream().distinct().toList();
  }

  /** Roughly the number of characters that a value takes to write. */
  public static long weight(Node node) {
    if (node instanceof ListValue list) {
      return list.weight();
    }
    return node.isLiteral() ? 1 + node.getLiteralLexicalForm().length() : 1;
  }

  /** The length of a number or a duration, whose arithmetic is not linear in it. */
  public static long digits(Node node) {
    return node.isLiteral()
            && node.getLiteralDatatype() instanceof XSDDatatype type
            && (XSDFuncOp.isDecimalDatatype(type) || XSDFuncOp.isDurationDatatype(type))
        ? node.getLiteralLexicalForm().length()
        : 0;
  }

  static String localName(RDFDatatype type) {
    return type.getURI().substring(type.getURI().indexOf('#') + 1);
  }

  static boolean hasType(Node node, RDFDatatype type) {
    return node.isLiteral() && node.getLiteralDatatype().equals(type);
  }

  static Node typed(String text, RDFDatatype type) {
    return NodeFactory.createLiteralDT(text, type);
  }

  static Node string(String text) {
    return NodeFactory.createLiteralString(text);
  }

  static Node bool(boolean value) {
    return NodeValue.booleanReturn(value).asNode();
  }

  static Node integer(long value) {
    return typed(Long.toString(value), XSDDatatype.XSDinteger);
  }

  static Node decimal(BigDecimal value) {
    BigDecimal bare = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return typed(
        bare.toPlainString(), bare.scale() > 0 ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger);
  }

  static String asString(Node node) {
    Node canonical = canonical(node);
    require(hasType(canonical, XSDDatatype.XSDstring));
    return canonical.getLiteralLexicalForm();
  }

  static NodeValue asNumber(Node node) {
    require(isKnown(node));
    NodeValue value = NodeValue.makeNode(node);
    require(value.isNumber());
    return value;
  }

  static BigInteger asInteger(Node node) {
    return asNumber(canonical(node)).getInteger();
  }

  /** Ends a built-in whose arguments are outside its domain. */
  static void require(boolean inDomain) {
    if (!inDomain) {
      throw new ExprEvalException("outside the domain of the built-in");
    }
  }
}
