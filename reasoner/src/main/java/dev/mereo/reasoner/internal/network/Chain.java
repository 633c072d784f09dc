package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Represents constraints laid end to end: a path in a justification, or the cycle of a conflict.
 */
public record Chain(List<Link> links) {
  /**
   * One constraint, read in the direction of its chain.
   *
   * @param reversed whether that is against the direction in which it was stated
   */
  public record Link(int constraint, boolean reversed, int from, Relation relation, int to) {
    /** The constraint of a link that the anchors give. */
    public static final int ANCHORED = -1;

    /** The link that a partition gives two of its members. */
    public static Link apart(int group, int from, int to) {
      return new Link(ANCHORED - 1 - group, false, from, Partitions.DISCRETE, to);
    }

    /** Whether a partition gives it. */
    public boolean isApart() {
      return constraint < ANCHORED;
    }

    /** The number of the partition that gives it. */
    public int partition() {
      return ANCHORED - 1 - constraint;
    }

    public static Link of(Network network, int arc) {
      return new Link(
          Network.constraintOf(arc),
          Network.isReversed(arc),
          network.source(arc),
          network.relation(arc),
          network.target(arc));
    }

    /** The same step, as given by another constraint. */
    public Link as(int otherConstraint, boolean isReversed) {
      return new Link(otherConstraint, isReversed, from, relation, to);
    }

    /**
     * The constraint in its own direction, and with its own relation rather than its approximation.
     */
    public Link asStated(Network network) {
      Link link = reversed ? reverse() : this;
      Relation stated = network.disjunctions().getOrDefault(constraint, link.relation);
      return new Link(constraint, false, link.from, stated, link.to);
    }

    public Link reverse() {
      return new Link(constraint, !reversed, /* from= */ to, relation.converse(), /* to= */ from);
    }
  }

  public static Chain of(Network network, int... arcs) {
    return new Chain(Arrays.stream(arcs).mapToObj(arc -> Link.of(network, arc)).toList());
  }

  /** What the chain says of its first node relative to its last. */
  public Relation relation() {
    return links.stream().map(Link::relation).reduce(Relation.IDENTITY, Relation::compose);
  }

  /** The same chain from its other end. */
  public Chain reverse() {
    List<Link> reversed = new ArrayList<>(links.stream().map(Link::reverse).toList());
    Collections.reverse(reversed);
    return new Chain(List.copyOf(reversed));
  }
}
