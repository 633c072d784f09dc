package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fixtures.TestFolder;
import java.util.ArrayList;
import java.util.List;

/** The commands on a few lines of Turtle. */
abstract class Workspace extends TestFolder {

  static void assertRefused(Run run, String... parts) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("error: ")
        .contains(parts)
        .doesNotContain("Exception", "\tat ");
  }

  Run check(String triples, String... options) {
    return run(List.of("check", "--format", "json"), triples, options);
  }

  Run relate(String first, String second, String triples, String... options) {
    return run(List.of("relate", "--format", "json", first, second), triples, options);
  }

  Run infer(String triples, String... options) {
    return run(List.of("infer"), triples, options);
  }

  Run query(String query, String triples, String... options) {
    return run(List.of("query", "--results=csv", "--query", query), triples, options);
  }

  private Run run(List<String> command, String triples, String... options) {
    List<Object> args = new ArrayList<>(command);
    args.add(turtle("data.ttl", triples));
    args.addAll(List.of(options));
    return Run.mereo(args.toArray());
  }
}
