package dev.mereo.rif.internal.syntax;

import dev.mereo.base.internal.MessageLength;

/**
 * Identifies a position in a document. Lines and columns count from 1, and are less where they are
 * unknown.
 */
public record SourcePosition(String source, int line, int column) {
  /** The document as a whole. */
  public static SourcePosition of(String source) {
    return new SourcePosition(source, 0, 0);
  }

  public RifException error(String cause) {
    return new RifException(
        this + ": " + MessageLength.shorten(cause).strip().replaceAll("\\s*\\R\\s*", " "));
  }

  RifException notCore(String construct) {
    return error(construct + " is not part of RIF Core");
  }

  @Override
  public String toString() {
    return source + (line < 1 ? "" : ":" + line + (column < 1 ? "" : ":" + column));
  }
}
