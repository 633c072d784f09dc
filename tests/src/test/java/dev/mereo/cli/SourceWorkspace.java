package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fixtures.SourceFixture;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The command query over the sources of one test. */
abstract class SourceWorkspace extends SourceFixture {

  /** Runs a query over a source. The result is TSV, which keeps datatypes. */
  static Run ask(String query, Object source, Object... more) {
    Stream<Object> first =
        Stream.of(
            "query",
            "--results=tsv",
            "--query",
            "PREFIX : <http://example.org/> " + query,
            "--source",
            source);
    return Run.mereo(Stream.concat(first, Arrays.stream(more)).toArray());
  }

  static List<String> rows(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    return rows(run.out());
  }

  /** What --explain shows of each request. */
  static List<String> requests(Run run) {
    return run.err().lines().filter(line -> line.startsWith("request: ")).toList();
  }
}
