package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that are read from their start. */
public interface Bytes {
  InputStream open() throws IOException;
}
