package dev.mereo.owl.internal;

/** Says whether something follows from the honoured axioms. */
enum EntailmentVerdict {
  FOLLOWS,
  DOES_NOT_FOLLOW,
  /** Nothing was found, but a point or a line is involved, for which more may follow. */
  OPEN;

  static EntailmentVerdict of(boolean follows) {
    return follows ? FOLLOWS : DOES_NOT_FOLLOW;
  }
}
