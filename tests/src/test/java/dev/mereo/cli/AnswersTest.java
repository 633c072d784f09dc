package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.cli.internal.console.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;

/** The commands relate and infer. */
class AnswersTest extends Workspace {
  private static final String ISLAND = ":town geo:rcc8ntpp :island . :island geo:sfTouches :sea . ";

  @Test
  void relateGivesTheRelationThePropertiesAndTheProof() {
    Run run = relate(":sea", "<http://example.org/town>", ISLAND + ":town geo:sfWithin :world .");

    assertThat(run.names("rcc8")).containsExactly("dc");
    assertThat(run.names("holds")).containsExactly("sfDisjoint", "ehDisjoint", "rcc8dc");
    assertThat(run.because()).containsExactly("island sfTouches sea", "town rcc8ntpp island");
    assertThat(run.json().get("complete").getAsBoolean()).isTrue();
  }

  @Test
  void aProofMayNeedSeveralChains() {
    Run run =
        relate(
            ":a",
            ":b",
            ":a geo:sfWithin :A ; geo:sfIntersects :b . :b geo:sfWithin :B . :A geo:sfTouches :B .");

    assertThat(run.names("rcc8")).containsExactly("ec");
    assertThat(run.because()).hasSize(4);
  }

  @Test
  void aPlaceThatIsOnlyMentionedMayRelateInAnyWay() {
    Run run = relate(":moon", ":sea", ISLAND + ":moon rdfs:label 'Moon' .");

    assertThat(run.names("rcc8")).hasSize(8);
    assertThat(run.because()).isEmpty();
  }

  @Test
  void inferLeavesOutDisjointnessUnlessAsked() {
    assertThat(infer(ISLAND).triples())
        .contains("island ehContains town", "sea rcc8ec island")
        .noneMatch(t -> t.contains("town") && t.contains("sea"));
    assertThat(infer(ISLAND, "--relations", "all").triples()).contains("town sfDisjoint sea");
    assertThat(infer(ISLAND, "--relations", "rcc8,sfWithin").triples())
        .containsExactly(
            "island rcc8ec sea",
            "island rcc8ntppi town",
            "sea rcc8ec island",
            "sea rcc8dc town",
            "town sfWithin island",
            "town rcc8ntpp island",
            "town rcc8dc sea");
  }

  @Test
  void conflictsStayLocal() {
    String data =
        """
        :Basel geo:sfWithin :CH, :France . :CH geo:sfTouches :France .
        :CH geo:sfWithin :Europe . :Bern geo:sfWithin :CH .
        """;

    Run run = infer(data, "--relations", "sfWithin,sfTouches");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("may be incomplete");
    assertThat(run.triples())
        .containsExactly(
            "Basel sfWithin CH",
            "Basel sfWithin France",
            "Bern sfWithin CH",
            "Bern sfWithin Europe",
            "CH sfWithin Europe",
            "CH sfTouches France");

    Run pair = relate(":France", ":Basel", data);
    assertThat(pair.status()).isZero();
    assertThat(pair.names("holds")).isEmpty();
    assertThat(Run.statements(pair.json(), "disputed")).containsExactly("Basel sfWithin France");
    assertThat(pair.json().get("complete").getAsBoolean()).isFalse();
  }

  @Test
  void aRepeatedTripleIsSetAsideWithItsTwin() {
    Run run =
        infer(
            ":a geo:sfWithin :b ; geo:sfDisjoint :b ; geo:sfWithin :b . :b geo:sfWithin :c .",
            "--relations=sfWithin");

    assertThat(run.triples()).containsExactly("a sfWithin b", "b sfWithin c");
  }

  @Test
  void turtleAndNTriplesGiveTheSameGraph() {
    String data = ISLAND + "[] geo:sfWithin :town, <http://example.org/Z\u00fcrich%20(1)> .";

    assertThat(
            RDFParser.fromString(infer(data, "--format", "turtle").out(), Lang.TURTLE)
                .toGraph()
                .isIsomorphicWith(RDFParser.fromString(infer(data).out(), Lang.NTRIPLES).toGraph()))
        .isTrue();
  }

  @Test
  void anOutputFileIsReplacedWholeOrLeftAlone() throws IOException {
    Path out = file("out.nt", "precious");

    assertThat(infer(ISLAND + "broken", "-o", out.toString()).status()).isEqualTo(2);
    assertThat(out).hasContent("precious");
    assertThat(infer(ISLAND, "-o", folder.resolve("data.ttl").toString()).err())
        .contains("also an input");
    assertThat(infer(ISLAND, "-o", folder.resolve("no/out.nt").toString()).err())
        .contains("folder does not exist");
    assertThat(infer(ISLAND, "-o", out.toString()).out()).isEmpty();
    assertThat(out).hasContent(infer(ISLAND).out());
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(2);
    }
  }

  @Test
  void aFailureHalfWayLeavesNoTrace() {
    Path out = file("out.nt", "precious");

    assertThatThrownBy(
            () ->
                new OutputFile(out, List.of())
                    .write(
                        writer -> {
                          writer.write("x".repeat(1 << 20));
                          throw new IOException("No space left on device");
                        }))
        .hasMessageEndingWith("out.nt: cannot be written: No space left on device");
    assertThat(out).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("out.nt");
  }
}
