package dev.mereo.calculus;

/** The eight base relations from one region to another, of which exactly one holds. */
public enum Rcc8 {
  /** Disconnected: no common point. */
  DC("DC", 0),
  /** Externally connected: common boundary points, but no common interior. */
  EC("EC", 1),
  /** Partial overlap: common interior, and neither is part of the other. */
  PO("PO", 2),
  /** Tangential proper part: inside, and the boundaries meet. */
  TPP("TPP", 3),
  /** Non-tangential proper part: inside, and the boundaries do not meet. */
  NTPP("NTPP", 4),
  /** The converse of {@link #TPP}. */
  TPPI("TPPi", 5),
  /** The converse of {@link #NTPP}. */
  NTPPI("NTPPi", 6),
  /** The same point set. */
  EQ("EQ", 7);

  private final String symbol;
  final int bit;

  Rcc8(String symbol, int position) {
    this.symbol = symbol;
    this.bit = 1 << position;
  }

  /** The base relation that holds in the other direction. */
  public Rcc8 converse() {
    return switch (this) {
      case TPP -> TPPI;
      case NTPP -> NTPPI;
      case TPPI -> TPP;
      case NTPPI -> NTPP;
      case DC, EC, PO, EQ -> this;
    };
  }

  /** The symbol used in the literature, such as {@code TPPi}. */
  @Override
  public String toString() {
    return symbol;
  }
}
