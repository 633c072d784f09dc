package dev.mereo.cli.internal.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Holds back the start of a line until its end comes, so that a result which is cut short does not
 * end in half a number or half an IRI.
 */
final class WholeLines extends OutputStream {
  /** A format without line breaks must still stream. */
  private static final int LONGEST_HELD = 1 << 20;

  private final OutputStream out;
  private final Runnable beforeWriting;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();

  WholeLines(OutputStream out, Runnable beforeWriting) {
    this.out = out;
    this.beforeWriting = beforeWriting;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    int whole = length;
    while (whole > 0 && bytes[start + whole - 1] != '\n') {
      whole--;
    }
    if (whole > 0 || held.size() > LONGEST_HELD) {
      held.write(bytes, start, whole);
      release();
    }
    held.write(bytes, start + whole, length - whole);
  }

  /** Writes what is held, even if its line has no end. */
  void release() throws IOException {
    if (held.size() > 0) {
      beforeWriting.run();
      held.writeTo(out);
      held.reset();
      out.flush();
    }
  }
}
