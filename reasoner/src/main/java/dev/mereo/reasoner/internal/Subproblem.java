package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.AnchorSource;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.ArcRoles;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Extracts the constraints among some nodes as renumbered networks of their own. */
final class Subproblem {
  private static final int ABSENT = -1;

  private final int[] nodes;
  private final Int2IntMap numbers;
  private final int[] constraints;
  private final EncodedNetworks encodings;

  /**
   * Takes the nodes in ascending order, and the constraints that the adjacencies do not exclude.
   */
  Subproblem(EncodedNetworks whole, List<Adjacency> adjacencies, int[] nodes) {
    this.nodes = nodes;
    numbers = new Int2IntOpenHashMap(nodes.length);
    numbers.defaultReturnValue(ABSENT);
    BitSet isInside = new BitSet();
    for (int i = 0; i < nodes.length; i++) {
      numbers.put(nodes[i], i);
      isInside.set(nodes[i]);
    }
    // A containment is found from its part, so that a whole costs nothing for its other parts.
    BitSet found = new BitSet();
    for (Adjacency arcs : adjacencies) {
      for (int node : nodes) {
        arcs.forEachArc(
            node,
            relation -> ArcRoles.leadsUp(relation) || ArcRoles.isLateral(relation),
            (arc, target, relation) -> {
              if (isInside.get(target)) {
                found.set(Network.constraintOf(arc));
              }
            });
      }
    }
    constraints = found.stream().toArray();
    encodings =
        new EncodedNetworks(
            whole.networks().stream().map(this::restrict).toList(),
            (a, b) -> whole.order().compare(constraints[a], constraints[b]),
            whole.source() == null ? null : new Source(whole.source()),
            whole.partitions().among(nodes));
  }

  private Network restrict(Network whole) {
    Network.Builder builder = Network.builder(nodes.length);
    for (int constraint : constraints) {
      int arc = Network.arcOf(constraint);
      int from = numbers.get(whole.source(arc));
      int to = numbers.get(whole.target(arc));
      if (whole.isFixed(constraint)) {
        builder.addFixed(from, whole.relation(arc), to);
      } else {
        builder.add(from, whole.relation(arc), to);
      }
    }
    return builder.build();
  }

  EncodedNetworks encodings() {
    return encodings;
  }

  int constraintOfWhole(int constraint) {
    return constraints[constraint];
  }

  /** The same faults, in the numbers of the whole. */
  NetworkFaults inWhole(NetworkFaults faults) {
    return new NetworkFaults(
        faults.conflicts().stream()
            .map(
                c ->
                    new NetworkFaults.Conflict(
                        c.pass(), new Chain(inWhole(c.chain().links())), c.isDisjunctiveConflict()))
            .toList(),
        faults.nearMisses().stream().map(this::inWhole).toList(),
        faults.pairs().stream()
            .map(
                p ->
                    new NetworkFaults.Pair(
                        nodes[p.first()],
                        nodes[p.second()],
                        p.partition(),
                        p.mayBePart(),
                        p.mayBeWhole(),
                        p.isBlamed()))
            .toList(),
        IntArrayList.toList(faults.equalNodes().intStream().map(node -> nodes[node])));
  }

  private List<Chain.Link> inWhole(List<Chain.Link> links) {
    return links.stream()
        .map(
            link ->
                new Chain.Link(
                    link.constraint() < 0 ? link.constraint() : constraints[link.constraint()],
                    link.reversed(),
                    nodes[link.from()],
                    link.relation(),
                    nodes[link.to()]))
        .toList();
  }

  private IntConsumer ifInside(IntConsumer visitor) {
    return node -> {
      int number = numbers.get(node);
      if (number != ABSENT) {
        visitor.accept(number);
      }
    };
  }

  private final class Source implements AnchorSource {
    private final AnchorSource whole;

    Source(AnchorSource whole) {
      this.whole = whole;
    }

    @Override
    public Anchors anchors(int encoding, IntPredicate isExcluded) {
      return new Renumbered(
          whole.anchors(
              encoding,
              constraint -> {
                int number = Arrays.binarySearch(constraints, constraint);
                return number >= 0 && isExcluded.test(number);
              }));
    }
  }

  private final class Renumbered implements Anchors {
    private final Anchors whole;

    Renumbered(Anchors whole) {
      this.whole = whole;
    }

    @Override
    public boolean isAnchored(int node) {
      return whole.isAnchored(nodes[node]);
    }

    @Override
    public Relation between(int first, int second) {
      return whole.between(nodes[first], nodes[second]);
    }

    @Override
    public void forEachNear(int node, IntConsumer visitor) {
      whole.forEachNear(nodes[node], ifInside(visitor));
    }

    @Override
    public void forEachAround(int node, IntConsumer visitor) {
      whole.forEachAround(nodes[node], ifInside(visitor));
    }

    @Override
    public boolean isQuick(int first, int second) {
      return whole.isQuick(nodes[first], nodes[second]);
    }

    @Override
    public boolean mayBePart(int part, int of) {
      return whole.mayBePart(nodes[part], nodes[of]);
    }

    @Override
    public boolean tolerates(int first, Relation required, int second) {
      return whole.tolerates(nodes[first], required, nodes[second]);
    }

    @Override
    public IntList overridden() {
      IntList some = new IntArrayList();
      whole.overridden().forEach(ifInside(some::add));
      return some;
    }

    @Override
    public boolean hasOverridden() {
      return whole.hasOverridden();
    }

    @Override
    public boolean areOverridden(int first, int second) {
      return whole.areOverridden(nodes[first], nodes[second]);
    }

    @Override
    public int compare(int first, int second) {
      return whole.compare(nodes[first], nodes[second]);
    }
  }
}
