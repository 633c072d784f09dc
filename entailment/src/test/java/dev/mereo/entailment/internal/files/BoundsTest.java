package dev.mereo.entailment.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  private static final int LENGTH = 100_000;
  private static final String RDF =
      "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='a:'>";

  @TempDir Path folder;

  @BeforeEach
  void lowerTheLimit() {
    System.setProperty("mereo.limit.token", Integer.toString(LENGTH));
  }

  @AfterEach
  void restoreTheLimit() {
    System.clearProperty("mereo.limit.token");
  }

  private long countTriples(String name, String text) throws IOException {
    String content = text.replace("RDF>>", RDF).replace('\'', '"').replace('~', '\n');
    Path file = Files.writeString(folder.resolve(name), content);
    FileSet files = new FileSet(List.of(file.toString()), new ReadOptions(null, null, false));
    return new ProvenanceDataset(files).dataset().stream().count();
  }

  /** The text is too long even if it never ends, so the refusal cannot have waited for that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.ttl     | ~<a:a> <a:b> '''                              | ''' .
          a.nt      | ~<a:a> <a:b> <a:                              | > .
          a.rdf     | RDF>><C>~<p>                                  | </p></C></r:RDF>
          a.jsonld  | {'@id':'a:a',~'a:p':'                         | '}
          a.rj      | {'a:a':{'a:p':[{'type':'literal',~'value':'   | '}]}}
          a.csv     | a,in,b~c,in,'                                 | '
          a.geojson | {'features':[{~'geometry':{'type':'           | '}}]}
          """)
  void aLongLiteralIsReadAndALongerOneRefused(String name, String start, String end)
      throws IOException {
    assertThat(countTriples(name, start + "x".repeat(LENGTH - 100) + end)).isPositive();
    assertThatThrownBy(() -> countTriples(name, start + "x".repeat(4 * LENGTH)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name + ":2: ", "limit of 100,000 characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.ttl     | ~<a:a> <a:p>             | [ <a:p>          | 1     | ]        | .        | 500
          a.ttl     | ~<a:a> <a:p>             | (                | 1     | )        | .        | 500
          a.trig    | ~{ <a:a> <a:p>           | << <a:a> <a:p>   | <a:a> | >>       | }        | 499
          a.rdf     | RDF>>~                   | <C><p>           | x     | </p></C> | </r:RDF> | 249
          a.jsonld  | {'@id':'a:a',~'a:p':     | {'a:p':          | 1     | }        | }        | 499
          a.geojson | {'id':'a',~'geometry':   | [                | 1     | ]        | }        | 499
          """)
  void theStatedDepthIsReadAndNoMore(
      String name, String start, String open, String core, String close, String end, int most)
      throws IOException {
    String deepest = open.repeat(most) + " " + core + " " + close.repeat(most);

    assertThat(countTriples(name, start + deepest + end)).isPositive();
    assertThatThrownBy(() -> countTriples(name, start + open + deepest + close + end))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith(name + ":2: nested too deeply: the limit is 500 levels");
  }
}
