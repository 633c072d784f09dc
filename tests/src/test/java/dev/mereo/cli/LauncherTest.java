package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The real launcher and jar, in processes of their own. */
class LauncherTest extends Workspace {
  private static final Pattern CONSOLE_BLOCK = Pattern.compile("(?s)```console\n(.*?)```");

  private final List<Path> links = new ArrayList<>();

  /** JUnit warns of each link that leads out of a temporary folder. */
  @AfterEach
  void deleteLinks() throws Exception {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  /**
   * In a console block, each "$ " line is a command and what follows is all that it prints. The
   * commands of a page run in order, in a folder of their own, where they may write files.
   */
  @TestFactory
  List<DynamicTest> everyExampleInTheDocsPrintsWhatItShows() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : ManualTest.pages()) {
      Path checkout = Files.createTempDirectory(folder, "checkout");
      for (String name : List.of("mereo", "examples")) {
        links.add(Files.createSymbolicLink(checkout.resolve(name), Path.of(name).toAbsolutePath()));
      }
      Matcher block = CONSOLE_BLOCK.matcher(Files.readString(page));
      while (block.find()) {
        for (String example : block.group(1).substring(2).split("(?m)^\\$ ")) {
          String[] parts = example.split("\n", 2);
          String command = "cd '%s' && { %s; } 2>&1".formatted(checkout, parts[0]);
          tests.add(
              DynamicTest.dynamicTest(
                  page + ": " + parts[0],
                  () ->
                      assertThat(Run.shell(folder, command).out().strip())
                          .isEqualTo(parts[1].strip())));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /** Otherwise it could deadlock with the thread that starts Jena. */
  @Test
  void buildingTheCommandLineInitialisesNothingOfJena() throws Exception {
    Run run = Run.shell(folder, "JAVA_OPTS=-Xlog:class+init=info ./mereo --help");

    assertThat(run.out())
        .contains("Initializing 'dev/mereo/cli/ServeCommand'")
        .doesNotContain("Initializing 'org/apache/jena");
  }

  @Test
  void theLauncherWorksThroughALinkFromAnyFolderInAnyLocale() throws Exception {
    turtle("a.ttl", ":Z\u00fcrich geo:sfWithin :CH .");
    links.add(Files.createSymbolicLink(folder.resolve("m"), Path.of("mereo").toAbsolutePath()));

    Run run =
        Run.shell(
            folder, "cd '" + folder + "' && LC_ALL=C ./m relate $':Z\\xc3\\xbcrich' :CH a.ttl");

    assertThat(run.out()).startsWith("Z\u00fcrich is within CH\n");
  }

  @Test
  void aClosedPipeEndsInferQuietlyAndAFullDiskDoesNot() throws Exception {
    String infer = "./mereo infer examples/us-counties/topology.ttl";

    assertThat(Run.shell(folder, "set -o pipefail; " + infer + " | head -1 | wc -l | tr -d ' '"))
        .isEqualTo(new Run(0, "1\n", ""));
    assumeTrue(Files.exists(Path.of("/dev/full")), "no /dev/full here");
    assertThat(Run.shell(folder, infer + " > /dev/full").status()).isEqualTo(2);
  }

  @Test
  void lackOfMemoryIsUndecidedAndSaysWhatToDo() throws Exception {
    Path big =
        turtle(
            "big.ttl",
            IntStream.range(0, 400_000)
                .mapToObj(i -> ":p" + i + " geo:sfWithin :q .\n")
                .collect(Collectors.joining()));

    Run run = Run.shell(folder, "JAVA_OPTS='-Xmx24m -Xss1m' ./mereo check '" + big + "'");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).contains("out of memory", "JAVA_OPTS=-Xmx");
  }
}
