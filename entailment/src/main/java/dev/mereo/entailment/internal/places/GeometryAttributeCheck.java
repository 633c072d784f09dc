package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.places.DimensionDeclarations.Declaration;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.SizeText;
import dev.mereo.geometry.internal.core.Measures;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.crs.Unit;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.reasoner.internal.collect.PersistentTable;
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
final class GeometryAttributeCheck {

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

  private final EncodedGraph graph;
  private final PersistentTable<SourcedLiteral> literals;
  private final double tolerance;
  private final Findings findings;

  /** Takes the literal of each geometry and of each feature that one stands for. */
  GeometryAttributeCheck(
      EncodedGraph graph,
      PersistentTable<SourcedLiteral> literals,
      double tolerance,
      Findings findings) {
    this.graph = graph;
    this.literals = literals;
    this.tolerance = Math.max(tolerance, ROUNDING);
    this.findings = findings;
  }

  void check(DimensionDeclarations declarations) {
    declarations
        .terms()
        .intStream()
        .boxed()
        .sorted(graph.terms()::compare)
        .forEach(term -> checkDeclarations(term, declarations.of(term)));
    checkValues("isEmpty", literal -> Optional.of(literal.planar().isEmpty()));
    checkValues(
        "isSimple",
        literal ->
            literal.planar().filter(unused -> !literal.isRepaired()).map(PlanarGeometry::isSimple));
    checkValues("dimension", literal -> literal.planar().map(PlanarGeometry::dimension));
    checkValues(
        "coordinateDimension",
        literal -> literal.planar().map(unused -> literal.coordinateDimension()));
    checkValues(
        "spatialDimension", literal -> literal.planar().map(unused -> literal.spatialDimension()));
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
    SourcedLiteral literal = literals.get(term);
    Optional<PlanarGeometry> geometry =
        Optional.ofNullable(literal).flatMap(d -> d.literal().planar());
    for (int i = 0; i < declared.size(); i++) {
      Declaration one = declared.get(i);
      if (literal != null && geometry.isPresent()) {
        if (one.isClass() && !one.admits(geometry.get().dimension())) {
          contradict(term, "has dimension " + geometry.get().dimension(), one.triples(), literal);
        }
        continue;
      }
      declared.subList(0, i).stream()
          .filter(other -> !DimensionDeclarations.agree(one, other))
          .findFirst()
          .ifPresent(
              other ->
                  about(term)
                      .conflict(
                          PlaceNames.full(graph, term) + " cannot have two dimensions.",
                          List.of(),
                          other.triples(),
                          one.triples()));
    }
  }

  private void checkValues(String property, Function<GeometryLiteral, Optional<?>> actual) {
    for (int triple : triples(TopologicalProperty.NAMESPACE + property, true)) {
      int subject = graph.triples().subject(triple);
      SourcedLiteral literal = literals.get(subject);
      if (literal != null) {
        actual
            .apply(literal.literal())
            .filter(value -> !states(triple, value))
            .ifPresent(
                value ->
                    contradict(
                        subject, "has " + property + " " + value, IntList.of(triple), literal));
      }
    }
  }

  private boolean states(int triple, Object value) {
    String text = graph.literal(triple).getLiteralLexicalForm().strip();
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
      int quantity = graph.triples().object(link);
      if (values.containsKey(quantity) && units.containsKey(quantity)) {
        String unit = graph.terms().text(graph.triples().object(units.get(quantity)));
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
      triples(EncodedGraph.QUDT + name, withLiteral)
          .forEach(triple -> result.putIfAbsent(graph.triples().subject(triple), triple));
    }
    return result;
  }

  /** A value may be on the ellipsoid or planar, in its CRS. With no unit, it cannot be refuted. */
  private void checkMeasure(Measure measure, IntList triples, double value, boolean isMetric) {
    int subject = graph.triples().subject(triples.getInt(0));
    SourcedLiteral literal = literals.get(subject);
    PlanarGeometry geometry = literal == null ? null : literal.literal().planar().orElse(null);
    if (literal == null || geometry == null) {
      return;
    }
    // A river that is drawn as a line has an area, and one drawn as a polygon a length, all the
    // same.
    if (geometry.dimension() != measure.dimension
        && (literal.geometry() != subject || measure != Measure.AREA)) {
      return;
    }
    OptionalDouble metric =
        measure == Measure.AREA ? Measures.squareMetres(geometry) : Measures.metres(geometry);
    double planar =
        measure == Measure.AREA ? Measures.planarArea(geometry) : Measures.planarLength(geometry);
    if ((isNear(value, planar) && !(isMetric && geometry.crs().isGeographic()))
        || (metric.isEmpty() ? isMetric : isNear(value, metric.getAsDouble()))) {
      return;
    }
    String unit = measure == Measure.AREA ? " square metres" : " metres";
    String truth =
        "has the "
            + measure.name().toLowerCase(Locale.ROOT)
            + " "
            + SizeText.number(metric.orElse(planar))
            + (metric.isPresent() ? unit : "");
    if (isMetric) {
      contradict(subject, truth + ", not " + SizeText.number(value), triples, literal);
    } else {
      about(subject)
          .warn(
              "doubtful-value",
              triples.getInt(0),
              "%s has no unit, and by its geometry %s %s"
                  .formatted(SizeText.number(value), PlaceNames.full(graph, subject), truth));
    }
  }

  private boolean isNear(double stated, double actual) {
    return Math.abs(stated - actual) <= tolerance * Math.abs(actual);
  }

  private OptionalDouble number(int triple) {
    String text = graph.literal(triple).getLiteralLexicalForm().strip();
    if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        && Math.abs(Double.parseDouble(text)) < 1e100) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    about(graph.triples().subject(triple))
        .warn("doubtful-value", triple, "\"" + text + "\" is not a number, and is not checked");
    return OptionalDouble.empty();
  }

  private void contradict(int subject, String truth, IntList triples, SourcedLiteral literal) {
    about(subject)
        .conflict(
            "By its geometry, " + PlaceNames.full(graph, subject) + " " + truth + ".",
            List.of(),
            triples,
            literal.triples());
  }

  private Findings.Sink about(int term) {
    return findings.about(Findings.Step.ATTRIBUTE, term);
  }

  private IntList triples(String predicate, boolean withLiteral) {
    return graph.sortedTriples(IntSet.of(graph.terms().find(predicate)), withLiteral);
  }
}
