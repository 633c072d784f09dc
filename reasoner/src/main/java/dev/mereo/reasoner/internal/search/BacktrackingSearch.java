package dev.mereo.reasoner.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches by backtracking, which splits constraints into H8 and maintains path consistency: Renz
 * and Nebel, "Efficient methods for qualitative spatial reasoning", 2001. It learns a nogood from
 * each conflict, and restarts on the schedule of Luby, Sinclair and Zuckerman, 1993. The time is
 * exponential in the number of constraints outside H8 at worst.
 */
final class BacktrackingSearch {
  /** How a run ended. */
  enum Outcome {
    CONSISTENT,
    INCONSISTENT,
    UNFINISHED
  }

  private static final int RESTART_UNIT = 100;
  private static final int MOST_LESSONS = 2000;

  /** No goal, or no choice: a literal that always holds, as it is about no arc. */
  private static final long ANYTHING = Nogood.literal(ChordalGraph.NO_ARC, 0);

  private final ChordalGraph graph;
  private final Trail trail;
  private final NogoodStore nogoods;
  private final Propagation propagation;
  private final Branching branching;
  private final List<Nogood> lessons = new ArrayList<>();
  private @Nullable ConflictAnalysis analysis;
  private boolean refuted;
  private int restarts;
  private long conflictsLeft = RESTART_UNIT;
  private int capacity = 2000;

  BacktrackingSearch(ConstraintProblem problem, ChordalGraph graph) {
    this.graph = graph;
    trail = new Trail(graph);
    nogoods = new NogoodStore(trail, graph.arcLimit());
    propagation = new Propagation(graph, trail, nogoods);
    refuted = !propagation.load(problem);
    branching = new Branching(graph, trail);
  }

  /** A search that splits the other way first, and so goes elsewhere. */
  static BacktrackingSearch contrary(ConstraintProblem problem, ChordalGraph graph) {
    BacktrackingSearch search = new BacktrackingSearch(problem, graph);
    search.branching.turnRound();
    return search;
  }

  /** Enforces path consistency and no more. False if that is enough to refute the problem. */
  boolean close() {
    refuted = refuted || !propagation.run();
    return !refuted;
  }

  /** Searches on, for about so many revisions of an edge. */
  Outcome run(long budget) {
    return run(ANYTHING, budget);
  }

  /** Searches to the end. */
  boolean isConsistent() {
    return run(Long.MAX_VALUE) == Outcome.CONSISTENT;
  }

  /** Whether some solution has a base relation on an edge. The last one is kept if it can be. */
  boolean admits(int edge, int base) {
    return run(Nogood.literal(edge, base), Long.MAX_VALUE) == Outcome.CONSISTENT;
  }

  private Outcome run(long goal, long budget) {
    long start = propagation.revisions();
    while (!refuted) {
      if (!propagation.run()) {
        learn();
      } else if (propagation.revisions() - start > budget) {
        return Outcome.UNFINISHED;
      } else if (conflictsLeft <= 0) {
        restart();
      } else if (goal != ANYTHING && !trail.allows(goal)) {
        if (trail.level() == 0) {
          break;
        }
        trail.backjump(0);
      } else {
        long choice = trail.entails(goal) ? branching.choose() : goal;
        if (choice == ANYTHING) {
          return Outcome.CONSISTENT;
        }
        trail.openLevel();
        propagation.narrow(Nogood.edge(choice), Nogood.bases(choice), Trail.DECISION, 0);
      }
    }
    return Outcome.INCONSISTENT;
  }

  /** What the decisions in force leave of an arc. */
  int label(int arc) {
    return trail.label(arc);
  }

  byte[] labels() {
    return trail.labels();
  }

  /** The solution that the last run found. */
  Scenario scenario() {
    return new Scenario(graph, trail.labels());
  }

  /** The first nogoods that were learned since the last call, as copies. */
  List<Nogood> lessons() {
    List<Nogood> taken = List.copyOf(lessons);
    lessons.clear();
    return taken;
  }

  /** Restarts, with nogoods that another search has learned on the same problem and graph. */
  void adopt(List<Nogood> others) {
    trail.backjump(0);
    for (Nogood nogood : others) {
      long[] possible = Arrays.stream(nogood.literals()).filter(trail::allows).toArray();
      if (possible.length == 0) {
        refuted = true;
      } else if (possible.length == 1) {
        propagation.narrow(Nogood.edge(possible[0]), Nogood.bases(possible[0]), Trail.DECISION, 0);
      } else {
        nogoods.add(new Nogood(possible, nogood.glue()));
      }
    }
  }

  private void learn() {
    if (trail.level() == 0) {
      refuted = true;
      return;
    }
    if (analysis == null) {
      analysis = new ConflictAnalysis(graph, trail, nogoods, branching);
    }
    branching.remember();
    Nogood nogood = analysis.learn();
    branching.age();
    conflictsLeft--;
    if (lessons.size() < MOST_LESSONS) {
      lessons.add(nogood.copy());
    }
    long first = nogood.literals()[0];
    int number = nogood.literals().length == 1 ? 0 : nogoods.add(nogood);
    propagation.narrow(Nogood.edge(first), Nogood.bases(first), Trail.NOGOOD, number);
  }

  private void restart() {
    trail.backjump(0);
    conflictsLeft = RESTART_UNIT * luby(++restarts + 1);
    if (nogoods.size() > capacity) {
      nogoods.halve();
      capacity += 300;
    }
  }

  /** The term at a position, from 1, of 1, 1, 2, 1, 1, 2, 4, 1, ... */
  private static long luby(int position) {
    int rest = position;
    while (Integer.bitCount(rest + 1) != 1) {
      rest -= Integer.highestOneBit(rest) - 1;
    }
    return (rest + 1L) / 2;
  }
}
