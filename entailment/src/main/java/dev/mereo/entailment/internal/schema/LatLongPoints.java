package dev.mereo.entailment.internal.schema;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.geometry.internal.io.Serialisation;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Reads points in the W3C Basic Geo vocabulary, for the resources that have no other geometry. */
public final class LatLongPoints {
  private static final List<String> NAMESPACES =
      List.of(
          "http://www.w3.org/2003/01/geo/wgs84_pos#", "https://www.w3.org/2003/01/geo/wgs84_pos#");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,9}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");

  /** The values of one resource, as the data writes them. */
  private record Values(IntList triples, List<String> latitudes, List<String> longitudes) {}

  private final EncodedGraph graph;
  private final EncodedGraph read;
  private final BitSet located = new BitSet();
  private final Int2ObjectMap<Values> values = new Int2ObjectLinkedOpenHashMap<>();

  private LatLongPoints(EncodedGraph graph, EncodedGraph read, GeometryProperties geometries) {
    this.graph = graph;
    this.read = read;
    geometries.subjects(read.triples()).forEach(located::set);
  }

  /** Whether a predicate is of this vocabulary. */
  public static boolean has(String predicate) {
    return predicate.startsWith(NAMESPACES.get(0)) || predicate.startsWith(NAMESPACES.get(1));
  }

  /** Whether {@link #hint} counts the literals of a predicate. */
  public static boolean isLatitude(String predicate) {
    return has(predicate) && (predicate.endsWith("#lat") || predicate.endsWith("#lat_long"));
  }

  /** The predicates that are read. */
  public static List<String> predicates() {
    return NAMESPACES.stream()
        .flatMap(
            namespace ->
                Stream.of("lat", "long", "lon", "lat_long", "location").map(namespace::concat))
        .toList();
  }

  private static IntSet terms(EncodedGraph graph, String... names) {
    IntSet terms = new IntLinkedOpenHashSet();
    for (String namespace : NAMESPACES) {
      Arrays.stream(names).forEach(name -> terms.add(graph.terms().find(namespace + name)));
    }
    return terms;
  }

  /** Tells that the data has such points. */
  public static Optional<Warning> hint(EncodedGraph graph) {
    List<EncodedGraph.LiteralUse> uses =
        terms(graph, "lat", "lat_long")
            .intStream()
            .mapToObj(graph::literalUse)
            .flatMap(Optional::stream)
            .toList();
    return uses.stream()
        .findFirst()
        .map(
            first ->
                new Warning(
                    "unread-lat-long",
                    "%s: a W3C latitude and longitude are ignored (%s in all); to read those, add %s"
                        .formatted(
                            first.firstLocation(),
                            CountText.of(
                                uses.stream().mapToInt(EncodedGraph.LiteralUse::count).sum(),
                                "point"),
                            UserAction.READ_LAT_LONG.words())));
  }

  /**
   * Adds each point as {@code geo:asWKT}, to an encoded graph that kept the literals of this
   * vocabulary.
   *
   * @param read the encoded graph, or a view of all that it has about some resources
   */
  public static void spellOut(
      EncodedGraph graph, EncodedGraph read, GeometryProperties geometries) {
    LatLongPoints coordinates = new LatLongPoints(graph, read, geometries);
    coordinates.collect((own, text) -> own.latitudes().add(text), "lat");
    coordinates.collect((own, text) -> own.longitudes().add(text), "long", "lon");
    coordinates.collect(
        (own, text) -> {
          String[] pair = text.split(text.contains(",") ? "," : "\\s+", 2);
          own.latitudes().add(pair[0].strip());
          Arrays.stream(pair).skip(1).map(String::strip).forEach(own.longitudes()::add);
        },
        "lat_long");
    coordinates.values.forEach(coordinates::addPoint);
    coordinates.addLocations();
  }

  private void collect(BiConsumer<Values, String> keep, String... names) {
    for (int triple : read.sortedTriples(terms(graph, names), /* withLiteral= */ true)) {
      int subject = graph.triples().subject(triple);
      if (!located.get(subject)) {
        Values own =
            values.computeIfAbsent(
                subject,
                unused -> new Values(new IntArrayList(2), new ArrayList<>(1), new ArrayList<>(1)));
        own.triples().add(triple);
        keep.accept(own, graph.literal(triple).getLiteralLexicalForm().strip());
      }
    }
  }

  private void addPoint(int subject, Values own) {
    Optional<String> fault =
        fault(own.latitudes(), "latitude", 90).or(() -> fault(own.longitudes(), "longitude", 360));
    if (fault.isPresent()) {
      graph.warn(
          subject,
          new Warning(
              "geometry-ignored",
              "%s: %s: the point is ignored, because %s"
                  .formatted(
                      graph.location(own.triples().getInt(0)),
                      PlaceNames.full(graph, subject),
                      fault.get())));
      return;
    }
    String text = "POINT(" + own.longitudes().get(0) + " " + own.latitudes().get(0) + ")";
    add(
        own.triples(),
        Serialisation.WKT.property(),
        NodeFactory.createLiteralDT(
            text,
            NodeFactory.getType(TopologicalProperty.NAMESPACE + Serialisation.WKT.datatype())));
  }

  private static Optional<String> fault(List<String> texts, String name, int most) {
    if (texts.isEmpty()) {
      return Optional.of("it has no " + name);
    }
    for (String text : texts) {
      if (!DECIMAL.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > most) {
        return Optional.of(
            "\"%s\" is not a %s in decimal degrees"
                .formatted(StringUtils.abbreviate(text, 40), name));
      }
    }
    return Optional.of("it has more than one " + name)
        .filter(unused -> texts.stream().map(Double::valueOf).distinct().count() > 1);
  }

  private void addLocations() {
    for (int triple : read.sortedTriples(terms(graph, "location"), /* withLiteral= */ false)) {
      int point = graph.triples().object(triple);
      int subject = graph.triples().subject(triple);
      if (values.containsKey(point) && !located.get(subject) && !values.containsKey(subject)) {
        add(IntList.of(triple), "hasGeometry", graph.terms().node(point));
      }
    }
  }

  /** Says something of the subject of some triples, which state it. */
  private void add(IntList stated, String localName, Node object) {
    Node subject = graph.terms().node(graph.triples().subject(stated.getInt(0)));
    Node predicate = NodeFactory.createURI(TopologicalProperty.NAMESPACE + localName);
    graph.spellOut(graph.quote(Triple.create(subject, predicate, object), stated.toIntArray()));
  }
}
