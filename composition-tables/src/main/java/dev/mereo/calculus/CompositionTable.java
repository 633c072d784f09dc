package dev.mereo.calculus;

import static dev.mereo.calculus.Rcc8.DC;
import static dev.mereo.calculus.Rcc8.EC;
import static dev.mereo.calculus.Rcc8.EQ;
import static dev.mereo.calculus.Rcc8.NTPP;
import static dev.mereo.calculus.Rcc8.NTPPI;
import static dev.mereo.calculus.Rcc8.PO;
import static dev.mereo.calculus.Rcc8.TPP;
import static dev.mereo.calculus.Rcc8.TPPI;

import java.util.EnumSet;
import java.util.Set;

/** Holds the weak composition table of RCC8: what x may be to z, given x to y and y to z. */
final class CompositionTable {
  private CompositionTable() {}

  static Set<Rcc8> compose(Rcc8 first, Rcc8 second) {
    return switch (first) {
      case DC -> afterDc(second);
      case EC -> afterEc(second);
      case PO -> afterPo(second);
      case TPP -> afterTpp(second);
      case NTPP -> afterNtpp(second);
      case TPPI -> afterTppi(second);
      case NTPPI -> afterNtppi(second);
      case EQ -> EnumSet.of(second);
    };
  }

  private static Set<Rcc8> afterDc(Rcc8 second) {
    return switch (second) {
      case DC -> EnumSet.allOf(Rcc8.class);
      case EC, PO, TPP, NTPP -> EnumSet.of(DC, EC, PO, TPP, NTPP);
      case TPPI, NTPPI, EQ -> EnumSet.of(DC);
    };
  }

  private static Set<Rcc8> afterEc(Rcc8 second) {
    return switch (second) {
      case DC -> EnumSet.of(DC, EC, PO, TPPI, NTPPI);
      case EC -> EnumSet.of(DC, EC, PO, TPP, TPPI, EQ);
      case PO -> EnumSet.of(DC, EC, PO, TPP, NTPP);
      case TPP -> EnumSet.of(EC, PO, TPP, NTPP);
      case NTPP -> EnumSet.of(PO, TPP, NTPP);
      case TPPI -> EnumSet.of(DC, EC);
      case NTPPI -> EnumSet.of(DC);
      case EQ -> EnumSet.of(EC);
    };
  }

  private static Set<Rcc8> afterPo(Rcc8 second) {
    return switch (second) {
      case DC, EC, TPPI, NTPPI -> EnumSet.of(DC, EC, PO, TPPI, NTPPI);
      case PO -> EnumSet.allOf(Rcc8.class);
      case TPP, NTPP -> EnumSet.of(PO, TPP, NTPP);
      case EQ -> EnumSet.of(PO);
    };
  }

  private static Set<Rcc8> afterTpp(Rcc8 second) {
    return switch (second) {
      case DC -> EnumSet.of(DC);
      case EC -> EnumSet.of(DC, EC);
      case PO -> EnumSet.of(DC, EC, PO, TPP, NTPP);
      case TPP -> EnumSet.of(TPP, NTPP);
      case NTPP -> EnumSet.of(NTPP);
      case TPPI -> EnumSet.of(DC, EC, PO, TPP, TPPI, EQ);
      case NTPPI -> EnumSet.of(DC, EC, PO, TPPI, NTPPI);
      case EQ -> EnumSet.of(TPP);
    };
  }

  private static Set<Rcc8> afterNtpp(Rcc8 second) {
    return switch (second) {
      case DC, EC -> EnumSet.of(DC);
      case PO, TPPI -> EnumSet.of(DC, EC, PO, TPP, NTPP);
      case TPP, NTPP, EQ -> EnumSet.of(NTPP);
      case NTPPI -> EnumSet.allOf(Rcc8.class);
    };
  }

  private static Set<Rcc8> afterTppi(Rcc8 second) {
    return switch (second) {
      case DC -> EnumSet.of(DC, EC, PO, TPPI, NTPPI);
      case EC -> EnumSet.of(EC, PO, TPPI, NTPPI);
      case PO -> EnumSet.of(PO, TPPI, NTPPI);
      case TPP -> EnumSet.of(PO, TPP, TPPI, EQ);
      case NTPP -> EnumSet.of(PO, TPP, NTPP);
      case TPPI -> EnumSet.of(TPPI, NTPPI);
      case NTPPI -> EnumSet.of(NTPPI);
      case EQ -> EnumSet.of(TPPI);
    };
  }

  private static Set<Rcc8> afterNtppi(Rcc8 second) {
    return switch (second) {
      case DC -> EnumSet.of(DC, EC, PO, TPPI, NTPPI);
      case EC, PO, TPP -> EnumSet.of(PO, TPPI, NTPPI);
      case NTPP -> EnumSet.of(PO, TPP, NTPP, TPPI, NTPPI, EQ);
      case TPPI, NTPPI, EQ -> EnumSet.of(NTPPI);
    };
  }
}
