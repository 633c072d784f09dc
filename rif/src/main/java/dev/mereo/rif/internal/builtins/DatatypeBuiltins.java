package dev.mereo.rif.internal.builtins;

import static dev.mereo.rif.internal.builtins.Values.canonical;
import static dev.mereo.rif.internal.builtins.Values.hasType;
import static dev.mereo.rif.internal.builtins.Values.isKnown;
import static dev.mereo.rif.internal.builtins.Values.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.vocabulary.RDF;

/** Defines the guards and the casts of each datatype. */
final class DatatypeBuiltins {
  private static final String OTHER_TYPES =
      """
      anyURI base64Binary hexBinary boolean date dateTime dateTimeStamp time \
      duration dayTimeDuration yearMonthDuration double float decimal integer long int short byte \
      nonNegativeInteger positiveInteger nonPositiveInteger negativeInteger \
      unsignedLong unsignedInt unsignedShort unsignedByte""";

  private DatatypeBuiltins() {}

  static void addTo(BuiltinRegistry registry) {
    List<RDFDatatype> types = new ArrayList<>(Values.STRING_TYPES);
    types.add(RDF.dtXMLLiteral);
    for (String name : OTHER_TYPES.split(" ", -1)) {
      types.add(TypeMapper.getInstance().getTypeByName(Namespaces.XS + name));
    }
    for (RDFDatatype type : types) {
      addGuards(registry, Values.localName(type), node -> contains(type, canonical(node)));
      registry.add(type.getURI(), 1, 1, arguments -> cast(arguments.get(0), type));
    }
    addGuards(registry, "PlainLiteral", DatatypeBuiltins::isPlain);
    registry.add(
        Namespaces.PLAIN_LITERAL,
        1,
        1,
        all -> isPlain(all.get(0)) ? all.get(0) : Values.string(text(all.get(0))));
    registry.relation(
        "literal-not-identical",
        (left, right) -> isKnown(left) && isKnown(right) && !Values.same(left, right));
  }

  /** Neither guard holds of an IRI or of an unknown datatype, which could denote anything. */
  private static void addGuards(BuiltinRegistry registry, String name, Predicate<Node> isMember) {
    registry.guard("is-literal-" + name, node -> isKnown(node) && isMember.test(node));
    registry.guard("is-literal-not-" + name, node -> isKnown(node) && !isMember.test(node));
  }

  static boolean isPlain(Node node) {
    return hasType(node, RDF.dtLangString) || hasType(canonical(node), XSDDatatype.XSDstring);
  }

  /** A value is in a datatype if its canonical text, read as that type, gives the same value. */
  private static boolean contains(RDFDatatype type, Node value) {
    if (type.equals(XSDDatatype.XSDyearMonthDuration) && DurationValue.isDuration(value)) {
      return DurationValue.of(value).seconds().signum() == 0;
    }
    String text = value.getLiteralLexicalForm();
    return type.isValid(text) && canonical(Values.typed(text, type)).equals(value);
  }

  /** A value cast to a string, as XPath does it. */
  static String text(Node node) {
    require(isKnown(node));
    Node value = canonical(node);
    String text = value.getLiteralLexicalForm();
    if (hasType(node, XSDDatatype.XSDyearMonthDuration) && text.equals("PT0S")) {
      return "P0M";
    }
    if (hasType(value, XSDDatatype.XSDdouble) || hasType(value, XSDDatatype.XSDfloat)) {
      double size = Math.abs(Values.asNumber(value).getDouble());
      if (size == 0) {
        return text.replace(".0", "");
      }
      if (size >= 1e-6 && size < 1e6) {
        return Values.decimal(new BigDecimal(text)).getLiteralLexicalForm();
      }
      return Double.isFinite(size) && !text.contains("E") ? millions(text) : text;
    }
    return text;
  }

  /** XPath turns to an exponent at a million, and Java only at ten million. */
  private static String millions(String text) {
    String mantissa = new BigDecimal(text).movePointLeft(6).stripTrailingZeros().toPlainString();
    return mantissa + (mantissa.contains(".") ? "" : ".0") + "E6";
  }

  private static Node cast(Node node, RDFDatatype type) {
    require(isKnown(node));
    Node value = canonical(node);
    boolean isText = hasType(value, XSDDatatype.XSDstring) || Values.STRING_TYPES.contains(type);
    String text = isText || hasType(value, type) ? text(node) : convert(value, type);
    if (type.equals(XSDDatatype.XSDnormalizedString)) {
      text = text.replaceAll("[\\t\\n\\r]", " ");
    } else if (type instanceof XSDDatatype && !type.equals(XSDDatatype.XSDstring)) {
      text = text.replaceAll("[ \\t\\n\\r]+", " ").trim();
    }
    require(type.isValid(text));
    return Values.typed(text, type);
  }

  /** The text of a value in another type, where XPath has such a cast and neither is a string. */
  private static String convert(Node value, RDFDatatype target) {
    require(target instanceof XSDDatatype);
    XSDDatatype type = (XSDDatatype) target;
    if (XSDFuncOp.isNumericDatatype(type) || type.equals(XSDDatatype.XSDboolean)) {
      return convertNumber(value, type);
    }
    if (value.getLiteralValue() instanceof byte[] bytes) {
      require(XSDFuncOp.isBinaryDatatype(type));
      return type.unparse(bytes);
    }
    Node converted =
        switch (Values.localName(type)) {
          case "duration" -> DurationValue.of(value).toNode();
          case "yearMonthDuration" ->
              DurationValue.Unit.MONTHS.node(DurationValue.of(value).months());
          case "dayTimeDuration" ->
              DurationValue.Unit.SECONDS.node(DurationValue.of(value).seconds());
          default -> convertDateTime(value, type);
        };
    return converted.getLiteralLexicalForm();
  }

  private static String convertNumber(Node value, XSDDatatype type) {
    Node source =
        hasType(value, XSDDatatype.XSDboolean)
            ? Values.integer(value.equals(Values.bool(true)) ? 1 : 0)
            : value;
    NodeValue number = Values.asNumber(source);
    String text = source.getLiteralLexicalForm();
    return switch (Values.localName(type)) {
      case "boolean" -> Boolean.toString(XSDFuncOp.effectiveBooleanValue(number));
      case "float" -> text;
      case "double" -> Double.toString(number.getDouble()).replace("Infinity", "INF");
      case "decimal" -> new BigDecimal(text).toPlainString();
      default -> new BigDecimal(text).setScale(0, RoundingMode.DOWN).toPlainString();
    };
  }

  private static Node convertDateTime(Node value, XSDDatatype type) {
    require(XSDFuncOp.isTemporalDatatype(type));
    boolean fromDate = hasType(value, XSDDatatype.XSDdate) && !type.equals(XSDDatatype.XSDtime);
    DateTimeValue dateTime =
        DateTimeValue.of(value, fromDate ? XSDDatatype.XSDdate : XSDDatatype.XSDdateTime);
    XSDDatatype kind = type.equals(XSDDatatype.XSDdateTimeStamp) ? XSDDatatype.XSDdateTime : type;
    return new DateTimeValue(kind, dateTime.clock(), dateTime.zone()).toNode();
  }
}
