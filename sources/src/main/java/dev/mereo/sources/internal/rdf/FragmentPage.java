package dev.mereo.sources.internal.rdf;

import dev.mereo.sources.internal.http.HttpReply;
import dev.mereo.sources.internal.http.HttpSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.VOID;

/**
 * Holds one page of a Triple Pattern Fragment.
 *
 * @param controls the triples that describe the page and the interface, and are no data
 */
record FragmentPage(
    URI address, List<Triple> data, Graph controls, Map<String, String> prefixes, long bytes) {
  static final String HYDRA = "http://www.w3.org/ns/hydra/core#";

  /** Those with graphs come first, since they keep the controls apart from the data. */
  static final String ACCEPT =
      "application/trig, application/n-quads;q=0.9, text/turtle;q=0.8, application/n-triples;q=0.7,"
          + " application/rdf+xml;q=0.6, application/ld+json;q=0.5, */*;q=0.1";

  private static final Node SEARCH = hydra("search");

  static Node hydra(String name) {
    return NodeFactory.createURI(HYDRA + name);
  }

  /** Reads an answer, which need not be a page. Then it has no controls. */
  static FragmentPage read(HttpSource http, HttpReply reply) {
    Lang lang = RDFLanguages.contentTypeToLang(reply.mediaType());
    if (lang == null || lang.equals(Lang.JSONLD) || !RDFParserRegistry.isRegistered(lang)) {
      throw http.failure(
          "it answered with '"
              + reply.mediaType()
              + "', not with a fragment in TriG, Turtle or their kin");
    }
    DatasetGraph all =
        DatasetGraphFactory.createWithGraphMaker(
            unused -> GraphMemFactory.createDefaultGraphSameTerm());
    try (InputStream in = reply.open()) {
      RDFParser.source(in)
          .forceLang(lang)
          .base(reply.address().toString())
          .checking(false)
          .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
          .parse(all);
    } catch (IOException | RuntimeException e) {
      throw http.failure("a page is cut short or malformed: " + e.getMessage());
    }
    Graph controls = GraphMemFactory.createDefaultGraphSameTerm();
    List<Triple> data = new ArrayList<>();
    Predicate<Quad> isControl = controlsIn(all, reply.address());
    all.stream()
        .forEach(
            quad ->
                (isControl.test(quad)
                        ? (Consumer<Triple>) controls::add
                        : (Consumer<Triple>) data::add)
                    .accept(quad.asTriple()));
    return new FragmentPage(
        reply.address(), data, controls, all.prefixes().getMappingCopy(), reply.body().size());
  }

  /**
   * Where they have no graph of their own, they are what is said of blank nodes, which data must
   * not have, and of the server's own resources that have a property of Hydra or VoID.
   */
  private static Predicate<Quad> controlsIn(DatasetGraph all, URI address) {
    Set<Node> graphs = new HashSet<>();
    all.findNG(Node.ANY, Node.ANY, SEARCH, Node.ANY)
        .forEachRemaining(quad -> graphs.add(quad.getGraph()));
    if (!graphs.isEmpty()) {
      return quad -> graphs.contains(quad.getGraph());
    }
    Set<String> origins = new HashSet<>(Set.of(origin(address.toString())));
    all.find(Node.ANY, Node.ANY, SEARCH, Node.ANY)
        .forEachRemaining(quad -> origins.add(origin(quad.getSubject().toString())));
    Set<Node> subjects =
        all.stream()
            .filter(
                quad ->
                    Stream.of(HYDRA, VOID.NS).anyMatch(quad.getPredicate().getURI()::startsWith))
            .map(Quad::getSubject)
            .filter(subject -> subject.isBlank() || origins.contains(origin(subject.toString())))
            .collect(Collectors.toSet());
    return quad -> subjects.contains(quad.getSubject());
  }

  static String origin(String iri) {
    return iri.replaceFirst("^([^/]*//[^/?#]*).*", "$1");
  }

  /** The server's estimate of the triples on all pages, if it gives one. */
  OptionalLong count() {
    return Stream.of(VOID.triples.asNode(), hydra("totalItems"))
        .flatMap(this::values)
        .filter(value -> value.isLiteral() && value.getLiteralLexicalForm().matches("\\d{1,15}"))
        .mapToLong(value -> Long.parseLong(value.getLiteralLexicalForm()))
        .findFirst();
  }

  Optional<String> next() {
    return Stream.of(hydra("next"), hydra("nextPage"))
        .flatMap(this::values)
        .filter(Node::isURI)
        .map(Node::getURI)
        .findFirst();
  }

  /** Those of this page first. Behind a proxy, a server may have another name for it. */
  private Stream<Node> values(Node predicate) {
    return controls.stream(Node.ANY, predicate, Node.ANY)
        .sorted(Comparator.comparing(triple -> !triple.getSubject().hasURI(address.toString())))
        .map(Triple::getObject);
  }
}
