package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links and the coverage of the manual. {@link LauncherTest} runs its console examples. */
class ManualTest extends Workspace {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
  private static final Pattern OPTION = Pattern.compile("(--[a-z][a-z-]*)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    assertThat(brokenLinks(page)).as("broken links in %s", page).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsABrokenLink() throws IOException {
    file("b.md", "## The `x` option, again\n```sh\n# comment\n```\n");
    Path page =
        file(
            "a.md",
            "# Top\n[1](#top) [2](b.md#the-x-option-again) [3](c.md) [4](b.md#comment) [5](#end)");

    assertThat(brokenLinks(page)).containsExactly("c.md", "b.md#comment", "#end");
  }

  @Test
  void everyOptionOfEveryCommandIsMentioned() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    List<String> options =
        matches(COMMAND, Run.mereo("help").out()).stream()
            .flatMap(command -> matches(OPTION, Run.mereo("help", command).out()).stream())
            .toList();

    assertThat(options).contains("--tolerance", "--guard", "--regions");
    assertThat(matches(OPTION, manual.toString())).containsAll(options);
  }

  @Test
  void theReadmesConfigurationServesInferencesInFuseki() throws Exception {
    Files.copy(Path.of("examples/basel.ttl"), folder.resolve("basel.ttl"));
    String configuration = Files.readString(Path.of("examples/fuseki.ttl"));

    try (ServerProcess server = ServerProcess.fuseki(folder, configuration)) {
      assertThat(server.dataset("ds").get("/relate?a=:Bern&b=:Europe").names("holds"))
          .contains("sfWithin");
    }
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    Stream.Builder<String> broken = Stream.builder();
    for (String link : matches(LINK, prose(page))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken.build().toList();
  }

  /** The anchors that GitHub makes of the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, prose(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
