package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.AnchorsPropertyTest.SceneAnchors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A closure that is revised step by step, against one that is decided afresh. */
class RevisionPropertyTest {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::relation).toList();

  @Property(tries = 350, seed = "5")
  void everyAnswerIsThatOfAFreshClosure(@ForAll long seed, @ForAll boolean isAnchored) {
    Random random = new Random(new Random(seed).nextLong());
    RandomNetwork whole = RandomNetwork.of(random, 14, PROPERTIES);
    BitSet drawn = new BitSet();
    IntStream.range(0, whole.nodes())
        .filter(node -> isAnchored && random.nextInt(3) == 0)
        .forEach(drawn::set);
    List<Constraint> pool =
        whole.constraints().stream()
            .filter(
                c ->
                    !(drawn.get(c.from())
                        && drawn.get(c.to())
                        && c.relation().contradicts(whole.truth(c.from(), c.to()))))
            .toList();
    int nodes = 1 + random.nextInt(whole.nodes());
    // Constraints by number. A removed one is null.
    List<Constraint> held = new ArrayList<>();
    for (Constraint c : pool) {
      if (Math.max(c.from(), c.to()) < nodes && random.nextBoolean()) {
        held.add(c);
      }
    }
    Closure closure = fresh(nodes, held, anchors(whole, drawn, nodes, isAnchored));
    for (int step = 0; step < 12 && !pool.isEmpty(); step++) {
      Constraint next = pool.get(random.nextInt(pool.size()));
      int before = nodes;
      nodes = Math.max(nodes, Math.max(next.from(), next.to()) + 1);
      SceneAnchors anchors = anchors(whole, drawn, nodes, isAnchored);
      int present = held.indexOf(next);
      if (present < 0) {
        held.add(next);
      } else {
        held.set(present, null);
      }
      Closure expected = fresh(nodes, held, anchors);
      try {
        Revision revision = closure.revise(Integer::compare, anchors);
        IntStream.range(before, nodes).forEach(unused -> revision.addNode());
        if (present < 0) {
          revision.add(next.from(), next.relation(), next.to());
        } else {
          revision.remove(present);
        }
        closure = revision.finish();
        Statistics.collect(expected.conflicts().isEmpty() ? "local" : "local, with conflicts");
        assertSame(closure, expected, nodes);
      } catch (NotLocal e) {
        Statistics.collect("afresh");
        held.removeIf(Objects::isNull);
        closure = expected;
      }
    }
    Statistics.coverage(
        coverage -> {
          coverage.check("afresh").percentage(share -> share < 15);
          coverage.check("local, with conflicts").percentage(share -> share > 5);
        });
  }

  private static SceneAnchors anchors(
      RandomNetwork whole, BitSet drawn, int nodes, boolean isAnchored) {
    return isAnchored ? new SceneAnchors(whole, drawn.get(0, nodes)) : null;
  }

  private static Closure fresh(int nodes, List<Constraint> constraints, Anchors anchors) {
    Network.Builder builder = Network.builder(nodes);
    constraints.stream()
        .filter(Objects::nonNull)
        .forEach(c -> builder.add(c.from(), c.relation(), c.to()));
    return new Closure(builder.build(), Integer::compare, anchors);
  }

  private static void assertSame(Closure actual, Closure expected, int nodes) {
    for (int from = 0; from < nodes; from++) {
      for (Relation goal :
          List.of(Relation.UNIVERSAL, TopologicalProperty.SF_INTERSECTS.relation())) {
        assertThat(related(actual, from, goal)).isEqualTo(related(expected, from, goal));
      }
      for (int to = 0; to < nodes; to++) {
        assertThat(actual.relation(from, to)).isSameAs(expected.relation(from, to));
      }
    }
  }

  private static Map<Integer, Relation> related(Closure closure, int from, Relation goal) {
    Map<Integer, Relation> found = new HashMap<>();
    closure.forEachRelated(from, goal, node -> true, Closure.NO_LIMIT, found::put);
    return found;
  }
}
