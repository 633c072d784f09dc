package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a pipe readable any number of times. It takes from the pipe only what is asked for, so bad
 * input is refused without waiting for its end.
 */
final class PipeSpool implements ByteSource {
  private final ByteSource origin;
  private @Nullable InputStream pipe;
  private @Nullable TemporaryCopy copy;
  private boolean hasEnded;

  PipeSpool(ByteSource origin) {
    this.origin = origin;
  }

  @Override
  public InputStream open() {
    return TemporaryCopy.streamOf(this::readAt);
  }

  private synchronized int readAt(long position, byte[] target, int offset, int length)
      throws IOException {
    if (pipe == null || copy == null) {
      pipe = origin.open();
      copy = new TemporaryCopy();
    }
    if (position < copy.size()) {
      return copy.readAt(position, target, offset, length);
    }
    int count = hasEnded ? -1 : pipe.read(target, offset, length);
    hasEnded = count < 0;
    copy.append(ByteBuffer.wrap(target, offset, Math.max(count, 0)));
    return count;
  }
}
