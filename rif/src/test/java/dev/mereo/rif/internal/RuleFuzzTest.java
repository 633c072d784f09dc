package dev.mereo.rif.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Fuzzer;
import dev.mereo.rif.internal.syntax.RifException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any text is refused in one line with a position, or else gives rules that can be run. */
class RuleFuzzTest {
  private static final Graph FACTS =
      Rules.graph(":a :p :b, 2, 'a', '2024-01-31'^^xs:date . :b :p :a ; a :A .");

  @ParameterizedTest
  @ValueSource(strings = {"presentation", "xml"})
  void aDocumentIsRefusedWithAPositionOrRuns(String syntax) throws InterruptedException {
    // The JDK's XML parser prints some of its failures.
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      double accepted =
          Fuzzer.of(getClass(), "rules.grammar", syntax)
              .run(
                  1200,
                  text -> {
                    printed.reset();
                    boolean isAccepted = isAccepted(text);
                    assertThat(printed.toString(UTF_8)).isEmpty();
                    return isAccepted;
                  });

      assertThat(accepted).isBetween(0.2, 0.7);
    } finally {
      System.setErr(err);
    }
  }

  private static boolean isAccepted(String text) {
    try {
      RuleSet.parse(text, "fuzz", Rules.functions()).derive(FACTS);
      return true;
    } catch (RifException e) {
      assertThat(e.getMessage()).matches("fuzz:\\d+(:\\d+)?: .+");
      assertThat(e.getMessage()).hasSizeLessThan(1000).doesNotContain("Exception", ": null");
      return false;
    }
  }
}
