package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Terminal;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The help of every command, and the examples at its end. */
class HelpTest extends Workspace {
  private static CommandLine commandLine() {
    OutputStream none = OutputStream.nullOutputStream();
    return Main.commandLine(new Console(none, none, () -> Terminal.NONE));
  }

  static Stream<String> commands() {
    return Stream.concat(Stream.of("mereo"), commandLine().getSubcommands().keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpEndsWithExamplesThatWork(String command) throws Exception {
    boolean isRoot = command.equals("mereo");
    Run help = isRoot ? Run.mereo("--help") : Run.mereo(command, "--help");
    List<String> examples =
        help.out()
            .lines()
            .dropWhile(line -> !line.equals("Examples:"))
            .skip(1)
            .filter(line -> !line.startsWith("  #"))
            .toList();

    assertThat(isRoot ? Run.mereo("help") : Run.mereo("help", command)).isEqualTo(help);
    assertThat(examples).as("[%s] in examples.txt", command).hasSizeBetween(2, 3);
    for (String example : examples) {
      String[] args = arguments(example);
      assertThat(isRoot ? command : args[0]).isEqualTo(command);
      if (command.equals("serve")) {
        assertThat(commandLine().parseArgs(args).subcommand().matchedArgs()).isNotEmpty();
      } else {
        Run run = Run.mereo((Object[]) args);
        assertThat(run.status()).as(example + run.err()).isIn(Main.DONE, Main.CONFLICTS);
      }
    }
  }

  /** As a shell splits them, but with any output file in the test's folder. */
  private String[] arguments(String example) throws Exception {
    String shell = "exec 3>&1; mereo() { printf '%s\\n' \"$@\" >&3; }; source() { cat; }; ";
    String lines = Run.shell(folder, shell + example).out();
    return lines.replace("\n-o\n", "\n-o\n" + folder + "/").split("\n");
  }

  @Test
  void noArgumentsGiveTheHelpAsBadUsage() {
    assertThat(Run.mereo()).isEqualTo(new Run(2, "", Run.mereo("--help").out()));
  }

  @Test
  void helpForNoSuchCommandListsThem() {
    Run run = Run.mereo("help", "chek");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: 'chek' is not one of the commands: check, relate");
  }
}
