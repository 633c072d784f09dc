package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Progress;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Figures;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.geometry.internal.BadGeometryException;
import dev.mereo.geometry.internal.GeometryLiteral;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Plane;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Remark;
import dev.mereo.geometry.internal.Serialisation;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.PersistentTable;
import dev.mereo.rewrite.internal.functions.Literals;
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
final class Drawings {
  /** A literal that is yet to be read. */
  private record Candidate(
      IntList triples, Optional<Serialisation> format, Node typed, boolean isTyped) {}

  /**
   * A literal that could be read, with the datatype of its format.
   *
   * @param read holding it spares a later version the reading
   */
  record Serialised(Node typed, GeometryLiteral read, IntList triples) {}

  /** What came of reading it: a literal, or else the cause of its failure. */
  private record Outcome(Candidate candidate, @Nullable GeometryLiteral literal, String failure) {}

  private final Corpus corpus;
  private final GeometryLinks links;
  private final Findings findings;
  private final PersistentTable<Drawing> byGeometry = new PersistentTable<>();

  private final List<Drawing> unplaced = new ArrayList<>();
  private final PersistentTable<List<Serialised>> readable = new PersistentTable<>();
  private final Map<Plane, List<Drawing>> byPlane = new LinkedHashMap<>();
  private Planes planes;
  private Findings.Step step = Findings.Step.LITERAL;

  /** Takes the planes of the geometries that the corpus, if it is a view, leaves out. */
  Drawings(
      Corpus corpus,
      GeometryProperties properties,
      GeometryLinks links,
      Interpretation how,
      Planes others,
      Findings findings) {
    this.planes = others;
    this.corpus = corpus;
    this.links = links;
    this.findings = findings;
    List<Candidate> candidates = candidates(properties);
    Progress reading = Progress.stage("reading shapes", "literals", candidates.size());
    for (Outcome outcome :
        Cancellation.mapInParallel(
            candidates,
            candidate -> {
              reading.advance();
              return read(candidate, how.literals());
            })) {
      accept(outcome, how.tolerance());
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
    for (int triple : corpus.groupedTriples(properties.serialisations(), /* withLiteral= */ true)) {
      if (first < candidates.size()
          && geometryOf(candidates.get(first)) != corpus.triples().subject(triple)) {
        first = candidates.size();
      }
      List<Candidate> own = candidates.subList(first, candidates.size());
      int predicate = corpus.triples().predicate(triple);
      Node literal = corpus.literal(triple);
      String text = literal.getLiteralLexicalForm();
      if (own.isEmpty()
          || own.stream().noneMatch(other -> other.typed().getLiteralLexicalForm().equals(text))) {
        Optional<Serialisation> byDatatype =
            Optional.ofNullable(formats.get(literal.getLiteralDatatypeURI()));
        Optional<Serialisation> format =
            byDatatype.or(() -> properties.format(predicate)).or(() -> Serialisation.guess(text));
        own.add(
            new Candidate(
                Drawing.support(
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
    return corpus.triples().subject(candidate.triples().getInt(0));
  }

  private static Node typed(String text, Serialisation format) {
    return NodeFactory.createLiteralDT(
        text, NodeFactory.getType(TopologicalProperty.NAMESPACE + format.datatype()));
  }

  private static Outcome read(Candidate candidate, Literals literals) {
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
    for (Remark remark : literal.remarks()) {
      switch (remark.type()) {
        case REPAIRED -> warn("geometry-repaired", triple, remark.text());
        case SWAPPED_AXES -> warn("swapped-axes", triple, remark.text());
        case ANTIMERIDIAN -> warn("antimeridian", triple, remark.text());
        case NONSTANDARD -> noteForm(remark.text(), triple);
      }
    }
    Drawing drawing =
        new Drawing(geometryOf(outcome.candidate()), literal, outcome.candidate().triples());
    Serialised serialised = new Serialised(outcome.candidate().typed(), literal, drawing.triples());
    List<Serialised> others = readable.get(drawing.geometry());
    readable.put(
        drawing.geometry(),
        others == null
            ? List.of(serialised)
            : Stream.concat(others.stream(), Stream.of(serialised)).toList());
    Drawing earlier = byGeometry.get(drawing.geometry());
    if (earlier == null || usefulness(literal) > usefulness(earlier.literal())) {
      byGeometry.put(drawing.geometry(), drawing);
    } else if (earlier.literal().shape().isPresent() && literal.shape().isPresent()) {
      compare(earlier, drawing, tolerance);
    }
  }

  private static int usefulness(GeometryLiteral literal) {
    return literal.shape().map(shape -> shape.plane().isKnown() ? 2 : 1).orElse(0);
  }

  private void noteForm(String text, int triple) {
    count(
        Findings.Step.LITERAL_FORM,
        "nonstandard-literal",
        text,
        triple,
        count -> text + (count > 1 ? " (" + Count.of(count, "literal") + " in all)" : ""));
  }

  private void compare(Drawing used, Drawing other, double tolerance) {
    Shape first = used.literal().shape().orElseThrow();
    Shape second = other.literal().shape().orElseThrow();
    if (!first.isComparableTo(second)
        || (!first.plane().equals(second.plane())
            && !(canTransform(used) && canTransform(other)))) {
      return;
    }
    Position position = first.relate(second);
    if (position.base() == Rcc8.EQ) {
      return;
    }
    Misfit misfit = Misfit.of(first, second, position, Relation.IDENTITY);
    if (!misfit.isWithin(tolerance)) {
      warn(
          "geometry-mismatch",
          other.triple(),
          "this literal is not the shape at %s, which is used: %s"
              .formatted(
                  corpus.location(used.triple()),
                  Figures.misfit(misfit, position, "that", "this")));
    }
  }

  private void keepComparable() {
    List<Drawing> shaped = new ArrayList<>();
    byGeometry.forEach(
        (drawing, geometry) -> drawing.literal().shape().ifPresent(unused -> shaped.add(drawing)));
    if (shaped.stream()
        .anyMatch(
            drawing ->
                !planeOf(drawing).isKnown() || !planeOf(drawing).equals(planeOf(shaped.get(0))))) {
      // Names settle which plane is told of first, and which of two as common is used.
      shaped.sort(Comparator.comparing(Drawing::geometry, corpus.terms()::compare));
    }
    shaped.forEach(
        drawing ->
            byPlane.computeIfAbsent(planeOf(drawing), unused -> new ArrayList<>()).add(drawing));
    byPlane.forEach((plane, drawings) -> planes = planes.plus(plane, drawings.size()));
    byPlane.forEach(
        (plane, drawings) -> {
          if (!plane.isKnown()) {
            keepUnknown(plane, drawings, planes.usedUnknown().equals(Optional.of(plane)));
          } else if (planes.areMixed()) {
            drawings.stream().filter(drawing -> !canTransform(drawing)).forEach(this::discard);
          }
        });
  }

  private static Plane planeOf(Drawing drawing) {
    return drawing.literal().shape().orElseThrow().plane();
  }

  private void keepUnknown(Plane plane, List<Drawing> drawings, boolean isUsed) {
    IntFunction<String> message =
        count ->
            "the reference system %s is unknown, so its shapes (%,d) are %s"
                .formatted(plane, count, isUsed ? "compared only with one another" : "ignored");
    for (Drawing drawing : drawings) {
      count(step, "unknown-crs", plane, drawing.triple(), message);
      if (!isUsed) {
        discard(drawing);
      }
    }
  }

  private boolean canTransform(Drawing drawing) {
    try {
      drawing.literal().shape().orElseThrow().inWgs84();
      return true;
    } catch (BadGeometryException e) {
      warn("geometry-ignored", drawing.triple(), "ignored, because " + e.getMessage());
      return false;
    }
  }

  /** Its position is of no use, but it still tells the geometry's dimension. */
  private void discard(Drawing drawing) {
    unplaced.add(drawing);
    byGeometry.remove(drawing.geometry());
  }

  private void warn(String code, int triple, String message) {
    int geometry = corpus.triples().subject(triple);
    findings
        .about(step, geometry)
        .warn(code, triple, name(corpus, geometry, links.owner(geometry)) + message);
  }

  /** For a fault that a whole file tends to share. */
  private void count(
      Findings.Step when, String code, Object key, int triple, IntFunction<String> message) {
    int geometry = corpus.triples().subject(triple);
    int owner = links.owner(geometry);
    findings
        .about(when, geometry)
        .count(
            code, key, triple, (now, count) -> name(now, geometry, owner) + message.apply(count));
  }

  private static String name(Corpus corpus, int geometry, int owner) {
    return Names.full(corpus, geometry)
        + (owner == Terms.NONE ? "" : " of " + Names.full(corpus, owner))
        + ": ";
  }

  /** The given ones, and those of these geometries. */
  Planes planes() {
    return planes;
  }

  /** Visits each geometry that has a shape, even if that cannot be compared with the rest. */
  void forEachPlane(ObjIntConsumer<Plane> visitor) {
    byPlane.forEach(
        (plane, drawings) -> drawings.forEach(each -> visitor.accept(plane, each.geometry())));
  }

  /** The usable literal of each geometry. It may be empty. */
  PersistentTable<Drawing> usable() {
    return byGeometry;
  }

  /** Every literal that could be read, by geometry. */
  PersistentTable<List<Serialised>> readable() {
    return readable;
  }

  /** The literals whose shapes cannot be compared with the rest. */
  Collection<Drawing> unplaced() {
    return unplaced;
  }

  Optional<Shape> shape(int geometry) {
    Drawing drawing = byGeometry.get(geometry);
    return drawing == null ? Optional.empty() : drawing.literal().shape();
  }

  /** The triples that give a geometry its literal, if it has a usable one. */
  IntList triples(int geometry) {
    return Optional.ofNullable(byGeometry.get(geometry)).map(Drawing::triples).orElse(IntList.of());
  }
}
