package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.schema.Classes;
import dev.mereo.entailment.internal.schema.Properties;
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

/** What the data says of dimensions without giving a usable shape: by class, or by number. */
final class Declarations {

  private static final Map<Kind, String> CLASSES =
      new EnumMap<>(
          Map.of(
              Kind.POINT, "Point",
              Kind.POINTS, "MultiPoint",
              Kind.LINE,
                  "Curve LineString Line LinearRing MultiCurve MultiLineString AbstractCurve CompositeCurve OrientableCurve Ring LineStringSegment Arc ArcString Circle"
                      + " AbstractCurveSegment ArcStringByBulge ArcByBulge ArcByCenterPoint CircleByCenterPoint Clothoid"
                      + " GeodesicString Geodesic OffsetCurve SplineCurve BSpline Bezier PolynomialSpline CubicSpline",
              Kind.REGION,
                  "Surface Polygon Triangle Envelope PolyhedralSurface TIN Tin MultiSurface MultiPolygon AbstractSurface CompositeSurface OrientableSurface PolygonPatch Rectangle TriangulatedSurface",
              Kind.ANY, "GeometryCollection MultiGeometry"));

  private static final List<Kind> BY_DIMENSION = List.of(Kind.POINTS, Kind.LINE, Kind.REGION);

  /**
   * One piece of evidence.
   *
   * @param isClass whether it gives the kind itself, and not just the highest dimension
   */
  record Declaration(Kind kind, boolean isClass, IntList triples) {
    boolean admits(int dimension) {
      return kind.allowsDimension(dimension);
    }

    /** The same declaration, for a feature that the given triples link to the geometry. */
    Declaration through(IntList link) {
      IntList all = new IntArrayList(link);
      all.addAll(triples);
      return new Declaration(kind, isClass, all);
    }

    /** A collection of dimension 2 may still have lines in it, so there the class says more. */
    int weight() {
      return kind == Kind.POINT
          ? 3
          : kind == Kind.ANY ? 1 : kind == Kind.REGION && !isClass ? 0 : 2;
    }
  }

  private final Int2ObjectMap<List<Declaration>> byTerm = new Int2ObjectOpenHashMap<>();

  Declarations(Corpus corpus, Properties properties, Drawings drawings, IntPredicate isWanted) {
    for (Drawing drawing : drawings.unplaced()) {
      add(
          drawing.geometry(),
          new Declaration(drawing.literal().shape().orElseThrow().kind(), true, drawing.triples()));
    }
    readClasses(corpus, properties);
    IntSet dimension = IntSet.of(corpus.terms().find(TopologicalProperty.NAMESPACE + "dimension"));
    for (int triple : corpus.sortedTriples(dimension, /* withLiteral= */ true)) {
      String value = corpus.literal(triple).getLiteralLexicalForm().strip();
      if (value.matches("\\+?[012](\\.0*)?")) {
        add(
            corpus.triples().subject(triple),
            new Declaration(
                BY_DIMENSION.get((int) Double.parseDouble(value)), false, IntList.of(triple)));
      }
    }
    byTerm.keySet().removeIf(isWanted.negate());
  }

  private void readClasses(Corpus corpus, Properties properties) {
    Map<Integer, Kind> tops = new LinkedHashMap<>();
    CLASSES.forEach(
        (kind, names) ->
            Corpus.GEOMETRY_TYPES.forEach(
                namespace ->
                    Arrays.stream(names.split(" "))
                        .forEach(name -> tops.put(corpus.terms().find(namespace + name), kind))));
    tops.remove(Terms.NONE);
    if (!tops.isEmpty()) {
      new Classes(corpus, properties, new IntArrayList(tops.keySet()))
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
                        declaration.kind() == Kind.POINT ? Kind.POINTS : declaration.kind()))
            .orElse(-1);
  }
}
