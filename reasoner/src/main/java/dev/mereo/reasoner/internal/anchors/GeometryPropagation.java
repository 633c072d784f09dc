package dev.mereo.reasoner.internal.anchors;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.collect.BoundedMemo;
import dev.mereo.reasoner.internal.elimination.EliminatedNetwork;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Partitions;
import dev.mereo.reasoner.internal.network.PathFilter;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Derives what the anchors add to a network that agrees with them.
 *
 * <p>The anchors are closed under composition, so a path needs at most one step between anchored
 * nodes: from a gate of its first node to a gate of its last.
 */
public final class GeometryPropagation {
  /** How a search takes the step from one anchored node to another. */
  public enum Steps {
    NONE,
    EXACT,
    /** An overlap that the anchors would tolerate as none only says that the two are connected. */
    WITHOUT_SLIVERS
  }

  private static final Relation APART = Relation.of(Rcc8.DC);

  private static final Relation CONNECTED = TopologicalProperty.SF_INTERSECTS.relation();

  /** More gates than this are searched for those that are not apart from an anchored node. */
  private static final int FEW_GATES = 16;

  private final PathConsequences paths;
  private final EliminatedNetwork eliminated;
  private final Anchors anchors;
  private final boolean overridden;
  private final NearbyAnchors neighbours;
  private final AnchorPairCache pairCache;
  private final BoundedMemo<Integer, GateNodes> gates =
      new BoundedMemo<>(some -> 24 + some.size() * 5 / 4);

  /** By an anchored node with many constraints and the owner of many gates. */
  private final BoundedMemo<Long, List<Relation>> approaches = new BoundedMemo<>(List::size);

  /** For each pair on which the paths contradict the anchors, the relation that prevails. */
  private final BoundedMemo<Long, Relation> disagreements = new BoundedMemo<>(relation -> 0);

  private @Nullable BitSet nodesWithGates;

  /**
   * Takes an elimination that kept the anchored nodes.
   *
   * @param nearMisses what paths through unanchored nodes require against the anchors
   */
  public GeometryPropagation(
      PathConsequences paths,
      EliminatedNetwork eliminated,
      Anchors anchors,
      List<Link> nearMisses) {
    this.paths = paths;
    this.eliminated = eliminated;
    this.anchors = anchors;
    this.overridden = !nearMisses.isEmpty() || anchors.hasOverridden();
    this.neighbours = new NearbyAnchors(anchors);
    this.pairCache = new AnchorPairCache(anchors);
  }

  /** Whether the paths contradict the anchors anywhere. */
  public boolean isOverridden() {
    return overridden;
  }

  public boolean isAnchored(int node) {
    return eliminated.isKept(eliminated.rank(node));
  }

  /** What the anchors alone say of a pair. */
  public Relation known(int first, int second) {
    return pairCache.between(first, second);
  }

  public NearbyAnchors neighbours() {
    return neighbours;
  }

  public EliminatedNetwork eliminated() {
    return eliminated;
  }

  public GateNodes gates(int node) {
    Cancellation.check();
    return isAnchored(node)
        ? new GateNodes(node)
        : gates.get(node, owner -> new GateNodes(eliminated, owner));
  }

  /**
   * Narrows what the paths say of a pair. Near misses can make the paths contradict the anchors,
   * and then the anchors prevail, unless they contradict each other.
   */
  public Relation tighten(GateNodes from, Relation stated, int target) {
    if (from.size() == 0 || (stated.isDefinite() && !overridden)) {
      return stated;
    }
    Relation byAnchors =
        isAnchored(from.owner()) && isAnchored(target)
            ? prevailing(from.owner(), stated, target)
            : throughGates(from, gates(target));
    return byAnchors.isEmpty()
        ? stated
        : byAnchors.contradicts(stated) ? byAnchors : byAnchors.intersect(stated);
  }

  /**
   * Whether it is quick to tell that the anchors do not contradict what the paths say of a pair.
   * That a district lies in its province rests on no pair of their towns, only on each of its towns
   * and the geometries round the province.
   */
  public boolean upholds(GateNodes from, Relation stated, int target) {
    GateNodes to = gates(target);
    int allowance = from.size() + to.size();
    for (int group = 0; group < from.groupCount(); group++) {
      Relation back = from.groupRelation(group).converse().compose(stated);
      for (int j = 0; j < to.size(); j++) {
        Relation required = back.compose(to.relationAt(j));
        for (int i = 0; !required.isUniversal() && i < from.size(); i++) {
          if (from.groupAt(i) == group
              && (allowance-- == 0
                  || known(from.nodes()[i], to.nodes()[j]).contradicts(required))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private Relation throughGates(GateNodes from, GateNodes to) {
    if (from.size() > to.size()) {
      return throughGates(/* from= */ to, /* to= */ from).converse();
    }
    Relation result = Relation.UNIVERSAL;
    for (int i = 0; i < from.size() && !result.isEmpty(); i++) {
      result = result.intersect(through(from.relationAt(i), from.nodes()[i], to));
    }
    return result;
  }

  /**
   * What is said by a path to a gate, continued through each of some other gates to their owner.
   */
  private Relation through(Relation toGate, int gate, GateNodes others) {
    List<Relation> continuations =
        isHub(gate)
            ? approaches.get(pair(gate, others.owner()), unused -> approaches(gate, others))
            : approaches(gate, others);
    Relation result = Relation.UNIVERSAL;
    for (Relation continuation : continuations) {
      result = result.intersect(toGate.compose(continuation));
    }
    return result;
  }

  /** Many nodes have such a gate, and many are likely to be near it. */
  private boolean isHub(int gate) {
    return paths.adjacency().degree(gate) > FEW_GATES;
  }

  /**
   * The distinct relations of the paths from an anchored node through some gates to their owner.
   */
  private List<Relation> approaches(int start, GateNodes others) {
    List<Relation> found = new ArrayList<>();
    int[] far = others.groupSizes();
    boolean isMany = others.size() > FEW_GATES && !isHub(start);
    int[] tried = isMany ? connectedAmong(start, others.nodes()) : others.nodes();
    IntFunction<Relation> stated = statedFrom(start, tried);
    for (int other : tried) {
      Relation step = prevailing(start, stated.apply(other), other);
      int position = Arrays.binarySearch(others.nodes(), other);
      far[others.groupAt(position)]--;
      addDistinct(found, step.compose(others.relationAt(position).converse()));
    }
    for (int group = 0; group < far.length; group++) {
      if (far[group] > 0) {
        addDistinct(found, APART.compose(others.groupRelation(group).converse()));
      }
    }
    return found;
  }

  private static void addDistinct(List<Relation> relations, Relation relation) {
    if (!relation.isUniversal() && !relations.contains(relation)) {
      relations.add(relation);
    }
  }

  /**
   * At least those of some anchored nodes that are not apart from one. After a near miss, a part
   * can lie outside the envelope of its stated whole.
   */
  private int[] connectedAmong(int node, int[] ascending) {
    int[] near = neighbours.near(node);
    int[] fewer = near.length < ascending.length ? near : ascending;
    int[] more = near.length < ascending.length ? ascending : near;

    IntList found = new IntArrayList();
    for (int other : fewer) {
      if (Arrays.binarySearch(more, other) >= 0) {
        found.add(other);
      }
    }
    for (int other : overridden ? paths.reached(node, CONNECTED) : IntArrays.EMPTY_ARRAY) {
      if (Arrays.binarySearch(ascending, other) >= 0 && Arrays.binarySearch(near, other) < 0) {
        found.add(other);
      }
    }
    return found.toIntArray();
  }

  /** What the paths say, as far as they can contradict the anchors. */
  private IntFunction<Relation> statedFrom(int node, int... targets) {
    return overridden ? paths.relations(node, targets) : target -> Relation.UNIVERSAL;
  }

  private Relation step(Relation toGate, int gate, int other, GateNodes others) {
    return toGate.compose(between(gate, other)).compose(others.relationTo(other).converse());
  }

  private Relation between(int first, int second) {
    return prevailing(first, statedFrom(first, second).apply(second), second);
  }

  /**
   * What the anchors say of a pair, unless the paths say otherwise and this very pair nearly fits.
   */
  private Relation prevailing(int first, Relation stated, int second) {
    Relation known = known(first, second);
    return overridden && known.contradicts(stated)
        ? disagreements.get(
            pair(first, second),
            unused ->
                anchors.areOverridden(first, second) || anchors.tolerates(first, stated, second)
                    ? stated
                    : known)
        : known;
  }

  /** Mixing is one to one, and keeps the hash codes of pairs apart. */
  private static long pair(int first, int second) {
    return HashCommon.mix((long) first << Integer.SIZE | second);
  }

  /** Adds the anchored nodes that one step from a gate reaches within a bound that rules out DC. */
  void seed(Relation soFar, GateNodes gates, Relation bound, Steps steps, SearchQueue visits) {
    PathFilter filter = PathFilter.of(bound).get(0);
    for (int i = 0; i < gates.size(); i++) {
      int gate = gates.nodes()[i];
      Relation toGate = soFar.compose(gates.relationAt(i));
      if (!toGate.implies(bound)) {
        continue;
      }
      int[] others = ends(gate, filter.stepsAfter(toGate), gate != gates.owner());
      IntFunction<Relation> stated = statedFrom(gate, others);
      for (int other : others) {
        boolean isFree = paths.adjacency().degree(other) == 0;
        Relation step = prevailing(gate, isFree ? Relation.UNIVERSAL : stated.apply(other), other);
        boolean isSliver =
            steps == Steps.WITHOUT_SLIVERS
                && step == Relation.of(Rcc8.PO)
                && anchors.tolerates(gate, Partitions.DISCRETE, other);
        Relation relation =
            toGate.compose(isSliver ? TopologicalProperty.SF_INTERSECTS.relation() : step);
        if (relation.implies(bound)) {
          visits.add(other, relation);
        }
      }
    }
  }

  /** The nodes near a gate to which the anchors or the paths give a step within a bound. */
  private int[] ends(int gate, Relation bound, boolean isShared) {
    IntSet ends = new IntOpenHashSet();
    for (int other : neighbours.of(gate, bound, isShared)) {
      if (neighbours.allow(gate, bound, other) && known(gate, other).implies(bound)) {
        ends.add(other);
      }
    }
    if (overridden) {
      for (int other : paths.reached(gate, bound)) {
        if (isAnchored(other)) {
          ends.add(other);
        }
      }
    }
    return ends.toIntArray();
  }

  /**
   * At least the anchored nodes whose relations from an anchored one are overruled. Such a node is
   * near, or else the constraints deny that it is apart.
   */
  public int[] possiblyOverridden(int node) {
    Adjacency arcs = paths.adjacency();
    if (!overridden || arcs.degree(node) == 0) {
      return IntArrays.EMPTY_ARRAY;
    }
    IntSet others = new IntOpenHashSet(neighbours.near(node));
    others.addAll(IntArrayList.wrap(paths.reached(node, CONNECTED)));
    arcs.extend(node, Relation.IDENTITY, relation -> true, (arc, other, path) -> others.add(other));
    others.removeIf(other -> !isAnchored(other) || arcs.degree(other) == 0);
    IntFunction<Relation> stated = paths.relations(node, others.toIntArray());
    others.removeIf(
        other ->
            !anchors.areOverridden(node, other)
                && (stated.apply(other).isUniversal()
                    || !known(node, other).contradicts(stated.apply(other))));
    return others.toIntArray();
  }

  /** At least every node that has a gate. The caller may change the set. */
  public synchronized BitSet nodesWithGates() {
    if (nodesWithGates == null) {
      nodesWithGates = GateNodes.owners(eliminated);
    }
    return (BitSet) nodesWithGates.clone();
  }

  /** Links that include a justification of what {@link #tighten} gives. */
  List<Link> evidence(int source, int target) {
    List<Link> links = new ArrayList<>();
    GateNodes from = gates(source);
    GateNodes to = gates(target);
    Relation soFar = paths.relation(source, target);
    if (soFar.contradicts(throughGates(from, to))) {
      soFar = Relation.UNIVERSAL;
    } else {
      addJustification(source, target, links);
    }
    for (int gate : byName(from)) {
      if (soFar.implies(through(from.relationTo(gate), gate, to))) {
        continue;
      }
      for (int other : byName(to)) {
        Relation relation = step(from.relationTo(gate), gate, other, to);
        if (!soFar.implies(relation)) {
          soFar = soFar.intersect(relation);
          addJustification(source, gate, links);
          addJustification(other, target, links);
          if (between(gate, other) == anchors.between(gate, other)) {
            links.add(new Link(Link.ANCHORED, false, gate, anchors.between(gate, other), other));
          } else {
            addJustification(gate, other, links);
          }
        }
      }
    }
    return links;
  }

  private void addJustification(int from, int to, List<Link> links) {
    paths.justification(from, to).forEach(chain -> links.addAll(chain.links()));
  }

  private int[] byName(GateNodes gates) {
    int[] nodes = gates.nodes().clone();
    IntArrays.mergeSort(nodes, anchors::compare);
    return nodes;
  }
}
