package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.schema.ClassMembership;
import dev.mereo.entailment.internal.schema.PropertyHierarchy;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Reads the dimensions that the data declares without a usable literal: by a class, or by {@code
 * geo:dimension}.
 */
final class DimensionDeclarations {

  private static final Map<DimensionType, String> CLASSES =
      new EnumMap<>(
          Map.of(
              DimensionType.POINT, "Point",
              DimensionType.POINTS, "MultiPoint",
              DimensionType.LINE,
                  "Curve LineString Line LinearRing MultiCurve MultiLineString AbstractCurve CompositeCurve OrientableCurve Ring LineStringSegment Arc ArcString Circle"
                      + " AbstractCurveSegment ArcStringByBulge ArcByBulge ArcByCenterPoint CircleByCenterPoint Clothoid"
                      + " GeodesicString Geodesic OffsetCurve SplineCurve BSpline Bezier PolynomialSpline CubicSpline",
              DimensionType.REGION,
                  "Surface Polygon Triangle Envelope PolyhedralSurface TIN Tin MultiSurface MultiPolygon AbstractSurface CompositeSurface OrientableSurface PolygonPatch Rectangle TriangulatedSurface",
              DimensionType.ANY, "GeometryCollection MultiGeometry"));

  private static final List<DimensionType> BY_DIMENSION =
      List.of(DimensionType.POINTS, DimensionType.LINE, DimensionType.REGION);

  /**
   * One piece of evidence.
   *
   * @param isClass whether it gives the dimension type itself, and not just the highest dimension
   */
  record Declaration(DimensionType dimensionType, boolean isClass, IntList triples) {
    boolean admits(int dimension) {
      return dimensionType.allowsDimension(dimension);
    }

    /** The same declaration, for a feature that the given triples link to the geometry. */
    Declaration through(IntList link) {
      IntList all = new IntArrayList(link);
      all.addAll(triples);
      return new Declaration(dimensionType, isClass, all);
    }

    /** A collection of dimension 2 may still have lines in it, so there the class says more. */
    int weight() {
      return dimensionType == DimensionType.POINT
          ? 3
          : dimensionType == DimensionType.ANY
              ? 1
              : dimensionType == DimensionType.REGION && !isClass ? 0 : 2;
    }
  }

  private final Int2ObjectMap<List<Declaration>> byTerm = new Int2ObjectOpenHashMap<>();

  DimensionDeclarations(
      EncodedGraph graph,
      PropertyHierarchy properties,
      GeometryLiteralTable literals,
      IntPredicate isWanted) {
    for (SourcedLiteral literal : literals.incomparable()) {
      add(
          literal.geometry(),
          new Declaration(
              literal.literal().planar().orElseThrow().dimensionType(), true, literal.triples()));
    }
    readClasses(graph, properties);
    IntSet dimension = IntSet.of(graph.terms().find(TopologicalProperty.NAMESPACE + "dimension"));
    for (int triple : graph.sortedTriples(dimension, /* withLiteral= */ true)) {
      String value = graph.literal(triple).getLiteralLexicalForm().strip();
      if (value.matches("\\+?[012](\\.0*)?")) {
        add(
            graph.triples().subject(triple),
            new Declaration(
                BY_DIMENSION.get((int) Double.parseDouble(value)), false, IntList.of(triple)));
      }
    }
    byTerm.keySet().removeIf(isWanted.negate());
  }

  private void readClasses(EncodedGraph graph, PropertyHierarchy properties) {
    Map<Integer, DimensionType> tops = new LinkedHashMap<>();
    CLASSES.forEach(
        (dimension, names) ->
            EncodedGraph.GEOMETRY_TYPES.forEach(
                namespace ->
                    Arrays.stream(names.split(" "))
                        .forEach(
                            name -> tops.put(graph.terms().find(namespace + name), dimension))));
    tops.remove(TermDictionary.NONE);
    if (!tops.isEmpty()) {
      new ClassMembership(graph, properties, new IntArrayList(tops.keySet()))
          .forEachMember(
              (member, top, triples) ->
                  add(
                      member,
                      new Declaration(Objects.requireNonNull(tops.get(top)), true, triples)));
    }
  }

  private void add(int term, Declaration declaration) {
    byTerm.computeIfAbsent(term, unused -> new ArrayList<>(1)).add(declaration);
  }

  IntSet terms() {
    return byTerm.keySet();
  }

  List<Declaration> of(int term) {
    return byTerm.getOrDefault(term, List.of());
  }

  /** The most telling declaration of a term, or none if it has none or they disagree. */
  Optional<Declaration> strongest(int term) {
    if (of(term).isEmpty()) {
      return Optional.empty();
    }
    return of(term).stream()
        .max(Comparator.comparingInt(Declaration::weight))
        .filter(strongest -> of(term).stream().allMatch(other -> agree(strongest, other)));
  }

  static boolean agree(Declaration first, Declaration second) {
    return IntStream.rangeClosed(0, 2)
        .anyMatch(dimension -> first.admits(dimension) && second.admits(dimension));
  }

  /** The highest dimension that is declared for a term, or -1. */
  int dimension(int term) {
    return byTerm.isEmpty()
        ? -1
        : strongest(term)
            .map(
                declaration ->
                    BY_DIMENSION.indexOf(
                        declaration.dimensionType() == DimensionType.POINT
                            ? DimensionType.POINTS
                            : declaration.dimensionType()))
            .orElse(-1);
  }
}
