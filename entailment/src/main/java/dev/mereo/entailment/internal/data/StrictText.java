package dev.mereo.entailment.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.jena.riot.system.ErrorHandler;

/**
 * Decodes UTF-8, or what a byte-order mark announces, and reports the line of the first bytes that
 * do not fit. A lenient decoder would give two places with different names the same one.
 */
final class StrictText extends Reader {
  private static final int BUFFER_SIZE = 1 << 16;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ErrorHandler errors;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean ended;
  private long line = 1;

  StrictText(InputStream raw, ErrorHandler errors) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(raw)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    Charset charset =
        marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : StandardCharsets.UTF_8;
    this.in = marked;
    this.decoder = charset.newDecoder();
    this.errors = errors;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (!chars.hasRemaining() && !ended) {
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void decodeMore() {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      errors.fatal("cannot be read: " + InputException.reason(e), line, -1);
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    chars.flip();
    char[] decoded = chars.array();
    for (int i = 0; i < chars.limit(); i++) {
      line += decoded[i] == '\n' ? 1 : 0;
    }
    if (result.isError()) {
      errors.fatal("this is not " + decoder.charset() + " text; save the file as UTF-8", line, -1);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
