package dev.mereo.entailment.internal.network;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Progress;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import dev.mereo.entailment.internal.schema.DataChange;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.DecidedNetworks;
import dev.mereo.reasoner.internal.NetworkRevision;
import dev.mereo.reasoner.internal.network.AnchorSource;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds and decides one constraint network for each encoding of the checked statements. Their
 * nodes are the terms, and their {@link ConstraintOrigins} the statements and feature constraints.
 * Data that is all regions needs only the encoding of interiors.
 */
public final class TopologyNetworks {
  /**
   * A conflict among the constraints of one network.
   *
   * @param isDisjunctiveConflict whether it needs a search, and its links are in no order
   */
  public record Cycle(Rcc8Encoding encoding, Chain chain, boolean isDisjunctiveConflict) {}

  private static final System.Logger LOG = System.getLogger(TopologyNetworks.class.getName());

  private final CheckedStatements checked;
  private final SpatialObjectTable objects;
  private final ConstraintEncoder encoder;
  private final List<Rcc8Encoding> encodings;
  private final ConstraintOrigins constraints;
  private final DecidedNetworks decided;
  private final NearMisses nearMisses;

  /** At least the places with a lossy statement: see {@link EncodedStatement#isLossless}. */
  private final BitSet withLossyStatements = new BitSet();

  private final ConflictTextCache conflictTexts;

  /** Decides the networks by a full recomputation. */
  public TopologyNetworks(CheckedStatements checked) {
    Progress.stage("reasoning");
    this.checked = checked;
    objects = new SpatialObjectTable(graph().terms(), checked.places());
    encoder = new ConstraintEncoder(checked, objects);
    encodings = encodings(checked);
    List<Places.FeatureConstraint> featureConstraints = places().featureConstraints();
    constraints = new ConstraintOrigins(statements().size(), featureConstraints);
    List<Network> networks =
        Cancellation.mapInParallel(encodings, encoding -> network(encoding, featureConstraints));
    NearMisses tolerated = new NearMisses(statements(), checked.failures().tolerated());
    decided =
        DecidedNetworks.of(
            new EncodedNetworks(networks, order(), source(tolerated), checked.partitions()));
    nearMisses = tolerated.unless(this::isExcluded);
    conflictTexts = new ConflictTextCache();
    noteLossyStatements(statements().all());
  }

  private TopologyNetworks(
      TopologyNetworks before, DataChange change, CheckedStatements.Revised revised) {
    checked = revised.checked();
    objects = new SpatialObjectTable(graph().terms(), checked.places());
    encoder = new ConstraintEncoder(checked, objects);
    encodings = before.encodings;
    constraints = new ConstraintOrigins(before.constraints);
    NetworkRevision revision = before.decided.revise(objects.size());
    for (int statement : change.statements()) {
      if (statements().isRemoved(statement) && statement < before.statements().size()) {
        revision.remove(constraints.of(statement));
      }
    }
    revised.retested().forEach(statement -> restate(before, statement, revision));
    revised.scope().forEach(feature -> updateFeatureConstraint(before, feature, revision));
    revised.moved().forEach(revision::move);
    NearMisses tolerated = new NearMisses(statements(), checked.failures().tolerated());
    decided = revision.finish(order(), source(tolerated), checked.partitions());
    nearMisses = tolerated.unless(this::isExcluded);
    conflictTexts =
        change.renamesAll()
            ? new ConflictTextCache()
            : before.conflictTexts.without(revised.scope());
    withLossyStatements.or(before.withLossyStatements);
    noteLossyStatements(revised.retested().intStream());
  }

  /** Updates the networks incrementally if it can, and otherwise recomputes them in full. */
  public TopologyNetworks after(DataChange change, CheckedStatements.Revised revised) {
    CheckedStatements next = revised.checked();
    try {
      FullRecomputationRequired.unless(
          encodings.equals(encodings(next)),
          "the first point or line has come, or the last has gone");
      FullRecomputationRequired.unless(
          hasGeometries(checked) == hasGeometries(next),
          "the first shape has come, or the last has gone");
      return new TopologyNetworks(this, change, revised);
    } catch (FullRecomputationRequired e) {
      LOG.log(
          System.Logger.Level.DEBUG, "deciding the networks afresh, because {0}", e.getMessage());
      return new TopologyNetworks(next);
    }
  }

  private static List<Rcc8Encoding> encodings(CheckedStatements checked) {
    return checked.places().dimensions().allRegions()
        ? List.of(Rcc8Encoding.INTERIORS)
        : List.of(Rcc8Encoding.values());
  }

  private static boolean hasGeometries(CheckedStatements checked) {
    return checked.places().geometries().count() > 0;
  }

  private Network network(
      Rcc8Encoding encoding, List<Places.FeatureConstraint> featureConstraints) {
    Network.Builder builder = encoder.network(encoding, statement -> false);
    featureConstraints.forEach(
        featureConstraint ->
            builder.addFixed(
                featureConstraint.geometry(),
                encoder.constraint(encoding, featureConstraint),
                featureConstraint.feature()));
    return builder.build();
  }

  /** A network of just the statements that are not excluded, by their own numbers. */
  public Network network(Rcc8Encoding encoding) {
    return encoder.network(encoding, this::isExcluded).build();
  }

  private void restate(TopologyNetworks before, int statement, NetworkRevision revision) {
    List<Relation> relations = inEachEncoding(encoding -> encoder.constraint(encoding, statement));
    if (statement < before.statements().size()) {
      if (relations.equals(
          inEachEncoding(encoding -> before.encoder.constraint(encoding, statement)))) {
        return;
      }
      revision.remove(constraints.of(statement));
    }
    constraints.put(
        revision.add(
            statements().subject(statement),
            relations,
            statements().object(statement),
            /* isFixed= */ false),
        statement);
  }

  private void updateFeatureConstraint(
      TopologyNetworks before, int feature, NetworkRevision revision) {
    Optional<Places.FeatureConstraint> old = before.places().featureConstraint(feature);
    Optional<Places.FeatureConstraint> featureConstraint = places().featureConstraint(feature);
    if (old.isPresent()
        && featureConstraint.isPresent()
        && old.get().geometry() == featureConstraint.get().geometry()
        && before.relations(old.get()).equals(relations(featureConstraint.get()))) {
      constraints.put(constraints.of(old.get()), featureConstraint.get());
      return;
    }
    old.ifPresent(gone -> revision.remove(constraints.of(gone)));
    featureConstraint.ifPresent(
        made ->
            constraints.put(
                revision.add(made.geometry(), relations(made), feature, /* isFixed= */ true),
                made));
  }

  private List<Relation> relations(Places.FeatureConstraint featureConstraint) {
    return inEachEncoding(encoding -> encoder.constraint(encoding, featureConstraint));
  }

  private List<Relation> inEachEncoding(Function<Rcc8Encoding, Relation> relation) {
    return encodings.stream().map(relation).toList();
  }

  private IntComparator order() {
    return (a, b) -> statements().compare(constraints.statement(a), constraints.statement(b));
  }

  private @Nullable AnchorSource source(NearMisses tolerated) {
    return hasGeometries(checked)
        ? (encoding, isExcluded) ->
            new GeometryAnchors(
                objects,
                encodings.get(encoding),
                tolerance(),
                tolerated.unless(s -> isExcluded.test(constraints.of(s))))
        : null;
  }

  private void noteLossyStatements(IntStream some) {
    if (encodings.size() > 1) {
      some.filter(statement -> !encoder.isLossless(statement))
          .forEach(
              statement -> {
                withLossyStatements.set(statements().subject(statement));
                withLossyStatements.set(statements().object(statement));
              });
    }
  }

  /** Whether {@link #lossyStatementsOn} may give anything. */
  public boolean hasLossyStatements(int place) {
    return withLossyStatements.get(place);
  }

  /** The lossy statements about a place that are not excluded. */
  public List<EncodedStatement> lossyStatementsOn(int place) {
    return statements()
        .on(place)
        .filter(statement -> !isExcluded(statement) && !encoder.isLossless(statement))
        .mapToObj(this::encodedStatement)
        .toList();
  }

  public EncodedStatement encodedStatement(int statement) {
    return encoder.encodedStatement(statement);
  }

  /** What a statement says. */
  public Relation relation(Rcc8Encoding encoding, int statement) {
    return encoder.relation(encoding, statement);
  }

  /** Whether statements override the geometries of any pair. */
  public boolean hasNearMisses() {
    return nearMisses.exist() || decided.hasNearMisses();
  }

  public boolean isStatement(Chain.Link link) {
    return constraints.isStatement(link.constraint());
  }

  public int statement(Chain.Link link) {
    return constraints.statement(link.constraint());
  }

  public int constraintOf(int statement) {
    return constraints.of(statement);
  }

  public Partition partition(Chain.Link link) {
    return ontology().partitions().get(link.partition());
  }

  /**
   * The feature constraint of a link that is no statement, and that neither geometries nor a
   * partition give.
   */
  public Places.FeatureConstraint featureConstraint(Chain.Link link) {
    return constraints.featureConstraint(link.constraint());
  }

  /**
   * Whether nothing is derived from the statement, because it is in a conflict or is an unused
   * {@code owl:sameAs} link.
   */
  public boolean isExcluded(int statement) {
    return checked.failures().refuted().get(statement)
        || decided.isExcluded(constraints.of(statement));
  }

  public List<Cycle> cycles() {
    return asCycles(decided.conflicts());
  }

  public ConflictTextCache conflictTexts() {
    return conflictTexts;
  }

  /** See {@link DecidedNetworks#conflictsNotIn}. */
  public List<Cycle> cyclesNotIn(TopologyNetworks other) {
    return asCycles(decided.conflictsNotIn(other.decided));
  }

  private List<Cycle> asCycles(List<DecidedNetworks.Conflict> conflicts) {
    return conflicts.stream()
        .map(c -> new Cycle(encodings.get(c.encoding()), c.chain(), c.isDisjunctiveConflict()))
        .toList();
  }

  public DimensionType dimension(int place) {
    return objects.dimension(place);
  }

  public List<Rcc8Encoding> encodings() {
    return encodings;
  }

  public DecidedNetworks decided() {
    return decided;
  }

  public SpatialObjectTable objects() {
    return objects;
  }

  public NearMisses nearMisses() {
    return nearMisses;
  }

  double tolerance() {
    return data().configuration().tolerance();
  }

  public DataVersion data() {
    return checked.data();
  }

  public EncodedGraph graph() {
    return data().graph();
  }

  public Ontology ontology() {
    return data().ontology();
  }

  public StatementTable statements() {
    return data().statements();
  }

  public Places places() {
    return checked.places();
  }
}
