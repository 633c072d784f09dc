package dev.mereo.calculus.internal;

import static dev.mereo.calculus.Rcc8.DC;
import static dev.mereo.calculus.Rcc8.EC;
import static dev.mereo.calculus.Rcc8.EQ;
import static dev.mereo.calculus.Rcc8.NTPP;
import static dev.mereo.calculus.Rcc8.NTPPI;
import static dev.mereo.calculus.Rcc8.PO;
import static dev.mereo.calculus.Rcc8.TPP;
import static dev.mereo.calculus.Rcc8.TPPI;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;

/**
 * Defines the maximal tractable subclass H8: 148 relations, the empty one among them, for which
 * path consistency decides consistency. Renz and Nebel, "On the complexity of qualitative spatial
 * reasoning", 1999.
 *
 * <p>Three rules define it. A member that allows a proper part in both directions allows PO. One
 * that allows EQ and NTPP allows TPP. And one that allows EQ and NTPPi allows TPPi.
 */
public final class HornSubclass {
  private static final Relation PROPER_PART = Relation.of(TPP, NTPP);
  private static final Rcc8[] LOOSEST_FIRST = {DC, EC, PO, TPP, TPPI, NTPP, NTPPI, EQ};

  private HornSubclass() {}

  public static boolean contains(Relation relation) {
    return approximation(relation) == relation;
  }

  /**
   * The smallest member that allows all that the relation allows. Taking the approximation of each
   * relation of a path-consistent network leaves it path-consistent, as the class is closed under
   * composition.
   */
  public static Relation approximation(Relation relation) {
    Relation approximation = relation;
    if (!relation.contradicts(PROPER_PART) && !relation.contradicts(PROPER_PART.converse())) {
      approximation = approximation.union(Relation.of(PO));
    }
    if (relation.allows(EQ) && relation.allows(NTPP)) {
      approximation = approximation.union(Relation.of(TPP));
    }
    if (relation.allows(EQ) && relation.allows(NTPPI)) {
      approximation = approximation.union(Relation.of(TPPI));
    }
    return approximation;
  }

  /**
   * The first of DC, EC, PO, TPP and TPPi that a member allows, or else its only base relation.
   * Refining every relation of a path-consistent network of members in this way gives a consistent
   * scenario: Renz, "Maximal tractable fragments of the region connection calculus", 1999.
   *
   * @throws IllegalArgumentException if the relation is empty or not a member
   */
  public static Rcc8 refine(Relation member) {
    if (contains(member)) {
      for (Rcc8 base : LOOSEST_FIRST) {
        if (member.allows(base)) {
          return base;
        }
      }
    }
    throw new IllegalArgumentException(member + " is not a satisfiable relation of H8");
  }
}
