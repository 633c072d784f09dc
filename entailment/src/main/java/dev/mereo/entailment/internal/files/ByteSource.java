package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.io.InputStream;

/** Opens some bytes at their start. */
public interface ByteSource {
  InputStream open() throws IOException;
}
