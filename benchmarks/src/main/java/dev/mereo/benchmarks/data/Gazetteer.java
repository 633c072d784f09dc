package dev.mereo.benchmarks.data;

import dev.mereo.benchmarks.data.Place.Link;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Real places, as plain Jena reads them. Each has a class and a name in the namespace of the empty
 * prefix, and may have a label, parents, neighbours and one WKT geometry.
 */
public final class Gazetteer {
  private static final String GEO = "http://www.opengis.net/ont/geosparql#";
  private static final String GEONAMES = "http://www.geonames.org/ontology#";
  private static final Map<String, String> LINKS =
      Map.of(
          GEONAMES + "parentFeature", Link.PARENT,
          GEONAMES + "parentCountry", Link.COUNTRY,
          GEONAMES + "neighbour", Link.NEIGHBOUR,
          GEO + "sfWithin", "geo:sfWithin");

  /** About a kilometre, so that copies of a town near a coast fall on both sides of it. */
  private static final double JITTER_DEGREES = 0.01;

  private final String namespace;
  private final Map<String, Place> places = new LinkedHashMap<>();

  private Gazetteer(String namespace, Stream<Place> all) {
    this.namespace = namespace;
    all.forEach(place -> places.put(place.name(), place));
  }

  public static Gazetteer read(List<Path> files) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    files.forEach(file -> RDFParser.source(file).parse(graph));
    String namespace = graph.getPrefixMapping().getNsPrefixURI("");
    if (namespace == null) {
      throw new IllegalArgumentException(files + " do not declare the empty prefix");
    }
    return new Gazetteer(
        namespace,
        graph.stream(Node.ANY, RDF.Nodes.type, Node.ANY)
            .map(typed -> place(graph, typed))
            .sorted(Comparator.comparing(Place::name)));
  }

  private static Place place(Graph graph, Triple typed) {
    Node subject = typed.getSubject();
    List<Link> links = new ArrayList<>();
    for (Triple triple : graph.find(subject, Node.ANY, Node.ANY).toList()) {
      String property = LINKS.get(triple.getPredicate().getURI());
      if (property != null) {
        links.add(new Link(property, localName(triple.getObject().getURI())));
      }
    }
    return new Place(
        localName(subject.getURI()),
        localName(typed.getObject().getURI()),
        value(graph, subject, RDFS.label.getURI()).map(Node::getLiteralLexicalForm),
        links,
        value(graph, subject, GEO + "hasGeometry")
            .flatMap(geometry -> value(graph, geometry, GEO + "asWKT"))
            .map(Node::getLiteralLexicalForm));
  }

  private static Optional<Node> value(Graph graph, Node subject, String property) {
    return graph.stream(subject, NodeFactory.createURI(property), Node.ANY)
        .map(Triple::getObject)
        .findFirst();
  }

  public static String localName(String iri) {
    return iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
  }

  public Collection<Place> places() {
    return places.values();
  }

  public Place get(String name) {
    return Objects.requireNonNull(places.get(name), () -> name + " has no class");
  }

  /** The named places and all that is stated to be within them. */
  public Gazetteer within(Set<String> wholes) {
    Gazetteer kept =
        new Gazetteer(namespace, places().stream().filter(place -> isIn(place.name(), wholes)));
    return new Gazetteer(namespace, kept.places().stream().map(kept::withoutLooseLinks));
  }

  private boolean isIn(String name, Set<String> wholes) {
    Place place = places.get(name);
    return wholes.contains(name)
        || (place != null && place.parents().stream().anyMatch(parent -> isIn(parent, wholes)));
  }

  private Place withoutLooseLinks(Place place) {
    return place.with(
        place.links().stream().filter(link -> places.containsKey(link.object())).toList());
  }

  /** With each point so many times: as it is, and in copies near it that have the same parents. */
  public Gazetteer withPointsTimes(int times) {
    Random random = new Random(1);
    List<Place> all = new ArrayList<>(places());
    for (int copy = 1; copy < times; copy++) {
      for (Place town : places().stream().filter(Place::isPoint).toList()) {
        double x = town.point().x + random.nextDouble(-JITTER_DEGREES, JITTER_DEGREES);
        double y = town.point().y + random.nextDouble(-JITTER_DEGREES, JITTER_DEGREES);
        all.add(town.named(town.name() + "_" + copy).at(Math.max(-180, Math.min(180, x)), y));
      }
    }
    return new Gazetteer(namespace, all.stream());
  }

  public Gazetteer after(List<Change> changes) {
    Gazetteer changed = new Gazetteer(namespace, places().stream());
    for (Change change : changes) {
      change.before().ifPresent(place -> changed.places.remove(place.name()));
      change.after().ifPresent(place -> changed.places.put(place.name(), place));
    }
    return changed;
  }

  /** For both Turtle and SPARQL. */
  public String prefixes() {
    return "PREFIX geo: <%s>\nPREFIX gn: <%s>\nPREFIX rdfs: <%s>\nPREFIX : <%s>\n"
        .formatted(GEO, GEONAMES, RDFS.uri, namespace);
  }

  /** Writes Turtle, one place a line. */
  public Path write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(prefixes());
      for (Place place : places()) {
        out.write(place.asTurtle() + "\n");
      }
    }
    return file;
  }

  /** Writes a line of name, tab and WKT for each place with a geometry. */
  public Path writeGeometries(Path file) throws IOException {
    return Files.write(
        file,
        places().stream()
            .flatMap(place -> place.wkt().map(wkt -> place.name() + "\t" + wkt).stream())
            .toList());
  }

  /** The stated containments, or else the stated borders. */
  public List<Pair> pairs(boolean ofContainment) {
    return places().stream()
        .flatMap(
            place ->
                place.links().stream()
                    .filter(link -> link.isContainment() == ofContainment)
                    .map(link -> new Pair(place.name(), link.object())))
        .distinct()
        .toList();
  }
}
