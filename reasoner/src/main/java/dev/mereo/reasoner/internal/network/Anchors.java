package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntConsumer;

/**
 * Gives the known relations among the <em>anchored</em> nodes, such as places with geometries. They
 * form a complete sub-network that is asked pair by pair and never stored. It takes precedence over
 * the constraints, except for near misses.
 */
public interface Anchors {
  boolean isAnchored(int node);

  /** The relation of two anchored nodes. */
  Relation between(int first, int second);

  /** Whether relating the two costs no more than looking up an earlier answer would. */
  default boolean isQuick(int first, int second) {
    return false;
  }

  /** Visits at least every anchored node that is not DC from the given one. */
  void forEachNear(int node, IntConsumer visitor);

  /** Visits at least every anchored node that the given one is part of. */
  default void forEachAround(int node, IntConsumer visitor) {
    forEachNear(node, visitor);
  }

  /** A test that is quicker than {@link #between}, and false only if the first is no part. */
  default boolean mayBePart(int part, int whole) {
    return true;
  }

  /**
   * Whether two anchored nodes miss a relation so narrowly that it overrides their geometries: a
   * near miss.
   */
  boolean tolerates(int first, Relation required, int second);

  /**
   * The ends of the constraints between two anchored nodes that contradict them. Whoever builds the
   * network must leave out all such constraints but the near misses.
   */
  IntList overridden();

  /** Whether there is any such constraint. */
  default boolean hasOverridden() {
    return !overridden().isEmpty();
  }

  /** Whether there is such a constraint on this pair. */
  boolean areOverridden(int first, int second);

  /** A total order of the anchored nodes that does not depend on their numbers. */
  int compare(int first, int second);
}
