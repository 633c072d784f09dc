package dev.mereo.reasoner.internal.search;

import java.util.Arrays;

/**
 * Records the label of every arc, and the steps that narrowed them since the first decision, each
 * with its cause. What holds before any decision, at the root, is never undone and needs no steps.
 */
final class Trail {
  /** As the first half of a cause: a decision, or a fact at the root. */
  static final int DECISION = -1;

  /** As the first half of a cause: the nogood whose number is the second half. */
  static final int NOGOOD = -2;

  /** No step. Real steps are greater. */
  static final int NONE = 0;

  private static final int ARC = 0;
  private static final int BEFORE = 1;
  private static final int FIRST = 2;
  private static final int SECOND = 3;
  private static final int PREVIOUS = 4;
  private static final int LEVEL = 5;
  private static final int WIDTH = 6;

  private final ChordalGraph graph;
  private final byte[] labels;
  private final LabelBitSets bitSets;

  /** Like the last step of each edge, kept only once there has been a decision. */
  private byte[] roots = {};

  private int[] latest = {};
  private int[] steps = {};
  private int top = NONE;
  private int level;

  Trail(ChordalGraph graph) {
    this.graph = graph;
    labels = new byte[graph.arcLimit()];
    Arrays.fill(labels, ChordalGraph.NO_ARC + 1, labels.length, (byte) AlgebraTables.ALL);
    bitSets = new LabelBitSets(graph);
  }

  int label(int arc) {
    return labels[arc] & AlgebraTables.ALL;
  }

  /** Whether a {@link Nogood#literal} is still possible. */
  boolean allows(long literal) {
    return (label(Nogood.edge(literal)) & literal) != 0;
  }

  /** Whether a {@link Nogood#literal} is certain. */
  boolean entails(long literal) {
    return (label(Nogood.edge(literal)) & ~literal) == 0;
  }

  byte[] labels() {
    return labels.clone();
  }

  LabelBitSets bitSets() {
    return bitSets;
  }

  /** The number of decisions in force. */
  int level() {
    return level;
  }

  void openLevel() {
    if (latest.length == 0) {
      latest = new int[labels.length];
      roots = labels.clone();
    }
    level++;
  }

  /** Narrows an arc. The cause is a constant of this class, or two arcs that form a path. */
  void narrow(int arc, int label, int first, int second) {
    if (level > 0) {
      top += WIDTH;
      if (top + WIDTH > steps.length) {
        steps = Arrays.copyOf(steps, 2 * top + 16 * WIDTH);
      }
      int edge = graph.edge(arc);
      steps[top + ARC] = arc;
      steps[top + BEFORE] = label(arc);
      steps[top + FIRST] = first;
      steps[top + SECOND] = second;
      steps[top + PREVIOUS] = latest[edge];
      steps[top + LEVEL] = level;
      latest[edge] = top;
    } else if (roots.length > 0) {
      roots[arc] = (byte) label;
      roots[graph.reverse(arc)] = (byte) AlgebraTables.converse(label);
    }
    set(arc, label);
  }

  private void set(int arc, int label) {
    int reverse = graph.reverse(arc);
    int changed = label(arc) ^ label;
    bitSets.flip(graph.target(reverse), graph.target(arc), changed);
    bitSets.flip(graph.target(arc), graph.target(reverse), AlgebraTables.converse(changed));
    labels[arc] = (byte) label;
    labels[reverse] = (byte) AlgebraTables.converse(label);
  }

  /** Takes back the last step. */
  void undo() {
    int arc = arc(top);
    set(arc, steps[top + BEFORE]);
    latest[graph.edge(arc)] = steps[top + PREVIOUS];
    top -= WIDTH;
  }

  void backjump(int target) {
    while (top != NONE && level(top) > target) {
      undo();
    }
    level = target;
  }

  /** The last step. */
  int top() {
    return top;
  }

  int arc(int step) {
    return steps[step + ARC];
  }

  int first(int step) {
    return steps[step + FIRST];
  }

  int second(int step) {
    return steps[step + SECOND];
  }

  int level(int step) {
    return step == NONE ? 0 : steps[step + LEVEL];
  }

  /** The label that an arc had before a step that narrowed it or its reverse. */
  int before(int step, int arc) {
    return arc(step) == arc ? steps[step + BEFORE] : AlgebraTables.converse(steps[step + BEFORE]);
  }

  /** The last step that took from an arc one of some base relations, all of which are gone. */
  int removal(int arc, int bases) {
    int step = latest[graph.edge(arc)];
    while (step != NONE && (before(step, arc) & bases) == 0) {
      step = steps[step + PREVIOUS];
    }
    return step;
  }

  /** The label that an arc had just before a step. */
  int labelAt(int time, int arc) {
    int label = label(arc);
    for (int step = latest[graph.edge(arc)]; step >= time; step = steps[step + PREVIOUS]) {
      label = before(step, arc);
    }
    return label;
  }

  /** The label that an arc had at the root. */
  int root(int arc) {
    return roots[arc] & AlgebraTables.ALL;
  }
}
