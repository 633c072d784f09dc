package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Partitions;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Anchored networks against the naive closure of the constraints and all anchored pairs. */
class AnchorsPropertyTest {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::relation).toList();

  record SceneAnchors(RandomNetwork network, BitSet nodes) implements Anchors {
    @Override
    public boolean isAnchored(int node) {
      return nodes.get(node);
    }

    @Override
    public Relation between(int first, int second) {
      return network.truth(first, second);
    }

    @Override
    public void forEachNear(int node, IntConsumer visitor) {
      nodes.stream().filter(other -> !between(node, other).allows(Rcc8.DC)).forEach(visitor);
    }

    @Override
    public boolean tolerates(int first, Relation required, int second) {
      return false;
    }

    @Override
    public IntList overridden() {
      return IntList.of();
    }

    @Override
    public boolean areOverridden(int first, int second) {
      return false;
    }

    @Override
    public int compare(int first, int second) {
      return first - second;
    }

    NaiveClosure naive(List<Constraint> constraints) {
      List<Constraint> all = new ArrayList<>(constraints);
      nodes.stream()
          .forEach(a -> nodes.stream().forEach(b -> all.add(new Constraint(a, between(a, b), b))));
      return new NaiveClosure(network.nodes(), all);
    }
  }

  @Property(tries = 800, seed = "1")
  void answersProofsAndConflictsAgreeWithTheNaiveClosure(@ForAll long seed, @ForAll boolean flip) {
    Random random = new Random(new Random(seed).nextLong() + (flip ? 1 : 0));
    RandomNetwork network =
        RandomNetwork.of(random, 12, flip ? PROPERTIES : Subalgebra.GEOSPARQL.members());
    BitSet nodes = new BitSet();
    IntStream.range(0, network.nodes()).filter(node -> random.nextInt(5) < 2).forEach(nodes::set);

    verify(new SceneAnchors(network, nodes), network.constraints());
  }

  /** Enough gates for the search through the index. */
  @Property(tries = 40, seed = "2")
  void soDoThoseForNodesWithManyGates(@ForAll long seed) {
    Random random = new Random(seed);
    List<RandomNetwork.Interval> scene = new ArrayList<>();
    for (int node = 0; node < 36; node++) {
      int start = random.nextInt(30);
      scene.add(new RandomNetwork.Interval(start, start + 1 + random.nextInt(8)));
    }
    RandomNetwork network = new RandomNetwork(scene, List.of());
    BitSet nodes = new BitSet();
    nodes.set(3, scene.size());
    List<Constraint> constraints = new ArrayList<>();
    for (int hub = 0; hub < 3; hub++) {
      for (int node = 3; node < scene.size(); node++) {
        if (random.nextInt(4) > 0) {
          constraints.add(
              new Constraint(hub, network.truth(hub, random.nextInt(60) == 0 ? 0 : node), node));
        }
      }
    }

    verify(new SceneAnchors(network, nodes), constraints);
  }

  private static void verify(SceneAnchors anchors, List<Constraint> drawn) {
    verify(anchors, drawn, List.of(), List.of());
  }

  /** Takes the groups of some partitions, and a constraint for each pair in them. */
  static void verify(
      SceneAnchors anchors, List<Constraint> drawn, List<IntList> groups, List<Constraint> apart) {
    int nodes = anchors.network().nodes();
    List<Constraint> constraints =
        drawn.stream()
            .filter(
                c ->
                    !(anchors.isAnchored(c.from())
                        && anchors.isAnchored(c.to())
                        && c.relation().contradicts(anchors.between(c.from(), c.to()))))
            .toList();
    Network.Builder builder = Network.builder(nodes);
    constraints.forEach(c -> builder.add(c.from(), c.relation(), c.to()));
    Closure closure =
        new Closure(
            builder.build(),
            Integer::compare,
            anchors,
            new Partitions(groups.stream().map(Partitions.Group::new).toList()));

    Set<Integer> excluded = new HashSet<>();
    for (Chain conflict : closure.conflicts()) {
      assertMinimal(List.of(conflict), links -> !new NaiveClosure(nodes, links).isConsistent());
      conflict.links().forEach(link -> excluded.add(link.constraint()));
      assertGenuine(conflict, constraints, anchors, groups);
    }
    NaiveClosure rest =
        anchors.naive(
            Stream.concat(
                    IntStream.range(0, constraints.size())
                        .filter(c -> !excluded.contains(c))
                        .mapToObj(constraints::get),
                    apart.stream())
                .toList());
    assertThat(closure.conflicts().isEmpty())
        .isEqualTo(
            anchors
                .naive(Stream.concat(constraints.stream(), apart.stream()).toList())
                .isConsistent());
    assertThat(closure.nearMisses()).isEmpty();
    for (int from = 0; from < nodes; from++) {
      verifyRelated(closure, rest, nodes, from);
    }
    for (int to = 1; to < Math.min(nodes, 8); to++) {
      int target = to;
      List<Chain> proof = closure.justification(0, to);
      assertMinimal(
          proof,
          links -> new NaiveClosure(nodes, links).relation(0, target) == rest.relation(0, target));
      proof.forEach(chain -> assertGenuine(chain, constraints, anchors, groups));
    }
  }

  private static void verifyRelated(Closure closure, NaiveClosure rest, int nodes, int from) {
    for (Relation goal :
        List.of(
            Relation.UNIVERSAL,
            TopologicalProperty.SF_INTERSECTS.relation(),
            TopologicalProperty.SF_WITHIN.relation(),
            Relation.of(Rcc8.NTPPI),
            Relation.of(Rcc8.values()[from % Rcc8.values().length]))) {
      Map<Integer, Relation> expected = new HashMap<>();
      for (int to = 0; to < nodes; to++) {
        Relation relation = rest.relation(from, to);
        assertThat(closure.relation(from, to)).isSameAs(relation);
        if (to != from && !relation.isUniversal() && relation.implies(goal)) {
          expected.put(to, relation);
        }
      }
      Map<Integer, Relation> found = new HashMap<>();
      closure.forEachRelated(from, goal, node -> true, Closure.NO_LIMIT, found::put);
      assertThat(found).isEqualTo(expected);
      Set<Integer> satisfying = new HashSet<>();
      closure.forEachSatisfying(
          from, goal, node -> true, Closure.NO_LIMIT, (node, relation) -> satisfying.add(node));
      assertThat(satisfying).isEqualTo(expected.keySet());
      Limited.verify(closure, from, goal);
    }
  }

  private static void assertGenuine(
      Chain chain, List<Constraint> constraints, Anchors anchors, List<IntList> groups) {
    for (Link link : chain.links()) {
      if (link.constraint() == Link.ANCHORED) {
        assertThat(anchors.isAnchored(link.from()) && anchors.isAnchored(link.to())).isTrue();
        assertThat(link.relation()).isSameAs(anchors.between(link.from(), link.to()));
      } else if (link.isApart()) {
        assertThat(link.from()).isNotEqualTo(link.to());
        assertThat(groups.get(link.partition()).containsAll(IntList.of(link.from(), link.to())))
            .isTrue();
        assertThat(link.relation()).isSameAs(Partitions.DISCRETE);
      } else {
        assertThat(asStated(link)).isEqualTo(constraints.get(link.constraint()));
      }
    }
  }

  private static Constraint asStated(Link link) {
    Link stated = link.reversed() ? link.reverse() : link;
    return new Constraint(stated.from(), stated.relation(), stated.to());
  }

  private static void assertMinimal(List<Chain> chains, Predicate<List<Constraint>> suffices) {
    List<Constraint> links =
        chains.stream()
            .flatMap(chain -> chain.links().stream())
            .map(AnchorsPropertyTest::asStated)
            .distinct()
            .toList();
    assertThat(suffices.test(links)).isTrue();
    for (Constraint link : links) {
      assertThat(suffices.test(links.stream().filter(other -> !other.equals(link)).toList()))
          .isFalse();
    }
  }
}
