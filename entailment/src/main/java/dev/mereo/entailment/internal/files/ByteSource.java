package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that are read from their start. */
public interface ByteSource {
  InputStream open() throws IOException;
}
