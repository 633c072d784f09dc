package dev.mereo.geometry.internal.jts;

import dev.mereo.base.internal.MessageLength;

/**
 * Signals that a literal cannot be read, or that an operation on it has no result. The message is
 * the cause, as a clause.
 */
public final class BadGeometryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadGeometryException(String cause) {
    super(MessageLength.shorten(cause));
  }
}
