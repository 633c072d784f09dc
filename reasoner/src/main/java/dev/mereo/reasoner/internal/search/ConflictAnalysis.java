package dev.mereo.reasoner.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Traces an empty edge back to its first unique implication point: Marques-Silva and Sakallah,
 * "GRASP", 1999, with sets of values for literals as in Liu, Kuehlmann and Moskewicz, "CAMA", 2003.
 * It costs a constant for each step of the last level, and the length of each nogood it meets.
 *
 * <p>The invariant is that no solution avoids, on every edge, the base relations blamed there.
 */
final class ConflictAnalysis {
  private final ChordalGraph graph;
  private final Trail trail;
  private final Branching branching;
  private final ConflictSet blame;
  private final ReasonStack premises;
  private final NogoodMinimisation minimisation;
  private final boolean[] listed;
  private final IntArrayList edges = new IntArrayList();

  /** The number of edges that are blamed for a loss at the last level. */
  private int open;

  ConflictAnalysis(ChordalGraph graph, Trail trail, NogoodStore nogoods, Branching branching) {
    this.graph = graph;
    this.trail = trail;
    this.branching = branching;
    blame = new ConflictSet(graph);
    premises = new ReasonStack(graph, trail, nogoods, blame);
    minimisation = new NogoodMinimisation(trail, blame, premises);
    listed = new boolean[graph.arcLimit()];
  }

  /** Learns a nogood, and jumps back to where its first literal is the only one possible. */
  Nogood learn() {
    traceBack();
    minimise();
    Nogood nogood = collect();
    long[] literals = nogood.literals();
    trail.backjump(literals.length == 1 ? 0 : trail.level(removal(literals[1])));
    return nogood;
  }

  private void traceBack() {
    open = 0;
    accuse(Nogood.literal(trail.arc(trail.top()), AlgebraTables.ALL));
    do {
      resolve(trail.top());
    } while (open > 1);
  }

  private void minimise() {
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.getInt(i);
      if (!isRecent(edge, blame.on(edge))) {
        minimisation.acquit(edge);
      }
    }
  }

  /** Whether an arc lost one of some base relations at the last level. */
  private boolean isRecent(int arc, int lost) {
    return trail.level(trail.removal(arc, lost)) == trail.level();
  }

  private void accuse(long loss) {
    int arc = Nogood.edge(loss);
    int blamed = blame.on(arc);
    int added = Nogood.bases(loss) & trail.root(arc) & ~blamed;
    if (added == 0) {
      return;
    }
    if (isRecent(arc, added) && !isRecent(arc, blamed)) {
      open++;
    }
    blame.set(arc, blamed | added);
    int edge = graph.edge(arc);
    if (!listed[edge]) {
      listed[edge] = true;
      edges.add(edge);
    }
  }

  /** Undoes the last step. Any blame for it passes to its premises. */
  private void resolve(int step) {
    int arc = trail.arc(step);
    int blamed = blame.on(arc);
    int lost = blamed & trail.before(step, arc);
    if (lost != 0) {
      premises.explain(step, lost);
    }
    trail.undo();
    blame.set(arc, blamed & ~lost);
    if (lost != 0 && !isRecent(arc, blamed & ~lost)) {
      open--;
    }
    while (!premises.isEmpty()) {
      accuse(premises.pop());
    }
  }

  /** The blamed edges as a nogood, with the two that were narrowed last in front. */
  private Nogood collect() {
    long[] literals = new long[edges.size()];
    BitSet levels = new BitSet();
    int size = 0;
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.getInt(i);
      branching.weigh(edge);
      if (blame.on(edge) != 0) {
        literals[size] = Nogood.literal(edge, blame.on(edge));
        levels.set(trail.level(removal(literals[size++])));
      }
      blame.set(edge, 0);
      listed[edge] = false;
    }
    edges.clear();
    for (int place = 0; place < 2; place++) {
      for (int i = place + 1; i < size; i++) {
        if (removal(literals[i]) > removal(literals[place])) {
          long later = literals[i];
          literals[i] = literals[place];
          literals[place] = later;
        }
      }
    }
    return new Nogood(Arrays.copyOf(literals, size), levels.cardinality());
  }

  private int removal(long literal) {
    return trail.removal(Nogood.edge(literal), Nogood.bases(literal));
  }
}
