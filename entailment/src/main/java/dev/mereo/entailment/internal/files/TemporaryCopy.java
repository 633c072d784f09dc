package dev.mereo.entailment.internal.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Keeps bytes in a temporary file that goes with the process, however that ends. */
public final class TemporaryCopy implements ByteSource {
  /** Gives the bytes at a position, as {@link InputStream#read(byte[], int, int)} does. */
  interface Positioned {
    int readAt(long position, byte[] target, int offset, int length) throws IOException;
  }

  private final FileChannel file;
  private long size;

  public TemporaryCopy() throws IOException {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("mereo-", ".input"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new IOException(
          "no copy of it can be kept in " + System.getProperty("java.io.tmpdir"), e);
    }
  }

  public void append(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      size += file.write(bytes, size);
    }
  }

  long size() {
    return size;
  }

  int readAt(long position, byte[] target, int offset, int length) throws IOException {
    return file.read(ByteBuffer.wrap(target, offset, length), position);
  }

  @Override
  public InputStream open() {
    return new BufferedInputStream(streamOf(this::readAt));
  }

  static InputStream streamOf(Positioned bytes) {
    return new InputStream() {
      private long position;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = length == 0 ? 0 : bytes.readAt(position, target, offset, length);
        position += Math.max(count, 0);
        return count;
      }
    };
  }
}
