package dev.mereo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mereo.Warning;
import dev.mereo.base.internal.Progress;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Terminal;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a terminal shows that has both streams, with the clock in the test's hands. */
class StatusLineTest extends Workspace {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private Terminal terminal = Terminal.SHARED;
  private final Console console = new Console(bytes, bytes, () -> terminal);

  private static String screen(String written) {
    return written.replaceAll("[^\n]*\r\033\\[K", "").replaceAll("\033\\[\\?7[lh]", "");
  }

  private String screenAt(int seconds) {
    console.status().show(Duration.ofSeconds(seconds));
    return screen(bytes.toString(UTF_8));
  }

  private Progress begin(String activity, long total) {
    return Progress.during(
        console.status()::begin, () -> Progress.stage(activity, "shapes", total));
  }

  @Test
  void oneLineFollowsTheStagesOfALongRun() {
    Progress reading = begin("reading a\033.ttl", 0);
    assertThat(screenAt(1)).isEmpty();
    assertThat(screenAt(2)).isEqualTo("[0:02] reading a .ttl");
    reading.advance();
    reading.advance();
    assertThat(screenAt(3)).isEqualTo("[0:03] reading a .ttl: 2 shapes");
    begin("repairing", 3288).advance();
    assertThat(screenAt(61)).isEqualTo("[1:01] repairing: 1 of 3,288 shapes");
    console.status().close();
    assertThat(screenAt(62)).isEmpty();
  }

  @Test
  void itMakesWayForWarningsAndEndsAtTheFirstResult() {
    screenAt(2);
    console.warn(List.of(new Warning("code", "odd")));
    assertThat(screenAt(3)).isEqualTo("warning: odd [code]\n[0:03] working");
    console.print(out -> out.write("result\n"));
    assertThat(screenAt(4)).isEqualTo("warning: odd [code]\nresult\n");
  }

  @Test
  void itGoesOnWhileResultsGoToAFile() {
    terminal = Terminal.OWN;
    console.print(out -> out.write("result\n"));
    assertThat(screenAt(2)).endsWith("[0:02] working");
  }

  @Test
  void aServerThatIsReadyShowsNothingMore() {
    screenAt(2);
    console.progress("Serving");
    assertThat(screenAt(3)).isEqualTo("Serving\n");
  }

  @Test
  void theJarShowsItOnlyWhereStandardErrorIsATerminal() throws Exception {
    assumeTrue(Run.shell(folder, "script --version").status() == 0, "no util-linux script here");
    String blocked =
        "java -jar cli/target/mereo.jar check %s/pipe.ttl --timeout 2.7s".formatted(folder);
    String both = "%1$s 2>%2$s/log & %1$s | cat; wait".formatted(blocked, folder);

    Run run =
        Run.shell(
            folder,
            "mkfifo %s/pipe.ttl; TERM=xterm script -qec '%s' /dev/null </dev/null"
                .formatted(folder, both));

    assertThat(run.out()).contains("[0:02] ");
    assertThat(screen(run.out())).hasLineCount(1).startsWith("error: undecided");
    assertThat(folder.resolve("log")).content().hasLineCount(1).startsWith("error: undecided");
  }
}
