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
 * The screened data as decided networks, one for each reading. Their nodes are the terms, and their
 * {@link ConstraintOrigins} the statements and ties. Data that is all regions needs only the first.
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
  private final DecidedNetworks verdict;
  private final NearMisses nearMisses;

  /** At least the places with a statement that the networks do not give back. */
  private final BitSet withClaims = new BitSet();

  private final ConflictTextCache wordings;

  /** Decides the networks afresh. */
  public TopologyNetworks(CheckedStatements checked) {
    Progress.stage("reasoning");
    this.checked = checked;
    objects = new SpatialObjectTable(graph().terms(), checked.places());
    encoder = new ConstraintEncoder(checked, objects);
    encodings = encodings(checked);
    List<Places.Tie> ties = places().ties();
    constraints = new ConstraintOrigins(statements().size(), ties);
    List<Network> networks =
        Cancellation.mapInParallel(encodings, encoding -> network(encoding, ties));
    NearMisses tolerated = new NearMisses(statements(), checked.failures().tolerated());
    verdict =
        DecidedNetworks.of(
            new EncodedNetworks(networks, order(), source(tolerated), checked.partitions()));
    nearMisses = tolerated.unless(this::isDisputed);
    wordings = new ConflictTextCache();
    noteClaims(statements().all());
  }

  private TopologyNetworks(
      TopologyNetworks before, DataChange change, CheckedStatements.Revised revised) {
    checked = revised.checked();
    objects = new SpatialObjectTable(graph().terms(), checked.places());
    encoder = new ConstraintEncoder(checked, objects);
    encodings = before.encodings;
    constraints = new ConstraintOrigins(before.constraints);
    NetworkRevision revision = before.verdict.revise(objects.size());
    for (int statement : change.statements()) {
      if (statements().isRemoved(statement) && statement < before.statements().size()) {
        revision.remove(constraints.of(statement));
      }
    }
    revised.retested().forEach(statement -> restate(before, statement, revision));
    revised.scope().forEach(feature -> retie(before, feature, revision));
    revised.moved().forEach(revision::move);
    NearMisses tolerated = new NearMisses(statements(), checked.failures().tolerated());
    verdict = revision.finish(order(), source(tolerated), checked.partitions());
    nearMisses = tolerated.unless(this::isDisputed);
    wordings =
        change.renamesAll() ? new ConflictTextCache() : before.wordings.without(revised.scope());
    withClaims.or(before.withClaims);
    noteClaims(revised.retested().intStream());
  }

  /** Follows a change in the networks if it can, and otherwise decides them afresh. */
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
    return checked.places().planarGeometries().count() > 0;
  }

  private Network network(Rcc8Encoding encoding, List<Places.Tie> ties) {
    Network.Builder builder = encoder.network(encoding, statement -> false);
    ties.forEach(
        tie -> builder.addFixed(tie.geometry(), encoder.constraint(encoding, tie), tie.feature()));
    return builder.build();
  }

  /** The undisputed statements in one reading, by their own numbers and without the ties. */
  public Network network(Rcc8Encoding encoding) {
    return encoder.network(encoding, this::isDisputed).build();
  }

  private void restate(TopologyNetworks before, int statement, NetworkRevision revision) {
    List<Relation> relations = inEachReading(encoding -> encoder.constraint(encoding, statement));
    if (statement < before.statements().size()) {
      if (relations.equals(
          inEachReading(rcc8Encoding -> before.encoder.constraint(rcc8Encoding, statement)))) {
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

  private void retie(TopologyNetworks before, int feature, NetworkRevision revision) {
    Optional<Places.Tie> old = before.places().tie(feature);
    Optional<Places.Tie> tie = places().tie(feature);
    if (old.isPresent()
        && tie.isPresent()
        && old.get().geometry() == tie.get().geometry()
        && before.relations(old.get()).equals(relations(tie.get()))) {
      constraints.put(constraints.of(old.get()), tie.get());
      return;
    }
    old.ifPresent(gone -> revision.remove(constraints.of(gone)));
    tie.ifPresent(
        made ->
            constraints.put(
                revision.add(made.geometry(), relations(made), feature, /* isFixed= */ true),
                made));
  }

  private List<Relation> relations(Places.Tie tie) {
    return inEachReading(encoding -> encoder.constraint(encoding, tie));
  }

  private List<Relation> inEachReading(Function<Rcc8Encoding, Relation> relation) {
    return encodings.stream().map(relation).toList();
  }

  private IntComparator order() {
    return (a, b) -> statements().compare(constraints.statement(a), constraints.statement(b));
  }

  private @Nullable AnchorSource source(NearMisses tolerated) {
    return hasGeometries(checked)
        ? (encoding, isDisputed) ->
            new GeometryAnchors(
                objects,
                encodings.get(encoding),
                tolerance(),
                tolerated.unless(s -> isDisputed.test(constraints.of(s))))
        : null;
  }

  private void noteClaims(IntStream some) {
    if (encodings.size() > 1) {
      some.filter(statement -> !encoder.isGivenBack(statement))
          .forEach(
              statement -> {
                withClaims.set(statements().subject(statement));
                withClaims.set(statements().object(statement));
              });
    }
  }

  /** Whether {@link #claimsOn} may give anything. */
  public boolean hasClaims(int place) {
    return withClaims.get(place);
  }

  /** The undisputed statements about a place that the networks do not give back. */
  public List<EncodedStatement> claimsOn(int place) {
    return statements()
        .on(place)
        .filter(statement -> !isDisputed(statement) && !encoder.isGivenBack(statement))
        .mapToObj(this::claim)
        .toList();
  }

  public EncodedStatement claim(int statement) {
    return encoder.claim(statement);
  }

  /** What a statement says. */
  public Relation relation(Rcc8Encoding encoding, int statement) {
    return encoder.relation(encoding, statement);
  }

  /** Whether statements overrule the shapes of any pair. */
  public boolean hasNearMisses() {
    return nearMisses.exist() || verdict.hasNearMisses();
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

  /** The tie of a link that is no statement, and that neither shapes nor a partition give. */
  public Places.Tie tie(Chain.Link link) {
    return constraints.tie(link.constraint());
  }

  /** Whether nothing is derived from the statement, for a reported conflict or a doubted link. */
  public boolean isDisputed(int statement) {
    return checked.failures().refuted().get(statement)
        || verdict.isDisputed(constraints.of(statement));
  }

  public List<Cycle> cycles() {
    return asCycles(verdict.conflicts());
  }

  public ConflictTextCache wordings() {
    return wordings;
  }

  /** See {@link DecidedNetworks#conflictsNotIn}. */
  public List<Cycle> cyclesNotIn(TopologyNetworks other) {
    return asCycles(verdict.conflictsNotIn(other.verdict));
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

  public DecidedNetworks verdict() {
    return verdict;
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
