package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.explanation.Redundancy;
import dev.mereo.reasoner.internal.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What is dropped, against the naive closure of what is left. */
class RedundancyPropertyTest {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::relation).toList();

  @Property(tries = 3000, seed = "1")
  void theClosureStaysAndNothingMoreCanGo(@ForAll long seed, @ForAll boolean flip) {
    Random random = new Random(new Random(seed).nextLong() + (flip ? 1 : 0));
    RandomNetwork drawn =
        RandomNetwork.of(random, 9, flip ? PROPERTIES : Subalgebra.GEOSPARQL.members());
    int nodes = drawn.nodes();
    List<Constraint> all = new ArrayList<>();
    for (Constraint constraint : drawn.constraints()) {
      if (drawn.truth(constraint.from(), constraint.to()).implies(constraint.relation())) {
        all.add(constraint);
      }
    }
    // Random constraints are seldom redundant in ways that depend on each other. Entailed ones are.
    NaiveClosure closure = new NaiveClosure(nodes, all);
    for (int more = random.nextInt(nodes * nodes); more > 0; more--) {
      int from = random.nextInt(nodes);
      int to = random.nextInt(nodes);
      List<Relation> entailed =
          Subalgebra.GEOSPARQL.members().stream()
              .filter(closure.relation(from, to)::implies)
              .toList();
      all.add(
          new Constraint(
              from,
              random.nextBoolean()
                  ? closure.relation(from, to)
                  : entailed.get(random.nextInt(entailed.size())),
              to));
    }
    Collections.shuffle(all, random);
    int pinned = random.nextBoolean() ? 0 : all.size() / 4;
    Network.Builder builder = Network.builder(nodes);
    all.forEach(c -> builder.add(c.from(), c.relation(), c.to()));

    BitSet dropped = Redundancy.find(builder.build(), c -> c >= pinned, Integer::compare);

    assertThat(dropped.previousSetBit(pinned - 1)).isEqualTo(-1);
    List<Constraint> kept =
        IntStream.range(0, all.size()).filter(c -> !dropped.get(c)).mapToObj(all::get).toList();
    NaiveClosure rest = new NaiveClosure(nodes, kept);
    assertThat(all).allMatch(c -> rest.relation(c.from(), c.to()).implies(c.relation()));
    for (int i = pinned; i < kept.size(); i++) {
      List<Constraint> others = new ArrayList<>(kept);
      Constraint one = others.remove(i);
      assertThat(
              new NaiveClosure(nodes, others)
                  .relation(one.from(), one.to())
                  .implies(one.relation()))
          .as("%s is redundant in %s", one, kept)
          .isFalse();
    }
  }
}
