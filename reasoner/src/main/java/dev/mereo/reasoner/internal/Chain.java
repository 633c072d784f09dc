package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import java.util.Arrays;
import java.util.List;

/** Constraints laid end to end: a path in a proof, or the cycle of a conflict. */
public record Chain(List<Link> links) {
  /**
   * One constraint of a chain.
   *
   * @param reversed whether the chain runs against the direction in which it was stated
   * @param relation its relation in the direction of the chain
   */
  public record Link(int constraint, boolean reversed, Relation relation) {}

  static Chain of(Network network, int... arcs) {
    return new Chain(
        Arrays.stream(arcs)
            .mapToObj(
                arc ->
                    new Link(
                        Network.constraintOf(arc), Network.isReversed(arc), network.relation(arc)))
            .toList());
  }

  /** What the chain says of its first node relative to its last. */
  public Relation relation() {
    return links.stream().map(Link::relation).reduce(Relation.IDENTITY, Relation::compose);
  }
}
