package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.mereo.Mereo;
import dev.mereo.Options;
import dev.mereo.SpatialModel;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fixtures.RandomScene;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.NaiveClosure;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RepairTest extends Workspace {
  private static final int PLACES = 9;

  private static String many(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.formatted(i) + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> advice(Run run, String field) {
    JsonArray statements = new JsonArray();
    Run.elements(run.json(), field)
        .forEach(entry -> statements.add(entry.getAsJsonObject().get("statement")));
    JsonObject owner = new JsonObject();
    owner.add(field, statements);
    return Run.statements(owner, field);
  }

  @Test
  void oneBadStatementReadsAsOneProblem() {
    String data =
        ":Bavaria geo:sfDisjoint :Germany .\n"
            + many(1000, ":t%d geo:sfWithin :Bavaria, :Germany .");
    Run run = Run.mereo("check", turtle("a.ttl", data));
    assertThat(run.out().lines()).hasSizeLessThan(16);
    assertThat(run.out())
        .contains(
            "999 more conflicts with the same statement, which --all shows",
            "a.ttl:1  :Bavaria geo:sfDisjoint :Germany  (in 1,000 conflicts)")
        .contains("inconsistent: 1,000 conflicts, resolved by 1 removal;");
    assertThat(Run.mereo("check", "--all", turtle("a.ttl", data)).out())
        .contains("conflict 1000 of 1000");
    Run json = check(data);
    assertThat(advice(json, "repair")).containsExactly("Bavaria sfDisjoint Germany");
    assertThat(advice(json, "ranking")).hasSize(2001).startsWith("Bavaria sfDisjoint Germany");
    assertThat(check(data, "--no-repair").json().has("repair")).isFalse();
  }

  @Test
  void aConflictThatTheFirstHidesDecidesWhichStatementGoes() {
    Run run =
        check(
            ":a geo:sfWithin :z . :z geo:sfDisjoint :a . :a geo:sfWithin :m . :m geo:sfWithin :z .");
    assertThat(run.conflicts()).hasSize(1);
    assertThat(advice(run, "repair")).containsExactly("z sfDisjoint a");
  }

  /** Enough statements for the search to look near the conflicts first. */
  @Test
  void inLargeDataAHiddenConflictCountsHoweverFarItReaches() {
    String chain =
        ":a geo:sfWithin :m0 . :m9 geo:sfWithin :z ."
            + IntStream.range(0, 9)
                .mapToObj(i -> " :m%d geo:sfWithin :m%d .".formatted(i, i + 1))
                .collect(Collectors.joining());
    Run run =
        check(
            ":a geo:sfWithin :z . :z geo:sfDisjoint :a . "
                + chain
                + many(50_000, ":t%d geo:sfWithin :far ."));
    assertThat(advice(run, "repair")).containsExactly("z sfDisjoint a");
  }

  @Test
  void whatManyStatementsRestOnIsBlamedOnlyIfMostOfThemFail() {
    String box = ":land geo:asWKT 'POLYGON((0 0,9 0,9 9,0 9,0 0))'^^geo:wktLiteral .\n";
    String outside = ":o%1$d geo:sfWithin :land ; geo:asWKT 'POINT(2%1$d 1)'^^geo:wktLiteral .";
    String inside = ":i%1$d geo:sfWithin :land ; geo:asWKT 'POINT(1.%1$d 1)'^^geo:wktLiteral .";
    assertThat(advice(check(box + many(3, outside)), "repair"))
        .singleElement()
        .asString()
        .startsWith("land asWKT");
    assertThat(advice(check(box + many(8, outside) + many(20, inside)), "repair"))
        .hasSize(8)
        .allMatch(s -> s.endsWith("sfWithin land"));
    assertThat(
            advice(
                check(
                    ":in rdfs:subPropertyOf geo:sfContains ."
                        + many(8, ":a%1$d :in :b%1$d ; geo:rcc8ntpp :b%1$d .")),
                "repair"))
        .containsExactly("in subPropertyOf sfContains");
    assertThat(
            advice(
                check(
                    ":Canton a <urn:mereo:Partition> . :CH a :Canton ."
                        + many(8, ":c%d a :Canton ; geo:sfWithin :CH .")),
                "repair"))
        .containsExactly("CH type Canton");
  }

  @Test
  void withRulesTheAdviceIsAStatedTripleOrThereIsNone() {
    Path rule =
        file(
            "r.rifps",
            "Document(Prefix(e <http://example.org/>) Group(Forall ?a ?c (?a[<%s>->?c] :- ?c[e:capital->?a])))"
                .formatted(TopologicalProperty.SF_WITHIN.iri()));
    assertThat(advice(check(":c :capital :a ; geo:sfTouches :a .", "--rules=" + rule), "repair"))
        .containsExactly("c sfTouches a");
    Run run =
        check(
            ":a geo:sfWithin :c . :c :capital :a . :b geo:sfContains :a, :d, :e ; geo:sfTouches :c .",
            "--rules=" + rule);
    assertThat(run.json().has("repair")).isFalse();
    assertThat(run.warnings("no-repair")).singleElement().asString().contains("r.rifps:1");
  }

  @Test
  void aMappingThatMostlyFailsIsDoubted() {
    String data = many(12, ":a%1$d :in :b%1$d ; geo:rcc8ntpp :b%1$d .");
    assertThat(check(data, "--map=:in=sfContains").warnings("doubtful-mapping"))
        .singleElement()
        .asString()
        .startsWith("12 of the 12 statements with :in are in conflicts");
    assertThat(
            check(data + many(12, ":c%1$d :in :d%1$d ."), "--map=:in=sfContains")
                .warnings("doubtful-mapping"))
        .isEmpty();
  }

  @Test
  void longReportsAreCappedAndSayHowToSeeTheRest() {
    Path data =
        turtle(
            "a.ttl",
            many(
                30, ":a%1$d geo:sfTouches :a%1$d . :b%1$d geo:asWKT 'nonsense'^^geo:wktLiteral ."));
    Run run = Run.mereo("check", data);
    assertThat(run.out())
        .contains(
            "conflict 20 of 30", "10 more conflicts, which --all", "and 10 others, which --all")
        .doesNotContain("conflict 21");
    assertThat(run.err())
        .hasLineCount(11)
        .contains("20 more warnings of this sort; 'mereo check --all'");
    Run all = Run.mereo("check", "--all", data);
    assertThat(all.out()).contains("conflict 30 of 30").doesNotContain("--all");
    assertThat(all.err()).hasLineCount(30);
  }

  static IntStream seeds() {
    return new Random(3).ints(CaseCount.scaled("scenes", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRestIsConsistentAndNoRemovalIsToSpareInAnyOrder(int seed) {
    Random random = new Random(seed);
    List<String> stated = RandomScene.of(random, PLACES, false).statements(random);
    stated.addAll(RandomScene.of(random, PLACES, false).statements(random));

    List<String> removed = advice(check(RandomScene.asTurtle(stated)), "repair");

    assertThat(isConsistentWithout(stated, removed)).isTrue();
    for (String one : removed) {
      assertThat(isConsistentWithout(stated, removed.stream().filter(s -> !s.equals(one)).toList()))
          .isFalse();
    }
    Collections.shuffle(stated, random);
    assertThat(advice(check(RandomScene.asTurtle(stated)), "repair")).isEqualTo(removed);
  }

  private static boolean isConsistentWithout(List<String> stated, List<String> removed) {
    return new NaiveClosure(
            PLACES,
            RandomDataTest.constraints(stated.stream().filter(s -> !removed.contains(s)).toList()))
        .isConsistent();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withGeometriesLabelsAndPartitionsAFreshCheckConfirmsIt(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, true);
    List<String> stated = scene.statements(random);
    stated.addAll(RandomScene.of(random, PLACES, true).statements(random).subList(0, 4));
    String data =
        scene.turtle(BitSet.valueOf(new long[] {random.nextInt(1 << PLACES)}), stated, random)
            + ":Tile a <urn:mereo:Partition> . :p0 a :Tile . :p1 a :Tile . :p2 a :Tile . :x geo:sfWithin :y . :p3 owl:sameAs :p4 .";
    Model model = RDFParser.fromString(PREFIXES + data, Lang.TURTLE).toModel();
    Options options = Options.defaults().withTolerance(random.nextInt(2) * 0.3);
    SpatialModel places = Mereo.over(model, options);
    places
        .listStatements(
            null, model.createProperty(TopologicalProperty.SF_TOUCHES.iri()), (RDFNode) null)
        .forEach(
            one -> assertThat(places.getDerivation(one).hasNext()).isEqualTo(!model.contains(one)));

    List<Statement> removals = places.repair();

    assertThat(removals).allMatch(model::contains);
    assertThat(removals.isEmpty()).isEqualTo(places.check().isConsistent());
    assertThat(Mereo.over(model.remove(removals), options).check().conflicts()).as(data).isEmpty();
  }
}
