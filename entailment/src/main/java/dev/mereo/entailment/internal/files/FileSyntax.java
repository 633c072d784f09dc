package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lists the syntaxes of data files. */
public enum FileSyntax {
  TURTLE("Turtle", "ttl", "n3", "turtle"),
  TRIG("TriG", "trig"),
  N_TRIPLES("N-Triples", "nt", "ntriples"),
  N_QUADS("N-Quads", "nq", "nquads"),
  RDF_XML("RDF/XML", "rdf", "owl", "xml", "rdfs", "rdfxml"),
  TRIX("TriX", "trix"),
  JSON_LD("JSON-LD", "jsonld", "jsonld11"),
  RDF_JSON("RDF/JSON", "rj", "rdfjson"),
  THRIFT("RDF Thrift", "rt", "trdf", "thrift"),
  PROTOBUF("RDF Protobuf", "rpb", "pbrdf", "protobuf"),
  TABLE("a table", "csv", "tsv", "tab"),
  GEOJSON("GeoJSON", "geojson", "geojsonl"),
  OWL_XML("OWL/XML", "owx", "owlxml"),
  FUNCTIONAL("OWL functional syntax", "ofn", "functional"),
  MANCHESTER("Manchester syntax", "omn", "manchester");

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> extensions;

  FileSyntax(String label, String... extensions) {
    this.label = label;
    this.extensions = List.of(extensions);
  }

  /**
   * The syntax with this extension or name, as in ttl or N-Triples.
   *
   * @throws InputException if there is none
   */
  public static FileSyntax named(String name) {
    return ofExtension(name.toLowerCase(Locale.ROOT).replaceAll("[./-]", ""))
        .orElseThrow(
            () ->
                new InputException(
                    Arrays.stream(values())
                        .map(syntax -> syntax.extensions.get(0))
                        .collect(Collectors.joining(", ", "'" + name + "' is not one of ", ""))));
  }

  static Optional<FileSyntax> ofExtension(String extension) {
    return Arrays.stream(values()).filter(s -> s.extensions.contains(extension)).findFirst();
  }

  String label() {
    return label;
  }

  boolean isRdf() {
    return this != TABLE && this != GEOJSON;
  }

  /** Whether it gives axioms, which are read as the triples that OWL maps them to. */
  boolean isOwl() {
    return this == OWL_XML || this == FUNCTIONAL || this == MANCHESTER;
  }

  boolean isBinary() {
    return this == THRIFT || this == PROTOBUF;
  }

  boolean isLikeTurtle() {
    return this == TURTLE || this == TRIG || this == N_TRIPLES || this == N_QUADS;
  }
}
