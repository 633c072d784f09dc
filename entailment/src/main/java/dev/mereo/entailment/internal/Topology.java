package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Progress;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.Atlas;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.schema.DataChange;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.reasoner.internal.AnchorSource;
import dev.mereo.reasoner.internal.Chain;
import dev.mereo.reasoner.internal.DecidedNetworks;
import dev.mereo.reasoner.internal.Encodings;
import dev.mereo.reasoner.internal.Network;
import dev.mereo.reasoner.internal.NotLocal;
import dev.mereo.reasoner.internal.Revision;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The screened data as decided networks, one for each reading. Their nodes are the terms, and their
 * {@link Constraints} the statements and ties. Data that is all regions needs only the first.
 */
public final class Topology {
  /**
   * A conflict among the constraints of one network.
   *
   * @param isKnot whether it needs a search, and its links are in no order
   */
  record Cycle(Reading reading, Chain chain, boolean isKnot) {}

  private static final System.Logger LOG = System.getLogger(Topology.class.getName());

  private final ScreenedData screen;
  private final Atlas atlas;
  private final Encoder encoder;
  private final List<Reading> readings;
  private final Constraints constraints;
  private final DecidedNetworks verdict;
  private final NearMisses nearMisses;

  /** At least the places with a statement that the networks do not give back. */
  private final BitSet withClaims = new BitSet();

  private final Wordings wordings;

  /** Decides the networks afresh. */
  Topology(ScreenedData screen) {
    Progress.stage("reasoning");
    this.screen = screen;
    atlas = new Atlas(corpus().terms(), screen.places());
    encoder = new Encoder(screen, atlas);
    readings = readings(screen);
    List<Places.Tie> ties = places().ties();
    constraints = new Constraints(statements().size(), ties);
    List<Network> networks =
        Cancellation.mapInParallel(readings, reading -> network(reading, ties));
    NearMisses tolerated = new NearMisses(statements(), screen.failures().tolerated());
    verdict =
        DecidedNetworks.of(
            new Encodings(networks, order(), source(tolerated), screen.partitions()));
    nearMisses = tolerated.unless(this::isDisputed);
    wordings = new Wordings();
    noteClaims(statements().all());
  }

  private Topology(Topology before, DataChange change, ScreenedData.Revised revised) {
    screen = revised.screen();
    atlas = new Atlas(corpus().terms(), screen.places());
    encoder = new Encoder(screen, atlas);
    readings = before.readings;
    constraints = new Constraints(before.constraints);
    Revision revision = before.verdict.revise(atlas.size());
    for (int statement : change.statements()) {
      if (statements().isRemoved(statement) && statement < before.statements().size()) {
        revision.remove(constraints.of(statement));
      }
    }
    revised.retested().forEach(statement -> restate(before, statement, revision));
    revised.scope().forEach(feature -> retie(before, feature, revision));
    revised.moved().forEach(revision::move);
    NearMisses tolerated = new NearMisses(statements(), screen.failures().tolerated());
    verdict = revision.finish(order(), source(tolerated), screen.partitions());
    nearMisses = tolerated.unless(this::isDisputed);
    wordings = change.renamesAll() ? new Wordings() : before.wordings.without(revised.scope());
    withClaims.or(before.withClaims);
    noteClaims(revised.retested().intStream());
  }

  /** Follows a change in the networks if it can, and otherwise decides them afresh. */
  Topology after(DataChange change, ScreenedData.Revised revised) {
    ScreenedData next = revised.screen();
    try {
      NotLocal.unless(
          readings.equals(readings(next)),
          "the first point or line has come, or the last has gone");
      NotLocal.unless(
          hasShapes(screen) == hasShapes(next), "the first shape has come, or the last has gone");
      return new Topology(this, change, revised);
    } catch (NotLocal e) {
      LOG.log(
          System.Logger.Level.DEBUG, "deciding the networks afresh, because {0}", e.getMessage());
      return new Topology(next);
    }
  }

  private static List<Reading> readings(ScreenedData screen) {
    return screen.places().kinds().allRegions()
        ? List.of(Reading.INTERIORS)
        : List.of(Reading.values());
  }

  private static boolean hasShapes(ScreenedData screen) {
    return screen.places().shapes().count() > 0;
  }

  private Network network(Reading reading, List<Places.Tie> ties) {
    Network.Builder builder = encoder.network(reading, statement -> false);
    ties.forEach(
        tie -> builder.addFixed(tie.geometry(), encoder.constraint(reading, tie), tie.feature()));
    return builder.build();
  }

  /** The undisputed statements in one reading, by their own numbers and without the ties. */
  Network network(Reading reading) {
    return encoder.network(reading, this::isDisputed).build();
  }

  private void restate(Topology before, int statement, Revision revision) {
    List<Relation> relations = inEachReading(reading -> encoder.constraint(reading, statement));
    if (statement < before.statements().size()) {
      if (relations.equals(
          inEachReading(reading -> before.encoder.constraint(reading, statement)))) {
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

  private void retie(Topology before, int feature, Revision revision) {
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
    return inEachReading(reading -> encoder.constraint(reading, tie));
  }

  private List<Relation> inEachReading(Function<Reading, Relation> relation) {
    return readings.stream().map(relation).toList();
  }

  private IntComparator order() {
    return (a, b) -> statements().compare(constraints.statement(a), constraints.statement(b));
  }

  private @Nullable AnchorSource source(NearMisses tolerated) {
    return hasShapes(screen)
        ? (encoding, isDisputed) ->
            new ShapeAnchors(
                atlas,
                readings.get(encoding),
                tolerance(),
                tolerated.unless(s -> isDisputed.test(constraints.of(s))))
        : null;
  }

  private void noteClaims(IntStream some) {
    if (readings.size() > 1) {
      some.filter(statement -> !encoder.isGivenBack(statement))
          .forEach(
              statement -> {
                withClaims.set(statements().subject(statement));
                withClaims.set(statements().object(statement));
              });
    }
  }

  /** Whether {@link #claimsOn} may give anything. */
  boolean hasClaims(int place) {
    return withClaims.get(place);
  }

  /** The undisputed statements about a place that the networks do not give back. */
  List<Claim> claimsOn(int place) {
    return statements()
        .on(place)
        .filter(statement -> !isDisputed(statement) && !encoder.isGivenBack(statement))
        .mapToObj(this::claim)
        .toList();
  }

  Claim claim(int statement) {
    return encoder.claim(statement);
  }

  /** What a statement says. */
  Relation relation(Reading reading, int statement) {
    return encoder.relation(reading, statement);
  }

  /** Whether statements overrule the shapes of any pair. */
  boolean hasNearMisses() {
    return nearMisses.exist() || verdict.hasNearMisses();
  }

  boolean isStatement(Chain.Link link) {
    return constraints.isStatement(link.constraint());
  }

  int statement(Chain.Link link) {
    return constraints.statement(link.constraint());
  }

  int constraintOf(int statement) {
    return constraints.of(statement);
  }

  Partition partition(Chain.Link link) {
    return ontology().partitions().get(link.partition());
  }

  /** The tie of a link that is no statement, and that neither shapes nor a partition give. */
  Places.Tie tie(Chain.Link link) {
    return constraints.tie(link.constraint());
  }

  /** Whether nothing is derived from the statement, for a reported conflict or a doubted link. */
  boolean isDisputed(int statement) {
    return screen.failures().refuted().get(statement)
        || verdict.isDisputed(constraints.of(statement));
  }

  List<Cycle> cycles() {
    return asCycles(verdict.conflicts());
  }

  Wordings wordings() {
    return wordings;
  }

  /** See {@link DecidedNetworks#conflictsNotIn}. */
  List<Cycle> cyclesNotIn(Topology other) {
    return asCycles(verdict.conflictsNotIn(other.verdict));
  }

  private List<Cycle> asCycles(List<DecidedNetworks.Conflict> conflicts) {
    return conflicts.stream()
        .map(c -> new Cycle(readings.get(c.encoding()), c.chain(), c.isKnot()))
        .toList();
  }

  Kind kind(int place) {
    return atlas.kind(place);
  }

  List<Reading> readings() {
    return readings;
  }

  DecidedNetworks verdict() {
    return verdict;
  }

  Atlas atlas() {
    return atlas;
  }

  NearMisses nearMisses() {
    return nearMisses;
  }

  double tolerance() {
    return data().how().tolerance();
  }

  DataVersion data() {
    return screen.data();
  }

  Corpus corpus() {
    return data().corpus();
  }

  Ontology ontology() {
    return data().ontology();
  }

  Statements statements() {
    return data().statements();
  }

  Places places() {
    return screen.places();
  }
}
