package dev.mereo.broker.internal.query;

/** Signals a construct for which containment is not decided. The message names it. */
public final class UnsupportedConstruct extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsupportedConstruct(String construct) {
    super(construct, null, false, false);
  }
}
