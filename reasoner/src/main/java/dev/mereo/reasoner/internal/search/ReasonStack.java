package dev.mereo.reasoner.internal.search;

import java.util.Arrays;

/**
 * Stacks the losses that explain a step. Each is a {@link Nogood#literal} of an arc and base
 * relations that it had lost by then. Explanations are worked out on demand, so propagation records
 * only the path or the nogood that it used.
 */
final class ReasonStack {
  private final ChordalGraph graph;
  private final Trail trail;
  private final NogoodStore nogoods;
  private final ConflictSet blame;
  private long[] stack = new long[64];
  private int size;

  ReasonStack(ChordalGraph graph, Trail trail, NogoodStore nogoods, ConflictSet blame) {
    this.graph = graph;
    this.trail = trail;
    this.nogoods = nogoods;
    this.blame = blame;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long pop() {
    return stack[--size];
  }

  void push(long literal) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = literal;
  }

  /** Adds why a step, which is no decision, took some base relations from its arc. */
  void explain(int step, int lost) {
    int first = trail.first(step);
    int second = trail.second(step);
    if (first == Trail.NOGOOD) {
      for (long literal : nogoods.get(second).literals()) {
        if (Nogood.edge(literal) != trail.arc(step)) {
          push(literal);
        }
      }
      return;
    }
    // The side that is weakened first gets the lesser blame, and that should be the fresher one.
    boolean isTurned =
        trail.removal(first, AlgebraTables.ALL) < trail.removal(second, AlgebraTables.ALL);
    int fresh = isTurned ? graph.reverse(second) : first;
    int old = isTurned ? graph.reverse(first) : second;
    int excluded = isTurned ? AlgebraTables.converse(lost) : lost;
    int needed = AlgebraTables.compose(excluded, AlgebraTables.converse(trail.labelAt(step, old)));
    int blamedByThen = blame.on(fresh) & ~trail.labelAt(step, fresh);
    int allowed = trail.root(fresh) & ~needed & ~blamedByThen;
    push(Nogood.literal(old, AlgebraTables.compose(AlgebraTables.converse(allowed), excluded)));
    push(Nogood.literal(fresh, needed));
  }
}
