package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fixtures.RandomScene;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveClosure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.util.IsoMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReduceTest extends Workspace {
  private static final int PLACES = 9;
  private static final String CHAIN = ":a geo:sfWithin :b . :b geo:sfWithin :c . ";

  private Run reduce(String triples, String... options) {
    List<Object> args =
        new ArrayList<>(List.of("reduce", "--format=ntriples", turtle("data.ttl", triples)));
    args.addAll(List.of(options));
    return Run.mereo(args.toArray());
  }

  @Test
  void whatOthersEntailGoesWhereverItIsRepeated() {
    Run run =
        reduce(
            CHAIN
                + ":c geo:sfContains :a . :a geo:sfIntersects :b . :c geo:sfContains :a . :c geo:rcc8dc :d . :d geo:ehDisjoint :a .");
    assertThat(run.triples()).containsExactly("a sfWithin b", "b sfWithin c", "c rcc8dc d");
    assertThat(run.err()).isEqualTo("dropped 3 of 6 statements\n");
  }

  @Test
  void everyOtherTripleStaysInItsGraph() {
    String others =
        ":a rdfs:label 'A\\n\"'@en ; :area 1.50 ; :mayor [ :knows _:x ] . << :a :p :b >> :by _:x . :g { :b :q ( 1 2 ) } ";
    Path out = folder.resolve("out.trig");
    assertThat(
            Run.mereo(
                    "reduce",
                    turtle("a.trig", CHAIN + others + ":h { :a geo:sfWithin :c }"),
                    "-o",
                    out)
                .status())
        .isZero();
    assertThat(
            IsoMatcher.isomorphic(
                RDFDataMgr.loadDatasetGraph(out.toString()),
                RDFParser.fromString(PREFIXES + CHAIN + others, Lang.TRIG).toDatasetGraph()))
        .isTrue();
  }

  @Test
  void blankNodesOfDifferentFilesStayApart() {
    Run run =
        Run.mereo(
            "reduce",
            turtle("a.ttl", "_:x geo:sfWithin :a ."),
            turtle("b.ttl", "_:x geo:sfDisjoint :a ."));
    assertThat(Run.mereo("check", file("c.ttl", run.out())).out())
        .isEqualTo("consistent: 2 statements about 3 places\n");
  }

  @ParameterizedTest
  @CsvSource({
    "':p rdfs:subPropertyOf geo:sfWithin . :a :p :c .', 0",
    "':a <http://www.geonames.org/ontology#parentCountry> :c .', 0",
    "':a <https://schema.org/containedInPlace> :c .', 1",
    "':p owl:inverseOf geo:sfWithin . :c :p :a .', 1",
    "':a :mapped :c . :mapped rdfs:range :Land .', 0",
    "':a :mapped :c . :mapped rdfs:subPropertyOf :near .', 0",
    "':a geo:sfWithin :c . geo:sfWithin rdfs:range :Land .', 1",
    "':a :mapped :c .', 1"
  })
  void aPredicateThatSaysMoreThanItsTopologyStays(String more, int dropped) {
    assertThat(reduce(CHAIN + more, "--map=:mapped=sfWithin").err()).contains("dropped " + dropped);
  }

  @Test
  void neitherConflictsNorGeometriesNorPartitionsEntailAnything() {
    assertThat(reduce(CHAIN + ":a geo:sfWithin :c ; geo:sfDisjoint :b .").err())
        .contains("[incomplete]", "dropped 0");
    assertThat(
            reduce(":a geo:asWKT 'POINT(1 1)' ; geo:sfDisjoint :b . :b geo:asWKT 'POINT(2 2)' .")
                .err())
        .contains("dropped 0");
    assertThat(
            reduce(":a a :T ; geo:sfIntersects :b ; geo:sfTouches :b . :b a :T .", "--partition=:T")
                .triples())
        .contains("a sfTouches b")
        .doesNotContain("a sfIntersects b");
  }

  @Test
  void aStatementStaysIfItAloneMakesPlacesOfTwoNames() {
    assertThat(reduce(":a owl:sameAs :b ; geo:sfEquals :b . :x geo:sfWithin :y .").triples())
        .hasSize(3);
    assertThat(reduce(":a a :T ; owl:sameAs :b ; geo:sfEquals :b .", "--partition=:T").triples())
        .hasSize(3);
    assertThat(reduce(":a owl:sameAs :b ; geo:sfEquals :b ; geo:sfWithin :c .").triples())
        .containsExactly("a sameAs b", "a sfWithin c");
  }

  @Test
  void whatWouldGoWrongIsRefused() {
    assertThat(reduce(CHAIN, "--rules=a.rifps").err()).contains("takes no --rules");
    Path data = turtle("a.ttl", CHAIN);
    assertThat(Run.mereo("reduce", data, "-o", data).err()).contains("it is also an input");
    assertThat(Run.mereo("reduce", data, "-o", folder.resolve("b.rdf")).err())
        .contains("Turtle or N-Triples");
  }

  static IntStream seeds() {
    return new Random(4).ints(CaseCount.scaled("scenes", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void forRegionsTheClosureStaysAndNothingMoreCanGo(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, false);
    List<String> stated = scene.statements(random);
    stated.addAll(scene.statements(random));

    List<String> kept = reduce(RandomScene.asTurtle(stated)).triples().stream().distinct().toList();

    assertThat(stated).containsAll(kept).allMatch(one -> entails(kept, one));
    assertThat(kept)
        .noneMatch(one -> entails(kept.stream().filter(s -> !s.equals(one)).toList(), one));
  }

  private static boolean entails(List<String> statements, String statement) {
    Constraint goal = RandomDataTest.constraints(List.of(statement)).get(0);
    return new NaiveClosure(PLACES, RandomDataTest.constraints(statements))
        .relation(goal.from(), goal.to())
        .implies(goal.relation());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withGeometriesLinesAndLiesTheAnswersStay(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, true);
    List<String> stated = scene.statements(random);
    stated.addAll(scene.statements(random));
    stated.addAll(
        RandomScene.of(random, PLACES, true).statements(random).subList(0, random.nextInt(3)));
    String data =
        scene.turtle(
            BitSet.valueOf(new long[] {random.nextInt(1 << PLACES) & random.nextInt(1 << PLACES)}),
            stated,
            random);

    String reduced = reduce(data).out();

    assertThat(infer(reduced, "--relations=all").out())
        .as(data)
        .isEqualTo(infer(data, "--relations=all").out());
  }
}
