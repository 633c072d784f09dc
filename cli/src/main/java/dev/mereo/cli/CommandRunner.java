package dev.mereo.cli;

import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.options.TimeoutOption;
import dev.mereo.cli.internal.run.BackgroundTask;
import dev.mereo.cli.internal.run.Deadline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/**
 * Runs a command on another thread, while this one keeps the time and shows progress. So a limit
 * holds even where the work never looks for its cancellation, as in JTS or a blocked read.
 */
final class CommandRunner implements IExecutionStrategy, Thread.UncaughtExceptionHandler {
  private static final Duration TICK = Duration.ofMillis(50);

  /** How long cancelled work has to delete its temporary files and to let go of its memory. */
  private static final Duration GRACE = Duration.ofMillis(300);

  private final Console console;

  /** What ended some other thread. That thread may have no memory to report it with. */
  private volatile @Nullable Throwable stray;

  CommandRunner(Console console) {
    this.console = console;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    stray = failure;
  }

  @Override
  public int execute(ParseResult parsed) {
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine command = path.get(path.size() - 1);
    if (writesToDevice(command.getParseResult())) {
      console.status().close();
    }
    Optional<Duration> limit = TimeoutOption.of(command.getCommandSpec());
    Deadline deadline = new Deadline(limit.orElse(Duration.ZERO), console.status()::begin);
    BackgroundTask<Integer> task = deadline.start(() -> new RunLast().execute(parsed));
    try {
      while (!task.endsWithin(TICK)) {
        Throwable failure = stray;
        // The command may wait for ever for a thread that has died. A server goes on without it.
        if (failure instanceof OutOfMemoryError && limit.isPresent()) {
          deadline.expire();
          task.endsWithin(GRACE);
          return FailureHandler.report(failure, console);
        }
        if (tick(deadline, failure)) {
          // Whatever the work gives now is void: a library may have swallowed its cancellation.
          task.endsWithin(GRACE);
          console.error(TimeoutOption.refusal(limit.orElseThrow(), console.hasOutput()));
          return Main.UNDECIDED;
        }
      }
      return task.result();
    } finally {
      console.status().close();
    }
  }

  /** Results sent to /dev/stdout or a named pipe may reach the terminal unknown to the console. */
  private static boolean writesToDevice(ParseResult command) {
    return command.hasMatchedOption("-o")
        && command.matchedOption("-o").<Object>getValue() instanceof Path output
        && Files.exists(output)
        && !Files.isRegularFile(output)
        && !output.equals(Path.of("/dev/null"));
  }

  /** Says whether the command has just run out of time. */
  private boolean tick(Deadline deadline, @Nullable Throwable failure) {
    try {
      if (failure != null) {
        FailureHandler.report(failure, console);
        stray = null;
      }
      if (deadline.isDue() && deadline.expire()) {
        return true;
      }
      console.status().show(deadline.elapsed());
      return false;
    } catch (OutOfMemoryError | LinkageError e) {
      // A class that memory was lacking for stays unusable, but it costs only the status line.
      // If the command runs out too, it will say so.
      return false;
    }
  }
}
