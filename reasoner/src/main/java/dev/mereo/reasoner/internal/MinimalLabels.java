package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.explanation.QuickXplain;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import java.util.List;

/** Finds, on demand, the minimal labels of a consistent network that has no anchors. */
public final class MinimalLabels {
  private final Network network;
  private final Closure closure;

  public MinimalLabels(Network network) {
    this.network = network;
    this.closure = new Closure(network, Integer::compare, null);
  }

  public Relation label(int from, int to) {
    return closure.relation(from, to);
  }

  /** The numbers of some constraints that give a pair its label, of which each is needed. */
  public int[] justification(int from, int to) {
    List<Link> links =
        closure.disjunctiveJustification(from, to).orElseGet(() -> alongPaths(from, to));
    return links.stream().mapToInt(Link::constraint).toArray();
  }

  /**
   * The paths use only the approximation of a disjunction, which in full may make other links
   * needless.
   */
  private List<Link> alongPaths(int from, int to) {
    List<Link> links =
        closure.justification(from, to).stream().flatMap(chain -> chain.links().stream()).toList();
    if (links.stream().noneMatch(link -> network.disjunctions().containsKey(link.constraint()))) {
      return links;
    }
    Link otherwise = new Link(Link.ANCHORED, false, from, label(from, to).complement(), to);
    return QuickXplain.of(
        links.stream().map(link -> link.asStated(network)).distinct().toList(), List.of(otherwise));
  }
}
