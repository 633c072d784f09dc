package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks on which recursion would overflow the stack, or a quadratic step would not finish. */
class NetworkStructuresTest {
  private static final int N = 100_000;
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();
  private static final Relation CONNECTED = TopologicalProperty.SF_INTERSECTS.relation();
  private static final Relation DC = Relation.of(Rcc8.DC);
  private static final Relation EC = Relation.of(Rcc8.EC);
  private static final Relation NTPP = Relation.of(Rcc8.NTPP);

  private static Closure close(Network.Builder builder) {
    return new Closure(builder.build(), Integer::compare, null);
  }

  /** Nodes 0 to N, each within the next. */
  private static Network.Builder chain(int nodes) {
    Network.Builder builder = Network.builder(nodes);
    for (int i = 0; i < N; i++) {
      builder.add(i, WITHIN, i + 1);
    }
    return builder;
  }

  /** Nodes 0 to N - 1, each within N. */
  private static Network.Builder hub(int nodes) {
    Network.Builder builder = Network.builder(nodes);
    for (int i = 0; i < N; i++) {
      builder.add(i, WITHIN, N);
    }
    return builder;
  }

  private static Map<Integer, Relation> related(Closure closure, int node, Relation goal) {
    Map<Integer, Relation> found = new HashMap<>();
    closure.forEachRelated(node, goal, other -> true, Closure.NO_LIMIT, found::put);
    return found;
  }

  @Test
  void containmentsWithoutLocalityDoNotFillIn() {
    Random random = new Random(1);
    int nodes = 20_000;
    Network.Builder builder = Network.builder(nodes);
    for (int i = 3; i < 3 * nodes; i++) {
      builder.add(i / 3, WITHIN, random.nextInt(i / 3));
    }

    assertThat(new Elimination(builder.build(), new BitSet()).work()).isLessThan(50L * nodes);
  }

  @Test
  void eachChildOfAHubIsConnectedToTheHubAlone() {
    Closure closure = close(hub(N + 2).add(N, EC, N + 1));

    for (int child = 0; child < N; child++) {
      assertThat(related(closure, child, CONNECTED)).isEqualTo(Map.of(N, WITHIN));
    }
    assertThat(related(closure, N, CONNECTED)).hasSize(N + 1);
    assertThat(closure.relation(0, N + 1)).isSameAs(DC.union(EC));
    assertThat(closure.relation(0, 1)).isSameAs(Relation.UNIVERSAL);
  }

  @Test
  void everyChildOfTwoTouchingHubsIsAConflict() {
    Network.Builder builder = hub(N + 2).add(N, EC, N + 1);
    for (int child = 0; child < N; child++) {
      builder.add(child, WITHIN, N + 1);
    }

    assertThat(close(builder).conflicts()).hasSize(N).allMatch(c -> c.links().size() == 3);
  }

  @Test
  void manyConflictsBesideAHubDoNotEachScanIt() {
    int triangles = 20_000;
    Network.Builder builder = hub(N + 1 + 3 * triangles);
    for (int a = N + 1; a < N + 1 + 3 * triangles; a += 3) {
      builder.add(a, WITHIN, a + 1).add(a + 1, WITHIN, a + 2).add(a, DC, a + 2);
      builder.add(a, EC, N).add(a + 1, EC, N).add(a + 2, EC, N);
    }

    assertThat(close(builder).conflicts()).hasSize(triangles);
  }

  @Test
  void aDeepChainIsFollowedAndProvedToItsEnd() {
    Closure closure = close(chain(N + 1));

    assertThat(closure.relation(0, N)).isSameAs(WITHIN);
    assertThat(closure.justification(0, N)).singleElement().matches(c -> c.links().size() == N);
    assertThat(related(closure, 0, WITHIN)).hasSize(N);
  }

  @Test
  void aCycleOfWithinMeansEquality() {
    Closure closure = close(chain(N + 1).add(N, WITHIN, 0));

    assertThat(closure.conflicts()).isEmpty();
    assertThat(closure.relation(17, N / 2)).isSameAs(Relation.IDENTITY);
    assertThat(closure.justification(17, N / 2).stream().mapToInt(c -> c.links().size()).sum())
        .isEqualTo(N + 1);
    assertThat(related(closure, 0, Relation.IDENTITY)).hasSize(N);
  }

  @Test
  void aDeepConflictNamesTheWholeChainOnce() {
    Network.Builder builder = chain(N + 1001);
    for (int stray = N + 1; stray < N + 1001; stray++) {
      builder.add(stray, WITHIN, 0).add(stray, DC, N);
    }

    assertThat(close(builder).conflicts()).singleElement().matches(c -> c.links().size() == N + 2);
  }

  @Test
  void conflictsOfEveryLengthAreAllFound() {
    int longest = 300;
    Network.Builder builder = Network.builder(longest * longest);
    for (int length = 1; length <= longest; length++) {
      int first = (length - 1) * longest;
      for (int i = 1; i < length; i++) {
        builder.add(first + i - 1, WITHIN, first + i);
      }
      builder.add(first + length - 1, NTPP, first);
    }

    assertThat(close(builder).conflicts())
        .map(conflict -> conflict.links().size())
        .hasSize(longest)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aDenseClusterIsDecided() {
    int size = 500;
    Network.Builder builder = Network.builder(size);
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        builder.add(i, j == 251 && i == 250 ? NTPP : WITHIN, j);
      }
    }
    Closure closure = close(builder);

    assertThat(closure.conflicts()).isEmpty();
    assertThat(closure.relation(0, size - 1)).isSameAs(NTPP);
    assertThat(closure.relation(0, 250)).isSameAs(WITHIN);
  }

  @Test
  void aDenseClusterOfNonsenseIsTakenApart() {
    int size = 150;
    Random random = new Random(7);
    Network.Builder builder = Network.builder(size);
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        builder.add(i, Relation.of(Rcc8.values()[random.nextInt(8)]), j);
      }
    }

    assertThat(close(builder).conflicts())
        .hasSizeGreaterThan(1000)
        .allMatch(c -> c.relation().contradicts(Relation.IDENTITY));
  }

  @Test
  void aNodeCanOnlyEqualItself() {
    Closure closure = close(Network.builder(2).add(0, WITHIN, 0).add(1, EC, 1).add(0, WITHIN, 1));

    assertThat(closure.conflicts())
        .singleElement()
        .satisfies(c -> assertThat(c.links()).map(Chain.Link::constraint).containsExactly(1));
    assertThat(closure.relation(0, 1)).isSameAs(WITHIN);
    assertThat(closure.relation(1, 1)).isSameAs(Relation.IDENTITY);
  }

  @Test
  void aDisjunctionOnTheWholeCostsItsPartsLittle() {
    int n = N / 10;
    Network.Builder builder = Network.builder(n + 2).add(n + 1, WITHIN.union(WITHIN.converse()), n);
    IntStream.range(0, n).forEach(part -> builder.add(part, WITHIN, n));
    Closure closure = new Closure(builder.build(), Integer::compare, null);
    int[] related = new int[1];
    IntStream.range(0, n)
        .forEach(
            part ->
                closure.forEachRelated(
                    part,
                    TopologicalProperty.SF_INTERSECTS.relation(),
                    node -> true,
                    Closure.NO_LIMIT,
                    (node, relation) -> related[0]++));
    assertThat(related[0]).isEqualTo(n);
  }

  @Test
  void aTangleOfCyclesIsOnePlace() {
    Random random = new Random(3);
    Network.Builder builder = chain(N + 2).add(N, WITHIN, 0).add(5, EC, N + 1);
    for (int i = 0; i < 2 * N; i++) {
      builder.add(random.nextInt(N), WITHIN, random.nextInt(N));
    }

    assertThat(close(builder).relation(N / 2, N + 1)).isSameAs(EC);
    assertThat(close(builder.add(N / 3, DC, N + 1)).conflicts()).isNotEmpty();
  }
}
