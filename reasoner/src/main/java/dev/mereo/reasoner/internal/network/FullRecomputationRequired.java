package dev.mereo.reasoner.internal.network;

/** A change whose effects cannot be followed step by step, so that all must be decided afresh. */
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
