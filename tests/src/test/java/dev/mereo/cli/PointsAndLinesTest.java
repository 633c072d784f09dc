package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fixtures.RandomScene;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows for places that are not regions, with no geometry to go by. */
class PointsAndLinesTest extends Workspace {
  private static final String KINDS =
      ":Well rdfs:subClassOf sf:Point . :p a :Well . :q a sf:Point . :l geo:dimension 1 . :m a sf:LineString . :n a sf:MultiCurve . :ps geo:dimension 0 . ";

  /** Statements such as "p sfWithin A", separated by commas. Capitals are regions. */
  private static String data(String statements) {
    return KINDS + RandomScene.asTurtle(List.of(statements.split(", ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p sfWithin A, A sfWithin B | p B | sfIntersects sfWithin ehInside
      l sfWithin A, A sfWithin B | l B | sfIntersects sfWithin
      p sfWithin A, A sfDisjoint B | p B | sfDisjoint ehDisjoint
      l sfWithin A, A sfDisjoint B | l B | sfDisjoint ehDisjoint
      p sfIntersects A, A sfWithin B | p B | sfIntersects
      l sfIntersects A, A sfWithin B | l B | sfIntersects
      p sfWithin A, A sfTouches B | p B | sfDisjoint ehDisjoint
      l sfWithin A, A sfTouches B | l B | ''
      ps sfWithin A, A sfTouches B | ps B | ''
      l sfCrosses A | A l | sfIntersects sfCrosses ehOverlap
      l sfCrosses m | m l | sfIntersects sfCrosses
      p sfWithin l, l sfWithin A | p A | sfIntersects
      p sfWithin l, l sfDisjoint A | p A | sfDisjoint ehDisjoint
      l sfWithin m, m sfWithin n | l n | sfIntersects sfWithin
      p sfTouches A, A sfDisjoint B | p B | sfDisjoint ehDisjoint
      p sfTouches A, p sfTouches B | A B | sfIntersects
      p sfIntersects q | p q | sfEquals sfIntersects sfWithin sfContains ehEquals
      bridge sfWithin l, l sfWithin A | bridge A | sfIntersects
      road sfCrosses A, road sfEquals route | route A | sfIntersects ehOverlap
      """)
  void exactlyThisFollows(String statements, String pair, String holds) {
    String[] places = pair.split(" ");

    Run run = relate(":" + places[0], ":" + places[1], data(statements));

    assertThat(String.join(" ", run.names("holds"))).isEqualTo(holds);
    assertThat(run.because())
        .containsAll(holds.isEmpty() ? List.of() : Arrays.stream(statements.split(", ")).toList());
    assertThat(run.warnings("incomplete")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p sfWithin A, p sfWithin B, A sfTouches B | ''
      l sfWithin A, l sfWithin B, A sfTouches B | ''
      p sfWithin A, A sfTouches B, p sfIntersects B | p type Well, Well subClassOf Point
      q sfTouches A, q sfTouches B, A sfDisjoint B | q type Point
      A sfCrosses B, A rcc8ec C, B rcc8dc D | ''
      l rcc8ec A | l dimension 1
      m sfWithin q | m type LineString, q type Point
      l sfTouches m, m sfCrosses l | ''
      l sfCrosses l | ''
      """)
  void theseConflictTogetherWithThisEvidence(String statements, String evidence) {
    assertThat(check(data(statements)).conflicts())
        .singleElement()
        .satisfies(
            conflict ->
                assertThat(conflict)
                    .containsExactlyInAnyOrder((statements + ", " + evidence).split(", ")));
  }

  @Test
  void oneStatementMayMakeRegionsOfBothEnds() {
    assertThat(check(data("A sfCrosses B, A rcc8dc AA, A rcc8po B")).conflicts())
        .containsExactly(List.of("A sfCrosses B", "A rcc8po B"));
  }

  @Test
  void aPlaceHasOneDimension() {
    assertThat(check(data("p sfWithin A") + ":q geo:dimension 2 .").explanations())
        .containsExactly(":q cannot have two dimensions.");
  }

  @Test
  void anAnswerAboutALineSaysThatItMayBeIncomplete() {
    Run run = relate(":l", ":A", data("l sfCrosses A"));

    assertThat(run.names("rcc8")).isEmpty();
    assertThat(run.json().get("complete").getAsBoolean()).isFalse();
  }
}
