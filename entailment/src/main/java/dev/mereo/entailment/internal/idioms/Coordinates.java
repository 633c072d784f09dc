package dev.mereo.entailment.internal.idioms;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.UserAction;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.geometry.internal.Serialisation;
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

/** Points in the W3C Basic Geo vocabulary, for the resources that have no other geometry. */
public final class Coordinates {
  private static final List<String> NAMESPACES =
      List.of(
          "http://www.w3.org/2003/01/geo/wgs84_pos#", "https://www.w3.org/2003/01/geo/wgs84_pos#");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,9}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");

  /** The values of one resource, as the data writes them. */
  private record Values(IntList triples, List<String> latitudes, List<String> longitudes) {}

  private final Corpus corpus;
  private final Corpus read;
  private final BitSet drawn = new BitSet();
  private final Int2ObjectMap<Values> values = new Int2ObjectLinkedOpenHashMap<>();

  private Coordinates(Corpus corpus, Corpus read, GeometryProperties geometries) {
    this.corpus = corpus;
    this.read = read;
    geometries.subjects(read.triples()).forEach(drawn::set);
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

  private static IntSet terms(Corpus corpus, String... names) {
    IntSet terms = new IntLinkedOpenHashSet();
    for (String namespace : NAMESPACES) {
      Arrays.stream(names).forEach(name -> terms.add(corpus.terms().find(namespace + name)));
    }
    return terms;
  }

  /** Tells that the data has such points. */
  public static Optional<Warning> hint(Corpus corpus) {
    List<Corpus.LiteralUse> uses =
        terms(corpus, "lat", "lat_long")
            .intStream()
            .mapToObj(corpus::literalUse)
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
                            Count.of(
                                uses.stream().mapToInt(Corpus.LiteralUse::count).sum(), "point"),
                            UserAction.READ_LAT_LONG.words())));
  }

  /**
   * Adds each point as {@code geo:asWKT}, to a corpus that kept the literals of this vocabulary.
   *
   * @param read the corpus, or a view of all that it has about some resources
   */
  public static void spellOut(Corpus corpus, Corpus read, GeometryProperties geometries) {
    Coordinates coordinates = new Coordinates(corpus, read, geometries);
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
    for (int triple : read.sortedTriples(terms(corpus, names), /* withLiteral= */ true)) {
      int subject = corpus.triples().subject(triple);
      if (!drawn.get(subject)) {
        Values own =
            values.computeIfAbsent(
                subject,
                unused -> new Values(new IntArrayList(2), new ArrayList<>(1), new ArrayList<>(1)));
        own.triples().add(triple);
        keep.accept(own, corpus.literal(triple).getLiteralLexicalForm().strip());
      }
    }
  }

  private void addPoint(int subject, Values own) {
    Optional<String> fault =
        fault(own.latitudes(), "latitude", 90).or(() -> fault(own.longitudes(), "longitude", 360));
    if (fault.isPresent()) {
      corpus.warn(
          subject,
          new Warning(
              "geometry-ignored",
              "%s: %s: the point is ignored, because %s"
                  .formatted(
                      corpus.location(own.triples().getInt(0)),
                      Names.full(corpus, subject),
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
    for (int triple : read.sortedTriples(terms(corpus, "location"), /* withLiteral= */ false)) {
      int point = corpus.triples().object(triple);
      int subject = corpus.triples().subject(triple);
      if (values.containsKey(point) && !drawn.get(subject) && !values.containsKey(subject)) {
        add(IntList.of(triple), "hasGeometry", corpus.terms().node(point));
      }
    }
  }

  /** Says something of the subject of some triples, which state it. */
  private void add(IntList stated, String localName, Node object) {
    Node subject = corpus.terms().node(corpus.triples().subject(stated.getInt(0)));
    Node predicate = NodeFactory.createURI(TopologicalProperty.NAMESPACE + localName);
    corpus.spellOut(corpus.quote(Triple.create(subject, predicate, object), stated.toIntArray()));
  }
}
