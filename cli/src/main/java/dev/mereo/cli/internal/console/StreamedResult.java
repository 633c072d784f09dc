package dev.mereo.cli.internal.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.jena.atlas.RuntimeIOException;

/** Writes a result as it is computed. */
public interface StreamedResult {
  void write(Writer writer) throws IOException;

  /** Writes UTF-8 to the stream and flushes it. */
  default void writeTo(OutputStream stream) throws IOException {
    Writer writer =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    try {
      write(writer);
    } catch (RuntimeIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    writer.flush();
  }
}
