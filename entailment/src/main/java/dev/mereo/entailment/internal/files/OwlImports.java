package dev.mereo.entailment.internal.files;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.ForwardingSink;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.jspecify.annotations.Nullable;

/**
 * Watches triples go by for {@code owl:imports}, and finds the files that those need. No address is
 * ever fetched.
 *
 * <p>An import is met by the first of these: a file that is read anyway and has that ontology IRI,
 * version IRI or location; a catalogue that the user names; a {@code catalog-v001.xml} beside the
 * importing file, or one that an earlier import used. GeoSPARQL, its Simple Features and GML
 * classes, RDF, RDFS and OWL need no file. A final "#" or "/" of an IRI does not count. A broken
 * catalogue is an error only if the user names it.
 */
final class OwlImports extends ForwardingSink {
  /** What Mereo knows without a file: GeoSPARQL, its geometry classes, RDF, RDFS and OWL. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "https?://(?:www\\.opengis\\.net/ont/(?:geosparql|sf|gml)(?:/1\\.\\d)?"
              + "|schemas\\.opengis\\.net/(?:geosparql/1\\.\\d/geosparql_vocab_all"
              + "|sf/1\\.\\d/simple_features_geometries|gml/3\\.2\\.1/gml_32_geometries)\\.rdf"
              + "|www\\.w3\\.org/(?:1999/02/22-rdf-syntax-ns|2000/01/rdf-schema|2002/07/owl))");

  private static final Node IMPORTS = OWL2.imports.asNode();
  private static final Node VERSION = OWL2.versionIRI.asNode();
  private static final Node ONTOLOGY = OWL2.Ontology.asNode();

  private record Request(String iri, InputFile origin, long line) {}

  private final List<XmlCatalogue> named;
  private final Map<Path, XmlCatalogue> nearby = new LinkedHashMap<>();
  private final Set<String> present = new HashSet<>();
  private final Set<Path> read = new HashSet<>();
  private final Deque<Request> open = new ArrayDeque<>();

  /** By IRI, why an import has no file so far. A later file may still turn out to be it. */
  private final Map<String, Warning> missing = new LinkedHashMap<>();

  /** The ontologies that the current file declares, and those that it imports. */
  private final Set<String> declared = new HashSet<>();

  private final Set<String> imported = new HashSet<>();
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private @Nullable InputFile current;

  OwlImports(TripleFeed.Sink sink, List<XmlCatalogue> named) {
    super(sink);
    this.named = named;
  }

  /** An ontology's IRI is often written with the separator of its namespace. */
  static String key(String iri) {
    return iri.endsWith("#") || iri.endsWith("/") ? iri.substring(0, iri.length() - 1) : iri;
  }

  /** Tells whose triples come next. */
  void enter(InputFile input) {
    current = input;
    present.add(input.base());
    read.add(FileSelection.identity(input.path()));
  }

  /** OWL 1 has a file declare what it imports as an ontology too, which does not make it that. */
  void leave() {
    declared.removeAll(imported);
    present.addAll(declared);
    declared.clear();
    imported.clear();
    prefixes.clear();
  }

  /** Those of the current file, for the tables that follow. */
  void addPrefixesTo(Prefixes all) {
    prefixes.forEach(all::add);
  }

  /** The next file that is imported and has not been read. */
  Optional<InputFile> next() {
    while (!open.isEmpty()) {
      Request request = open.remove();
      Optional<Path> file =
          present.contains(key(request.iri())) ? Optional.empty() : locate(request);
      if (file.isPresent()) {
        present.add(key(request.iri()));
        if (!read.contains(FileSelection.identity(file.get()))) {
          return Optional.of(
              InputFile.of(name(file.get()), file.get(), request.origin().options()));
        }
      }
    }
    return Optional.empty();
  }

  private static String name(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }

  private Optional<Path> locate(Request request) {
    String cause =
        "no given file has that ontology IRI, and no catalogue names it; addresses are not"
            + " fetched, so give the file or "
            + UserAction.CATALOG.words();
    try {
      Optional<URI> address =
          first(named, request).or(() -> first(beside(request.origin()), request));
      Optional<Path> file = address.flatMap(XmlCatalogue::localFile);
      if (file.isPresent()) {
        return file;
      }
      if (address.isPresent()) {
        cause = "the catalogue gives <" + address.get() + ">, which is no local file";
      }
    } catch (InputException e) {
      // The user did not ask for this catalogue, so its faults do not end the run.
      cause = String.valueOf(e.getMessage());
    }
    if (!BUILT_IN.matcher(key(request.iri())).matches()) {
      String location = LocatedTriple.location(request.origin().name(), request.line());
      missing.putIfAbsent(
          key(request.iri()),
          new Warning(
              FileSet.UNRESOLVED_IMPORT,
              "%s: the import <%s> is not read: %s".formatted(location, request.iri(), cause)));
    }
    return Optional.empty();
  }

  private static Optional<URI> first(List<XmlCatalogue> catalogues, Request request) {
    return catalogues.stream().flatMap(one -> one.find(request.iri()).stream()).findFirst();
  }

  /** That beside the file, then those met before: Protégé keeps one for all that a file imports. */
  private List<XmlCatalogue> beside(InputFile origin) {
    Path file = origin.path().resolveSibling(XmlCatalogue.USUAL_NAME);
    List<XmlCatalogue> all = new ArrayList<>();
    if (!origin.isPipe() && Files.isRegularFile(file)) {
      all.add(nearby.computeIfAbsent(file, unused -> new XmlCatalogue(file, origin.options())));
    }
    all.addAll(nearby.values());
    return all;
  }

  /** Warns of the imports that no file has met. */
  void finish() {
    missing.keySet().removeAll(present);
    missing.values().forEach(this::warning);
  }

  @Override
  public void triple(Node graph, Triple triple, long line) {
    Node object = triple.getObject();
    if (object.isURI()) {
      if (triple.getPredicate().equals(IMPORTS)) {
        imported.add(key(object.getURI()));
        open.add(new Request(object.getURI(), Objects.requireNonNull(current), line));
      } else if (triple.getPredicate().equals(VERSION)) {
        present.add(key(object.getURI()));
      } else if (object.equals(ONTOLOGY) && triple.getSubject().isURI()) {
        declared.add(key(triple.getSubject().getURI()));
      }
    }
    super.triple(graph, triple, line);
  }

  @Override
  public void prefix(String prefix, String namespace) {
    prefixes.put(prefix, namespace);
    super.prefix(prefix, namespace);
  }
}
