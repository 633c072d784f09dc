package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.AnchorsPropertyTest.SceneAnchors;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Partitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Partitions against the naive closure with a constraint for every pair of members. */
class PartitionsPropertyTest {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::relation).toList();

  @Property(tries = 1200, seed = "1")
  void answersProofsAndConflictsAgreeWithThePairwiseExpansion(
      @ForAll long seed, @ForAll boolean flip) {
    Random random = new Random(new Random(seed).nextLong() + (flip ? 1 : 0));
    RandomNetwork network =
        RandomNetwork.of(random, 11, flip ? PROPERTIES : Subalgebra.GEOSPARQL.members());
    BitSet anchored = new BitSet();
    if (random.nextBoolean()) {
      IntStream.range(0, network.nodes())
          .filter(node -> random.nextInt(3) == 0)
          .forEach(anchored::set);
    }
    SceneAnchors anchors = new SceneAnchors(network, anchored);
    List<IntList> groups =
        Stream.generate(() -> group(random, anchors)).limit(1 + random.nextInt(2)).toList();
    List<Constraint> apart = new ArrayList<>();
    for (IntList group : groups) {
      group.forEach(
          a ->
              group
                  .intStream()
                  .filter(b -> a < b)
                  .forEach(b -> apart.add(new Constraint(a, Partitions.DISCRETE, b))));
    }
    AnchorsPropertyTest.verify(anchors, network.constraints(), groups, apart);
  }

  /** Mostly nodes that share no interior in the scene. Anchored ones never do. */
  private static IntList group(Random random, SceneAnchors anchors) {
    IntList members = new IntArrayList();
    boolean isCareless = random.nextInt(3) == 0;
    for (int node = 0; node < anchors.network().nodes(); node++) {
      int next = node;
      boolean fits =
          members
              .intStream()
              .allMatch(
                  other ->
                      anchors.between(next, other).implies(Partitions.DISCRETE)
                          || (isCareless
                              && !(anchors.isAnchored(next) && anchors.isAnchored(other))));
      if (fits && random.nextInt(3) > 0) {
        members.add(node);
      }
    }
    return members;
  }

  @Test
  void aPlaceInManyMembersGivesConflictsInProportion() {
    int members = 300;
    Network.Builder builder = Network.builder(members + 1);
    IntStream.range(0, members)
        .forEach(member -> builder.add(members, TopologicalProperty.SF_WITHIN.relation(), member));
    Closure closure =
        new Closure(
            builder.build(),
            Integer::compare,
            null,
            new Partitions(
                List.of(new Partitions.Group(IntArrayList.toList(IntStream.range(0, members))))));
    assertThat(closure.conflicts().size()).isBetween(members - 1, members);
    assertThat(closure.relation(members, 7)).isSameAs(Relation.UNIVERSAL);
    assertThat(closure.relation(6, 7)).isSameAs(Partitions.DISCRETE);
  }
}
