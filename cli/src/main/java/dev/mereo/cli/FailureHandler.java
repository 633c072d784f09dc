package dev.mereo.cli;

import dev.mereo.MereoException;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.fuseki.internal.MemoryShortage;
import java.util.Optional;

/** Turns whatever a command throws into one message and an exit status. */
final class FailureHandler {
  private static final int ATTEMPTS = 50;
  private static final long PAUSE_MILLISECONDS = 100;

  private FailureHandler() {}

  /** Work on other threads can keep the heap full for a moment after the command has failed. */
  static int reportPatiently(Throwable failure, Console console) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        Thread.sleep(attempt == 0 ? 0 : PAUSE_MILLISECONDS);
        return report(failure, console);
      } catch (OutOfMemoryError | LinkageError e) {
        // There is no room to say so either.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return Main.UNDECIDED;
  }

  static int report(Throwable failure, Console console) {
    if (Boolean.getBoolean("mereo.trace")) {
      console.trace(failure);
    }
    Optional<String> shortage = MemoryShortage.behind(failure);
    if (shortage.isPresent()) {
      console.error(shortage.get());
      return Main.UNDECIDED;
    }
    if (failure instanceof MereoException) {
      console.error(String.valueOf(failure.getMessage()));
      return Main.BAD_INPUT;
    }
    console.error(
        "internal error: %s\n%s shows where, for a bug report."
            .formatted(failure, MemoryShortage.javaWith("-Dmereo.trace=true")));
    return Main.UNDECIDED;
  }
}
