package dev.mereo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.OutputFile;
import dev.mereo.cli.internal.console.Terminal;
import dev.mereo.cli.internal.options.TimeoutOption;
import dev.mereo.cli.internal.run.Deadline;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The work in these tests never ends by itself, so none depends on the speed of the machine. */
@Timeout(60)
class TimeLimitTest extends Workspace {
  private static final String REFUSAL =
      "error: undecided: the time limit of 100ms ran out; allow more, as in --timeout 1s, or --timeout 0 for no limit\n";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console = new Console(out, err, () -> Terminal.NONE);
  private final CommandRunner supervision = new CommandRunner(console);
  private final Semaphore endOfTest = new Semaphore(0);

  @AfterEach
  void releaseWhatWasLeftBehind() {
    endOfTest.release();
  }

  private Run command(String limit, Callable<Integer> work) {
    CommandLine line =
        new CommandLine(CommandSpec.create())
            .addSubcommand("later", CommandSpec.wrapWithoutInspection(work));
    TimeoutOption.addTo(line);
    int status =
        line.setExecutionStrategy(supervision)
            .setExecutionExceptionHandler((e, unused, result) -> FailureHandler.report(e, console))
            .execute("later", "--timeout", limit);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private int block() {
    endOfTest.acquireUninterruptibly();
    return Main.DONE;
  }

  private static int runUntilCancelled() {
    while (true) {
      Cancellation.check();
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static int swallowCancellation() {
    try {
      return runUntilCancelled();
    } catch (CancellationException e) {
      return Main.DONE;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "relate :a :b", "infer", "query --query ASK{}"})
  void aBlockedReadEndsAtTheLimit(String command) throws Exception {
    Path pipe = folder.resolve("pipe.ttl");
    Run.shell(folder, "mkfifo '" + pipe + "'");

    Run run = Run.mereo((Object[]) (command + " --timeout 100ms " + pipe).split(" "));

    assertThat(run).isEqualTo(new Run(3, "", REFUSAL));
    // Opened for both, a pipe does not block, and closing it frees the reader.
    Run.shell(folder, ": <> '" + pipe + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "check a, PT1H",
    "infer a, PT0S",
    "query --query q, PT0S",
    "check a --timeout 0, PT0S"
  })
  void onlyCommandsThatStreamHaveNoLimitByDefault(String args, Duration limit) {
    OutputStream none = OutputStream.nullOutputStream();
    CommandLine line = Main.commandLine(new Console(none, none, () -> Terminal.NONE));

    assertThat(TimeoutOption.of(line.parseArgs(args.split(" ")).subcommand().commandSpec()))
        .contains(limit);
  }

  @Test
  void aStreamThatIsCutShortEndsWithAWholeLineAndSaysSo() {
    Run run =
        command(
            "500ms",
            () -> {
              console.print(
                  writer -> {
                    writer.write("12345\n123");
                    writer.flush();
                    block();
                  });
              return Main.DONE;
            });

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).isEqualTo("12345\n");
    assertThat(run.err()).hasLineCount(1).contains("500ms ran out, so the output is incomplete");
  }

  @Test
  void workThatSwallowsItsCancellationGivesNoAnswer() {
    Run run =
        command(
            "100ms",
            () -> {
              swallowCancellation();
              console.print(writer -> writer.write("consistent\n"));
              return Main.DONE;
            });

    assertThat(run).isEqualTo(new Run(3, "", REFUSAL));
  }

  @Test
  void anOutputFileKeepsItsOldContent() throws Exception {
    Path target = file("out.nt", "old");
    Semaphore ended = new Semaphore(0);

    Run run =
        command(
            "100ms",
            () -> {
              try {
                new OutputFile(target, List.of()).write(w -> w.write("" + swallowCancellation()));
                return Main.DONE;
              } finally {
                ended.release();
              }
            });
    ended.acquire();

    assertThat(run.status()).isEqualTo(3);
    assertThat(Files.readString(target)).isEqualTo("old");
    assertThat(folder.toFile().list()).containsExactly("out.nt");
  }

  private Run reportAfter(Supplier<Integer> step) {
    return command(
        "400ms",
        () -> {
          Optional<Integer> advice = Deadline.lastStep(step);
          console.print(writer -> writer.write("report with " + advice));
          return Main.CONFLICTS;
        });
  }

  @Test
  void aLastStepInTimeGivesItsValue() {
    assertThat(reportAfter(() -> 7)).isEqualTo(new Run(1, "report with Optional[7]", ""));
  }

  @Test
  void theReportFollowsALastStepThatIsCancelled() {
    assertThat(reportAfter(TimeLimitTest::runUntilCancelled))
        .isEqualTo(new Run(1, "report with Optional.empty", ""));
  }

  @Test
  void aLastStepMayHandInWhatItHasWhenItIsCancelled() {
    assertThat(reportAfter(TimeLimitTest::swallowCancellation).out()).endsWith("Optional[0]");
  }

  @Test
  void theReportFollowsALastStepThatIsStuck() {
    assertThat(reportAfter(this::block)).isEqualTo(new Run(1, "report with Optional.empty", ""));
  }

  @Test
  void memoryThatRunsOutOnAnotherThreadEndsACommandThatWaitsForIt() {
    supervision.uncaughtException(Thread.currentThread(), new OutOfMemoryError("Java heap space"));

    Run run = command("0", this::block);

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).containsPattern("out of memory.* java -Xmx\\d+g -jar");
  }

  @Test
  void aClassThatCouldNotBeLoadedForLackOfMemoryIsRecognised() {
    Error text =
        new ExceptionInInitializerError("Exception " + new OutOfMemoryError("Java heap space"));

    assertThat(FailureHandler.report(new NoClassDefFoundError().initCause(text), console))
        .isEqualTo(3);
    assertThat(err.toString(UTF_8)).contains("give Java more");
  }

  @ParameterizedTest
  @CsvSource({"Java heap space, give Java more", "Metaspace, will not cure: Metaspace"})
  void aWrappedLackOfMemoryIsStillRecognised(String reason, String advice) {
    Run run =
        command(
            "0",
            () -> {
              throw new IllegalStateException(
                  new OutOfMemoryError().initCause(new OutOfMemoryError(reason)));
            });

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).contains(advice);
  }
}
