package dev.mereo.entailment.internal.places;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Progress;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.SizeText;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.LiteralWarning;
import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Reads every geometry literal of the data, and warns of each that is repaired or ignored. */
final class GeometryLiteralTable {
  /** A literal that is yet to be read. */
  private record Candidate(
      IntList triples, Optional<Serialisation> format, Node typed, boolean isTyped) {}

  /**
   * A literal that could be read, with the datatype of its format.
   *
   * @param read holding it spares a later version the parsing
   */
  record Serialised(Node typed, GeometryLiteral read, IntList triples) {}

  /** What came of reading it: a literal, or else the cause of its failure. */
  private record Outcome(Candidate candidate, @Nullable GeometryLiteral literal, String failure) {}

  private final EncodedGraph graph;
  private final GeometryLinks links;
  private final Findings findings;
  private final PersistentTable<SourcedLiteral> byGeometry = new PersistentTable<>();

  private final List<SourcedLiteral> incomparable = new ArrayList<>();
  private final PersistentTable<List<Serialised>> readable = new PersistentTable<>();
  private final Map<EastNorthCrs, List<SourcedLiteral>> byCrs = new LinkedHashMap<>();
  private CrsCounts crsCounts;
  private Findings.Step step = Findings.Step.LITERAL;

  /** Takes the CRS counts of the geometries that the graph, if it is a view, leaves out. */
  GeometryLiteralTable(
      EncodedGraph graph,
      GeometryProperties properties,
      GeometryLinks links,
      ReasonerConfiguration configuration,
      CrsCounts others,
      Findings findings) {
    this.crsCounts = others;
    this.graph = graph;
    this.links = links;
    this.findings = findings;
    List<Candidate> candidates = candidates(properties);
    Progress reading = Progress.stage("reading shapes", "literals", candidates.size());
    for (Outcome outcome :
        Cancellation.mapInParallel(
            candidates,
            candidate -> {
              reading.advance();
              return read(candidate, configuration.literals());
            })) {
      accept(outcome, configuration.tolerance());
    }
    step = Findings.Step.REFERENCE_SYSTEM;
    keepComparable();
  }

  /** By geometry, and for each in the order of preference. */
  private List<Candidate> candidates(GeometryProperties properties) {
    List<Candidate> candidates = new ArrayList<>();
    Map<String, Serialisation> formats = new HashMap<>();
    Arrays.stream(Serialisation.values())
        .forEach(format -> formats.put(TopologicalProperty.NAMESPACE + format.datatype(), format));
    Int2ObjectMap<IntList> axioms = new Int2ObjectOpenHashMap<>();
    int first = 0;
    for (int triple : graph.groupedTriples(properties.serialisations(), /* withLiteral= */ true)) {
      if (first < candidates.size()
          && geometryOf(candidates.get(first)) != graph.triples().subject(triple)) {
        first = candidates.size();
      }
      List<Candidate> own = candidates.subList(first, candidates.size());
      int predicate = graph.triples().predicate(triple);
      Node literal = graph.literal(triple);
      String text = literal.getLiteralLexicalForm();
      if (own.isEmpty()
          || own.stream().noneMatch(other -> other.typed().getLiteralLexicalForm().equals(text))) {
        Optional<Serialisation> byDatatype =
            Optional.ofNullable(formats.get(literal.getLiteralDatatypeURI()));
        Optional<Serialisation> format =
            byDatatype.or(() -> properties.format(predicate)).or(() -> Serialisation.guess(text));
        own.add(
            new Candidate(
                SourcedLiteral.support(
                    triple,
                    axioms.computeIfAbsent(predicate, unused -> properties.axioms(predicate))),
                format,
                byDatatype.isPresent() ? literal : format.map(f -> typed(text, f)).orElse(literal),
                byDatatype.isPresent()));
        if (own.size() > 1) {
          own.sort(Comparator.comparing(candidate -> candidate.format().orElse(Serialisation.KML)));
        }
      }
    }
    return candidates;
  }

  private int geometryOf(Candidate candidate) {
    return graph.triples().subject(candidate.triples().getInt(0));
  }

  private static Node typed(String text, Serialisation format) {
    return NodeFactory.createLiteralDT(
        text, NodeFactory.getType(TopologicalProperty.NAMESPACE + format.datatype()));
  }

  private static Outcome read(Candidate candidate, GeometryLiteralCache literals) {
    if (candidate.format().isEmpty()) {
      return new Outcome(candidate, null, "it is not WKT, GML, GeoJSON or KML");
    }
    try {
      return new Outcome(candidate, literals.keep(candidate.typed()), "");
    } catch (BadGeometryException e) {
      return new Outcome(candidate, null, String.valueOf(e.getMessage()));
    }
  }

  private void accept(Outcome outcome, double tolerance) {
    int triple = outcome.candidate().triples().getInt(0);
    GeometryLiteral literal = outcome.literal();
    if (literal == null) {
      warn("geometry-ignored", triple, "ignored, because " + outcome.failure());
      return;
    }
    if (!outcome.candidate().isTyped()) {
      noteForm(
          "the literal lacks the datatype geo:"
              + outcome.candidate().format().orElseThrow().datatype(),
          triple);
    }
    for (LiteralWarning warning : literal.warnings()) {
      switch (warning.type()) {
        case REPAIRED -> warn("geometry-repaired", triple, warning.text());
        case SWAPPED_AXES -> warn("swapped-axes", triple, warning.text());
        case ANTIMERIDIAN -> warn("antimeridian", triple, warning.text());
        case NONSTANDARD -> noteForm(warning.text(), triple);
      }
    }
    SourcedLiteral sourced =
        new SourcedLiteral(geometryOf(outcome.candidate()), literal, outcome.candidate().triples());
    Serialised serialised = new Serialised(outcome.candidate().typed(), literal, sourced.triples());
    List<Serialised> others = readable.get(sourced.geometry());
    readable.put(
        sourced.geometry(),
        others == null
            ? List.of(serialised)
            : Stream.concat(others.stream(), Stream.of(serialised)).toList());
    SourcedLiteral earlier = byGeometry.get(sourced.geometry());
    if (earlier == null || usefulness(literal) > usefulness(earlier.literal())) {
      byGeometry.put(sourced.geometry(), sourced);
    } else if (earlier.literal().planar().isPresent() && literal.planar().isPresent()) {
      compare(earlier, sourced, tolerance);
    }
  }

  private static int usefulness(GeometryLiteral literal) {
    return literal.planar().map(geometry -> geometry.crs().isKnown() ? 2 : 1).orElse(0);
  }

  private void noteForm(String text, int triple) {
    count(
        Findings.Step.LITERAL_FORM,
        "nonstandard-literal",
        text,
        triple,
        count -> text + (count > 1 ? " (" + CountText.of(count, "literal") + " in all)" : ""));
  }

  private void compare(SourcedLiteral used, SourcedLiteral other, double tolerance) {
    PlanarGeometry first = used.literal().planar().orElseThrow();
    PlanarGeometry second = other.literal().planar().orElseThrow();
    if (!first.isComparableTo(second)
        || (!first.crs().equals(second.crs()) && !(canTransform(used) && canTransform(other)))) {
      return;
    }
    TopologicalRelation actual = first.relate(second);
    if (actual.base() == Rcc8.EQ) {
      return;
    }
    TopologyError topologyError = TopologyError.of(first, second, actual, Relation.IDENTITY);
    if (!topologyError.isWithin(tolerance)) {
      warn(
          "geometry-mismatch",
          other.triple(),
          "this literal is not the shape at %s, which is used: %s"
              .formatted(
                  graph.location(used.triple()),
                  SizeText.topologyError(topologyError, actual, "that", "this")));
    }
  }

  private void keepComparable() {
    List<SourcedLiteral> withGeometry = new ArrayList<>();
    byGeometry.forEach(
        (literal, geometry) ->
            literal.literal().planar().ifPresent(unused -> withGeometry.add(literal)));
    if (withGeometry.stream()
        .anyMatch(
            sourced ->
                !crsOf(sourced).isKnown() || !crsOf(sourced).equals(crsOf(withGeometry.get(0))))) {
      // Names settle which CRS is reported first, and which of two as common is used.
      withGeometry.sort(Comparator.comparing(SourcedLiteral::geometry, graph.terms()::compare));
    }
    withGeometry.forEach(
        literal -> byCrs.computeIfAbsent(crsOf(literal), unused -> new ArrayList<>()).add(literal));
    byCrs.forEach((crs, literals) -> crsCounts = crsCounts.plus(crs, literals.size()));
    byCrs.forEach(
        (crs, literals) -> {
          if (!crs.isKnown()) {
            keepUnknown(crs, literals, crsCounts.usedUnknown().equals(Optional.of(crs)));
          } else if (crsCounts.areMixed()) {
            literals.stream().filter(literal -> !canTransform(literal)).forEach(this::discard);
          }
        });
  }

  private static EastNorthCrs crsOf(SourcedLiteral literal) {
    return literal.literal().planar().orElseThrow().crs();
  }

  private void keepUnknown(EastNorthCrs crs, List<SourcedLiteral> literals, boolean isUsed) {
    IntFunction<String> message =
        count ->
            "the reference system %s is unknown, so its shapes (%,d) are %s"
                .formatted(crs, count, isUsed ? "compared only with one another" : "ignored");
    for (SourcedLiteral literal : literals) {
      count(step, "unknown-crs", crs, literal.triple(), message);
      if (!isUsed) {
        discard(literal);
      }
    }
  }

  private boolean canTransform(SourcedLiteral literal) {
    try {
      literal.literal().planar().orElseThrow().inWgs84();
      return true;
    } catch (BadGeometryException e) {
      warn("geometry-ignored", literal.triple(), "ignored, because " + e.getMessage());
      return false;
    }
  }

  /** Its position is of no use, but it still tells the geometry's dimension. */
  private void discard(SourcedLiteral literal) {
    incomparable.add(literal);
    byGeometry.remove(literal.geometry());
  }

  private void warn(String code, int triple, String message) {
    int geometry = graph.triples().subject(triple);
    findings
        .about(step, geometry)
        .warn(code, triple, name(graph, geometry, links.owner(geometry)) + message);
  }

  /** For a fault that a whole file tends to share. */
  private void count(
      Findings.Step when, String code, Object key, int triple, IntFunction<String> message) {
    int geometry = graph.triples().subject(triple);
    int owner = links.owner(geometry);
    findings
        .about(when, geometry)
        .count(
            code, key, triple, (now, count) -> name(now, geometry, owner) + message.apply(count));
  }

  private static String name(EncodedGraph graph, int geometry, int owner) {
    return PlaceNames.full(graph, geometry)
        + (owner == TermDictionary.NONE ? "" : " of " + PlaceNames.full(graph, owner))
        + ": ";
  }

  /** The given ones, and those of these geometries. */
  CrsCounts crsCounts() {
    return crsCounts;
  }

  /** Visits each geometry that has coordinates, even if that cannot be compared with the rest. */
  void forEachCrs(ObjIntConsumer<EastNorthCrs> visitor) {
    byCrs.forEach(
        (crs, literals) -> literals.forEach(each -> visitor.accept(crs, each.geometry())));
  }

  /** The usable literal of each geometry. It may be empty. */
  PersistentTable<SourcedLiteral> usable() {
    return byGeometry;
  }

  /** Every literal that could be read, by geometry. */
  PersistentTable<List<Serialised>> readable() {
    return readable;
  }

  /** The literals whose coordinates cannot be compared with the rest. */
  Collection<SourcedLiteral> incomparable() {
    return incomparable;
  }

  Optional<PlanarGeometry> geometry(int geometry) {
    SourcedLiteral literal = byGeometry.get(geometry);
    return literal == null ? Optional.empty() : literal.literal().planar();
  }

  /** The triples that give a geometry its literal, if it has a usable one. */
  IntList triples(int geometry) {
    return Optional.ofNullable(byGeometry.get(geometry))
        .map(SourcedLiteral::triples)
        .orElse(IntList.of());
  }
}
