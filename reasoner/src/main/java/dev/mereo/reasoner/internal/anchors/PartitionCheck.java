package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import dev.mereo.reasoner.internal.network.Partitions;
import dev.mereo.reasoner.internal.network.Partitions.Member;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Tests a decided network against its partitions.
 *
 * <p>A path through two constraints that allow DC says nothing. So a conflict has just one pair of
 * members, and the rest of it is a path between them that never allows DC and ends up ruling out EC
 * too. Such paths are found by one search from each member, which in a hierarchy visits only its
 * parts, wholes and neighbours. The pairs that it finds become constraints, which turns each of
 * their conflicts into a cycle.
 */
public final class PartitionCheck {
  private record Pair(Member first, Member second) {
    static Pair of(Member one, Member other) {
      return one.position() < other.position() ? new Pair(one, other) : new Pair(other, one);
    }
  }

  private final Network network;
  private final @Nullable Anchors anchors;
  private final List<Pair> pairs = new ArrayList<>();
  private final Set<Pair> known = new HashSet<>();
  private final List<Chain> conflicts = new ArrayList<>();
  private final Partitions partitions;

  private final List<Link> misses;
  private final BitSet blamedPairs = new BitSet();
  private List<Link> nearMisses;

  /** One place in 10,000 members makes 50 million pairs, and one for each shows the fault. */
  private int partnersAtOnce = 1;

  /** Adds the constraints that each conflict blames to those that are excluded. */
  public PartitionCheck(
      Network network,
      IntComparator order,
      BitSet excluded,
      @Nullable Anchors anchors,
      Partitions partitions,
      ConsistentSubset first) {
    this.network = network;
    this.anchors = anchors;
    this.partitions = partitions;
    this.misses = new ArrayList<>(first.misses());
    this.nearMisses = first.nearMisses();
    BitSet anchoredConstraints = partitions.isEmpty() ? new BitSet() : betweenAnchors();
    ConsistentSubset subset = first;
    List<Member> suspects = partitions.members();
    while (true) {
      ConsistentSubset latest = subset;
      suspects = suspects.stream().filter(member -> addPairs(member, latest)).toList();
      if (suspects.isEmpty()) {
        break;
      }
      Network.Builder builder = network.toBuilder();
      pairs.forEach(p -> builder.addFirm(p.first().node(), Partitions.DISCRETE, p.second().node()));
      anchoredConstraints.andNot(excluded);
      excluded.or(anchoredConstraints);
      subset = ConsistentSubset.of(builder.build(), order, excluded, anchors);
      excluded.andNot(anchoredConstraints);
      partnersAtOnce = (int) Math.min(2L * partnersAtOnce, partitions.members().size());
      subset.conflicts().forEach(cycle -> conflicts.add(restore(cycle)));
      misses.addAll(subset.misses());
      nearMisses = subset.nearMisses();
    }
    // A pair is excluded where its conflict has nothing else to blame.
    for (int i = 0; i < pairs.size(); i++) {
      if (excluded.get(network.constraintCount() + i)) {
        blamedPairs.set(i);
      }
    }
    excluded.clear(network.constraintCount(), Integer.MAX_VALUE);
  }

  /**
   * The anchors have passed these, and if they show an overlap, the anchors tell how large it is.
   */
  private BitSet betweenAnchors() {
    BitSet constraints = new BitSet();
    for (int arc = 0; anchors != null && arc < network.arcCount(); arc += 2) {
      if (anchors.isAnchored(network.source(arc)) && anchors.isAnchored(network.target(arc))) {
        constraints.set(Network.constraintOf(arc));
      }
    }
    return constraints;
  }

  /** Says whether the member shares interior with any other that it was not yet known to. */
  private boolean addPairs(Member member, ConsistentSubset subset) {
    // Whoever builds the partitions tests pairs of anchored members, and others find the rest.
    boolean isAnchored = anchors != null && anchors.isAnchored(member.node());
    SearchQueue visits =
        subset.within(
            member.node(),
            TopologicalProperty.SF_INTERSECTS.relation(),
            isAnchored ? GeometryPropagation.Steps.NONE : GeometryPropagation.Steps.EXACT);
    Set<Member> partners = new TreeSet<>(Member.ORDER);
    for (int i = 0; i < visits.size(); i++) {
      if (visits.key(i) != member.node() && visits.relation(i).contradicts(Partitions.DISCRETE)) {
        for (Member other : partitions.of(visits.key(i))) {
          if (other.group() == member.group() && !known.contains(Pair.of(member, other))) {
            partners.add(other);
          }
        }
      }
    }
    partners.stream()
        .limit(partnersAtOnce)
        .map(other -> Pair.of(member, other))
        .filter(known::add)
        .forEach(pairs::add);
    return !partners.isEmpty();
  }

  private Chain restore(Chain cycle) {
    return new Chain(
        cycle.links().stream()
            .map(
                link -> {
                  int pair = link.constraint() - network.constraintCount();
                  return pair < 0
                      ? link
                      : Link.apart(pairs.get(pair).first().group(), link.from(), link.to());
                })
            .toList());
  }

  public List<Chain> conflicts() {
    return conflicts;
  }

  /** Those of the network, and those that need the partitions too. */
  public List<Link> nearMisses() {
    return nearMisses;
  }

  /** The partitions as far as they stay in force. */
  public Partitions partitions() {
    return partitions.inForce(partitions.isEmpty() ? List.of() : pairs());
  }

  /** Every pair that was joined by a constraint of its own, for the anchors or a partition. */
  public List<NetworkFaults.Pair> pairs() {
    List<NetworkFaults.Pair> all = new ArrayList<>();
    misses.forEach(miss -> all.add(NetworkFaults.Pair.of(miss, Objects.requireNonNull(anchors))));
    for (int i = 0; i < pairs.size(); i++) {
      Member first = pairs.get(i).first();
      all.add(
          new NetworkFaults.Pair(
              first.node(),
              pairs.get(i).second().node(),
              first.group(),
              false,
              false,
              blamedPairs.get(i)));
    }
    return all;
  }
}
