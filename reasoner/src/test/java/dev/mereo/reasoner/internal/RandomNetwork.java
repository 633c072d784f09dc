package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** True constraints on a random scene of intervals, mixed with a share of arbitrary ones. */
public record RandomNetwork(int nodes, List<Constraint> constraints) {
  /** Draws relations from the vocabulary, which must allow every base relation. */
  public static RandomNetwork of(Random random, int mostNodes, List<Relation> vocabulary) {
    int nodes = 2 + random.nextInt(mostNodes - 1);
    int span = 3 + random.nextInt(14);
    int[][] scene = new int[nodes][];
    for (int i = 0; i < nodes; i++) {
      int start = random.nextInt(span);
      scene[i] = new int[] {start, start + 1 + random.nextInt(span - start)};
    }
    double noise = List.of(0.0, 0.0, 0.1, 0.3, 1.0).get(random.nextInt(5));
    List<Constraint> constraints = new ArrayList<>();
    for (int count = 1 + random.nextInt(3 * nodes); count > 0; count--) {
      int from = random.nextInt(nodes);
      int to = random.nextInt(nodes);
      Rcc8 truth = between(scene[from], scene[to]);
      List<Relation> choices =
          random.nextDouble() < noise
              ? vocabulary
              : vocabulary.stream().filter(relation -> relation.allows(truth)).toList();
      constraints.add(new Constraint(from, choices.get(random.nextInt(choices.size())), to));
    }
    return new RandomNetwork(nodes, constraints);
  }

  private static Rcc8 between(int[] x, int[] y) {
    if (x[1] <= y[0] || y[1] <= x[0]) {
      return x[1] == y[0] || y[1] == x[0] ? Rcc8.EC : Rcc8.DC;
    }
    boolean inside = y[0] <= x[0] && x[1] <= y[1];
    boolean around = x[0] <= y[0] && y[1] <= x[1];
    if (inside == around) {
      return inside ? Rcc8.EQ : Rcc8.PO;
    }
    Rcc8 part = x[0] == y[0] || x[1] == y[1] ? Rcc8.TPP : Rcc8.NTPP;
    return inside ? part : part.converse();
  }
}
