package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fixtures.RandomScene;
import dev.mereo.fuzzer.CaseCount;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygonal;

class PartitionTest extends Workspace {
  private static final String CANTONS = ":BE a :Canton . :SO a :Canton . ";
  private static final int PLACES = 9;

  private static String box(String place, double west, double east) {
    return "%1$s geo:asWKT 'POLYGON((%2$s 0,%3$s 0,%3$s 1,%2$s 1,%2$s 0))'^^geo:wktLiteral . "
        .formatted(place, west, east);
  }

  @Test
  void aPlaceInTwoMembersIsAConflict() {
    String data = CANTONS + ":Biel geo:sfWithin :BE, :SO .";
    assertThat(check(data).status()).isZero();
    Run run = check(data, "--partition=:Canton");
    assertThat(run.conflicts().get(0))
        .containsExactlyInAnyOrder(
            "Biel sfWithin BE", "Biel sfWithin SO", "BE type Canton", "SO type Canton");
    assertThat(run.explanations().get(0))
        .endsWith("But both are of class Canton, whose members share no interior.");
    assertThat(run.out()).containsPattern("\"partitions\": \\[\\s*\"http://example.org/Canton\"");
  }

  @Test
  void theDataMayDeclareItAndRdfsMayGiveItsMembers() {
    Run run =
        check(
            ":Canton a <urn:mereo:Partition> . :Half rdfs:subClassOf :Canton . :BS a :Half . :canton rdfs:range :Canton . :x :canton :BL . :BS geo:sfOverlaps :BL .");
    assertThat(run.conflicts().get(0))
        .containsExactlyInAnyOrder(
            "BS sfOverlaps BL",
            "BS type Half",
            "Half subClassOf Canton",
            "x canton BL",
            "canton range Canton",
            "Canton type urn:mereo:Partition");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":Kanton owl:equivalentClass :Canton . :JU a :Kanton .",
        ":Canton owl:equivalentClass :Kanton . :JU a :Kanton .",
        ":JU <http://www.geonames.org/ontology#featureCode> :Canton .",
        ":JU a :Canton ; geo:hasGeometry [ a :Canton ] ."
      })
  void thereAreOtherWaysToBeOneMember(String member) {
    assertThat(
            check(CANTONS + member + ":Moutier geo:sfWithin :BE, :JU .", "--partition=:Canton")
                .conflicts())
        .singleElement()
        .satisfies(conflict -> assertThat(conflict).contains("Moutier sfWithin JU"));
  }

  @Test
  void itFeedsInferenceAndQueries() {
    String data =
        CANTONS + ":Thun geo:rcc8ntpp :BE . :Olten geo:sfWithin :SO . :BE geo:sfIntersects :SO .";
    Run run = relate(":Thun", ":Olten", data, "--partition=:Canton");
    assertThat(run.names("rcc8")).containsExactly("dc");
    assertThat(Run.field(run.json(), "explanation"))
        .isEqualTo(
            "Thun is strictly inside BE, which shares no interior with SO (both are of class Canton), which contains Olten, so Thun is disjoint from Olten.");
    assertThat(infer(data, "--partition=:Canton").triples()).contains("BE sfTouches SO");
    assertThat(
            query("SELECT ?x { :Thun geo:sfDisjoint ?x } ORDER BY ?x", data, "--partition=:Canton")
                .rows())
        .containsExactly("Olten", "SO");
  }

  @Test
  void partitionsAreApartAndTwoNamesAreOneMember() {
    String data =
        CANTONS
            + ":Bern a :Canton ; owl:sameAs :BE . :Jura a :Region . :Alps a :Region . :Biel geo:sfWithin :Bern, :Jura .";
    assertThat(check(data, "--partition=:Canton", "--partition=:Region").status()).isZero();
    assertThat(check(data + ":Biel geo:sfWithin :SO .", "--partition=:Canton").conflicts())
        .hasSize(1);
    assertThat(check(CANTONS + ":BE geo:sfEquals :SO .", "--partition=:Canton").conflicts())
        .hasSize(1);
  }

  @Test
  void geometriesThatOverlapAreAConflictOrANearMiss() {
    String parts = CANTONS + ":x geo:sfWithin :BE . :y geo:sfWithin :SO . " + box(":BE", 0, 1);
    String sliver = parts + box(":SO", 0.999, 2);
    assertThat(check(sliver, "--partition=:Canton").warnings("near-miss"))
        .singleElement()
        .asString()
        .contains("0.1% of");
    assertThat(check(sliver + ":BE geo:sfOverlaps :SO .", "--partition=:Canton").status()).isZero();
    assertThat(relate(":x", ":y", sliver, "--partition=:Canton").names("rcc8"))
        .containsExactly("dc", "ec");
    assertThat(check(sliver + ":x geo:sfWithin :SO .", "--partition=:Canton").conflicts())
        .hasSize(1);
    String overlap = parts + box(":SO", 0.5, 2);
    assertThat(check(overlap, "--partition=:Canton").explanations())
        .singleElement()
        .asString()
        .startsWith("By their geometries, 50% of BE lies inside SO.");
    assertThat(relate(":x", ":y", overlap, "--partition=:Canton").names("rcc8")).hasSize(8);
  }

  @Test
  void nothingFollowsForAPointInTheSliverOfTwoMembers() {
    String data =
        CANTONS
            + box(":BE", 0, 1)
            + box(":SO", 0.999, 2)
            + ":x geo:sfWithin :BE . :p geo:asWKT 'POINT(0.9995 0.5)'^^geo:wktLiteral .";
    assertThat(relate(":p", ":x", data, "--partition=:Canton").names("holds")).isEmpty();
  }

  @Test
  void aMembersPointIsALabelAndALineIsLeftOut() {
    String data =
        CANTONS
            + box(":BE", 0, 1)
            + ":SO geo:asWKT 'POINT(0.5 0.5)'^^geo:wktLiteral . :Aare a :Canton, sf:LineString ; geo:sfWithin :BE .";
    Run run = check(data, "--partition=:Canton");
    assertThat(run.explanations()).singleElement().asString().contains("the point of SO");
    assertThat(run.warnings("partition-member"))
        .singleElement()
        .asString()
        .contains(":Aare is no region");
  }

  @Test
  void aClassThatIsMisspeltOrLacksAMemberGetsAWarning() {
    String data =
        CANTONS
            + ":BE geo:sfWithin :CH . :JU geo:sfWithin :CH . :Moutier geo:sfWithin :BE, :JU, :CH .";
    assertThat(check(data, "--partition=:canton").warnings("unused-partition"))
        .singleElement()
        .asString()
        .endsWith("did you mean :Canton?");
    assertThat(check(data, "--partition=:Canton").warnings("missing-member"))
        .singleElement()
        .asString()
        .contains(": :JU (1 part); give");
  }

  static IntStream seeds() {
    return new Random(2).ints(CaseCount.scaled("scenes", 60));
  }

  /** Points and lines may be anywhere, and the members truly share no interior. */
  @ParameterizedTest
  @MethodSource("seeds")
  void itSaysJustWhatAStatementForEachPairWould(int seed) {
    Random random = new Random(seed);
    RandomScene scene = RandomScene.of(random, PLACES, random.nextBoolean());
    List<Integer> members = new ArrayList<>();
    StringBuilder types = new StringBuilder();
    StringBuilder pairs = new StringBuilder();
    for (int place = 0; place < PLACES; place++) {
      int next = place;
      if (scene.geometries().get(place) instanceof Polygonal
          && scene.geometries().get(place).getArea() < 9
          && members.stream()
              .allMatch(
                  other ->
                      scene
                              .geometries()
                              .get(next)
                              .intersection(scene.geometries().get(other))
                              .getArea()
                          == 0)) {
        members.forEach(other -> pairs.append(":p%d :apart :p%d . ".formatted(next, other)));
        types.append(":p%1$d a :Tile ; geo:sfEquals :p%1$d . ".formatted(place));
        members.add(place);
      }
    }
    String data =
        scene.turtle(
                BitSet.valueOf(
                    new long[] {random.nextInt(1 << PLACES) & random.nextInt(1 << PLACES)}),
                scene.statements(random),
                random)
            + types;

    List<String> inferred =
        infer(data, "--partition=:Tile", "--relations=all", "--tolerance=0").triples();

    assertThat(check(data, "--partition=:Tile", "--tolerance=0").explanations()).as(data).isEmpty();
    assertThat(inferred)
        .as(data)
        .allMatch(scene::isTrue)
        .isEqualTo(
            infer(data + pairs, "--map=:apart=dc|ec", "--relations=all", "--tolerance=0")
                .triples());
  }
}
