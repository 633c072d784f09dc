package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** True constraints on a random scene of intervals, mixed with a share of arbitrary ones. */
public record RandomNetwork(List<Interval> scene, List<Constraint> constraints) {
  /** A region on a line. */
  public record Interval(int start, int end) {}

  public int nodes() {
    return scene.size();
  }

  /** The relation of two nodes in the scene. */
  public Relation truth(int from, int to) {
    return Relation.of(between(scene.get(from), scene.get(to)));
  }

  /** Draws relations from the vocabulary, which must allow every base relation. */
  public static RandomNetwork of(Random random, int mostNodes, List<Relation> vocabulary) {
    int nodes = 2 + random.nextInt(mostNodes - 1);
    int span = 3 + random.nextInt(14);
    List<Interval> scene = new ArrayList<>();
    for (int i = 0; i < nodes; i++) {
      int start = random.nextInt(span);
      scene.add(new Interval(start, start + 1 + random.nextInt(span - start)));
    }
    double noise = List.of(0.0, 0.0, 0.1, 0.3, 1.0).get(random.nextInt(5));
    List<Constraint> constraints = new ArrayList<>();
    for (int count = 1 + random.nextInt(3 * nodes); count > 0; count--) {
      int from = random.nextInt(nodes);
      int to = random.nextInt(nodes);
      Rcc8 truth = between(scene.get(from), scene.get(to));
      List<Relation> choices =
          random.nextDouble() < noise
              ? vocabulary
              : vocabulary.stream().filter(relation -> relation.allows(truth)).toList();
      constraints.add(new Constraint(from, choices.get(random.nextInt(choices.size())), to));
    }
    return new RandomNetwork(scene, constraints);
  }

  static Rcc8 between(Interval x, Interval y) {
    if (x.end() <= y.start() || y.end() <= x.start()) {
      return x.end() == y.start() || y.end() == x.start() ? Rcc8.EC : Rcc8.DC;
    }
    boolean inside = y.start() <= x.start() && x.end() <= y.end();
    boolean around = x.start() <= y.start() && y.end() <= x.end();
    if (inside == around) {
      return inside ? Rcc8.EQ : Rcc8.PO;
    }
    Rcc8 part = x.start() == y.start() || x.end() == y.end() ? Rcc8.TPP : Rcc8.NTPP;
    return inside ? part : part.converse();
  }
}
