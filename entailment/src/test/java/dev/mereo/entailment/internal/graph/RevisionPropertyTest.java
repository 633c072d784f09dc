package dev.mereo.entailment.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.Entailment;
import dev.mereo.Examples;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.reasoning.CheckOutcome;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.server.RefusedUpdate;
import dev.mereo.entailment.internal.server.ServedDataset;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.system.Txn;
import org.junit.jupiter.api.Test;

/** After any series of inserts and deletes, answers and reports equal those of a fresh start. */
class RevisionPropertyTest {
  private static final int SCENES = 20 * Integer.getInteger("mereo.cases", 1);
  private static final int STEPS = 20;
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);

  private static Random random(int seed) {
    return new Random(new Random(seed).nextLong());
  }

  private static ReasonerSetup setup(double tolerance, boolean readsLatLong) {
    Set<ReasonerConfiguration.Idiom> idioms =
        ReasonerConfiguration.Idiom.of(true, false, readsLatLong);
    return new ReasonerSetup(
        new ReasonerConfiguration(
            List.of(), List.of(), idioms, tolerance, new GeometryLiteralCache()),
        Entailment.ALL,
        List.of(),
        false);
  }

  private static Graph copy(Graph graph) {
    Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
    copy.getPrefixMapping().setNsPrefixes(graph.getPrefixMapping());
    GraphUtil.addInto(copy, graph);
    return copy;
  }

  private static Snapshot fresh(Graph graph, ReasonerSetup setup) {
    return new SpatialReasoner(setup).bind(copy(graph)).snapshot();
  }

  private static Set<String> topology(Snapshot snapshot) {
    return SpatialTriples.PROPERTIES.keySet().stream()
        .flatMap(predicate -> snapshot.find(Node.ANY, predicate, Node.ANY).toList().stream())
        .map(Examples::name)
        .collect(Collectors.toSet());
  }

  /** All that a check tells, but for its order. */
  private static List<String> report(Reasoning reasoning) {
    return Stream.of(
            Stream.of(
                new CheckOutcome(reasoning).summary(),
                reasoning.dataSummary().mappings(),
                reasoning.dataSummary().partitions()),
            reasoning
                .conflicts()
                .map(
                    c ->
                        c.explanation()
                            + c.statements().stream().map(LocatedTriple::shortForm).toList()),
            reasoning.warnings().stream())
        .<Object>flatMap(Function.identity())
        .map(String::valueOf)
        .sorted()
        .toList();
  }

  @Test
  void aChangedGazetteerAnswersAsAFreshOne() {
    int revised =
        IntStream.range(FIRST_SEED, FIRST_SEED + SCENES)
            .map(seed -> follow(seed, new GazetteerScene(random(seed))))
            .sum();
    assertThat(revised).as("steps that were revisions").isGreaterThan(SCENES * STEPS * 9 / 10);
  }

  @Test
  void soDoMixedGeometriesAndRelations() {
    int revised =
        IntStream.range(FIRST_SEED, FIRST_SEED + SCENES)
            .map(seed -> follow(seed, new MixedScene(random(seed))))
            .sum();
    assertThat(revised).as("steps that were revisions").isGreaterThan(SCENES * STEPS * 3 / 4);
  }

  /** It gives the number of steps that took no full recomputation. */
  private static int follow(int seed, EditedScene scene) {
    ReasonerSetup setup = setup(List.of(0.0, 0.1, 0.1, 0.4).get(seed % 4), seed % 3 == 0);
    Graph data = GraphMemFactory.createDefaultGraphSameTerm();
    scene.fill(data);
    ReasonedGraph live = new SpatialReasoner(setup).bind(data);
    live.prepare();
    int revised = 0;
    for (int step = 0; step < STEPS; step++) {
      Set<Triple> before = data.find().toSet();
      scene.change(data);
      if (step == STEPS / 2 && !before.equals(data.find().toSet())) {
        data.getPrefixMapping().setNsPrefix("ex", "http://example.org/");
      }
      Snapshot now = live.snapshot();
      Snapshot expected = fresh(data, setup);
      revised +=
          now.reasoning().rereadPlaces().isPresent() || before.equals(data.find().toSet()) ? 1 : 0;
      String label =
          "seed %d, step %d: %s"
              .formatted(seed, step, data.find().mapWith(Examples::name).toList());
      assertThat(report(now.reasoning()))
          .as(label)
          .containsExactlyElementsOf(report(expected.reasoning()));
      if (step % 4 == 3) {
        assertThat(topology(now)).as(label).hasSameElementsAs(topology(expected));
        assertThat(answers(now.reasoning(), data))
            .as(label)
            .isEqualTo(answers(expected.reasoning(), data));
      }
    }
    return revised;
  }

  /** What is said of the two ends of each of a few triples, and by how many statements. */
  private static List<String> answers(Reasoning reasoning, Graph data) {
    return data.stream()
        .limit(12)
        .flatMap(triple -> reasoning.relate(triple.getSubject(), triple.getObject()).stream())
        .map(answer -> answer.summary() + answer.holds() + answer.disputed().size())
        .toList();
  }

  @Test
  void anEditRereadsNoLabelPointsOrRoadsBeyondItsOwnPlaces() {
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      turtle.append(
          (":c%1$d geo:asWKT 'POINT(%1$d 0)'^^geo:wktLiteral ; geo:sfTouches :c%2$d . "
                  + ":road%1$d geo:sfCrosses :c%1$d , :c%2$d . ")
              .formatted(i, i + 1));
    }
    Graph data = Examples.model(turtle.toString()).getGraph();
    ReasonedGraph live = new SpatialReasoner(setup(0, false)).bind(data);
    live.prepare();
    data.add(Examples.statement(":town geo:sfWithin :c7").asTriple());
    data.add(Examples.statement(":town owl:deprecated true").asTriple());
    assertThat(live.reasoning().rereadPlaces().orElseThrow().size()).isLessThan(4);
  }

  @Test
  void aChangeToTheListOfADeclaredSetChangesItsMeaning() {
    Graph data =
        Examples.model(
                ":p <urn:mereo:oneOf> :list . :list rdf:first geo:rcc8ec ; rdf:rest rdf:nil . :a :p :b .")
            .getGraph();
    ReasonerSetup setup = setup(0, false);
    ReasonedGraph live = new SpatialReasoner(setup).bind(data);
    live.prepare();
    data.delete(Examples.statement(":list rdf:first geo:rcc8ec").asTriple());
    data.add(Examples.statement(":list rdf:first geo:rcc8po").asTriple());
    assertThat(topology(live.snapshot()))
        .contains("a rcc8po b")
        .isEqualTo(topology(fresh(data, setup)));
  }

  @Test
  void replacedGeometriesAreLetGoOf() {
    Graph data = Examples.model(":a geo:sfWithin :b .").getGraph();
    ReasonedGraph live = new SpatialReasoner(setup(0, false)).bind(data);
    live.prepare();
    int freshStarts = 0;
    for (int edit = 0; edit < 20; edit++) {
      Triple located =
          Examples.statement(
                  ":a geo:asWKT 'POINT(%d 0%s)'^^geo:wktLiteral"
                      .formatted(edit, " ".repeat(50_000)))
              .asTriple();
      data.remove(located.getSubject(), located.getPredicate(), Node.ANY);
      data.add(located);
      freshStarts += live.reasoning().rereadPlaces().isEmpty() ? 1 : 0;
    }
    assertThat(freshStarts).isBetween(1, 4);
  }

  @Test
  void aGuardRefusesJustWhatMakesCleanDataInconsistent() {
    for (int seed = 0; seed < SCENES / 2; seed++) {
      EditedScene scene =
          seed % 2 == 0 ? new MixedScene(random(seed)) : new GazetteerScene(random(seed));
      ReasonerSetup setup = setup(0, false);
      ServedDataset served = new ServedDataset(DatasetGraphFactory.createTxnMem(), setup, true);
      Graph accepted = GraphMemFactory.createDefaultGraphSameTerm();
      for (int step = 0; step < 2 * STEPS; step++) {
        Graph wanted = copy(accepted);
        scene.change(wanted);
        Graph before = accepted;
        if (fresh(wanted, setup).reasoning().isConsistent()) {
          write(served, before, wanted);
          accepted = wanted;
        } else {
          assertThatThrownBy(() -> write(served, before, wanted)).isInstanceOf(RefusedUpdate.class);
        }
      }
      assertThat(served.getDefaultGraph().find().toSet()).isEqualTo(accepted.find().toSet());
      assertThat(topology(served.reasoned().getDefaultGraph().snapshot()))
          .isEqualTo(topology(fresh(accepted, setup)));
      served.close();
    }
  }

  /** No new containment that is in a conflict gets past, and every refusal names a real one. */
  @Test
  void aGuardOnDirtyDataRefusesTheConflictsOfNewStatements() {
    int refusals = 0;
    for (int seed = 0; seed < SCENES / 2; seed++) {
      EditedScene scene = new GazetteerScene(random(seed));
      ReasonerSetup setup = setup(0.1, false);
      Graph accepted = GraphMemFactory.createDefaultGraphSameTerm();
      scene.fill(accepted);
      ServedDataset served = new ServedDataset(DatasetGraphFactory.createTxnMem(), setup, true);
      GraphUtil.addInto(served.getWrapped().getDefaultGraph(), accepted);
      for (int step = 0; step < STEPS; step++) {
        Graph wanted = copy(accepted);
        scene.change(wanted);
        Graph before = accepted;
        List<ExplainedConflict> conflicts = fresh(wanted, setup).reasoning().conflicts().toList();
        try {
          write(served, before, wanted);
          accepted = wanted;
          assertThat(conflicts.stream().flatMap(conflict -> conflict.triples().stream()))
              .filteredOn(triple -> triple.getPredicate().getURI().endsWith("#parentFeature"))
              .as("seed %d, step %d", seed, step)
              .allMatch(before::contains);
        } catch (RefusedUpdate refusal) {
          refusals++;
          assertThat(refusal.conflicts().stream().map(ExplainedConflict::triples).toList())
              .as("seed %d, step %d", seed, step)
              .allMatch(
                  triples ->
                      conflicts.stream()
                          .anyMatch(c -> !Collections.disjoint(c.triples(), triples)));
        }
      }
      served.close();
    }
    assertThat(refusals).isGreaterThan(SCENES / 2);
  }

  private static void write(ServedDataset served, Graph before, Graph wanted) {
    Txn.executeWrite(
        served,
        () -> {
          before.find().filterDrop(wanted::contains).forEach(served.getDefaultGraph()::delete);
          wanted.find().filterDrop(before::contains).forEach(served.getDefaultGraph()::add);
        });
  }
}
