package dev.mereo.reasoner.internal.search;

import java.util.Arrays;

/**
 * Chooses the constraint to split, among those that the suggested scenario breaks, by weighted
 * degree: Boussemart, Hemery, Lecoutre and Sais, "Boosting systematic search by weighting
 * constraints", 2004. An edge and its ends gain weight with each conflict that it takes part in,
 * and later conflicts count for more. A choice costs one pass over the constraints outside H8 at
 * most.
 */
final class Branching {
  /** So many candidates are enough, or a huge and easy network would take quadratic time. */
  private static final int SAMPLE = 256;

  private static final double GROWTH = 1.05;
  private static final double RESCALE = 1e100;

  /** How much more an edge's own weight counts than that of its ends. */
  private static final double OWN = 40;

  /** What a constraint adds to the degree of its ends, which decides until there are conflicts. */
  private static final double LOOSE = 0.003;

  private static final double CONNECTING = 0.01;

  private final ChordalGraph graph;
  private final Trail trail;
  private final double[] degrees;

  /** The edges whose constraints are outside H8, in ascending order. */
  private final int[] hard;

  private final byte[] given;

  /** Whether each hard edge last led from part to whole. */
  private final boolean[] upwards;

  private double[] weights = {};
  private double increment = 1;
  private int cursor;

  /** Reads the constraints from a trail on which nothing has been propagated yet. */
  Branching(ChordalGraph graph, Trail trail) {
    this.graph = graph;
    this.trail = trail;
    degrees = new double[graph.size()];
    int[] edges = new int[8];
    int count = 0;
    for (int arc = ChordalGraph.NO_ARC + 1; arc < graph.arcLimit(); arc++) {
      int label = trail.label(arc);
      if (label != AlgebraTables.ALL) {
        degrees[graph.target(arc)] += (label & AlgebraTables.DC) == 0 ? CONNECTING : LOOSE;
      }
      if (!AlgebraTables.isTractable(label) && graph.edge(arc) == arc) {
        if (count == edges.length) {
          edges = Arrays.copyOf(edges, 2 * count);
        }
        edges[count++] = arc;
      }
    }
    hard = Arrays.copyOf(edges, count);
    given = new byte[count];
    upwards = new boolean[count];
    for (int i = 0; i < count; i++) {
      given[i] = (byte) trail.label(hard[i]);
    }
  }

  /** A literal that narrows an edge into H8, or 0 if the suggested scenario is a solution. */
  long choose() {
    int best = -1;
    double bestScore = -1;
    int candidates = 0;
    for (int seen = 0; seen < hard.length && candidates < SAMPLE; seen++) {
      int i = cursor;
      cursor = i + 1 == hard.length ? 0 : i + 1;
      int label = trail.label(hard[i]);
      if ((AlgebraTables.suggestion(label) & given[i]) == 0) {
        candidates++;
        double score = weight(hard[i]) / Integer.bitCount(label);
        if (score > bestScore) {
          best = i;
          bestScore = score;
        }
      }
    }
    return best < 0 ? 0 : Nogood.literal(hard[best], part(best));
  }

  private double weight(int edge) {
    double own = weights.length == 0 ? 0 : weights[edge];
    return OWN * own + degrees[graph.source(edge)] + degrees[graph.target(edge)];
  }

  /** A broken edge allows only parts and EQ. Its proper parts in one direction are in H8. */
  private int part(int i) {
    int label = trail.label(hard[i]);
    int up = label & AlgebraTables.PROPER_PART;
    int down = label & AlgebraTables.converse(AlgebraTables.PROPER_PART);
    int part = down == 0 || (up != 0 && upwards[i]) ? up : down;
    int wider = part | (label & AlgebraTables.EQ);
    return AlgebraTables.isTractable(wider) ? wider : part;
  }

  /** Notes the direction of each edge that has one, to try it first after jumping back. */
  void remember() {
    for (int i = 0; i < hard.length; i++) {
      int label = trail.label(hard[i]);
      boolean up = (label & AlgebraTables.PROPER_PART) != 0;
      if (up != ((AlgebraTables.converse(label) & AlgebraTables.PROPER_PART) != 0)) {
        upwards[i] = up;
      }
    }
  }

  /** Tries each edge in the other direction first. */
  void turnRound() {
    Arrays.fill(upwards, true);
  }

  void weigh(int edge) {
    if (weights.length == 0) {
      weights = new double[graph.arcLimit()];
    }
    weights[edge] += increment;
    degrees[graph.source(edge)] += increment;
    degrees[graph.target(edge)] += increment;
  }

  /** Ends a conflict. */
  void age() {
    increment *= GROWTH;
    if (increment > RESCALE) {
      increment /= RESCALE;
      Arrays.setAll(weights, edge -> weights[edge] / RESCALE);
      Arrays.setAll(degrees, vertex -> degrees[vertex] / RESCALE);
    }
  }
}
