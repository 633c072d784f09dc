package dev.mereo.benchmarks.data;

/** A statement, with local names. */
public record GeneratedStatement(String subject, String property, String object) {
  public static final String NAMESPACE = "http://example.org/land/";

  /** The prefixes of all generated data and of the queries over it, in both Turtle and SPARQL. */
  public static final String PREFIXES =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
      PREFIX owl: <http://www.w3.org/2002/07/owl#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX us: <http://example.org/us/>
      PREFIX : <http://example.org/land/>
      """;

  public String asTurtle() {
    return ":" + subject + " geo:" + property + " :" + object + " .";
  }
}
