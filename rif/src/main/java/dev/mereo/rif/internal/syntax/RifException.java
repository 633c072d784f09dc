package dev.mereo.rif.internal.syntax;

/** Signals rules that cannot be used. The message is complete, and meant for whoever wrote them. */
public final class RifException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RifException(String message) {
    super(message);
  }
}
