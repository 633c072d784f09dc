package dev.mereo.sources.internal.rdf;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;

/**
 * Writes a selection as a SPARQL pattern that matches at least the same triples.
 *
 * @param terms the subject, predicate and object, as ?s, ?p and ?o where they are open
 */
record SelectionPattern(List<Node> terms, String text) {
  private static final List<Var> VARIABLES = Var.varList(List.of("s", "p", "o"));

  /** A longer literal, such as a geometry, costs more to send than it saves. */
  private static final int LONGEST_TERM = 2_000;

  private static final Pattern IRI =
      Pattern.compile("[a-zA-Z][\\w+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\]*");

  /** Some servers replace such an escape before they parse, even after an escaped backslash. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\[uU]");

  static SelectionPattern of(TripleSelection selection, BlankNodes blanks) {
    List<Node> terms = new ArrayList<>();
    StringJoiner values = new StringJoiner("");
    StringJoiner triple = new StringJoiner(" ");
    StringJoiner filters = new StringJoiner("");
    boolean isClosed = selection.domains().stream().allMatch(domain -> domain.size() == 1);
    for (int i = 0; i < VARIABLES.size(); i++) {
      TermDomain domain = selection.domains().get(i);
      Var variable = VARIABLES.get(i);
      Optional<List<String>> listed = domain.terms().flatMap(all -> write(all, blanks));
      // A query needs a variable.
      if (listed.isPresent() && listed.get().size() == 1 && !(isClosed && i == 1)) {
        terms.add(domain.nodes().iterator().next());
        boolean isHidden = i == 1 && mayBeComputed(terms.get(i));
        triple.add(isHidden ? variable.toString() : listed.get().get(0));
        values.add(isHidden ? "VALUES %s { %s } ".formatted(variable, listed.get().get(0)) : "");
        continue;
      }
      terms.add(variable);
      triple.add(variable.toString());
      listed.ifPresent(
          all -> values.add("VALUES %s { %s } ".formatted(variable, String.join(" ", all))));
      if (listed.isEmpty()
          && !domain.isAny()
          && domain.nodes().stream().allMatch(SelectionPattern::isDecimal)) {
        write(domain.nodes(), blanks)
            .ifPresent(
                all ->
                    filters.add(" FILTER(%s IN (%s))".formatted(variable, String.join(", ", all))));
      }
    }
    ValueBounds bounds = terms.get(2).isVariable() ? selection.bounds() : ValueBounds.NONE;
    // Written so that what cannot be compared, or is NaN, is left to the query's own filter.
    if (Double.isFinite(bounds.least())) {
      filters.add(
          " FILTER(!(?o < %s))".formatted(BigDecimal.valueOf(bounds.least()).toPlainString()));
    }
    if (Double.isFinite(bounds.most())) {
      filters.add(
          " FILTER(!(?o > %s))".formatted(BigDecimal.valueOf(bounds.most()).toPlainString()));
    }
    bounds
        .text()
        .flatMap(text -> write(List.of(NodeFactory.createLiteralString(text)), blanks))
        .ifPresent(text -> filters.add(" FILTER(STR(?o) = %s)".formatted(text.get(0))));
    return new SelectionPattern(terms, values.toString() + triple + filters);
  }

  /**
   * In a pattern, such a predicate can call a function of the server's, as it does in Fuseki's own
   * jar. As the value of a variable it matches just the stated triples.
   */
  private static boolean mayBeComputed(Node predicate) {
    return predicate.getURI().startsWith(TopologicalProperty.NAMESPACE)
        || PropertyFunctionRegistry.get().manages(predicate.getURI());
  }

  private static boolean isDecimal(Node node) {
    return NodeValue.makeNode(node).isDecimal();
  }

  /** The terms in SPARQL, unless one cannot safely be put so. */
  static Optional<List<String>> write(Collection<Node> nodes, BlankNodes blanks) {
    List<String> texts = new ArrayList<>();
    for (Node node : nodes) {
      if (node.isBlank()) {
        blanks
            .nameOf(node)
            .filter(name -> name.matches("_:[\\w:.-]+"))
            .ifPresent(name -> texts.add("<" + name + ">"));
      } else if (node.isURI() && IRI.matcher(node.getURI()).matches()) {
        texts.add("<" + node.getURI() + ">");
      } else if (isWritableLiteral(node)) {
        texts.add(NodeFmtLib.strNT(node));
      }
    }
    return texts.size() == nodes.size() ? Optional.of(texts) : Optional.empty();
  }

  private static boolean isWritableLiteral(Node node) {
    return node.isLiteral()
        && node.getLiteralLexicalForm().length() <= LONGEST_TERM
        && node.getLiteralBaseDirection() == null
        && node.getLiteralLanguage().matches("([a-zA-Z]+(-[a-zA-Z0-9]+)*)?")
        && IRI.matcher(node.getLiteralDatatypeURI()).matches()
        && !ESCAPE.matcher(node.getLiteralLexicalForm()).find();
  }

  List<Node> variables() {
    return terms.stream().filter(Node::isVariable).toList();
  }

  /** The open ends, which alone can be blank nodes that the query does not name. */
  List<Node> openEnds() {
    return Stream.of(terms.get(0), terms.get(2)).filter(Node::isVariable).toList();
  }

  EndpointQueries.Question question() {
    return new EndpointQueries.Question(variables().stream().map(Node::toString).toList(), text);
  }
}
