package dev.mereo.cli.internal.console;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says where standard error leads. */
public enum Terminal {
  /** To a file or a pipe, or to a terminal that cannot erase a line. */
  NONE,
  /** To a terminal on which results may appear too, directly or through a pipe. */
  SHARED,
  /** To a terminal, while results go to a file. */
  OWN;

  /** Looks at this process. That starts another, so it is for runs that are long already. */
  public static Terminal detect() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return NONE;
    }
    try {
      // Java 17 can only tell whether standard input and output are both terminals.
      if (new ProcessBuilder("test", "-t", "2").redirectError(Redirect.INHERIT).start().waitFor()
          != 0) {
        return NONE;
      }
      Path out = Path.of("/dev/stdout");
      return Files.isRegularFile(out) || Files.isSameFile(out, Path.of("/dev/null")) ? OWN : SHARED;
    } catch (IOException e) {
      return NONE;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return NONE;
    }
  }

  /** Whether the shell has given the terminal to another job, where Linux tells. */
  static boolean isInBackground() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"));
      // After the name come the state, parent, group, session, terminal and its foreground group.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      return !fields[5].equals("-1") && !fields[5].equals(fields[2]);
    } catch (IOException e) {
      return false;
    }
  }
}
