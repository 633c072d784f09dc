package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.places.GeometryLinks.GeometryLink;
import dev.mereo.entailment.internal.places.Places.FeatureConstraint;
import dev.mereo.entailment.internal.places.Places.Mark;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.SameAsClasses;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the geometries, dimensions and feature constraints of some places, and writes them to
 * the tables of {@link Places}. Those of any other places are taken as they stand there.
 */
final class PlaceReader {
  private final Places places;
  private final DataVersion data;
  private final EncodedGraph graph;
  private final IntPredicate isInScope;
  private final Findings findings;
  private final GeometryLinks links;
  private final GeometryLiteralTable literals;
  private final DimensionDeclarations declarations;
  private final GeometryChoice choice;

  /** The literal of each geometry, and of each feature that one stands for. */
  private final PersistentTable<SourcedLiteral> literalByPlace;

  /** For each feature with its own literal as a label, the node that is made for that point. */
  private final Int2IntMap ownPoints = new Int2IntOpenHashMap();

  /** Takes a graph or view that describes whole groups of terms which the tables lack. */
  PlaceReader(
      Places places,
      DataVersion data,
      EncodedGraph graph,
      IntPredicate isInScope,
      Findings findings) {
    this.places = places;
    this.data = data;
    this.graph = graph;
    this.isInScope = isInScope;
    this.findings = findings;
    GeometryProperties properties = data.ontology().geometries();
    links = new GeometryLinks(graph, properties);
    literals =
        new GeometryLiteralTable(
            graph, properties, links, data.configuration(), places.crsCounts, findings);
    declarations =
        new DimensionDeclarations(graph, data.ontology().properties(), literals, isInScope);
    choice =
        new GeometryChoice(
            graph, links, literals, declarations, data.configuration().tolerance(), findings);
    literalByPlace = literalsByPlace();
  }

  /** Takes at least the statements about those places whose dimensions can rest on any. */
  void read(IntList statements) {
    places.crsCounts = literals.crsCounts();
    literals.forEachCrs((crs, geometry) -> places.crsOf.put(geometry, crs));
    literals
        .incomparable()
        .forEach(literal -> places.marked(Mark.INCOMPARABLE).set(literal.geometry()));
    BitSet candidates = labelCandidates();
    LabelPoints labels =
        new LabelPoints(
            data.statements(),
            statements,
            candidates,
            declaredExtents(candidates),
            place -> isInScope.test(place) ? firstDimension(place) : places.firstDimension(place),
            place ->
                isInScope.test(place)
                    ? geometry(literalByPlace.get(place))
                    : places.firstGeometry(place));
    labels.labels().stream().forEach(feature -> detach(feature, labels));
    settleDimensions(labels, statements);
    places.geometries.add(literalByPlace);
    addFeatureConstraints(labels);
    ownPoints.values().forEach(literalByPlace::remove);
    new GeometryAttributeCheck(graph, literalByPlace, data.configuration().tolerance(), findings)
        .check(declarations);
    BitSet empty = new BitSet();
    literalByPlace.forEach(
        (sourced, place) -> {
          if (sourced.literal().planar().isEmpty()) {
            empty.set(place);
          }
        });
    // A place that statements relate has points, so its empty literal is only a placeholder.
    places.geometryTriples.add(
        links,
        literals,
        choice,
        place ->
            labels.labels().get(place)
                || (empty.get(place) && places.marked(Mark.MENTIONED).get(place)));
    markQueryable(empty);
    markUnsettled(labels, statements, empty);
  }

  private void markQueryable(BitSet empty) {
    BitSet queryable = places.marked(Mark.QUERYABLE);
    BitSet features = places.marked(Mark.FEATURE);
    forEachDescribed(
        place -> {
          boolean isFeature =
              links.owner(place) == TermDictionary.NONE
                  && (places.geometries.has(place) || choice.chosen().has(place));
          if (isFeature) {
            features.set(place);
          }
          if (isFeature || places.geometries.has(place)) {
            queryable.set(place);
          }
        });
    places.newConstraints.forEach(
        featureConstraint ->
            IntStream.of(featureConstraint.geometry(), featureConstraint.feature())
                .forEach(queryable::set));
    queryable.andNot(empty);
    ownPoints.values().forEach(queryable::clear);
  }

  private void markUnsettled(LabelPoints labels, IntList among, BitSet empty) {
    StatementTable statements = data.statements();
    BitSet unsettled = places.marked(Mark.UNSETTLED);
    IntStream crossing =
        statements
            .saying(constraint -> constraint.is(TopologicalProperty.SF_CROSSES), among)
            .flatMap(s -> IntStream.of(statements.subject(s), statements.object(s)));
    Stream.of(
            crossing,
            labels.points().stream(),
            choice.withoutExtent().intStream(),
            declarations.terms().intStream())
        .flatMapToInt(Function.identity())
        .filter(place -> isInScope.test(place) && places.dimensions.evidence(place).isEmpty())
        .forEach(unsettled::set);
    unsettled.or(labels.labels());
    unsettled.or(empty);
    labels.points().stream().filter(isInScope).forEach(places.marked(Mark.LABEL_CANDIDATE)::set);
  }

  private PersistentTable<SourcedLiteral> literalsByPlace() {
    PersistentTable<SourcedLiteral> all = literals.usable().fork();
    choice
        .chosen()
        .forEach(
            (link, feature) -> {
              SourcedLiteral literal = literals.usable().get(link.geometry());
              if (literal != null && literal.geometry() != feature) {
                all.put(feature, literal.through(link.triples()));
              }
            });
    return all;
  }

  /** Visits once each place that has a literal, or a geometry that stands for it. */
  private void forEachDescribed(IntConsumer visitor) {
    literalByPlace.forEach((literal, place) -> visitor.accept(place));
    choice
        .chosen()
        .forEach(
            (link, feature) -> {
              if (!literalByPlace.has(feature)) {
                visitor.accept(feature);
              }
            });
  }

  private static Optional<PlanarGeometry> geometry(@Nullable SourcedLiteral literal) {
    return literal == null ? Optional.empty() : literal.literal().planar();
  }

  /** The declaration of a place, or else that of the geometry that stands for it. */
  private Optional<DimensionDeclarations.Declaration> declared(int place) {
    GeometryLink link = declarations.terms().isEmpty() ? null : choice.chosen().get(place);
    if (link == null || !declarations.of(place).isEmpty()) {
      return declarations.strongest(place);
    }
    return declarations
        .strongest(link.geometry())
        .map(declaration -> declaration.through(link.triples()));
  }

  /** The dimension of a place by its geometry or declaration alone. */
  private Optional<DimensionType> firstDimension(int place) {
    Optional<PlanarGeometry> geometry = geometry(literalByPlace.get(place));
    return geometry.isPresent()
        ? geometry.map(PlanarGeometry::dimensionType)
        : declared(place).map(DimensionDeclarations.Declaration::dimensionType);
  }

  /** The features, as opposed to geometries, that a point stands for. */
  private BitSet labelCandidates() {
    BitSet candidates = new BitSet();
    forEachDescribed(
        place -> {
          if (links.owner(place) == TermDictionary.NONE
              && declarations.dimension(place) != 0
              && firstDimension(place).filter(DimensionType.POINT::hasDimensionOf).isPresent()) {
            candidates.set(place);
          }
        });
    return candidates;
  }

  /**
   * The candidates that are more than points by a declared dimension, by a partition, or because
   * another of their names has another point.
   */
  private BitSet declaredExtents(BitSet candidates) {
    BitSet features = new BitSet();
    candidates.stream()
        .filter(
            feature ->
                (declarations.dimension(feature) > 0 && geometryOf(feature) != feature)
                    || data.ontology().isMember(feature))
        .forEach(features::set);
    SameAsClasses identities = data.ontology().identities();
    Int2ObjectMap<PlanarGeometry> points = new Int2ObjectOpenHashMap<>();
    BitSet scattered = new BitSet();
    for (int feature : candidates.stream().filter(identities::isLinked).toArray()) {
      int thing = identities.thing(feature);
      geometry(literalByPlace.get(feature))
          .filter(own -> points.computeIfAbsent(thing, unused -> own).relate(own).base() != Rcc8.EQ)
          .ifPresent(unused -> scattered.set(thing));
    }
    candidates.stream().filter(f -> scattered.get(identities.thing(f))).forEach(features::set);
    return features;
  }

  private int geometryOf(int feature) {
    GeometryLink link = choice.chosen().get(feature);
    return link == null ? feature : link.geometry();
  }

  private void detach(int feature, LabelPoints labels) {
    places.labels.put(
        feature,
        new Places.Label(
            firstDimension(feature),
            geometry(literalByPlace.get(feature)),
            labels.isExtended(feature),
            labels.round(feature)));
    SourcedLiteral literal = literalByPlace.get(feature);
    literalByPlace.remove(feature);
    if (literal != null && literal.geometry() == feature) {
      int point =
          graph.addAuxiliary(
              "the point of " + new PlaceNames(graph, IntStream.empty()).of(feature), feature);
      ownPoints.put(feature, point);
      literalByPlace.put(point, literal);
    }
  }

  private void settleDimensions(LabelPoints labels, IntList statements) {
    DimensionTable dimensions = places.dimensions;
    choice
        .withoutExtent()
        .forEach(feature -> dimensions.set(feature, DimensionType.ANY, IntList.of()));
    declarations.terms().forEach(place -> dimensions.set(place, DimensionType.ANY, IntList.of()));
    IntConsumer declare =
        place ->
            declared(place)
                .ifPresent(
                    declaration ->
                        dimensions.set(place, declaration.dimensionType(), declaration.triples()));
    declarations.terms().forEach(declare);
    choice.chosen().forEach((link, feature) -> declare.accept(feature));
    literalByPlace.forEach(
        (literal, place) -> {
          if (literal.literal().planar().isPresent()) {
            dimensions.set(
                place, literal.literal().planar().get().dimensionType(), literal.triples());
          }
        });
    for (int feature :
        labels.labels().stream().filter(f -> declarations.dimension(f) < 1).toArray()) {
      if (labels.isExtended(feature)) {
        dimensions.forget(feature);
      } else {
        dimensions.set(feature, DimensionType.ANY, IntList.of());
      }
    }
    new DimensionInference(dimensions, data.statements(), isInScope)
        .run(
            statements,
            choice
                .chosen()
                .keys()
                .intStream()
                .filter(feature -> !labels.labels().get(feature))
                .filter(f -> dimensions.known(f) == null || dimensions.known(geometryOf(f)) == null)
                .mapToObj(feature -> new int[] {feature, geometryOf(feature)})
                .toList());
  }

  private void addFeatureConstraints(LabelPoints labels) {
    int[] labelled = labels.labels().stream().toArray();
    IntArrays.mergeSort(labelled, graph.terms()::compare);
    for (int feature : labelled) {
      int point = ownPoints.getOrDefault(feature, geometryOf(feature));
      TopologicalProperty lies =
          places.dimensions.of(feature) == DimensionType.REGION
              ? TopologicalProperty.SF_WITHIN
              : TopologicalProperty.SF_INTERSECTS;
      GeometryLink link = choice.chosen().get(feature);
      IntList triples =
          new IntArrayList(link == null ? places.dimensions.evidence(point) : link.triples());
      triples.addAll(labels.cause(feature));
      add(new FeatureConstraint(point, lies, feature, triples));
      findings
          .about(Findings.Step.LABEL_POINT, feature)
          .count(
              "label-point", Findings.Step.LABEL_POINT, triples.getInt(0), labelWarning(feature));
    }
    IntList withoutGeometry = choice.chosen().keys();
    withoutGeometry.removeIf(
        feature -> labels.labels().get(feature) || places.geometries.has(feature));
    withoutGeometry.sort(graph.terms()::compare);
    for (int feature : withoutGeometry) {
      GeometryLink link = Objects.requireNonNull(choice.chosen().get(feature));
      DimensionType dimension = places.dimensions.of(link.geometry());
      if (!places.geometries.has(link.geometry())
          && dimension.canHave(TopologicalProperty.SF_EQUALS, places.dimensions.of(feature))) {
        add(
            new FeatureConstraint(
                link.geometry(), TopologicalProperty.SF_EQUALS, feature, link.triples()));
      }
    }
  }

  private static Findings.Summary labelWarning(int feature) {
    return (graph, count) ->
        "%s needs an extent, so its point is read as a label that lies in it (%s in all)"
            .formatted(PlaceNames.full(graph, feature), CountText.of(count, "such feature"));
  }

  private void add(FeatureConstraint featureConstraint) {
    places.featureConstraints.put(featureConstraint.feature(), featureConstraint);
    places.newConstraints.add(featureConstraint);
  }
}
