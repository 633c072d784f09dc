package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.AnchorsPropertyTest.SceneAnchors;
import dev.mereo.reasoner.internal.RandomNetwork.Interval;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Anchored towns under provinces that are not, in countries that mostly are, on a line. */
class GazetteerPropertyTest {
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();
  private static final Relation INSIDE = Relation.of(Rcc8.NTPP);
  private static final int COUNTRIES = 3;
  private static final int WIDTH = 120;

  private static final List<Relation> GOALS =
      Arrays.stream(TopologicalProperty.values())
          .map(TopologicalProperty::relation)
          .filter(goal -> !goal.isEmpty())
          .distinct()
          .toList();

  /** With strays, wrong parents and false borders. A province may have more than a few gates. */
  private record Gazetteer(SceneAnchors anchors, List<Constraint> constraints) {
    static Gazetteer of(Random random) {
      List<Interval> scene = new ArrayList<>();
      List<Constraint> constraints = new ArrayList<>();
      BitSet anchored = new BitSet();
      for (int country = 0; country < COUNTRIES; country++) {
        scene.add(new Interval(country * WIDTH, (country + 1) * WIDTH));
        anchored.set(country, random.nextInt(5) > 0);
        if (country > 0) {
          int neighbour = random.nextInt(6) == 0 ? 0 : country - 1;
          constraints.add(new Constraint(country, Relation.of(Rcc8.EC), neighbour));
        }
      }
      for (int half = 0; half < 2 * COUNTRIES; half++) {
        int start = half * WIDTH / 2;
        int province = scene.size();
        int district = province + 1;
        scene.add(new Interval(start, start + WIDTH / 2));
        scene.add(new Interval(start, start + WIDTH / 4));
        constraints.add(new Constraint(province, WITHIN, half / 2));
        constraints.add(new Constraint(district, WITHIN, province));
        int towns = half == 0 && random.nextBoolean() ? 18 : random.nextInt(3);
        for (int i = 0; i < towns; i++) {
          int town = scene.size();
          int west = start + 1 + 3 * i + (random.nextInt(15) == 0 ? WIDTH : 0);
          scene.add(new Interval(west, west + 1));
          anchored.set(town);
          int parent = random.nextInt(20) == 0 ? COUNTRIES : i < 9 ? district : province;
          constraints.add(new Constraint(town, INSIDE, parent));
          if (random.nextInt(10) > 0) {
            constraints.add(new Constraint(town, INSIDE, half / 2));
          }
        }
      }
      return new Gazetteer(
          new SceneAnchors(new RandomNetwork(scene, List.of()), anchored), constraints);
    }
  }

  /** Anchors that take every miss for a near one. */
  private record Lenient(SceneAnchors scene, List<Constraint> misses) implements Anchors {
    @Override
    public boolean isAnchored(int node) {
      return scene.isAnchored(node);
    }

    @Override
    public Relation between(int first, int second) {
      return scene.between(first, second);
    }

    @Override
    public void forEachNear(int node, IntConsumer visitor) {
      scene.nodes().stream().forEach(visitor);
    }

    @Override
    public boolean tolerates(int first, Relation required, int second) {
      return true;
    }

    @Override
    public IntList overridden() {
      IntList ends = new IntArrayList();
      misses.forEach(miss -> ends.addAll(IntList.of(miss.from(), miss.to())));
      return ends;
    }

    @Override
    public boolean areOverridden(int first, int second) {
      return misses.stream()
          .anyMatch(
              miss ->
                  (miss.from() == first && miss.to() == second)
                      || (miss.from() == second && miss.to() == first));
    }

    @Override
    public int compare(int first, int second) {
      return first - second;
    }
  }

  @Property(tries = 25, seed = "1")
  void answersProofsAndConflictsAgreeWithTheNaiveClosure(@ForAll long seed) {
    Gazetteer gazetteer = Gazetteer.of(new Random(seed));

    AnchorsPropertyTest.verify(gazetteer.anchors(), gazetteer.constraints(), List.of(), List.of());
  }

  @Property(tries = 40, seed = "2")
  void withNearMissesSearchesFindJustThePairsThatHold(@ForAll long seed) {
    Gazetteer gazetteer = Gazetteer.of(new Random(seed));
    SceneAnchors scene = gazetteer.anchors();
    int nodes = scene.network().nodes();
    List<Constraint> misses =
        gazetteer.constraints().stream()
            .filter(c -> scene.isAnchored(c.from()) && scene.isAnchored(c.to()))
            .filter(c -> c.relation().contradicts(scene.between(c.from(), c.to())))
            .toList();
    Network.Builder builder = Network.builder(nodes);
    gazetteer.constraints().forEach(c -> builder.add(c.from(), c.relation(), c.to()));
    Closure closure = new Closure(builder.build(), Integer::compare, new Lenient(scene, misses));
    List<Constraint> rest = new ArrayList<>(gazetteer.constraints());
    closure.conflicts().stream()
        .flatMap(conflict -> conflict.links().stream())
        .forEach(link -> rest.remove(gazetteer.constraints().get(link.constraint())));
    NaiveClosure stated = new NaiveClosure(nodes, rest);

    for (int from = 0; from < nodes; from++) {
      Relation[] row = new Relation[nodes];
      for (int to = 0; to < nodes; to++) {
        row[to] = closure.relation(from, to);
        if (scene.isAnchored(from) && scene.isAnchored(to)) {
          Relation both = stated.relation(from, to).intersect(scene.between(from, to));
          assertThat(row[to]).isSameAs(both.isEmpty() ? stated.relation(from, to) : both);
        }
      }
      for (Relation goal : GOALS) {
        verifySearches(closure, from, row, goal);
      }
    }
  }

  private static void verifySearches(Closure closure, int from, Relation[] row, Relation goal) {
    Map<Integer, Relation> expected = new HashMap<>();
    for (int to = 0; to < row.length; to++) {
      if (to != from && row[to].implies(goal)) {
        expected.put(to, row[to]);
      }
    }
    Map<Integer, Relation> found = new HashMap<>();
    closure.forEachRelated(from, goal, node -> true, Closure.NO_LIMIT, found::put);
    assertThat(found).isEqualTo(expected);
    found.clear();
    closure.forEachSatisfying(from, goal, node -> true, Closure.NO_LIMIT, found::put);
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    assertThat(found.entrySet())
        .allMatch(pair -> row[pair.getKey()].implies(pair.getValue()))
        .allMatch(pair -> pair.getValue().implies(goal));
  }
}
