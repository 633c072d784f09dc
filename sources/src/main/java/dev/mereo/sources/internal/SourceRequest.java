package dev.mereo.sources.internal;

/**
 * Records one exchange with a source. Neither text has a secret in it.
 *
 * @param amount what came back: bytes, or from a database rows
 */
public record SourceRequest(String source, String text, long amount, Measure measure) {
  /** What an amount counts. */
  public enum Measure {
    BYTE,
    ROW
  }
}
