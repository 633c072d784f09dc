package dev.mereo.entailment.internal.output.shacl;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.atlas.io.StringWriterI;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFormatter;
import org.apache.jena.riot.out.NodeFormatterTTL;
import org.apache.jena.riot.out.NodeToLabel;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.vocabulary.RDF;

/**
 * Writes terms as valid Turtle, although the parsers let through names that Turtle cannot write.
 */
final class TurtleTerms {
  private static final Pattern PREFIX = Pattern.compile("([A-Za-z][\\w-]*)?");
  private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]+(-[A-Za-z0-9]+)*");
  private static final Pattern NOT_IN_IRI = Pattern.compile("[\\p{Cc} <>\"{}|^`\\\\]");

  private final Map<String, String> prefixes = new TreeMap<>();
  private final NodeFormatter formatter;

  /** The report's own prefixes win over those of the data. */
  TurtleTerms(Map<String, String> ofData) {
    Map<String, String> own = Map.of("sh", "http://www.w3.org/ns/shacl#", "rdf", RDF.uri);
    ofData.forEach(
        (prefix, namespace) -> {
          // With two prefixes for one namespace, Jena's choice would be arbitrary.
          if (PREFIX.matcher(prefix).matches()
              && !own.containsValue(namespace)
              && !prefixes.containsValue(escaped(namespace))) {
            prefixes.put(prefix, escaped(namespace));
          }
        });
    prefixes.putAll(own);
    formatter =
        new NodeFormatterTTL(
            null, PrefixMapFactory.createForOutput(prefixes), NodeToLabel.createScopeByDocument());
  }

  String declarations() {
    return prefixes.entrySet().stream()
        .map(entry -> "@prefix " + entry.getKey() + ": <" + entry.getValue() + "> .\n")
        .collect(Collectors.joining());
  }

  /** Blank nodes become {@code _:b0}, {@code _:b1} and so on, in the order of their first use. */
  String of(Node node) {
    StringWriterI text = new StringWriterI();
    formatter.format(text, writable(node));
    return text.toString();
  }

  String iri(String iri) {
    return of(NodeFactory.createURI(iri));
  }

  String string(String text) {
    return of(NodeFactory.createLiteralString(text));
  }

  private static Node writable(Node node) {
    if (node.isURI()) {
      return NodeFactory.createURI(escaped(node.getURI()));
    }
    if (!node.isLiteral()) {
      return node;
    }
    String text = node.getLiteralLexicalForm();
    String language = node.getLiteralLanguage();
    if (!language.isEmpty()) {
      return LANGUAGE.matcher(language).matches() ? node : NodeFactory.createLiteralString(text);
    }
    String datatype = escaped(node.getLiteralDatatypeURI());
    return datatype.equals(node.getLiteralDatatypeURI())
        ? node
        : NodeFactory.createLiteralDT(text, new BaseDatatype(datatype));
  }

  private static String escaped(String iri) {
    return NOT_IN_IRI
        .matcher(iri)
        .replaceAll(
            found -> URLEncoder.encode(found.group(), StandardCharsets.UTF_8).replace("+", "%20"));
  }
}
