package dev.mereo.cli.internal.console;

import dev.mereo.base.internal.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows on one line of a terminal what a long run is doing, and makes way for all other text.
 *
 * <p>It ends at the first result unless standard output is a file, because the reader of a pipe may
 * print to the same terminal. There is none if the output is a named pipe or a device, or in a
 * background job on Linux.
 */
public final class StatusLine {
  private static final Duration FIRST = Duration.ofSeconds(2);
  private static final Duration INTERVAL = Duration.ofMillis(200);
  private static final String ERASE = "\r\033[K";

  /** A line that wrapped could not be erased, so wrapping is off while it is written. */
  private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

  private final PrintWriter err;
  private final Supplier<Terminal> detection;
  private @Nullable Terminal terminal;
  private @Nullable Progress stage;
  private Duration next = FIRST;
  private boolean isDrawn;
  private boolean isPaused;
  private boolean isClosed;
  private boolean followsResults;

  StatusLine(PrintWriter err, Supplier<Terminal> detection) {
    this.err = err;
    this.detection = detection;
  }

  public synchronized void begin(Progress begun) {
    stage = begun;
    isPaused = false;
  }

  /** Draws the line, if that is due and it has a place. */
  public synchronized void show(Duration elapsed) {
    if (isClosed || isPaused || elapsed.compareTo(next) < 0) {
      return;
    }
    next = elapsed.plus(INTERVAL);
    if (terminal == null) {
      terminal = detection.get();
    }
    // Nobody knows when the reader of a pipe will print what it was given.
    if (terminal == Terminal.NONE || (terminal == Terminal.SHARED && followsResults)) {
      isClosed = true;
    } else if (!Terminal.isInBackground()) {
      String activity = stage == null ? "working" : Console.printable(stage.describe());
      String text =
          "[%d:%02d] %s".formatted(elapsed.toMinutes(), elapsed.toSecondsPart(), activity);
      isDrawn = true;
      write(ERASE + UNWRAPPED.formatted(text));
    }
  }

  /** Writes whole lines to standard error in place of this one. */
  synchronized void makeWayFor(Runnable lines) {
    erase();
    lines.run();
  }

  synchronized void makeWayForResults() {
    followsResults = true;
    if (terminal != Terminal.OWN) {
      erase();
    }
  }

  /** Shows nothing until another stage begins. */
  synchronized void pause() {
    isPaused = true;
    erase();
  }

  public synchronized void close() {
    isClosed = true;
    erase();
  }

  private void erase() {
    if (isDrawn) {
      isDrawn = false;
      write(ERASE);
    }
  }

  private void write(String text) {
    err.print(text);
    err.flush();
  }
}
