package dev.mereo.rif.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.base.internal.InputLimit;
import dev.mereo.rif.internal.builtins.Namespaces;
import dev.mereo.rif.internal.builtins.Values;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** Makes the RDF terms that the constants of one document stand for. */
final class Constants {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");
  private static final Pattern NOT_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

  private static final InputLimit STEM = new InputLimit("iri", 2000, "characters");

  /** Reading a number takes time in the square of its length. */
  private static final InputLimit NUMBER = new InputLimit("number", 10_000, "characters");

  private final String scope;

  Constants(DocumentText content) {
    this.scope = content.location().toString();
  }

  static String resolve(SourcePosition position, String base, String iri) {
    if (NOT_IN_IRI.matcher(iri).find()) {
      throw position.error("<" + iri + "> is not a valid IRI");
    }
    if (SCHEME.matcher(iri).lookingAt()) {
      return iri;
    }
    // Resolving takes time in the square of the number of segments.
    if (iri.length() > STEM.value()) {
      throw position.error("this relative IRI is longer than " + STEM.describe());
    }
    try {
      return IRIx.create(base).resolve(iri).str();
    } catch (IRIException e) {
      String reason = String.valueOf(e.getMessage()).replaceAll("[\\w.]+Exception: ", "");
      throw position.error("<" + iri + "> is not a valid IRI: " + reason);
    }
  }

  /** Resolves a base or a namespace, which is copied into every name that uses it. */
  static String stem(SourcePosition position, String base, String iri) {
    String stem = resolve(position, base, iri);
    if (stem.length() > STEM.value()) {
      throw position.error("this base or namespace is longer than " + STEM.describe());
    }
    return stem;
  }

  /** The constant with this text in a symbol space: a datatype, rif:iri or rif:local. */
  Term.Constant of(SourcePosition position, String base, String text, String space) {
    Node value =
        switch (space) {
          case Namespaces.IRI -> NodeFactory.createURI(resolve(position, base, text));
          case Namespaces.LOCAL -> local(text);
          case Namespaces.PLAIN_LITERAL -> plain(position, text);
          default -> typed(position, text, space);
        };
    return new Term.Constant(position, value);
  }

  /** The label is the same each time the document is read, so that results are too. */
  private Node local(String name) {
    return NodeFactory.createBlankNode(
        UUID.nameUUIDFromBytes((scope + " " + name).getBytes(UTF_8)).toString());
  }

  private static Node plain(SourcePosition position, String text) {
    int at = text.lastIndexOf('@');
    if (at < 0 || !Values.isLanguageOrEmpty(text.substring(at + 1))) {
      throw position.error(
          "\"" + text + "\" is not a valid rdf:PlainLiteral, which ends in @ or in @language");
    }
    return NodeFactory.createLiteralLang(text.substring(0, at), text.substring(at + 1));
  }

  private static Node typed(SourcePosition position, String text, String iri) {
    // Asking the type mapper to make an unknown datatype would register it for the whole JVM.
    RDFDatatype known = TypeMapper.getInstance().getTypeByName(iri);
    if (known instanceof XSDDatatype type
        && XSDFuncOp.isDecimalDatatype(type)
        && text.length() > NUMBER.value()) {
      throw position.error("this number is longer than " + NUMBER.describe());
    }
    boolean needsLanguage = iri.matches(Pattern.quote(Namespaces.RDF) + "(dirL|l)angString");
    try {
      if (needsLanguage || (known != null && Values.isDatatype(known) && !known.isValid(text))) {
        throw position.error("\"" + text + "\" is not a valid " + Namespaces.shorten(iri));
      }
      return NodeFactory.createLiteralDT(text, known == null ? new BaseDatatype(iri) : known);
    } catch (NumberFormatException | StackOverflowError e) {
      // Jena keeps the fraction of a second in an int, and checks some types by recursion.
      throw position.error(
          "\"" + text + "\" is too long or too deep to be read as " + Namespaces.shorten(iri));
    }
  }
}
