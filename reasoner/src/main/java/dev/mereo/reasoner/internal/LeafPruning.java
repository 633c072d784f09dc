package dev.mereo.reasoner.internal;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.ArcRoles;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that can have no part in any conflict or near miss, so that a diagnosis need not
 * look at them. In a gazetteer those are all towns that lie in their outlines, and then all
 * districts that have no other towns.
 *
 * <p>A <em>leaf</em> has nothing but plain containments, all in its wholes. So it can only be the
 * bottom of a cycle (see {@link ArcRoles}), and what it takes to close one is known from its
 * wholes: that is worked out once for each of those. A leaf then costs one test against each
 * anchored node that is known to contain it.
 */
final class LeafPruning {
  /** The wholes of a node are not followed further than this, which also ends a cycle of them. */
  private static final int DEEPEST = 64;

  private static final int MOST_ENDS = 16;
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  /** An anchored node at which a rising path ends, and what the path says. */
  private record End(int node, Relation relation) {}

  /**
   * What matters of some nodes and all their wholes.
   *
   * @param hasTurningArc whether an unanchored one has a turning arc or is in a partition
   * @param anchored the anchored one, NONE or SEVERAL
   * @param ends the anchored ones that are reached through no other
   */
  private record Wholes(boolean hasTurningArc, int anchored, List<End> ends) {
    static final Wholes EMPTY = new Wholes(false, NONE, List.of());
    static final Wholes UNKNOWN = new Wholes(true, SEVERAL, List.of());

    Wholes and(Relation step, Wholes more) {
      if (hasTurningArc || more.hasTurningArc || ends.size() > MOST_ENDS) {
        return UNKNOWN;
      }
      List<End> all = new ArrayList<>(ends);
      for (End end : more.ends) {
        End further = new End(end.node(), step.compose(end.relation()));
        if (!all.contains(further)) {
          all.add(further);
        }
      }
      return new Wholes(false, either(anchored, more.anchored), all);
    }

    static int either(int first, int second) {
      return first == NONE || first == second ? second : second == NONE ? first : SEVERAL;
    }
  }

  private final EncodedNetworks encodings;
  private final Adjacency adjacency;
  private final Anchors anchors;

  /**
   * If a partition has an unanchored member, a path can step from anchor to anchor on its way
   * between two members.
   */
  private final boolean hasUnanchoredMember;

  /** By node, itself included. Threads may work one out twice. */
  private final @Nullable Wholes[] known;

  private LeafPruning(EncodedNetworks encodings, Adjacency adjacency, Anchors anchors) {
    this.encodings = encodings;
    this.adjacency = adjacency;
    this.anchors = anchors;
    hasUnanchoredMember = encodings.partitions().hasUnanchored(anchors);
    known = new Wholes[adjacency.network().nodeCount()];
  }

  /** The nodes that are left when harmless leaves are taken away for as long as there is one. */
  static int[] core(EncodedNetworks encodings, List<Adjacency> adjacencies) {
    List<LeafPruning> tests = new ArrayList<>();
    for (int i = 0; i < encodings.size(); i++) {
      Anchors anchors = Objects.requireNonNull(encodings.anchors(i, constraint -> false));
      tests.add(new LeafPruning(encodings, adjacencies.get(i), anchors));
    }
    int[] otherArcs = countOtherArcs(encodings);
    BitSet core = new BitSet();
    IntList leaves = new IntArrayList();
    for (int node = 0; node < otherArcs.length; node++) {
      if (encodings.isMember(node)) {
        core.set(node);
      } else if (adjacencies.get(0).degree(node) > 0) {
        core.set(node);
        if (otherArcs[node] == 0) {
          leaves.add(node);
        }
      }
    }
    while (!leaves.isEmpty()) {
      int[] round = leaves.toIntArray();
      leaves.clear();
      for (int i : Cancellation.filterInParallel(round.length, i -> passes(tests, round[i]))) {
        core.clear(round[i]);
        for (Adjacency arcs : adjacencies) {
          arcs.forEachArc(
              round[i],
              ArcRoles::isPlainPart,
              (arc, whole, relation) -> {
                if (--otherArcs[whole] == 0 && !encodings.isMember(whole)) {
                  leaves.add(whole);
                }
              });
        }
      }
    }
    return core.stream().toArray();
  }

  /** By node, the arcs in any encoding that keep it from being a leaf. */
  private static int[] countOtherArcs(EncodedNetworks encodings) {
    int[] counts = new int[encodings.first().nodeCount()];
    for (Network network : encodings.networks()) {
      for (int arc = 0; arc < network.arcCount(); arc++) {
        Relation relation = network.relation(arc);
        if (!relation.isUniversal() && !ArcRoles.isPlainPart(relation)) {
          counts[network.source(arc)]++;
        }
      }
    }
    return counts;
  }

  private static boolean passes(List<LeafPruning> tests, int leaf) {
    for (LeafPruning test : tests) {
      if (!test.isHarmless(leaf)) {
        return false;
      }
    }
    return true;
  }

  private boolean isHarmless(int leaf) {
    IntList arcs = arcsUp(leaf);
    boolean isAnchored = anchors.isAnchored(leaf);
    boolean isStep = isAnchored && hasUnanchoredMember;
    if (arcs.isEmpty()
        || (arcs.size() == 1
            && !isStep
            && (!isAnchored || anchors.isAnchored(adjacency.network().target(arcs.getInt(0)))))) {
      return true;
    }
    Wholes wholes = wholes(arcs, 0);
    if (wholes.hasTurningArc() || (wholes.anchored() == SEVERAL && (arcs.size() > 1 || isStep))) {
      return false;
    }
    for (End end : isAnchored ? wholes.ends() : List.<End>of()) {
      if (anchors.between(leaf, end.node()).contradicts(end.relation())) {
        return false;
      }
    }
    return true;
  }

  private IntList arcsUp(int node) {
    IntList arcs = new IntArrayList(2);
    adjacency.forEachArc(node, ArcRoles::leadsUp, (arc, whole, relation) -> arcs.add(arc));
    return arcs;
  }

  private Wholes wholes(IntList arcs, int depth) {
    Network network = adjacency.network();
    Wholes all = Wholes.EMPTY;
    for (int i = 0; i < arcs.size(); i++) {
      int arc = arcs.getInt(i);
      all = all.and(network.relation(arc), including(network.target(arc), depth));
    }
    return all;
  }

  private Wholes including(int node, int depth) {
    Wholes wholes = known[node];
    if (wholes == null) {
      wholes = depth == DEEPEST ? Wholes.UNKNOWN : workOut(node, depth + 1);
      known[node] = wholes;
    }
    return wholes;
  }

  private Wholes workOut(int node, int depth) {
    if (anchors.isAnchored(node)) {
      Wholes above = wholes(arcsUp(node), depth);
      return new Wholes(
          above.hasTurningArc(),
          Wholes.either(node, above.anchored()),
          List.of(new End(node, Relation.IDENTITY)));
    }
    return encodings.isMember(node) || adjacency.hasArc(node, ArcRoles::isTurningArc)
        ? Wholes.UNKNOWN
        : wholes(arcsUp(node), depth);
  }
}
