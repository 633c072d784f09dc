package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Mereo;
import dev.mereo.Options;
import dev.mereo.SpatialModel;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fixtures.RandomScene;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveClosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** The commands on random scenes with some geometries withheld. */
class RandomSceneTest extends Workspace {
  private static final int PLACES = 9;

  /** More, for a long hunt: -Dscenes=20000. */
  static IntStream seeds() {
    return new Random(1).ints(CaseCount.scaled("scenes", 50));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void forRegionsAnswersEqualTheNaiveClosureOfStatementsAndGeometries(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, false);
    BitSet drawn = BitSet.valueOf(new long[] {random.nextInt(1 << PLACES)});
    List<String> stated = scene.statements(random);
    for (int lies = random.nextInt(3); lies > 0; lies--) {
      stated.add(
          "p%d %s p%d"
              .formatted(
                  random.nextInt(PLACES),
                  RandomScene.pick(scene.truths(0, random.nextInt(PLACES)), random),
                  random.nextInt(PLACES)));
    }
    String data = scene.turtle(drawn, stated, random);

    Run check = check(data, "--tolerance=0");
    Set<String> rest = new HashSet<>(stated);
    for (List<String> conflict : check.conflicts()) {
      List<String> claims = conflict.stream().filter(stated::contains).toList();
      BitSet geometries = drawnIn(conflict);
      assertThat(closure(scene, geometries, claims).isConsistent()).isFalse();
      claims.forEach(
          one ->
              assertThat(
                      closure(
                              scene,
                              geometries,
                              claims.stream().filter(s -> !s.equals(one)).toList())
                          .isConsistent())
                  .isTrue());
      claims.forEach(rest::remove);
    }
    NaiveClosure oracle = closure(scene, drawn, rest);
    Set<String> expected = RandomDataTest.triples(oracle, stated);
    assertThat(check.status()).isEqualTo(closure(scene, drawn, stated).isConsistent() ? 0 : 1);
    assertThat(infer(data, "--tolerance=0", "--relations=all").triples())
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(infer(data, "--tolerance=0", "--relations=sfWithin").triples())
        .hasSameElementsAs(only(expected, ".* sfWithin .*"));

    Run pair = relate(":p0", ":p1", data, "--tolerance=0");
    List<String> because = pair.because();
    assertThat(
            closure(scene, drawnIn(because), because.stream().filter(stated::contains).toList())
                .relation(0, 1))
        .isSameAs(oracle.relation(0, 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withPointsAndLinesNothingFalseIsInferredAndNoTruthsConflict(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, true);
    BitSet drawn =
        BitSet.valueOf(new long[] {random.nextInt(1 << PLACES) & random.nextInt(1 << PLACES)});
    List<String> stated = scene.statements(random);
    String data = scene.turtle(drawn, stated, random);

    Run check = check(data, "--tolerance=0");
    List<String> inferred = infer(data, "--relations=all").triples();

    assertThat(check.explanations()).as(data).isEmpty();
    assertThat(inferred).as(data).containsAll(only(stated, "(\\w+) \\w+ (?!\\1$).*"));
    assertThat(inferred.stream().filter(triple -> !scene.isTrue(triple))).as(data).isEmpty();
    // A point that contains a withheld one may be a label, and then it does not stand for its
    // place.
    if (!check.warnings("label-point").isEmpty()) {
      drawn.clear();
    }
    drawn.stream()
        .forEach(
            a ->
                drawn.stream()
                    .filter(b -> a != b)
                    .forEach(
                        b ->
                            assertThat(only(inferred, "p" + a + " \\w+ p" + b))
                                .as(data)
                                .hasSameSizeAs(scene.truths(a, b))));
    String some =
        RandomScene.pick(
            Arrays.stream(TopologicalProperty.values())
                .map(TopologicalProperty::localName)
                .toList(),
            random);
    assertThat(infer(data, "--relations", some).triples())
        .as(data)
        .isEqualTo(only(inferred, ".* " + some + " .*"));
    assertThat(
            relate(":p0", ":p1", data).names("holds").stream()
                .map(name -> "p0 " + name + " p1")
                .toList())
        .as(data)
        .isEqualTo(only(inferred, "p0 \\w+ p1"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void dirtyScenesGiveTheSameReportInAnyOrder(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, true);
    List<String> stated = scene.statements(random);
    stated.addAll(RandomScene.of(random, PLACES, true).statements(random).subList(0, 3));
    List<String> lines =
        new ArrayList<>(
            scene
                .turtle(BitSet.valueOf(new long[] {random.nextInt(1 << PLACES)}), stated, random)
                .lines()
                .toList());
    Supplier<String> everything =
        () -> {
          Collections.shuffle(lines, random);
          String data = String.join("\n", lines);
          List<Run> runs =
              List.of(
                  check(data, "--tolerance=40%"),
                  infer(data, "--tolerance=40%"),
                  relate(":p0", ":p1", data, "--tolerance=40%"));
          assertThat(runs).as(data).allMatch(run -> run.status() < 2);
          return runs.stream()
              .map(Run::out)
              .collect(Collectors.joining())
              .replaceAll("\"line\": \\d+|ttl:\\d+", "");
        };

    assertThat(everything.get()).isEqualTo(everything.get());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inADirtyGazetteerContainmentsEqualTheNaiveClosureOfWhatIsInNoConflict(int seed) {
    DirtyGazetteer gazetteer = new DirtyGazetteer(new Random(seed));
    String data = gazetteer.turtle();
    Set<String> rest = new HashSet<>(gazetteer.statements());
    check(data).conflicts().forEach(conflict -> conflict.forEach(rest::remove));
    NaiveClosure oracle = gazetteer.closure(rest);
    Set<String> expected = new HashSet<>(only(gazetteer.statements(), ".* sfWithin .*"));
    for (int part = 0; part < gazetteer.size(); part++) {
      for (int whole = 0; whole < gazetteer.size(); whole++) {
        if (part != whole
            && oracle.relation(part, whole).implies(TopologicalProperty.SF_WITHIN.relation())) {
          expected.add("p%d sfWithin p%d".formatted(part, whole));
        }
      }
    }

    List<String> all = infer(data, "--relations=all").triples();

    assertThat(oracle.isConsistent()).as(data).isTrue();
    assertThat(only(all, "p\\d+ sfWithin p\\d+"))
        .as(data)
        .containsExactlyInAnyOrderElementsOf(expected);
    for (String some : List.of("sfWithin", "sfContains", "sfTouches,ehInside")) {
      assertThat(infer(data, "--relations", some).triples())
          .as(data)
          .isEqualTo(only(all, ".* (" + some.replace(',', '|') + ") .*"));
    }
  }

  static IntStream fewerSeeds() {
    return seeds().limit(CaseCount.scaled("scenes", 25));
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void queriesGiveWhatInferGivesAndNothingFalse(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, random.nextBoolean());
    String data =
        scene.turtle(
            BitSet.valueOf(new long[] {random.nextInt(1 << PLACES)}),
            scene.statements(random),
            random);

    List<String> rows =
        only(query("SELECT * { ?s ?p ?o }", data).rows(), "[pg]\\d (sf|eh|rcc8)\\w+ [pg]\\d");

    assertThat(rows.stream().filter(triple -> !scene.isTrue(triple))).as(data).isEmpty();
    assertThat(only(rows, "(p\\d) \\w+ (?!\\1)p\\d"))
        .as(data)
        .containsExactlyInAnyOrderElementsOf(infer(data, "--relations=all").triples());
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void inDirtyScenesEveryBindingPatternAgrees(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, random.nextBoolean());
    List<String> stated = scene.statements(random);
    stated.addAll(RandomScene.of(random, PLACES, false).statements(random).subList(0, 3));
    String data =
        scene.turtle(BitSet.valueOf(new long[] {random.nextInt(1 << PLACES)}), stated, random);
    Model model = RDFParser.fromString(PREFIXES + data, Lang.TURTLE).toModel();
    SpatialModel places =
        Mereo.over(model, Options.defaults().withTolerance(random.nextInt(2) * 0.6));
    List<Resource> nodes = model.listSubjects().toList();

    for (TopologicalProperty topological : TopologicalProperty.values()) {
      Property property = model.createProperty(topological.iri());
      List<Statement> all = places.listStatements(null, property, (RDFNode) null).toList();
      List<Statement> byObject = new ArrayList<>();
      List<Statement> asked = new ArrayList<>();
      for (Resource object : nodes) {
        byObject.addAll(places.listStatements(null, property, object).toList());
        nodes.stream()
            .map(s -> model.createStatement(s, property, object))
            .filter(places::contains)
            .forEach(asked::add);
      }
      assertThat(all).as(data).containsExactlyInAnyOrderElementsOf(asked);
      assertThat(byObject).as(data).containsExactlyInAnyOrderElementsOf(asked);
      assertThat(all).containsAll(model.listStatements(null, property, (RDFNode) null).toList());
      all.stream()
          .limit(10)
          .forEach(
              one ->
                  assertThat(places.getDerivation(one).hasNext()).isEqualTo(!model.contains(one)));
    }
  }

  private static List<String> only(Collection<String> triples, String regex) {
    return triples.stream().filter(triple -> triple.matches(regex)).toList();
  }

  private static BitSet drawnIn(List<String> statements) {
    BitSet drawn = new BitSet();
    only(statements, "g\\d+ asWKT .*")
        .forEach(statement -> drawn.set(RandomScene.number(statement.split(" ")[0])));
    return drawn;
  }

  private static NaiveClosure closure(
      RandomScene scene, BitSet drawn, Collection<String> statements) {
    List<Constraint> constraints = new ArrayList<>(RandomDataTest.constraints(statements));
    drawn.stream()
        .forEach(
            a ->
                drawn.stream()
                    .forEach(
                        b -> constraints.add(new Constraint(a, Relation.of(scene.base(a, b)), b))));
    return new NaiveClosure(PLACES, constraints);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void geometriesAreOverriddenOnlyWhereTheyNearlyFit(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, false);
    List<String> stated =
        IntStream.range(0, 3 * PLACES)
            .mapToObj(
                i -> "p%d sfWithin p%d".formatted(random.nextInt(PLACES), random.nextInt(PLACES)))
            .toList();
    BitSet all = BitSet.valueOf(new long[] {(1 << PLACES) - 1});

    List<String> inferred =
        infer(scene.turtle(all, stated, random), "--tolerance=40%", "--relations=sfWithin")
            .triples();

    assertThat(inferred).isNotEmpty();
    for (String triple : inferred.stream().filter(t -> !stated.contains(t)).toList()) {
      String[] parts = triple.split(" ");
      Geometry part = scene.geometries().get(RandomScene.number(parts[0]));
      Geometry whole = scene.geometries().get(RandomScene.number(parts[2]));
      boolean isStatedPair = stated.contains(parts[2] + " sfWithin " + parts[0]);
      assertThat(isStatedPair || part.difference(whole).getArea() < 0.4 * part.getArea())
          .as(triple)
          .isTrue();
    }
  }
}
