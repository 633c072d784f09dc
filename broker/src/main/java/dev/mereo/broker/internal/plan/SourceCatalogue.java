package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.containment.CanonicalModel;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.broker.internal.query.QueryParser;
import dev.mereo.broker.internal.query.QueryReader;
import dev.mereo.broker.internal.query.UnsupportedConstruct;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.sources.internal.ConfigurationFile;
import dev.mereo.sources.internal.wiring.Federation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Reads a catalogue of sources, each with the queries that it can answer. */
public final class SourceCatalogue {
  private static final Node SOURCE = term("Source");
  private static final Node URL = term("url");
  private static final Node ANSWERS = term("answers");

  private final ProvenanceDataset ontology;
  private final BackgroundKnowledge background;
  private final List<CatalogueSource> sources = new ArrayList<>();
  private final List<Prototype> prototypes = new ArrayList<>();
  private final PrefixMapping prefixes = PrefixMapping.Factory.create();
  private final Lattice lattice;

  /**
   * Reads some files as one catalogue. A query may use the prefixes of its file and of the
   * ontology.
   *
   * @throws InputException if one is faulty
   */
  public SourceCatalogue(List<ConfigurationFile> files, ProvenanceDataset ontology) {
    this.ontology = ontology;
    this.background = new BackgroundKnowledge(ontology, false);
    files.forEach(this::read);
    lattice = new Lattice(prototypes, background);
  }

  private static Node term(String name) {
    return NodeFactory.createURI(PredicateMapping.NAMESPACE + name);
  }

  private void read(ConfigurationFile file) {
    file.allowOnly(PredicateMapping.NAMESPACE, Set.of("url", "answers"));
    prefixes.withDefaultMappings(file.prefixes());
    Map<String, String> usable = ontology.prefixes().unambiguous();
    usable.putAll(file.prefixes().getNsPrefixMap());
    List<Node> entries =
        Stream.of(
                file.subjects(RDF.Nodes.type, SOURCE),
                file.subjects(ANSWERS, Node.ANY),
                file.subjects(URL, Node.ANY))
            .flatMap(List::stream)
            .distinct()
            .toList();
    if (entries.isEmpty()) {
      throw new InputException(
          file.file()
              + ": it has no <urn:mereo:Source>, and is no XML catalogue of imports either");
    }
    for (Node entry : entries) {
      CatalogueSource source = provider(file, entry);
      sources.add(source);
      List<Triple> queries =
          file.about(entry).filter(triple -> triple.predicateMatches(ANSWERS)).toList();
      if (queries.isEmpty()) {
        throw file.fault(entry, ANSWERS, "the source has no mereo:answers");
      }
      for (Triple query : queries) {
        try {
          add(source, query.getObject(), usable, file.location(query));
        } catch (InputException e) {
          throw file.fault(query, String.valueOf(e.getMessage()));
        } catch (UnsupportedConstruct e) {
          throw file.fault(
              query,
              "this query has " + e.getMessage() + ", which is outside the supported fragment");
        }
      }
    }
  }

  private static CatalogueSource provider(ConfigurationFile file, Node entry) {
    Node value =
        file.one(entry, URL)
            .orElseThrow(() -> file.fault(entry, URL, "the source has no mereo:url"));
    String url =
        value.isURI() && value.getURI().matches("(?i)https?:.*")
            ? value.getURI()
            : file.text(entry, URL).orElse("");
    if (url.isBlank()) {
      throw file.fault(entry, URL, "mereo:url is empty");
    }
    String location = Federation.fileOf(url).map(path -> "view=" + file.beside(path)).orElse(url);
    String name =
        file.all(entry, RDFS.Nodes.label).stream()
            .filter(Node::isLiteral)
            .map(Node::getLiteralLexicalForm)
            .findFirst()
            .orElseGet(
                () ->
                    entry.isURI()
                        ? entry.getURI().replaceFirst(".*[#/](?=.)", "")
                        : "the source at " + file.location(entry, URL));
    return new CatalogueSource(name, location);
  }

  private void add(CatalogueSource source, Node text, Map<String, String> usable, String location) {
    if (!text.isLiteral()) {
      throw new InputException("mereo:answers takes the text of a query");
    }
    Query query = QueryParser.parse("in its query", text.getLiteralLexicalForm(), null, usable);
    List<CanonicalModel> models =
        QueryReader.read(query).stream()
            .map(branch -> new CanonicalModel(branch, background))
            .filter(model -> !model.isImpossible())
            .toList();
    if (models.isEmpty()) {
      throw new InputException(
          "this query contradicts itself or the ontology, so it has no answer");
    }
    models.forEach(model -> prototypes.add(new Prototype(source, model, location)));
  }

  public ProvenanceDataset ontology() {
    return ontology;
  }

  BackgroundKnowledge background() {
    return background;
  }

  List<CatalogueSource> sources() {
    return sources;
  }

  List<Prototype> prototypes() {
    return prototypes;
  }

  Lattice lattice() {
    return lattice;
  }

  /** The lattice in Graphviz's language, with the widest queries at the top. */
  public String asDot() {
    PrefixMapping names =
        PrefixMapping.Factory.create()
            .setNsPrefixes(QueryParser.prefixesWith(ontology.prefixes().unambiguous()))
            .setNsPrefixes(prefixes);
    StringBuilder dot =
        new StringBuilder("digraph lattice {\n  node [shape=box];\n  edge [dir=back];\n");
    Map<Lattice.Vertex, Integer> numbers = new HashMap<>();
    lattice.nodes().forEach(node -> numbers.put(node, numbers.size() + 1));
    for (Lattice.Vertex node : lattice.nodes()) {
      ConjunctiveQuery branch = node.members().get(0).branch();
      Stream<String> lines =
          Stream.of(
                  Stream.of(
                      branch.head().stream()
                          .map(term -> Condition.show(term, names))
                          .collect(Collectors.joining(" ", "SELECT ", ""))),
                  branch.conditions().stream().map(condition -> condition.show(names)),
                  Stream.of(
                      node.members().stream()
                          .map(member -> member.source().name())
                          .distinct()
                          .collect(Collectors.joining(", ", "[", "]"))))
              .flatMap(Function.identity());
      String label =
          lines
              .map(
                  line ->
                      line.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ")
                          + "\\l")
              .collect(Collectors.joining());
      dot.append("  q%d [label=\"%s\"];\n".formatted(numbers.get(node), label));
    }
    for (Lattice.Vertex node : lattice.nodes()) {
      node.above()
          .forEach(
              parent ->
                  dot.append("  q%d -> q%d;\n".formatted(numbers.get(parent), numbers.get(node))));
    }
    return dot + "}\n";
  }
}
