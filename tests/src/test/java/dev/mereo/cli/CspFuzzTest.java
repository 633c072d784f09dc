package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.cli.internal.csp.CspNetwork;
import dev.mereo.cli.internal.csp.CspReader;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.fuzzer.Fuzzer;
import dev.mereo.reasoner.Labelling;
import dev.mereo.reasoner.SearchOptions;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * A text is refused with a line and a short cause, or gives networks that survive being written.
 */
class CspFuzzTest {
  private static final int SMALL = 100;

  @Test
  void anyTextIsReadOrRefused() throws InterruptedException {
    double accepted =
        Fuzzer.of(CspFuzzTest.class, "csp.grammar", "file").run(3000, CspFuzzTest::accepts);

    assertThat(accepted).isBetween(0.3, 0.8);
  }

  private static boolean accepts(String text) {
    List<CspNetwork> networks;
    try {
      networks = read(text);
    } catch (InputException e) {
      assertThat(e.getMessage())
          .matches("f\\.csp(:[1-9][0-9]*: |: has no network)\\P{Cc}+")
          .hasSizeLessThan(200);
      return false;
    }
    for (CspNetwork network : networks) {
      if (network.nodeCount() < SMALL) {
        closure(network).ifPresent(written -> assertSurvives(network, written));
      }
    }
    return true;
  }

  private static void assertSurvives(CspNetwork network, String written) {
    List<CspNetwork> again = read(written);
    assertThat(again).hasSize(1);
    assertThat(closure(again.get(0))).contains(written);
    assertThat(again.get(0).constraints().decide().isConsistent())
        .isEqualTo(network.constraints().decide().isConsistent());
  }

  private static List<CspNetwork> read(String text) {
    try {
      return CspReader.read("f.csp", new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> closure(CspNetwork network) {
    return network
        .constraints()
        .pathConsistentLabels(SearchOptions.defaults())
        .map(labels -> written(network, labels));
  }

  private static String written(CspNetwork network, Labelling<Integer> labels) {
    StringWriter out = new StringWriter();
    try {
      network.write(out, labels);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
