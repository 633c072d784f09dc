package dev.mereo.entailment.internal.files;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.UserAction;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes an input, and reports the line of the first bytes that do not fit. A lenient decoder
 * would give two places with different names the same one.
 *
 * <p>It also bounds the length of a token. Parsers have no such limit, but one that keeps asking
 * for text without finishing a token is holding all of that text.
 */
final class StrictDecoder extends Reader {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\ufeff';

  private final InputFile input;
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean hasStarted;
  private boolean hasEnded;
  private boolean endsLinesWithReturn;
  private long line = 1;
  private long tokenLine;
  private long room = Long.MAX_VALUE;

  StrictDecoder(InputFile input, InputStream in, Charset charset) {
    this.input = input;
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  /**
   * Tells that the parser is done with what it has read. There is no limit until the first call.
   */
  void startToken(long at) {
    tokenLine = at;
    room = input.bounds().length();
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (!chars.hasRemaining() && !hasEnded) {
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    if (room < 0) {
      throw input.error(tokenLine, input.bounds().tooLong());
    }
    room -= count;
    chars.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void decodeMore() {
    Cancellation.check();
    bytes.compact();
    try {
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      hasEnded = count < bytes.remaining();
      bytes.position(bytes.position() + count).flip();
    } catch (IOException e) {
      throw input.unreadable(e, line);
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), hasEnded);
    chars.flip();
    if (!hasStarted) {
      start();
    }
    char[] decoded = chars.array();
    for (int i = 0; endsLinesWithReturn && i < chars.limit(); i++) {
      decoded[i] = decoded[i] == '\r' ? '\n' : decoded[i];
    }
    for (int i = 0; i < chars.limit(); i++) {
      line += decoded[i] == '\n' ? 1 : 0;
    }
    if (result.isError()) {
      String remedy =
          input.options().offersEncoding()
              ? ", or name its encoding, as in " + UserAction.ENCODING_OF.words("windows-1252")
              : "";
      throw input.error(
          line, "this is not " + decoder.charset() + " text; save the file as UTF-8" + remedy);
    }
  }

  /** Jena counts only line feeds, so it would take a file from an old Mac for one line. */
  private void start() {
    hasStarted = true;
    String start = chars.toString();
    endsLinesWithReturn = start.indexOf('\n') < 0 && start.stripTrailing().indexOf('\r') >= 0;
    if (!start.isEmpty() && start.charAt(0) == BYTE_ORDER_MARK) {
      chars.position(1);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
