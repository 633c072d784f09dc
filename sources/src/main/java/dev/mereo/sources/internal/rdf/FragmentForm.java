package dev.mereo.sources.internal.rdf;

import dev.mereo.sources.internal.http.HttpCall;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Builds the address of the fragment for a pattern, from the server's hypermedia control.
 *
 * @param variables those of the template for the subject, the predicate and the object
 */
record FragmentForm(String template, List<String> variables) {
  /** The expressions of RFC 6570 that can take a term: simple, query, and continued query. */
  private static final Pattern EXPRESSION = Pattern.compile("\\{([?&]?)([^}]*)}");

  /** The first that maps all three positions. */
  static Optional<FragmentForm> in(Graph controls) {
    for (Node form :
        controls.stream(Node.ANY, FragmentPage.hydra("search"), Node.ANY)
            .map(Triple::getObject)
            .toList()) {
      List<String> variables =
          Stream.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object)
              .flatMap(position -> variable(controls, form, position).stream())
              .toList();
      Optional<String> template = text(controls, form, "template");
      if (variables.size() == 3 && template.isPresent()) {
        return Optional.of(new FragmentForm(template.get(), variables));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> variable(Graph controls, Node form, Node position) {
    return controls.stream(form, FragmentPage.hydra("mapping"), Node.ANY)
        .map(Triple::getObject)
        .filter(mapping -> controls.contains(mapping, FragmentPage.hydra("property"), position))
        .flatMap(mapping -> text(controls, mapping, "variable").stream())
        .findFirst();
  }

  private static Optional<String> text(Graph controls, Node subject, String name) {
    return controls.stream(subject, FragmentPage.hydra(name), Node.ANY)
        .map(Triple::getObject)
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm)
        .findFirst();
  }

  /** The address of the fragment for a pattern of IRIs, literals and wildcards. */
  String expand(Triple pattern) {
    List<Node> terms = List.of(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i).isConcrete()) {
        values.put(variables.get(i), HttpCall.encode(explicit(terms.get(i))));
      }
    }
    return EXPRESSION
        .matcher(template)
        .replaceAll(
            match -> {
              String operator = match.group(1);
              String text =
                  Arrays.stream(match.group(2).split(","))
                      .filter(values::containsKey)
                      .map(name -> (operator.isEmpty() ? "" : name + "=") + values.get(name))
                      .collect(Collectors.joining(operator.isEmpty() ? "," : "&"));
              return Matcher.quoteReplacement(text.isEmpty() ? "" : operator + text);
            });
  }

  /** Hydra's explicit representation, which has no escapes and no angle brackets. */
  private static String explicit(Node term) {
    if (term.isURI()) {
      return term.getURI();
    }
    String quoted = '"' + term.getLiteralLexicalForm() + '"';
    if (!term.getLiteralLanguage().isEmpty()) {
      return quoted + "@" + term.getLiteralLanguage().toLowerCase(Locale.ROOT);
    }
    return term.getLiteralDatatype().equals(XSDDatatype.XSDstring)
        ? quoted
        : quoted + "^^" + term.getLiteralDatatypeURI();
  }
}
