package dev.mereo.reasoner.internal.explanation;

import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Finds the shortest contradictory closed walks through one node: two walks from it that reach the
 * same node with relations that contradict each other. When the network has no shorter
 * contradiction anywhere, each is a simple cycle.
 */
final class ShortestCycles {
  /** The {@link #length()} when there is no such walk, however long. */
  static final int NEVER = Integer.MAX_VALUE;

  /** Receives an arc that lies on a shortest cycle, and a way to get one such cycle. */
  interface Visitor {
    void visit(int arc, Supplier<int[]> cycle);
  }

  private final ShortestWalks walks;
  private final int length;

  /** Searches as deep as walks of the given length need. */
  ShortestCycles(ShortestWalks walks, int limit) {
    this.walks = walks;
    this.length = search(limit);
  }

  /** The length of the shortest walks if that is within the limit, or else a lower bound for it. */
  int length() {
    return length;
  }

  private int search(int limit) {
    while (2 * walks.depth() < limit) {
      if (!walks.deepen()) {
        return NEVER;
      }
      int shortest = NEVER;
      for (int state = walks.levelStart(); state < walks.stateCount(); state++) {
        int opponent = opponent(state);
        if (opponent != ShortestWalks.NONE) {
          shortest = Math.min(shortest, walks.depth(state) + walks.depth(opponent));
        }
      }
      if (shortest != NEVER) {
        return shortest;
      }
    }
    return 2 * walks.depth() + 1;
  }

  /** The shallowest state of the same node that contradicts this one, or NONE. */
  private int opponent(int state) {
    int result = ShortestWalks.NONE;
    int other = walks.stateAt(walks.node(state));
    for (; other != ShortestWalks.NONE; other = walks.nextState(other)) {
      if (walks.relation(other).contradicts(walks.relation(state))) {
        result = other;
      }
    }
    return result;
  }

  /** Visits every arc of every shortest cycle, in time linear in the search. Some come twice. */
  void forEachArc(Visitor visitor) {
    // How each state goes on towards a meeting: by an arc into a deeper state, or, at the meeting
    // itself, by no arc and with its opponent in place of that state.
    int[] onwardStates = new int[walks.stateCount()];
    int[] onwardArcs = new int[walks.stateCount()];
    Arrays.fill(onwardStates, ShortestWalks.NONE);
    for (int state = walks.stateCount() - 1; state > 0; state--) {
      int opponent = opponent(state);
      if (opponent != ShortestWalks.NONE && walks.depth(state) + walks.depth(opponent) == length) {
        onwardStates[state] = opponent;
        onwardArcs[state] = ShortestWalks.NONE;
      } else if (onwardStates[state] == ShortestWalks.NONE) {
        continue;
      }
      for (int step = walks.stepInto(state);
          step != ShortestWalks.NONE;
          step = walks.nextStep(step)) {
        onwardStates[walks.origin(step)] = state;
        onwardArcs[walks.origin(step)] = walks.arc(step);
        int origin = walks.origin(step);
        visitor.visit(walks.arc(step), () -> cycleFrom(origin, onwardStates, onwardArcs));
      }
    }
  }

  private int[] cycleFrom(int origin, int[] onwardStates, int[] onwardArcs) {
    IntArrayList arcs = IntArrayList.wrap(IntArrays.reverse(arcsBackFrom(origin)));
    int state = origin;
    for (; onwardArcs[state] != ShortestWalks.NONE; state = onwardStates[state]) {
      arcs.add(onwardArcs[state]);
    }
    for (int arc : arcsBackFrom(onwardStates[state])) {
      arcs.add(Network.reverse(arc));
    }
    return arcs.toIntArray();
  }

  /** The arcs of some walk to the state, last first. */
  private int[] arcsBackFrom(int state) {
    int[] arcs = new int[walks.depth(state)];
    int current = state;
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = walks.arc(walks.stepInto(current));
      current = walks.origin(walks.stepInto(current));
    }
    return arcs;
  }
}
