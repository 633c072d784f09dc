package dev.mereo.reasoner.internal;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.ArcRoles;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import it.unimi.dsi.fastutil.ints.Int2BooleanMap;
import it.unimi.dsi.fastutil.ints.Int2BooleanOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;

/**
 * Collects the nodes that a change can affect: those of every contradictory cycle that can pass
 * through some constraints, pairs and nodes, whatever is excluded. It also collects the known
 * faults among them.
 *
 * <p>A cycle lies among the wholes of its bottom (see {@link ArcRoles}), and the bottom of one
 * through an arc is at or below an end of that arc. So the affected set is what lies below, its
 * neighbours, and all their wholes. For a town that is the town and its ancestors. The anchors add
 * arcs that are not stored, and those are followed only where a path could be wrong about them.
 */
final class AffectedNodes {
  /** Wholes are not followed further than this, which also ends a cycle of them. */
  private static final int DEEPEST = 64;

  private final EncodedNetworks encodings;
  private final List<Adjacency> adjacencies;
  private final List<Anchors> anchors = new ArrayList<>();
  private final FaultIndex known;
  private final FaultIndex found;

  private final BitSet nodes = new BitSet();
  private final BitSet bottoms = new BitSet();
  private final BitSet ancestors = new BitSet();
  private final Set<NetworkFaults.Pair> pairs = new HashSet<>();
  private final Set<NetworkFaults.Conflict> conflicts = new ReferenceOpenHashSet<>();

  /** The nodes that are yet to be looked at, for their faults and for each use of the anchors. */
  private final IntArrayList newNodes = new IntArrayList();

  private final IntArrayList newBottoms = new IntArrayList();
  private final IntArrayList newAncestors = new IntArrayList();

  /**
   * If a partition has an unanchored member, a path can step between any two anchors on its way
   * between members.
   */
  private final boolean hasUnanchoredMember;

  /** By node, whether it or any of its wholes has a turning arc and no anchor. */
  private final Int2BooleanMap underTurningNode = new Int2BooleanOpenHashMap();

  /** Whether the affected set has such a node. */
  private boolean hasTurningArc;

  /**
   * Starts with no node.
   *
   * @param found the pairs of an earlier attempt at this set
   */
  AffectedNodes(
      EncodedNetworks encodings, List<Adjacency> adjacencies, FaultIndex known, FaultIndex found) {
    this.encodings = encodings;
    this.adjacencies = adjacencies;
    this.known = known;
    this.found = found;
    for (int i = 0; i < encodings.size(); i++) {
      Optional.ofNullable(encodings.anchors(i, constraint -> false)).ifPresent(anchors::add);
    }
    hasUnanchoredMember =
        !anchors.isEmpty() && encodings.partitions().hasUnanchored(anchors.get(0));
    hasTurningArc = hasUnanchoredMember;
  }

  void addConstraint(int constraint) {
    int arc = Network.arcOf(constraint);
    List<Relation> relations = encodings.networks().stream().map(n -> n.relation(arc)).toList();
    if (!relations.stream().allMatch(Relation::isUniversal)) {
      addArc(
          encodings.first().source(arc),
          encodings.first().target(arc),
          relations.stream().anyMatch(ArcRoles::leadsUp),
          relations.stream().anyMatch(ArcRoles::leadsDown));
    }
  }

  void addPair(NetworkFaults.Pair pair) {
    if (!pairs.add(pair)) {
      return;
    }
    addArc(pair.first(), pair.second(), pair.mayBePart(), pair.mayBeWhole());
    if (pair.partition() != NetworkFaults.Pair.ANCHORED) {
      // The partners of one member are tried in turn, so each can hide the next.
      for (int end : new int[] {pair.first(), pair.second()}) {
        known.pairsAt(end).stream()
            .filter(other -> other.partition() == pair.partition())
            .forEach(other -> include(other.otherThan(end)));
      }
    }
  }

  /** For a node whose anchor or memberships have changed. */
  void addNode(int node) {
    descend(node);
  }

  private void addArc(int from, int to, boolean leadsUp, boolean leadsDown) {
    if (leadsUp) {
      descend(from);
    }
    if (leadsDown) {
      descend(to);
    }
    if (!leadsUp && !leadsDown && !bottoms.get(from) && !bottoms.get(to)) {
      descend(withFewerParts(from, to));
    }
    rise(from);
    rise(to);
  }

  /** It costs a few times the parts of the one that it gives. */
  private int withFewerParts(int first, int second) {
    for (int most = 16; ; most *= 4) {
      if (hasFewerParts(first, most)) {
        return first;
      }
      if (hasFewerParts(second, most)) {
        return second;
      }
    }
  }

  private boolean hasFewerParts(int node, int most) {
    IntSet seen = new IntOpenHashSet(IntSet.of(node));
    IntArrayList open = IntArrayList.of(node);
    while (!open.isEmpty() && seen.size() < most) {
      adjacencies
          .get(0)
          .extend(
              open.popInt(),
              Relation.IDENTITY,
              ArcRoles::leadsDown,
              (arc, part, relation) -> {
                if (seen.add(part)) {
                  open.push(part);
                }
              },
              () -> seen.size() >= most);
    }
    return seen.size() < most;
  }

  private void descend(int start) {
    search(
        start,
        bottoms,
        (open, node) -> {
          newBottoms.push(node);
          rise(node);
          forEachArc(node, ArcRoles::leadsDown, open::push);
          forEachArc(node, ArcRoles::isLateral, this::rise);
          forEachPair(
              node,
              pair -> {
                int other = pair.otherThan(node);
                rise(other);
                if (pair.leadsUpFrom(other)) {
                  open.push(other);
                }
              });
        });
  }

  private void rise(int start) {
    search(
        start,
        ancestors,
        (open, node) -> {
          newAncestors.push(node);
          include(node);
          hasTurningArc = hasTurningArc || isTurningNode(node);
          forEachArc(node, ArcRoles::leadsUp, open::push);
          forEachPair(
              node,
              pair -> {
                if (pair.leadsUpFrom(node)) {
                  open.push(pair.otherThan(node));
                }
              });
        });
  }

  private static void search(int start, BitSet seen, ObjIntConsumer<IntArrayList> visitor) {
    if (seen.get(start)) {
      return;
    }
    IntArrayList open = IntArrayList.of(start);
    while (!open.isEmpty()) {
      int node = open.popInt();
      if (!seen.get(node)) {
        seen.set(node);
        visitor.accept(open, node);
      }
    }
  }

  /** Whether a node is unanchored and has a {@linkplain ArcRoles#isTurningArc turning arc}. */
  private boolean isTurningNode(int node) {
    return !anchors.isEmpty()
        && !anchors.get(0).isAnchored(node)
        && adjacencies.stream().anyMatch(arcs -> arcs.hasArc(node, ArcRoles::isTurningArc));
  }

  private void forEachArc(int node, Predicate<Relation> wanted, IntConsumer visitor) {
    for (Adjacency arcs : adjacencies) {
      arcs.forEachArc(node, wanted, (arc, target, relation) -> visitor.accept(target));
    }
  }

  private void forEachPair(int node, Consumer<NetworkFaults.Pair> visitor) {
    known.pairsAt(node).forEach(visitor);
    found.pairsAt(node).forEach(visitor);
  }

  /** Takes in some nodes, with nothing but their known faults. */
  void includeAll(BitSet some) {
    some.stream().forEach(this::include);
  }

  boolean has(NetworkFaults.Pair pair) {
    return pairs.contains(pair);
  }

  private void include(int node) {
    if (!nodes.get(node)) {
      nodes.set(node);
      newNodes.push(node);
    }
  }

  /** Takes in all that the nodes so far bring with them, and gives the nodes. */
  BitSet close() {
    while (!newNodes.isEmpty()
        || (hasTurningArc && !(newBottoms.isEmpty() && newAncestors.isEmpty()))) {
      Cancellation.check();
      if (!newNodes.isEmpty()) {
        addFaultsAt(newNodes.popInt());
      } else if (!newBottoms.isEmpty()) {
        addConnected(newBottoms.popInt());
      } else {
        addEnclosing(newAncestors.popInt());
      }
    }
    return nodes;
  }

  /**
   * A fault with an arc in the affected set will be found again, and so needs all that it rests on.
   */
  private void addFaultsAt(int node) {
    for (NetworkFaults.Pair pair : known.pairsAt(node)) {
      if (nodes.get(pair.otherThan(node))) {
        addPair(pair);
      }
    }
    for (NetworkFaults.Conflict conflict : known.conflictsAt(node)) {
      if (hasLinkInside(conflict.chain()) && conflicts.add(conflict)) {
        conflict.chain().links().forEach(link -> include(link.from()));
      }
    }
  }

  private boolean hasLinkInside(Chain chain) {
    for (Chain.Link link : chain.links()) {
      if (nodes.get(link.from()) && nodes.get(link.to())) {
        return true;
      }
    }
    return false;
  }

  private boolean isUnderTurningNode(int node, int depth) {
    if (!underTurningNode.containsKey(node)) {
      IntList wholes = new IntArrayList();
      forEachArc(node, ArcRoles::leadsUp, wholes::add);
      underTurningNode.put(
          node,
          depth == DEEPEST
              || isTurningNode(node)
              || wholes.intStream().anyMatch(whole -> isUnderTurningNode(whole, depth + 1)));
    }
    return underTurningNode.get(node);
  }

  /** Whether a path from an anchored node can come to a turning arc before it has gone down. */
  private boolean reachesTurningNode(int node) {
    return hasUnanchoredMember
        || adjacencies.stream().anyMatch(arcs -> arcs.hasArc(node, ArcRoles::isLateral))
        || isUnderTurningNode(node, 0);
  }

  private void addConnected(int bottom) {
    if (anchors.get(0).isAnchored(bottom) && reachesTurningNode(bottom)) {
      anchors
          .get(0)
          .forEachNear(
              bottom,
              other -> {
                if (bottoms.get(other) || !isUsed(other)) {
                  return;
                }
                if (holds(bottom, ArcRoles::leadsDown, other)) {
                  descend(other);
                } else if (holds(bottom, relation -> relation != Relation.of(Rcc8.DC), other)) {
                  rise(other);
                }
              });
    }
  }

  /** A path can come to a turning arc by way of a part of the node, or of a neighbour. */
  private void addEnclosing(int node) {
    if (anchors.get(0).isAnchored(node)
        && adjacencies.stream()
            .anyMatch(
                arcs -> arcs.hasArc(node, r -> ArcRoles.leadsDown(r) || ArcRoles.isLateral(r)))) {
      anchors
          .get(0)
          .forEachAround(
              node,
              other -> {
                if (!ancestors.get(other)
                    && isUsed(other)
                    && holds(node, ArcRoles::leadsUp, other)) {
                  rise(other);
                }
              });
    }
  }

  private boolean isUsed(int node) {
    return adjacencies.get(0).degree(node) > 0 || encodings.isMember(node);
  }

  private boolean holds(int first, Predicate<Relation> test, int second) {
    return anchors.stream().anyMatch(each -> test.test(each.between(first, second)));
  }

  /** The known conflicts among the affected nodes, after {@link #close}. */
  Set<NetworkFaults.Conflict> conflicts() {
    return conflicts;
  }
}
