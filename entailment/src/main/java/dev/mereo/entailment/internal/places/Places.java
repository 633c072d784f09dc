package dev.mereo.entailment.internal.places;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.PropertyHierarchy;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Holds the geometry and dimension of every place. A feature shares the coordinates of the geometry
 * that stands for it. Where that has none, or is a label point, the two are joined by a {@link
 * FeatureConstraint} instead.
 *
 * <p>A {@link PlaceReader} fills the tables, and after that they do not change. A later version
 * forks them, and reads only the places in a {@link PlaceScope} again.
 */
public final class Places {
  /** A fixed constraint from a geometry to its feature. No conflict excludes it. */
  public record FeatureConstraint(
      int geometry, TopologicalProperty property, int feature, IntList triples) {}

  /**
   * What a feature's point would have made of it, had it not been a label.
   *
   * @param isExtended whether the feature is certainly more than the point
   * @param round see {@link LabelPoints#round}
   */
  record Label(
      Optional<DimensionType> dimension,
      Optional<PlanarGeometry> point,
      boolean isExtended,
      int round) {}

  /** The sets that a place can be in. */
  enum Mark {
    /** A statement mentions it, or it is a member of a partition. */
    MENTIONED,
    /** It is a feature with a geometry, or a geometry that belongs to no feature. */
    FEATURE,
    /** It is a place for queries even with no statement. */
    QUERYABLE,
    /** Its dimension, or its geometry's parts, may depend on statements. */
    UNSETTLED,
    /** It is a point unless statements need it to be more. */
    LABEL_CANDIDATE,
    /** Its geometry is not used, because it cannot be compared with the others. */
    INCOMPARABLE
  }

  final EncodedGraph graph;
  final DimensionTable dimensions;
  final PlaceGeometries geometries;
  final GeometryTriples geometryTriples;
  final PersistentTable<FeatureConstraint> featureConstraints;
  final PersistentTable<Label> labels;

  /** By geometry, the CRS of its preferred literal. */
  final PersistentTable<EastNorthCrs> crsOf;

  /**
   * The feature constraints that were made for this version, in an order that rests on names alone.
   */
  final List<FeatureConstraint> newConstraints = new ArrayList<>();

  CrsCounts crsCounts = CrsCounts.NONE;
  private final Map<Mark, BitSet> marks = new EnumMap<>(Mark.class);
  private final Supplier<BitSet> listed = LazyValue.of(() -> mentionedOr(Mark.FEATURE));
  private final Supplier<BitSet> queryable = LazyValue.of(() -> mentionedOr(Mark.QUERYABLE));

  private Places(EncodedGraph graph) {
    this.graph = graph;
    dimensions = new DimensionTable();
    geometries = new PlaceGeometries();
    geometryTriples = new GeometryTriples(graph);
    featureConstraints = new PersistentTable<>();
    labels = new PersistentTable<>();
    crsOf = new PersistentTable<>();
    Arrays.stream(Mark.values()).forEach(mark -> marks.put(mark, new BitSet()));
  }

  /** A fork for a later encoded graph, which knows nothing of some whole groups. */
  Places(Places before, EncodedGraph graph, IntSet without) {
    this.graph = graph;
    dimensions = before.dimensions.without(without);
    geometries = before.geometries.without(without);
    geometryTriples = new GeometryTriples(before.geometryTriples, graph, without);
    featureConstraints = before.featureConstraints.fork();
    labels = before.labels.fork();
    crsOf = before.crsOf.fork();
    crsCounts = before.crsCounts;
    before.marks.forEach((mark, places) -> marks.put(mark, (BitSet) places.clone()));
    for (int place : without) {
      EastNorthCrs crs = crsOf.get(place);
      crsCounts = crs == null ? crsCounts : crsCounts.plus(crs, -1);
      List.of(featureConstraints, labels, crsOf).forEach(table -> table.remove(place));
      marks.values().forEach(places -> places.clear(place));
    }
  }

  /** Reads all places. */
  public static Places of(DataVersion data, Findings findings) {
    Places places = new Places(data.graph());
    StatementTable statements = data.statements();
    IntList all = IntArrayList.toListWithExpectedSize(statements.all(), statements.size());
    BitSet mentioned = places.marked(Mark.MENTIONED);
    all.forEach(
        statement -> {
          mentioned.set(statements.subject(statement));
          mentioned.set(statements.object(statement));
        });
    data.ontology().members().forEach(mentioned::set);
    new PlaceReader(places, data, data.graph(), any -> true, findings).read(all);
    return places;
  }

  /** The warnings about geometry literals alone, for answers that rest on nothing else. */
  public static List<Warning> inspectLiterals(
      EncodedGraph graph, ReasonerConfiguration configuration) {
    GeometryProperties properties =
        new GeometryProperties(new PropertyHierarchy(graph, configuration));
    Findings findings = new Findings(graph);
    new GeometryLiteralTable(
        graph,
        properties,
        new GeometryLinks(graph, properties),
        configuration,
        CrsCounts.NONE,
        findings);
    return findings.warnings();
  }

  BitSet marked(Mark mark) {
    return Objects.requireNonNull(marks.get(mark));
  }

  private BitSet mentionedOr(Mark mark) {
    BitSet both = (BitSet) marked(Mark.MENTIONED).clone();
    both.or(marked(mark));
    return both;
  }

  /** The dimension of a place by its geometry or declaration alone. */
  Optional<DimensionType> firstDimension(int place) {
    Label label = labels.get(place);
    return label != null
        ? label.dimension()
        : dimensions.evidence(place).isEmpty()
            ? Optional.empty()
            : Optional.of(dimensions.of(place));
  }

  /** The geometry of a place, or that of its label. */
  Optional<PlanarGeometry> firstGeometry(int place) {
    Label label = labels.get(place);
    return label == null ? geometries.find(place) : label.point();
  }

  public DimensionTable dimensions() {
    return dimensions;
  }

  public PlaceGeometries geometries() {
    return geometries;
  }

  public GeometryTriples geometryTriples() {
    return geometryTriples;
  }

  public Optional<FeatureConstraint> featureConstraint(int feature) {
    return Optional.ofNullable(featureConstraints.get(feature));
  }

  /** All feature constraints. In the first version, their order rests on names alone. */
  public List<FeatureConstraint> featureConstraints() {
    List<FeatureConstraint> all = new ArrayList<>(newConstraints);
    BitSet isNew = new BitSet();
    newConstraints.forEach(featureConstraint -> isNew.set(featureConstraint.feature()));
    featureConstraints
        .keys()
        .intStream()
        .filter(feature -> !isNew.get(feature))
        .forEach(feature -> all.add(featureConstraint(feature).orElseThrow()));
    return all;
  }

  /**
   * The places that statements mention, the features, and the geometries that belong to no feature.
   */
  public BitSet listed() {
    return listed.get();
  }

  /** The listed places and their geometries, but none that is empty or that the data lacks. */
  public BitSet queryable() {
    return queryable.get();
  }

  public PlaceDescription description(int place) {
    PlaceDescription.DimensionBasis basis;
    if (marked(Mark.UNSETTLED).get(place)) {
      basis = PlaceDescription.DimensionBasis.STATEMENTS;
    } else if (!dimensions.evidence(place).isEmpty()) {
      basis = PlaceDescription.DimensionBasis.EVIDENCE;
    } else {
      basis =
          dimensions.of(place) == DimensionType.REGION
              ? PlaceDescription.DimensionBasis.PRESUMPTION
              : PlaceDescription.DimensionBasis.STATEMENTS;
    }
    return new PlaceDescription(
        graph.terms().node(place), dimensions.of(place), basis, geometries.find(place));
  }

  /** Whether every geometry stands for its feature, and can be compared with the others. */
  public boolean usesAllGeometries() {
    return marked(Mark.INCOMPARABLE).isEmpty() && featureConstraints.keys().isEmpty();
  }
}
