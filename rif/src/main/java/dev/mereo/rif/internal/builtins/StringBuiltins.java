package dev.mereo.rif.internal.builtins;

import static dev.mereo.rif.internal.builtins.Values.asString;
import static dev.mereo.rif.internal.builtins.Values.string;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.vocabulary.RDF;

/** Defines the built-ins for strings, with and without a language. */
final class StringBuiltins {
  private static final String CODEPOINT_COLLATION =
      "http://www.w3.org/2005/xpath-functions/collation/codepoint";

  private StringBuiltins() {}

  static void addTo(BuiltinRegistry registry) {
    registry.function("concat", 0, BuiltinRegistry.MANY, parts -> join(parts, ""));
    registry.function(
        "string-join",
        1,
        BuiltinRegistry.MANY,
        all -> join(all.subList(0, all.size() - 1), asString(all.get(all.size() - 1))));
    registry.function("substring", 2, 3, StringBuiltins::substring);
    registry.unary("string-length", node -> length(asString(node)));
    addMapping(registry, "upper-case", text -> text.toUpperCase(Locale.ROOT));
    addMapping(registry, "lower-case", text -> text.toLowerCase(Locale.ROOT));
    addMapping(registry, "encode-for-uri", text -> escape(text, StringBuiltins::isUnreserved));
    addMapping(registry, "iri-to-uri", text -> escape(text, StringBuiltins::isInUri));
    addMapping(registry, "escape-html-uri", text -> escape(text, c -> c >= ' ' && c <= '~'));
    registry.function(
        "compare", 2, 3, all -> compare(asString(collated(all).get(0)), asString(all.get(1))));
    addCut(registry, "substring-before", (s, x) -> s.substring(0, Math.max(0, s.indexOf(x))));
    addCut(
        registry,
        "substring-after",
        (s, x) -> s.contains(x) ? s.substring(s.indexOf(x) + x.length()) : "");
    addSearch(registry, "contains", String::contains);
    addSearch(registry, "starts-with", String::startsWith);
    addSearch(registry, "ends-with", String::endsWith);
    registry.predicate(
        "matches", 2, 3, all -> pattern(all, 2).matcher(asString(all.get(0))).find());
    registry.function("replace", 3, 4, StringBuiltins::replace);
    registry.relation("iri-string", (iri, s) -> iri.isURI() && iri.getURI().equals(asString(s)));
    addPlainLiterals(registry);
  }

  private static void addPlainLiterals(BuiltinRegistry registry) {
    registry.function("PlainLiteral-from-string-lang", 1, 2, StringBuiltins::plainLiteral);
    registry.unary("string-from-PlainLiteral", node -> string(text(node)));
    registry.unary("lang-from-PlainLiteral", node -> string(language(node)));
    registry.unary("PlainLiteral-length", node -> length(text(node)));
    registry.function(
        "PlainLiteral-compare",
        2,
        3,
        all -> {
          Values.require(language(collated(all).get(0)).equals(language(all.get(1))));
          return compare(text(all.get(0)), text(all.get(1)));
        });
    registry.relation("matches-language-range", StringBuiltins::matchesRange);
  }

  private static void addMapping(
      BuiltinRegistry registry, String name, UnaryOperator<String> mapping) {
    registry.unary(name, node -> string(mapping.apply(asString(node))));
  }

  private static void addCut(BuiltinRegistry registry, String name, BinaryOperator<String> cut) {
    registry.function(
        name, 2, 3, all -> string(cut.apply(asString(collated(all).get(0)), asString(all.get(1)))));
  }

  private static void addSearch(
      BuiltinRegistry registry, String name, BiPredicate<String, String> has) {
    registry.predicate(
        name, 2, 3, all -> has.test(asString(collated(all).get(0)), asString(all.get(1))));
  }

  /** A third argument names a collation, and only that by code point is known. */
  private static List<Node> collated(List<Node> arguments) {
    Values.require(arguments.size() == 2 || asString(arguments.get(2)).equals(CODEPOINT_COLLATION));
    return arguments;
  }

  private static Node join(List<Node> parts, String separator) {
    return string(
        parts.stream().map(DatatypeBuiltins::text).collect(Collectors.joining(separator)));
  }

  private static Node length(String text) {
    return Values.integer(text.codePointCount(0, text.length()));
  }

  private static Node compare(String left, String right) {
    return Values.integer(
        Integer.signum(Arrays.compare(left.codePoints().toArray(), right.codePoints().toArray())));
  }

  /** Positions count from 1 and are rounded, so NaN and the infinities need no cases. */
  private static Node substring(List<Node> arguments) {
    int[] points = asString(arguments.get(0)).codePoints().toArray();
    double start = rounded(arguments.get(1));
    double end =
        arguments.size() == 3 ? start + rounded(arguments.get(2)) : Double.POSITIVE_INFINITY;
    StringBuilder kept = new StringBuilder();
    for (int position = 1; position <= points.length; position++) {
      if (position >= start && position < end) {
        kept.appendCodePoint(points[position - 1]);
      }
    }
    return string(kept.toString());
  }

  private static double rounded(Node number) {
    return Math.floor(Values.asNumber(number).getDouble() + 0.5);
  }

  private static boolean isUnreserved(int c) {
    return c < 128 && (Character.isLetterOrDigit(c) || "-_.~".indexOf(c) >= 0);
  }

  private static boolean isInUri(int c) {
    return c > ' ' && c <= '~' && "<>\"{}|\\^`".indexOf(c) < 0;
  }

  private static String escape(String text, IntPredicate isKept) {
    StringBuilder escaped = new StringBuilder();
    for (byte unit : text.getBytes(UTF_8)) {
      if (isKept.test(Byte.toUnsignedInt(unit))) {
        escaped.append((char) unit);
      } else {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
    return escaped.toString();
  }

  private static Pattern pattern(List<Node> arguments, int flagsAt) {
    String flags = arguments.size() > flagsAt ? asString(arguments.get(flagsAt)) : "";
    return RegexEngine.makePattern("pattern", asString(arguments.get(1)), flags);
  }

  private static Node replace(List<Node> arguments) {
    Pattern pattern = pattern(arguments, 3);
    Values.require(!pattern.matcher("").find());
    return string(
        pattern.matcher(asString(arguments.get(0))).replaceAll(asString(arguments.get(2))));
  }

  private static Node plainLiteral(List<Node> arguments) {
    String language = arguments.size() == 2 ? asString(arguments.get(1)) : "";
    Values.require(Values.isLanguageOrEmpty(language));
    return NodeFactory.createLiteralLang(asString(arguments.get(0)), language);
  }

  private static String text(Node plain) {
    return Values.hasType(plain, RDF.dtLangString)
        ? plain.getLiteralLexicalForm()
        : asString(plain);
  }

  private static String language(Node plain) {
    Values.require(DatatypeBuiltins.isPlain(plain));
    return plain.getLiteralLanguage().toLowerCase(Locale.ROOT);
  }

  /** Extended filtering, from RFC 4647. */
  private static boolean matchesRange(Node plain, Node range) {
    String tag = language(plain);
    return !tag.isEmpty()
        && !Locale.filterTags(
                List.of(new Locale.LanguageRange(asString(range))),
                List.of(tag),
                Locale.FilteringMode.EXTENDED_FILTERING)
            .isEmpty();
  }
}
