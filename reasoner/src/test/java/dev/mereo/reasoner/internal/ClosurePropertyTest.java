package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.statistics.Statistics;

/** Every answer of the engine against the naive closure, on random networks. */
class ClosurePropertyTest {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values()).map(TopologicalProperty::relation).toList();

  @Provide
  Arbitrary<RandomNetwork> networks() {
    return Arbitraries.fromGenerator(
        random ->
            Shrinkable.unshrinkable(
                RandomNetwork.of(
                    random,
                    14,
                    random.nextBoolean() ? PROPERTIES : Subalgebra.GEOSPARQL.members())));
  }

  @Property(tries = 1200, seed = "1")
  void answersEqualTheNaiveClosureOfWhatIsInNoConflict(@ForAll("networks") RandomNetwork network) {
    Closure closure = closure(network);
    boolean consistent = new NaiveClosure(network.nodes(), network.constraints()).isConsistent();
    NaiveClosure rest = naive(network, rest(network, closure));
    Statistics.collect(consistent);
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 30);
          coverage.check(false).percentage(share -> share > 30);
        });

    assertThat(closure.conflicts().isEmpty()).isEqualTo(consistent);
    assertThat(rest.isConsistent()).isTrue();
    for (int from = 0; from < network.nodes(); from++) {
      for (int to = 0; to < network.nodes(); to++) {
        assertThat(closure.relation(from, to)).isSameAs(rest.relation(from, to));
      }
    }
  }

  /** So many edges that the elimination goes by fill. */
  @Property(tries = 40, seed = "11")
  void soDoThoseOfDenseNetworks(@ForAll long seed) {
    Random random = new Random(seed);
    RandomNetwork drawn =
        Stream.generate(() -> RandomNetwork.of(random, 30, PROPERTIES))
            .filter(some -> some.nodes() > 20)
            .findFirst()
            .orElseThrow();
    List<Constraint> constraints = new ArrayList<>(drawn.constraints().subList(0, 1));
    for (int i = 0; i < 20 * drawn.nodes(); i++) {
      int from = random.nextInt(drawn.nodes());
      int to = random.nextInt(drawn.nodes());
      List<Relation> truths =
          Subalgebra.GEOSPARQL.members().stream().filter(drawn.truth(from, to)::implies).toList();
      constraints.add(new Constraint(from, truths.get(random.nextInt(truths.size())), to));
    }
    RandomNetwork network = new RandomNetwork(drawn.scene(), constraints);
    Closure closure = closure(network);
    NaiveClosure rest = naive(network, rest(network, closure));

    assertThat(closure.conflicts().isEmpty())
        .isEqualTo(new NaiveClosure(network.nodes(), constraints).isConsistent());
    for (int from = 0; from < network.nodes(); from++) {
      for (int to = 0; to < network.nodes(); to++) {
        assertThat(closure.relation(from, to)).isSameAs(rest.relation(from, to));
      }
    }
  }

  @Property(tries = 1000, seed = "2")
  void everythingRelatedToANodeIsFoundForEveryGoal(@ForAll("networks") RandomNetwork network) {
    Closure closure = closure(network);
    NaiveClosure rest = naive(network, rest(network, closure));

    for (int from = 0; from < network.nodes(); from++) {
      for (Relation goal : Subalgebra.GEOSPARQL.members()) {
        Map<Integer, Relation> expected = new HashMap<>();
        for (int to = 0; to < network.nodes(); to++) {
          Relation relation = rest.relation(from, to);
          if (to != from && !relation.isUniversal() && relation.implies(goal)) {
            expected.put(to, relation);
          }
        }
        Map<Integer, Relation> found = new HashMap<>();
        closure.forEachRelated(
            from,
            goal,
            to -> true,
            Closure.NO_LIMIT,
            (to, relation) -> found.merge(to, relation, this::twice));
        assertThat(found).isEqualTo(expected);
        Limited.verify(closure, from, goal);
      }
    }
  }

  private Relation twice(Relation first, Relation second) {
    throw new AssertionError("a node was visited twice");
  }

  /** Large enough for searches to give up, change their filters and learn the dead ends. */
  @Property(tries = 30, seed = "12")
  void soItIsInDeepHierarchiesWithFewOtherConstraints(@ForAll long seed) {
    Random random = new Random(seed);
    List<RandomNetwork.Interval> scene = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    RandomNetwork network = new RandomNetwork(scene, constraints);
    scene.add(new RandomNetwork.Interval(0, 1000));
    for (int node = 1; node < 60; node++) {
      int parent = Math.max(0, node - 1 - random.nextInt(2));
      RandomNetwork.Interval whole = scene.get(parent);
      scene.add(
          new RandomNetwork.Interval(
              whole.start() + random.nextInt(2), whole.end() - random.nextInt(2)));
      Relation relation =
          random.nextInt(8) == 0
              ? network.truth(node, parent)
              : TopologicalProperty.SF_WITHIN.relation();
      constraints.add(new Constraint(node, relation, parent));
    }
    scene.add(new RandomNetwork.Interval(-5, 0));
    for (int more = random.nextInt(1, 4); more > 0; more--) {
      int node = random.nextInt(6);
      constraints.add(new Constraint(60, network.truth(60, node), node));
    }
    Closure closure = closure(network);
    NaiveClosure naive = new NaiveClosure(network.nodes(), constraints);

    for (int from = 0; from < network.nodes(); from++) {
      for (Rcc8 base : Rcc8.values()) {
        int source = from;
        Relation goal = Relation.of(base);
        List<Integer> found = new ArrayList<>();
        Limited.verify(closure, from, goal);
        closure.forEachRelated(
            from, goal, node -> true, Closure.NO_LIMIT, (node, relation) -> found.add(node));
        assertThat(found)
            .containsExactlyInAnyOrderElementsOf(
                IntStream.range(0, network.nodes())
                    .filter(to -> to != source && naive.relation(source, to) == goal)
                    .boxed()
                    .toList());
      }
    }
  }

  @Property(tries = 1200, seed = "3")
  void everyConflictIsMinimal(@ForAll("networks") RandomNetwork network) {
    List<Chain> conflicts = closure(network).conflicts();

    assertThat(conflicts).map(c -> constraintsOf(List.of(c))).doesNotHaveDuplicates();
    for (Chain conflict : conflicts) {
      Set<Integer> members = constraintsOf(List.of(conflict));
      assertThat(members).hasSameSizeAs(conflict.links());
      assertThat(conflict.relation().contradicts(Relation.IDENTITY)).isTrue();
      assertThat(naive(network, members).isConsistent()).isFalse();
      for (int member : members) {
        assertThat(naive(network, without(members, member)).isConsistent()).isTrue();
      }
    }
  }

  @Property(tries = 400, seed = "4")
  void everyProofSufficesAndHasNothingToSpare(@ForAll("networks") RandomNetwork network) {
    Closure closure = closure(network);
    Set<Integer> rest = rest(network, closure);

    for (int from = 0; from < network.nodes(); from++) {
      for (int to = 0; to < network.nodes(); to++) {
        Relation relation = closure.relation(from, to);
        List<Chain> proof = closure.justification(from, to);
        Set<Integer> used = constraintsOf(proof);
        assertThat(rest).containsAll(used);
        assertThat(naive(network, used).relation(from, to)).isSameAs(relation);
        for (int member : used) {
          assertThat(naive(network, without(used, member)).relation(from, to))
              .isNotSameAs(relation);
        }
        for (Chain chain : proof) {
          assertThat(endOf(network, chain, from)).isEqualTo(to);
        }
      }
    }
  }

  @Property(tries = 1200, seed = "5")
  void renumberingChangesNothing(@ForAll("networks") RandomNetwork network, @ForAll long seed) {
    List<Integer> nodes = shuffled(network.nodes(), seed);
    List<Integer> originals = shuffled(network.constraints().size(), seed + 1);
    Network.Builder builder = Network.builder(network.nodes());
    for (int original : originals) {
      Constraint c = network.constraints().get(original);
      builder.add(nodes.get(c.from()), c.relation(), nodes.get(c.to()));
    }
    Closure renumbered =
        new Closure(builder.build(), (a, b) -> originals.get(a) - originals.get(b), null);
    Closure closure = closure(network);

    assertThat(restore(renumbered.conflicts(), originals, nodes)).isEqualTo(closure.conflicts());
    for (int to = 0; to < network.nodes(); to++) {
      assertThat(restore(renumbered.justification(nodes.get(0), nodes.get(to)), originals, nodes))
          .isEqualTo(closure.justification(0, to));
    }
  }

  @Property(tries = 1000, seed = "6")
  void whatIsSetAsideIsAllThatLiesInASmallestConflictAgainAndAgain(@ForAll long seed) {
    RandomNetwork drawn = RandomNetwork.of(new Random(seed), 6, PROPERTIES);
    RandomNetwork network =
        new RandomNetwork(drawn.scene(), drawn.constraints().stream().limit(10).toList());
    int count = network.constraints().size();

    int remaining = (1 << count) - 1;
    for (int size = 1; size <= count; size++) {
      int guilty = 0;
      for (int subset = remaining; subset > 0; subset = (subset - 1) & remaining) {
        if (Integer.bitCount(subset) == size && !naive(network, bits(subset)).isConsistent()) {
          guilty |= subset;
        }
      }
      remaining &= ~guilty;
    }

    assertThat(rest(network, closure(network))).isEqualTo(bits(remaining));
  }

  private static Set<Integer> bits(int mask) {
    return IntStream.range(0, 31)
        .filter(i -> (mask >> i & 1) != 0)
        .boxed()
        .collect(Collectors.toSet());
  }

  private static int endOf(RandomNetwork network, Chain chain, int start) {
    int node = start;
    for (Chain.Link link : chain.links()) {
      Constraint c = network.constraints().get(link.constraint());
      assertThat(link.reversed() ? c.to() : c.from()).isEqualTo(node);
      node = link.reversed() ? c.from() : c.to();
    }
    return node;
  }

  private static List<Chain> restore(
      List<Chain> chains, List<Integer> originals, List<Integer> nodes) {
    UnaryOperator<Chain.Link> restore =
        link ->
            new Chain.Link(
                originals.get(link.constraint()),
                link.reversed(),
                nodes.indexOf(link.from()),
                link.relation(),
                nodes.indexOf(link.to()));
    return chains.stream()
        .map(chain -> new Chain(chain.links().stream().map(restore).toList()))
        .toList();
  }

  private static List<Integer> shuffled(int count, long seed) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, new Random(seed));
    return numbers;
  }

  private static Closure closure(RandomNetwork network) {
    Network.Builder builder = Network.builder(network.nodes());
    network.constraints().forEach(c -> builder.add(c.from(), c.relation(), c.to()));
    return new Closure(builder.build(), Integer::compare, null);
  }

  private static NaiveClosure naive(RandomNetwork network, Collection<Integer> constraints) {
    return new NaiveClosure(
        network.nodes(), constraints.stream().map(network.constraints()::get).toList());
  }

  private static Set<Integer> constraintsOf(List<Chain> chains) {
    return chains.stream()
        .flatMap(chain -> chain.links().stream())
        .map(Chain.Link::constraint)
        .collect(Collectors.toSet());
  }

  private static Set<Integer> rest(RandomNetwork network, Closure closure) {
    Set<Integer> rest =
        new TreeSet<>(IntStream.range(0, network.constraints().size()).boxed().toList());
    rest.removeAll(constraintsOf(closure.conflicts()));
    return rest;
  }

  private static Set<Integer> without(Set<Integer> constraints, int member) {
    Set<Integer> rest = new HashSet<>(constraints);
    rest.remove(member);
    return rest;
  }
}
