package dev.mereo.geometry.internal.jts;

import dev.mereo.base.internal.MessageLength;

/**
 * A literal from which no shape, or no answer, can be had. The message is the cause, as a clause.
 */
public final class BadGeometryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadGeometryException(String cause) {
    super(MessageLength.shorten(cause));
  }
}
