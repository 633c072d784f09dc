package dev.mereo.rif.internal.syntax;

import java.util.List;
import java.util.Optional;

/** Holds a RIF document with its prefixes expanded and its groups flattened. */
public record RifDocument(List<Import> imports, List<Sentence> sentences) {
  /** Deeper than anyone writes, and shallow enough for readers that recurse. */
  static final int MAX_DEPTH = 200;

  /** An import of an RDF graph if it has a profile, and of a RIF document if not. */
  public record Import(SourcePosition position, String location, Optional<String> profile) {}

  /** A rule, or a fact if its body is an empty conjunction. */
  public record Sentence(
      SourcePosition position,
      Optional<String> id,
      List<Term.Variable> variables,
      Formula head,
      Formula body) {}

  /** Reads either syntax. */
  public static RifDocument read(DocumentText content) {
    return content.isXml() ? RifXmlReader.read(content) : PresentationReader.read(content);
  }
}
