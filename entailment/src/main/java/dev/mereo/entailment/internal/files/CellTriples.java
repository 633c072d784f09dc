package dev.mereo.entailment.internal.files;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.PlainNames;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.geometry.internal.io.Serialisation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Turns the cells of one table, or the attributes of one file of features, into triples. */
final class CellTriples {
  /** Taken for a name, any of these would make all unknown places one. NA is Namibia. */
  private static final Set<String> BLANKS =
      Set.of("", "-", "\u2013", "\u2014", "?", "n/a", "null", "#n/a", "#ref!", "#value!", "#name?");

  private static final Pattern PREFIXED = Pattern.compile("([A-Za-z][\\w.-]*)?:\\S+");
  private static final Pattern NOT_IN_IRI = Pattern.compile("[ <>\"]|^[^:]*$");
  private static final int LONGEST_QUOTE = 80;

  private final InputFile input;
  private final int scope;
  private final FeatureNames featureNames;
  private final TripleFeed.Sink sink;
  private final RepeatedWarning undeclared;
  private final Map<String, String> ownPrefixes = new HashMap<>();
  private final Map<String, Node> predicates = new HashMap<>();

  CellTriples(InputFile input, int scope, FeatureNames featureNames, TripleFeed.Sink sink) {
    this.input = input;
    this.scope = scope;
    this.featureNames = featureNames;
    this.sink = sink;
    this.undeclared = new RepeatedWarning(input, "unknown-prefix");
    featureNames.addedPrefixes().forEach(sink::prefix);
  }

  static boolean isBlank(String cell) {
    return BLANKS.contains(cell.toLowerCase(Locale.ROOT));
  }

  static Node literal(String text, Serialisation format) {
    String datatype = TopologicalProperty.NAMESPACE + format.datatype();
    return NodeFactory.createLiteralDT(text, TypeMapper.getInstance().getSafeTypeByName(datatype));
  }

  void declare(String prefix, String namespace) {
    ownPrefixes.put(prefix, namespace);
    predicates.clear();
    sink.prefix(prefix, namespace);
  }

  /** Sends a row. */
  void state(String subject, String relation, String object, long line) {
    Node predicate = predicates.computeIfAbsent(relation, word -> predicate(word, line));
    Node first = place(subject, line);
    Optional<Node> value = value(predicate, object);
    send(first, predicate, value.isPresent() ? value.get() : place(object, line), line);
  }

  /** A word that is not known is a predicate too, so that it can be mapped or else reported. */
  private Node predicate(String word, long line) {
    return NodeFactory.createURI(
        RelationWords.ofCell(word)
            .map(TopologicalProperty::iri)
            .or(() -> Optional.of(RDF.type.getURI()).filter(unused -> word.equals("a")))
            .or(() -> iri(word, line))
            .orElseGet(() -> PlainNames.iri(word)));
  }

  private static Optional<Node> value(Node predicate, String text) {
    if (predicate.equals(RDFS.Nodes.label)) {
      return Optional.of(NodeFactory.createLiteralString(text));
    }
    for (Serialisation format : Serialisation.values()) {
      if (predicate.getURI().endsWith(format.property())) {
        return Optional.of(literal(text, format));
      }
    }
    return Optional.empty();
  }

  /** The place that a cell refers to. A plain name is its label, unless it has a better one. */
  Node place(String cell, long line) {
    if (cell.startsWith("_:")) {
      return blank(cell.substring(2));
    }
    String identifier = featureNames.identifier(cell);
    Optional<String> iri = iri(identifier, line);
    if (iri.isPresent()) {
      return NodeFactory.createURI(iri.get());
    }
    Node place = NodeFactory.createURI(PlainNames.iri(identifier));
    if (featureNames.needsLabel(identifier)) {
      send(place, RDFS.Nodes.label, NodeFactory.createLiteralString(identifier), line);
      if (identifier.indexOf(':') >= 0 && PREFIXED.matcher(identifier).matches()) {
        undeclared.add(
            line,
            "no file declares the prefix of " + identifier + ", so it is read as a plain name");
      }
    }
    return place;
  }

  Node blank(String label) {
    return TermDictionary.blank(label, scope);
  }

  private Optional<String> iri(String cell, long line) {
    int colon = cell.indexOf(':');
    if (colon < 0) {
      return Optional.empty();
    }
    boolean isBracketed = cell.startsWith("<") && cell.endsWith(">");
    if (isBracketed || PlainNames.isIri(cell)) {
      String iri = isBracketed ? cell.substring(1, cell.length() - 1) : cell;
      if (NOT_IN_IRI.matcher(iri).find()) {
        throw input.error(
            line, '"' + StringUtils.abbreviate(iri, LONGEST_QUOTE) + "\" is not a valid IRI");
      }
      return Optional.of(iri);
    }
    String prefix = cell.substring(0, colon);
    String own = ownPrefixes.get(prefix);
    List<String> namespaces = own == null ? featureNames.namespaces(prefix) : List.of(own);
    if (namespaces.isEmpty() || cell.contains(" ")) {
      return Optional.empty();
    }
    if (namespaces.size() > 1) {
      throw input.error(
          line,
          "the prefix of %s is declared as both <%s>; give the full IRI"
              .formatted(cell, String.join("> and <", namespaces)));
    }
    return Optional.of(namespaces.get(0) + cell.substring(colon + 1));
  }

  void send(Node subject, Node predicate, Node object, long line) {
    sink.triple(Quad.defaultGraphIRI, Triple.create(subject, predicate, object), line);
  }

  void warn(RepeatedWarning tally) {
    tally.warning().ifPresent(sink::warning);
  }

  void finish() {
    warn(undeclared);
  }
}
