package dev.mereo.sources.internal.http;

import dev.mereo.entailment.internal.files.TemporaryCopy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Buffers the bytes of a response, which can be read any number of times. A large one moves to
 * disk.
 */
public final class ResponseBody {
  private static final int MOST_IN_MEMORY = 16 << 20;

  private ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable TemporaryCopy file;
  private volatile long size;

  synchronized void append(ByteBuffer bytes) throws IOException {
    long grown = size + bytes.remaining();
    if (file == null && grown > MOST_IN_MEMORY) {
      file = new TemporaryCopy();
      file.append(ByteBuffer.wrap(memory.toByteArray()));
      memory = new ByteArrayOutputStream();
    }
    if (file == null) {
      byte[] chunk = new byte[bytes.remaining()];
      bytes.get(chunk);
      memory.writeBytes(chunk);
    } else {
      file.append(bytes);
    }
    size = grown;
  }

  public long size() {
    return size;
  }

  synchronized InputStream open() {
    return file == null ? new ByteArrayInputStream(memory.toByteArray()) : file.open();
  }
}
