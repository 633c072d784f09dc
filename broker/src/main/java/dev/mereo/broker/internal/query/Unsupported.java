package dev.mereo.broker.internal.query;

/** A construct for which containment is not decided. The message names it. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unsupported(String construct) {
    super(construct, null, false, false);
  }
}
