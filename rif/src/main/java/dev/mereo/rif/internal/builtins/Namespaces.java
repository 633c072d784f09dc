package dev.mereo.rif.internal.builtins;

import java.util.Map;

/** Lists the IRIs that RIF itself defines. */
public final class Namespaces {
  public static final String RIF = "http://www.w3.org/2007/rif#";
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  public static final String XS = "http://www.w3.org/2001/XMLSchema#";
  public static final String FUNC = "http://www.w3.org/2007/rif-builtin-function#";
  public static final String PRED = "http://www.w3.org/2007/rif-builtin-predicate#";

  /** The start of the IRI of every built-in. */
  static final String W3C = "http://www.w3.org/";

  public static final String IRI = RIF + "iri";
  public static final String LOCAL = RIF + "local";
  public static final String PLAIN_LITERAL = RDF + "PlainLiteral";

  /** The prefixes that the specifications use without declaring them. */
  public static final Map<String, String> PREFIXES =
      Map.of("rif", RIF, "rdf", RDF, "xs", XS, "func", FUNC, "pred", PRED);

  private Namespaces() {}

  /** An IRI as a message shows it. */
  public static String shorten(String iri) {
    return PREFIXES.entrySet().stream()
        .filter(prefix -> iri.startsWith(prefix.getValue()))
        .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
        .findFirst()
        .orElse("<" + iri + ">");
  }
}
