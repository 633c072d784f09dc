package dev.mereo.reasoner.internal.explanation;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.function.IntPredicate;

/**
 * Finds the shortest walks from one root, breadth first.
 *
 * <p>A <em>state</em> is a node with the relation that a walk to it composes to, and a
 * <em>step</em> is an arc from one state into another a level deeper. A walk is dropped when it
 * says nothing, or no more than a shorter walk to the same node. So a node has at most 41 states
 * and usually one or two. States are numbered level by level, from the root's zero.
 */
final class ShortestWalks {
  static final int NONE = -1;

  private final Adjacency adjacency;
  private final IntPredicate passable;
  private final Int2IntOpenHashMap latestStates = new Int2IntOpenHashMap();

  // By state.
  private final IntArrayList nodes = new IntArrayList();
  private final ByteArrayList relations = new ByteArrayList();
  private final IntArrayList depths = new IntArrayList();
  private final IntArrayList earlierStates = new IntArrayList();
  private final IntArrayList latestSteps = new IntArrayList();

  // By step.
  private final IntArrayList arcs = new IntArrayList();
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList earlierSteps = new IntArrayList();

  private int depth;
  private int levelStart;
  private long work;

  /** Starts the walks that enter only passable nodes. */
  ShortestWalks(Adjacency adjacency, int root, IntPredicate passable) {
    this.adjacency = adjacency;
    this.passable = passable;
    latestStates.defaultReturnValue(NONE);
    addState(root, Relation.IDENTITY);
  }

  /** Adds a level, and says whether it has any state. */
  boolean deepen() {
    int levelEnd = stateCount();
    depth++;
    for (int state = levelStart; state < levelEnd; state++) {
      int origin = state;
      adjacency.extend(
          node(state),
          relation(state),
          relation -> !relation.isUniversal(),
          (arc, target, relation) -> step(origin, arc, target, relation));
    }
    levelStart = levelEnd;
    return levelStart < stateCount();
  }

  private void step(int origin, int arc, int target, Relation relation) {
    work++;
    if (!passable.test(target)) {
      return;
    }
    int state = NONE;
    for (int other = stateAt(target); other != NONE; other = nextState(other)) {
      if (depth(other) < depth && relation(other).implies(relation)) {
        return;
      }
      if (relation(other) == relation) {
        state = other;
      }
    }
    if (state == NONE) {
      state = addState(target, relation);
    }
    earlierSteps.add(latestSteps.set(state, arcs.size()));
    arcs.add(arc);
    origins.add(origin);
  }

  private int addState(int node, Relation relation) {
    int state = stateCount();
    nodes.add(node);
    relations.add(relation.code());
    depths.add(depth);
    earlierStates.add(latestStates.put(node, state));
    latestSteps.add(NONE);
    return state;
  }

  /** The arcs of the walk to a state that takes the least constraint wherever there is a choice. */
  int[] arcsTo(int state, IntComparator order) {
    int[] result = new int[depth(state)];
    int current = state;
    for (int i = 0; i < result.length; i++) {
      int best = stepInto(current);
      for (int step = nextStep(best); step != NONE; step = nextStep(step)) {
        best = precedes(step, best, order) ? step : best;
      }
      result[i] = arc(best);
      current = origin(best);
    }
    return IntArrays.reverse(result);
  }

  private boolean precedes(int step, int other, IntComparator order) {
    return arc(step) == arc(other)
        ? relation(origin(step)).code() < relation(origin(other)).code()
        : order.compare(Network.constraintOf(arc(step)), Network.constraintOf(arc(other))) < 0;
  }

  /** The depth of the deepest level. */
  int depth() {
    return depth;
  }

  int depth(int state) {
    return depths.getInt(state);
  }

  /** The first state of the deepest level. */
  int levelStart() {
    return levelStart;
  }

  int stateCount() {
    return nodes.size();
  }

  /** The number of arcs tried so far. */
  long work() {
    return work;
  }

  int node(int state) {
    return nodes.getInt(state);
  }

  Relation relation(int state) {
    return Relation.ofCode(relations.getByte(state));
  }

  /** A state of the node, or NONE. {@link #nextState} gives the others. */
  int stateAt(int node) {
    return latestStates.get(node);
  }

  int nextState(int state) {
    return earlierStates.getInt(state);
  }

  /** A step into the state, or NONE for the root. {@link #nextStep} gives the others. */
  int stepInto(int state) {
    return latestSteps.getInt(state);
  }

  int nextStep(int step) {
    return earlierSteps.getInt(step);
  }

  int arc(int step) {
    return arcs.getInt(step);
  }

  /** The state that a step leaves. */
  int origin(int step) {
    return origins.getInt(step);
  }
}
