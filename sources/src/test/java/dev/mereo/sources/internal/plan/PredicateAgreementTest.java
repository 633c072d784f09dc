package dev.mereo.sources.internal.plan;

import static dev.mereo.sources.internal.plan.RandomAxioms.EX;
import static dev.mereo.sources.internal.plan.RandomAxioms.GEO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Entailment;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.entailment.internal.idioms.TripleLookup;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.rif.internal.Atom;
import dev.mereo.rif.internal.HornRule;
import dev.mereo.sources.GraphSource;
import dev.mereo.sources.internal.MatchCollector;
import dev.mereo.sources.internal.TripleSelection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;

/** Rules, the guard and sources give each predicate the meaning that a reading of all data does. */
class PredicateAgreementTest {
  private static final int SCENES = 150 * Integer.getInteger("mereo.cases", 1);

  /** A source that tells of no predicate unless it is asked, but for a misspelt one. */
  private static final class UnlistedSource extends GraphSource {
    UnlistedSource(Graph graph) {
      super("unlisted", graph);
      getPrefixMapping().setNsPrefixes(graph.getPrefixMapping());
    }

    @Override
    public Set<Node> evidentPredicates() {
      return Set.of(RandomAxioms.MISSPELT);
    }

    @Override
    protected void fetch(TripleSelection selection, MatchCollector matches) {
      selection.in(graph).forEach(matches::offer);
    }
  }

  private static void forEachScene(int count, Consumer<RandomAxioms> check) {
    IntStream.range(0, count)
        .forEach(seed -> check.accept(new RandomAxioms(new Random(new Random(seed).nextLong()))));
  }

  private static ReasonerSetup setup(RandomAxioms scene) {
    return new ReasonerSetup(scene.configuration(), Entailment.ALL, List.of(), false);
  }

  private static Triple use(RandomAxioms scene, Node predicate) {
    int index = scene.used().indexOf(predicate);
    return Triple.create(
        NodeFactory.createURI(EX + "s" + index),
        predicate,
        NodeFactory.createURI(EX + "o" + index));
  }

  private static Graph data(RandomAxioms scene) {
    Graph data = scene.places();
    scene.used().forEach(predicate -> data.add(use(scene, predicate)));
    return data;
  }

  private static DataVersion readAll(RandomAxioms scene) {
    return DataVersion.read(TripleFeed.of("data", data(scene)), scene.configuration());
  }

  private static List<Node> usedWhere(RandomAxioms scene, DataVersion all, IntPredicate test) {
    return scene.used().stream().filter(p -> test.test(all.graph().terms().find(p))).toList();
  }

  /** What is concluded of the two ends of each predicate. */
  private static List<String> conclusions(RandomAxioms scene, Reasoning reasoning) {
    return scene.used().stream()
        .map(predicate -> use(scene, predicate))
        .map(
            use ->
                use
                    + " "
                    + reasoning
                        .relate(use.getSubject(), use.getObject())
                        .map(answer -> answer.summary() + answer.holds()))
        .toList();
  }

  private static List<String> conclusions(RandomAxioms scene, TripleFeed feed) {
    return conclusions(scene, Reasoning.of(feed, scene.configuration()));
  }

  @Test
  void theScenesGiveMeaningToSomePlainPredicatesAndNotToOthers() {
    int[] topological = {0};
    Node plain = NodeFactory.createURI(EX + "p0");
    forEachScene(
        100,
        scene ->
            topological[0] +=
                readAll(scene).ontology().vocabulary().constraints(plain).isEmpty() ? 0 : 1);
    assertThat(topological[0]).isBetween(25, 75);
  }

  @Test
  void aGraphIsAskedAboutOnePredicateAtATime() {
    forEachScene(
        SCENES,
        scene -> {
          DataVersion all = readAll(scene);
          ReasonerSetup setup = setup(scene);
          Graph data = data(scene);
          PredicateSemantics semantics =
              new PredicateSemantics(
                  TripleLookup.in(data),
                  setup.schemaOf(setup.withAxioms(data)),
                  scene.configuration());
          assertThat(scene.used().stream().filter(semantics::isTopological).toList())
              .as("%s", scene)
              .isEqualTo(usedWhere(scene, all, all.ontology().vocabulary()::isTopological));
        });
  }

  @Test
  void sourcesFindEachPredicateWithItsSenses() {
    forEachScene(
        SCENES,
        scene -> {
          DataVersion all = readAll(scene);
          FetchCache fetched =
              new FetchCache(List.of(new UnlistedSource(data(scene))), Graph.emptyGraph);
          SpatialPredicates spatialPredicates =
              new SpatialPredicates(new PatternFetcher(fetched, setup(scene), false));
          for (Node predicate : scene.used()) {
            Set<PropertyConstraint> constraints =
                spatialPredicates.edges().stream()
                    .filter(edge -> edge.isOutgoing() && edge.predicate().equals(predicate))
                    .flatMap(edge -> edge.constraints().stream())
                    .collect(Collectors.toSet());
            assertThat(constraints)
                .as("%s in %s", predicate, scene)
                .isEqualTo(Set.copyOf(all.ontology().vocabulary().constraints(predicate)));
          }
          assertThat(spatialPredicates.links())
              .as("%s", scene)
              .hasSameElementsAs(
                  usedWhere(scene, all, all.ontology().geometries().links()::contains));
          assertThat(spatialPredicates.serialisations())
              .as("%s", scene)
              .hasSameElementsAs(
                  usedWhere(scene, all, all.ontology().geometries().serialisations()::contains));
        });
  }

  @Test
  void whatIsFetchedGivesTheConclusionsOfAllTheData() {
    forEachScene(
        SCENES / 2,
        scene -> {
          Graph data = data(scene);
          FederatedFetcher fetcher =
              new FederatedFetcher(
                  List.of(new UnlistedSource(data)), Graph.emptyGraph, setup(scene), false);
          fetcher.forAllPlaces(false);
          assertThat(conclusions(scene, fetcher.feed()))
              .as("%s", scene)
              .isEqualTo(conclusions(scene, TripleFeed.of("data", data)));
        });
  }

  /** The rule needs topology, which is so worked out before its conclusion is there. */
  @Test
  void aTripleThatARuleDerivesCountsAsAStatedOne() {
    Atom condition =
        new Atom.Frame(
            NodeFactory.createURI(EX + "o0a"),
            NodeFactory.createURI(GEO + "sfDisjoint"),
            NodeFactory.createURI(EX + "s0"));
    forEachScene(
        SCENES,
        scene -> {
          Triple derived = use(scene, scene.used().get(1));
          Atom head =
              new Atom.Frame(derived.getSubject(), derived.getPredicate(), derived.getObject());
          ReasonerSetup setup =
              setup(scene)
                  .with(
                      List.of(
                          new HornRule(
                              Optional.empty(), "rule", 1, 1, List.of(head), List.of(condition))));
          Graph data = scene.places();
          Reasoning byRule = new SpatialReasoner(setup).bind(data).reasoning();
          List<String> found = conclusions(scene, byRule);
          data.add(derived);
          assertThat(found)
              .as("%s", scene)
              .isEqualTo(conclusions(scene, TripleFeed.of("data", data)));
        });
  }
}
