package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a network into minimal conflicts and a consistent rest.
 *
 * <p>Conflicts are taken smallest first. Those of the least size are reported, their constraints
 * are excluded, and the rest is examined again. So one wrong constraint is reported with its
 * nearest witnesses and not with every detour, and the outcome does not depend on the numbering.
 */
final class Diagnosis {
  /** Roughly how many steps of elimination take as long as one step of a search. */
  private static final int SEARCH_STEP_COST = 4;

  private final Network network;
  private final IntComparator order;
  private final BitSet excluded = new BitSet();
  private final List<Chain> conflicts = new ArrayList<>();
  private final Elimination rest;
  private @Nullable Adjacency adjacency;

  Diagnosis(Network network, IntComparator order) {
    this.network = network;
    this.order = order;
    excludeSelfContradictions();
    Elimination elimination = new Elimination(network, excluded);
    int length = 2;
    while (!elimination.isConsistent()) {
      CycleSearch search = new CycleSearch(adjacency(), elimination.suspects(), length);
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
      if (network.relation(arc).contradicts(isLoop ? Relation.IDENTITY : Relation.UNIVERSAL)) {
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
    conflicts.add(Chain.of(network, arcs));
    for (int arc : arcs) {
      excluded.set(Network.constraintOf(arc));
    }
  }

  List<Chain> conflicts() {
    return List.copyOf(conflicts);
  }

  /** The elimination of the constraints that are in no reported conflict. */
  Elimination rest() {
    return rest;
  }

  /** The arcs of the same constraints. Built on first use, since a clean check needs none. */
  synchronized Adjacency adjacency() {
    if (adjacency == null) {
      adjacency = new Adjacency(network, excluded);
    }
    return adjacency;
  }
}
