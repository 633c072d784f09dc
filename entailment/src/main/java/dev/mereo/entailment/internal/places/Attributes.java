package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.Declarations.Declaration;
import dev.mereo.entailment.internal.report.Figures;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.geometry.internal.GeometryLiteral;
import dev.mereo.geometry.internal.Measures;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.geometry.internal.Unit;
import dev.mereo.reasoner.internal.PersistentTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Checks what the data says about geometries, such as their dimension or area, against them.
 *
 * <p>Lengths are checked on lines, and perimeters on regions. A feature may have an area although
 * it is drawn as a point or a line. A bare number that does not fit is only a warning, since its
 * unit is unknown.
 */
final class Attributes {

  /** Even with no tolerance, a measurement is not expected to be exact to more digits than this. */
  private static final double ROUNDING = 1e-6;

  /** The measures, by the name that follows "has" or "hasMetric". */
  private enum Measure {
    AREA("Area", 2),
    LENGTH("Length", 1),
    PERIMETER("PerimeterLength", 2);

    private final String suffix;
    private final int dimension;

    Measure(String suffix, int dimension) {
      this.suffix = suffix;
      this.dimension = dimension;
    }
  }

  private final Corpus corpus;
  private final PersistentTable<Drawing> drawings;
  private final double tolerance;
  private final Findings findings;

  /** Takes the drawing of each geometry and of each feature that one stands for. */
  Attributes(
      Corpus corpus, PersistentTable<Drawing> drawings, double tolerance, Findings findings) {
    this.corpus = corpus;
    this.drawings = drawings;
    this.tolerance = Math.max(tolerance, ROUNDING);
    this.findings = findings;
  }

  void check(Declarations declarations) {
    declarations
        .terms()
        .intStream()
        .boxed()
        .sorted(corpus.terms()::compare)
        .forEach(term -> checkDeclarations(term, declarations.of(term)));
    checkValues("isEmpty", literal -> Optional.of(literal.shape().isEmpty()));
    checkValues(
        "isSimple",
        literal -> literal.shape().filter(unused -> !literal.isRepaired()).map(Shape::isSimple));
    checkValues("dimension", literal -> literal.shape().map(Shape::dimension));
    checkValues(
        "coordinateDimension",
        literal -> literal.shape().map(unused -> literal.coordinateDimension()));
    checkValues(
        "spatialDimension", literal -> literal.shape().map(unused -> literal.spatialDimension()));
    for (Measure measure : Measure.values()) {
      for (int triple :
          triples(TopologicalProperty.NAMESPACE + "hasMetric" + measure.suffix, true)) {
        number(triple).ifPresent(value -> checkMeasure(measure, IntList.of(triple), value, true));
      }
      for (int triple : triples(TopologicalProperty.NAMESPACE + "has" + measure.suffix, true)) {
        number(triple).ifPresent(value -> checkMeasure(measure, IntList.of(triple), value, false));
      }
      checkQuantities(measure);
    }
  }

  private void checkDeclarations(int term, List<Declaration> declared) {
    Drawing drawing = drawings.get(term);
    Optional<Shape> shape = Optional.ofNullable(drawing).flatMap(d -> d.literal().shape());
    for (int i = 0; i < declared.size(); i++) {
      Declaration one = declared.get(i);
      if (drawing != null && shape.isPresent()) {
        if (one.isClass() && !one.admits(shape.get().dimension())) {
          contradict(term, "has dimension " + shape.get().dimension(), one.triples(), drawing);
        }
        continue;
      }
      declared.subList(0, i).stream()
          .filter(other -> !Declarations.agree(one, other))
          .findFirst()
          .ifPresent(
              other ->
                  about(term)
                      .conflict(
                          Names.full(corpus, term) + " cannot have two dimensions.",
                          List.of(),
                          other.triples(),
                          one.triples()));
    }
  }

  private void checkValues(String property, Function<GeometryLiteral, Optional<?>> actual) {
    for (int triple : triples(TopologicalProperty.NAMESPACE + property, true)) {
      int subject = corpus.triples().subject(triple);
      Drawing drawing = drawings.get(subject);
      if (drawing != null) {
        actual
            .apply(drawing.literal())
            .filter(value -> !states(triple, value))
            .ifPresent(
                value ->
                    contradict(
                        subject, "has " + property + " " + value, IntList.of(triple), drawing));
      }
    }
  }

  private boolean states(int triple, Object value) {
    String text = corpus.literal(triple).getLiteralLexicalForm().strip();
    if (value instanceof Boolean truth) {
      return text.equalsIgnoreCase(truth.toString()) || text.equals(truth ? "1" : "0");
    }
    return text.matches("\\+?" + value + "(\\.0*)?");
  }

  /** Checks the values that are QUDT quantities in a known unit. */
  private void checkQuantities(Measure measure) {
    IntList links = triples(TopologicalProperty.NAMESPACE + "has" + measure.suffix, false);
    if (links.isEmpty()) {
      return;
    }
    Int2IntMap values = bySubject(true, "numericValue", "value");
    Int2IntMap units = bySubject(false, "unit", "hasUnit");
    for (int link : links) {
      int quantity = corpus.triples().object(link);
      if (values.containsKey(quantity) && units.containsKey(quantity)) {
        String unit = corpus.terms().text(corpus.triples().object(units.get(quantity)));
        Unit.Quantity wanted = measure == Measure.AREA ? Unit.Quantity.AREA : Unit.Quantity.LENGTH;
        Double factor =
            Unit.named(unit)
                .filter(known -> known.quantity() == wanted)
                .map(Unit::size)
                .orElse(null);
        if (factor != null) {
          IntList triples = IntList.of(link, values.get(quantity), units.get(quantity));
          number(values.get(quantity))
              .ifPresent(value -> checkMeasure(measure, triples, value * factor, true));
        }
      }
    }
  }

  private Int2IntMap bySubject(boolean withLiteral, String... qudtNames) {
    Int2IntMap result = new Int2IntOpenHashMap();
    for (String name : qudtNames) {
      triples(Corpus.QUDT + name, withLiteral)
          .forEach(triple -> result.putIfAbsent(corpus.triples().subject(triple), triple));
    }
    return result;
  }

  /**
   * A value may be on the ellipsoid or in the shape's plane. With no unit, it cannot be refuted.
   */
  private void checkMeasure(Measure measure, IntList triples, double value, boolean isMetric) {
    int subject = corpus.triples().subject(triples.getInt(0));
    Drawing drawing = drawings.get(subject);
    Shape shape = drawing == null ? null : drawing.literal().shape().orElse(null);
    if (drawing == null || shape == null) {
      return;
    }
    // A river that is drawn as a line has an area, and one drawn as a polygon a length, all the
    // same.
    if (shape.dimension() != measure.dimension
        && (drawing.geometry() != subject || measure != Measure.AREA)) {
      return;
    }
    OptionalDouble metric =
        measure == Measure.AREA ? Measures.squareMetres(shape) : Measures.metres(shape);
    double planar =
        measure == Measure.AREA ? Measures.planarArea(shape) : Measures.planarLength(shape);
    if ((isNear(value, planar) && !(isMetric && shape.plane().isGeographic()))
        || (metric.isEmpty() ? isMetric : isNear(value, metric.getAsDouble()))) {
      return;
    }
    String unit = measure == Measure.AREA ? " square metres" : " metres";
    String truth =
        "has the "
            + measure.name().toLowerCase(Locale.ROOT)
            + " "
            + Figures.number(metric.orElse(planar))
            + (metric.isPresent() ? unit : "");
    if (isMetric) {
      contradict(subject, truth + ", not " + Figures.number(value), triples, drawing);
    } else {
      about(subject)
          .warn(
              "doubtful-value",
              triples.getInt(0),
              "%s has no unit, and by its geometry %s %s"
                  .formatted(Figures.number(value), Names.full(corpus, subject), truth));
    }
  }

  private boolean isNear(double stated, double actual) {
    return Math.abs(stated - actual) <= tolerance * Math.abs(actual);
  }

  private OptionalDouble number(int triple) {
    String text = corpus.literal(triple).getLiteralLexicalForm().strip();
    if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        && Math.abs(Double.parseDouble(text)) < 1e100) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    about(corpus.triples().subject(triple))
        .warn("doubtful-value", triple, "\"" + text + "\" is not a number, and is not checked");
    return OptionalDouble.empty();
  }

  private void contradict(int subject, String truth, IntList triples, Drawing drawing) {
    about(subject)
        .conflict(
            "By its geometry, " + Names.full(corpus, subject) + " " + truth + ".",
            List.of(),
            triples,
            drawing.triples());
  }

  private Findings.Sink about(int term) {
    return findings.about(Findings.Step.ATTRIBUTE, term);
  }

  private IntList triples(String predicate, boolean withLiteral) {
    return corpus.sortedTriples(IntSet.of(corpus.terms().find(predicate)), withLiteral);
  }
}
