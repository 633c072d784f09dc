package dev.mereo.entailment.internal.files;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.vocabulary.OWL2;

/** Tells OWL's own syntaxes by how they begin. */
final class OwlSyntaxDetection {
  private static final String GAP = "(?:\\s++|#[^\\r\\n]*+)*+";

  private static final Pattern FUNCTIONAL =
      Pattern.compile(
          GAP
              + "(?:Prefix\\s*+\\(\\s*+[^\\s:]*+:\\s*+=|Ontology\\s*+\\("
              + GAP
              + "(?:<|\\w++\\())");

  /** The title of a table may begin with one of the keywords too. */
  private static final Pattern MANCHESTER =
      Pattern.compile(
          GAP
              + "(?:Prefix:\\s++[^\\s:]*+:\\s*+<|Ontology:"
              + GAP
              + "(?:<|(?:Import|Annotations|Class|\\w+Property|Individual):))");

  private static final Pattern RDF_ATTRIBUTE =
      Pattern.compile("\\s[\\w.-]++:(?:about|ID|nodeID|resource)\\s*+=");

  private OwlSyntaxDetection() {}

  static Optional<FileSyntax> member(String head) {
    if (FUNCTIONAL.matcher(head).lookingAt()) {
      return Optional.of(FileSyntax.FUNCTIONAL);
    }
    return MANCHESTER.matcher(head).lookingAt()
        ? Optional.of(FileSyntax.MANCHESTER)
        : Optional.empty();
  }

  /** RDF/XML may have the same root, and both usually declare both namespaces. */
  static boolean isOwlXml(String root, String markup) {
    return root.equals("Ontology")
        && markup.contains(OWL2.NS)
        && !RDF_ATTRIBUTE.matcher(markup).find();
  }
}
