package dev.mereo.reasoner.internal.network;

/**
 * Signals a change whose effects cannot be followed incrementally, so that a full recomputation is
 * needed.
 */
public final class FullRecomputationRequired extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FullRecomputationRequired(String reason) {
    super(reason, null, false, false);
  }

  public static void unless(boolean isLocal, String reason) {
    if (!isLocal) {
      throw new FullRecomputationRequired(reason);
    }
  }
}
