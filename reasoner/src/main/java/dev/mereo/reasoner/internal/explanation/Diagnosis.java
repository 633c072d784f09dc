package dev.mereo.reasoner.internal.explanation;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Subnetwork;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Splits a network into minimal conflicts and a consistent rest.
 *
 * <p>Conflicts are taken smallest first. Those of the least size are reported, their constraints
 * are excluded, and the rest is examined again. So one wrong constraint is reported with its
 * nearest contradicting constraints and not with every detour, and the outcome does not depend on
 * the numbering.
 *
 * <p>Conflicts of one size may share constraints, so a hundred towns on the wrong side of one
 * border are a hundred conflicts. Those of more than 16 constraints never overlap.
 */
public final class Diagnosis {
  /** Roughly how many steps of elimination take as long as one step of a search. */
  private static final int SEARCH_STEP_COST = 4;

  private final Network network;
  private final IntComparator order;
  private final BitSet excluded;
  private final List<Chain> conflicts = new ArrayList<>();
  private final Elimination rest;

  /** Adds the constraints of each conflict to those that are excluded, unless they are fixed. */
  public Diagnosis(Network network, IntComparator order, BitSet excluded) {
    this.network = network;
    this.order = network.withFixedLast(order);
    this.excluded = excluded;
    excludeSelfContradictions();
    Elimination elimination = new Elimination(network, excluded);
    Adjacency adjacency = null;
    int length = 2;
    while (!elimination.isConsistent()) {
      adjacency = adjacency == null ? new Adjacency(network, excluded) : adjacency;
      CycleSearch search = new CycleSearch(adjacency, elimination.suspects(), length);
      // A search finds cycles cheaply, but only elimination shows cheaply that none is left. So
      // search until that has cost as much as another pass.
      long allowance = Long.MAX_VALUE;
      while (search.advance(allowance)) {
        excludeShortest(search);
        allowance = elimination.work() / SEARCH_STEP_COST;
      }
      length = search.length();
      elimination = new Elimination(network, excluded);
    }
    rest = elimination;
  }

  private void excludeSelfContradictions() {
    IntArrayList found = new IntArrayList();
    for (int constraint = 0; constraint < network.constraintCount(); constraint++) {
      int arc = Network.arcOf(constraint);
      boolean isLoop = network.source(arc) == network.target(arc);
      if (network.relation(arc).contradicts(isLoop ? Relation.IDENTITY : Relation.UNIVERSAL)
          && !excluded.get(constraint)) {
        found.add(constraint);
      }
    }
    found.sort(order);
    found.forEach(constraint -> report(Network.arcOf(constraint)));
  }

  private void excludeShortest(CycleSearch search) {
    IntSet involved = new IntOpenHashSet();
    search.forEachShortest(
        cycles -> cycles.forEachArc((arc, cycle) -> involved.add(Network.constraintOf(arc))));
    Subnetwork part = new Subnetwork(network, involved, order);
    for (int[] cycle : ConflictChoice.choose(part.network(), search.length())) {
      report(part.arcsOfWhole(cycle));
    }
  }

  private void report(int... arcs) {
    int[] all = Arrays.stream(arcs).map(Network::constraintOf).toArray();
    int[] blamed = network.blamed(all);
    // Fixed constraints can disagree only through rounding, and then there is nothing to blame.
    Arrays.stream(blamed.length > 0 ? blamed : all).forEach(excluded::set);
    if (blamed.length > 0) {
      conflicts.add(Chain.of(network, arcs));
    }
  }

  public List<Chain> conflicts() {
    return conflicts;
  }

  /** The elimination of the constraints that are not excluded. */
  public Elimination rest() {
    return rest;
  }
}
