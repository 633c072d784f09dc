package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;

/**
 * Classifies arcs by the role that they can play in a contradictory cycle.
 *
 * <p>Such a cycle has at most two arcs that are no containments. It is two chains of containments
 * that rise from a common <em>bottom</em>, a node or an arc, to the two ends of a <em>top</em> arc,
 * and either chain may be empty. So it lies among the wholes of its bottom, which in real data are
 * few. {@code CycleFormTest} proves this for all 41 relations.
 */
public final class ArcRoles {
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  private ArcRoles() {}

  public static boolean leadsUp(Relation relation) {
    return relation.implies(PART_OF);
  }

  public static boolean leadsDown(Relation relation) {
    return leadsUp(relation.converse());
  }

  /** Whether it says something, and is no containment. */
  public static boolean isLateral(Relation relation) {
    return !relation.isUniversal() && !leadsUp(relation) && !leadsDown(relation);
  }

  /** Whether it is a containment after which no step down says anything. */
  public static boolean isPlainPart(Relation relation) {
    return leadsUp(relation) && relation.allows(Rcc8.NTPP);
  }

  /**
   * Whether it is a <em>turning arc</em>: a path that has risen to it can say something of what
   * lies below its far end.
   */
  public static boolean isTurningArc(Relation relation) {
    return !relation.isUniversal() && !isPlainPart(relation) && !isPlainPart(relation.converse());
  }
}
