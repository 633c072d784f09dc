package dev.mereo.entailment.internal.output.html;

import static dev.mereo.entailment.internal.output.html.Markup.tag;

import dev.mereo.entailment.internal.data.LocatedTriple;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Shows a statement as its file writes it, and where to find it. */
final class StatementCitation {
  private static final Pattern WEB = Pattern.compile("(?i)https?://[^\\s\\p{C}<>\"\\\\]{1,2000}");

  private StatementCitation() {}

  static Markup location(LocatedTriple statement) {
    return tag("span", "location").text(statement.location());
  }

  static Markup triple(LocatedTriple statement) {
    Triple triple = statement.triple();
    String not = statement.isNegated() ? "not " : "";
    // The short form can be taken apart unless a name has a space, which the parsers only warn of.
    List<String> terms =
        statement.subject().contains(" ") || statement.predicate().contains(" ")
            ? List.of(statement.subject(), statement.predicate(), statement.object())
            : List.of(statement.shortForm().substring(not.length()).split(" ", 3));
    return tag("code")
        .text(not)
        .add(term(triple.getSubject(), terms.get(0), "subject"))
        .text(" ")
        .add(term(triple.getPredicate(), terms.get(1), "predicate"))
        .text(" ")
        .add(
            term(
                triple.getObject(),
                terms.get(2),
                triple.getObject().isLiteral() ? "literal" : "object"));
  }

  /** Only an address on the web is a link: another scheme could run code or open a local file. */
  private static Markup term(Node node, String written, String role) {
    return node.isURI() && WEB.matcher(node.getURI()).matches()
        ? tag("a", role).with("href", node.getURI()).text(written)
        : tag("span", role).text(written);
  }
}
