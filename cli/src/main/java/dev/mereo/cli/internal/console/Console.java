package dev.mereo.cli.internal.console;

import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.MessageLength;
import dev.mereo.entailment.internal.data.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.query.QueryException;
import picocli.CommandLine;

/**
 * Writes results to standard output and the rest to standard error, both in UTF-8 in any locale.
 */
public final class Console {

  private final OutputStream out;
  private final PrintWriter err;
  private final StatusLine status;
  private volatile boolean hasOutput;

  public Console(OutputStream out, OutputStream err, Supplier<Terminal> terminal) {
    this.out = out;
    this.err = writer(err);
    this.status = new StatusLine(this.err, terminal);
  }

  /** Sends picocli's own text, such as help, to the same streams. */
  public CommandLine attachTo(CommandLine line) {
    return line.setOut(writer(out)).setErr(err);
  }

  public StatusLine status() {
    return status;
  }

  /** Whether any part of a result has been written. */
  public boolean hasOutput() {
    return hasOutput;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** Text from the data as one line that cannot steer a terminal. */
  public static String printable(String text) {
    return MessageLength.printable(text);
  }

  /** A result that is written as bytes. */
  public interface Bytes {
    void writeTo(OutputStream stream) throws IOException;
  }

  public void print(StreamedResult content) {
    printBytes(content::writeTo);
  }

  /** Writes a result. A reader that has seen enough, such as {@code head}, is no error. */
  public void printBytes(Bytes content) {
    try {
      WholeLines lines = new WholeLines(out, this::beforeResult);
      OutputStream buffered = new BufferedOutputStream(lines, 1 << 16);
      try {
        content.writeTo(buffered);
      } catch (RuntimeException e) {
        // Jena's writers wrap a failure to write in exceptions of several kinds.
        if (e.getCause() instanceof IOException cause
            && !(e instanceof QueryException)
            && !(e instanceof HttpException)) {
          throw cause;
        }
        throw e;
      }
      buffered.flush();
      lines.release();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw new InputException("cannot write to standard output: " + InputException.reason(e));
      }
    }
  }

  private void beforeResult() {
    Cancellation.check();
    hasOutput = true;
    status.makeWayForResults();
  }

  public void warn(List<Warning> warnings) {
    Cancellation.check();
    warnings.forEach(w -> tell("warning: " + w.message() + " [" + w.code() + "]"));
  }

  /** Says what has been achieved, which ends the current stage. */
  public void progress(String message) {
    Cancellation.check();
    status.pause();
    tell(message);
  }

  public void error(String message) {
    ("error: " + message).lines().forEach(this::tell);
  }

  public void trace(Throwable failure) {
    status.makeWayFor(() -> failure.printStackTrace(err));
  }

  private void tell(String line) {
    status.makeWayFor(() -> err.println(printable(line)));
  }
}
