package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.AnchorsPropertyTest.SceneAnchors;
import dev.mereo.reasoner.internal.network.Chain.Link;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Partitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Networks with disjunctions, anchors and partitions against brute force. */
class DisjunctionsPropertyTest {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values())
          .map(TopologicalProperty::relation)
          .filter(r -> !r.isEmpty())
          .toList();

  /** What the oracle takes for granted: the anchored pairs and the pairs of the partition. */
  private final List<Constraint> given = new ArrayList<>();

  private final List<Constraint> constraints = new ArrayList<>();
  private int nodes;

  @Property(tries = 250, seed = "1")
  void verdictsConflictsAnswersAndProofsAreExact(@ForAll long seed) {
    Closure closure = draw(new Random(new Random(seed).nextLong()));

    Set<Integer> excluded = new HashSet<>();
    closure
        .conflicts()
        .forEach(chain -> chain.links().forEach(link -> excluded.add(link.constraint())));
    for (List<Link> disjunctiveConflict : closure.disjunctiveConflicts()) {
      assertMinimal(disjunctiveConflict, links -> !links.isConsistent());
      disjunctiveConflict.forEach(link -> excluded.add(link.constraint()));
    }
    NaiveSearch rest = oracle(c -> !excluded.contains(c));
    assertThat(excluded.isEmpty()).isEqualTo(oracle(c -> true).isConsistent());
    assertThat(rest.isConsistent()).isTrue();
    for (int from = 0; from < Math.min(nodes, 3); from++) {
      verifyFrom(closure, rest, from);
    }
    Statistics.collect(closure.disjunctiveConflicts().isEmpty());
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 2));
  }

  private Closure draw(Random random) {
    // More nodes and fewer disjunctions give several clusters.
    boolean isSparse = random.nextBoolean();
    RandomNetwork network = RandomNetwork.of(random, isSparse ? 15 : 9, PROPERTIES);
    nodes = network.nodes();
    given.clear();
    constraints.clear();
    BitSet anchored = new BitSet();
    IntList members = new IntArrayList();
    int style = random.nextInt(4);
    for (int node = 0; node < nodes; node++) {
      int next = node;
      anchored.set(node, style == 0 && random.nextInt(3) == 0);
      if (style <= 1
          && random.nextBoolean()
          && members
              .intStream()
              .allMatch(m -> network.truth(m, next).implies(Partitions.DISCRETE))) {
        members.forEach(member -> given.add(new Constraint(member, Partitions.DISCRETE, next)));
        members.add(node);
      }
    }
    anchored.stream()
        .forEach(
            a ->
                anchored.stream()
                    .forEach(b -> given.add(new Constraint(a, network.truth(a, b), b))));
    network.constraints().stream()
        .filter(c -> network.truth(c.from(), c.to()).implies(c.relation()))
        .limit(random.nextInt(2 * nodes))
        .forEach(constraints::add);
    for (int count = 1 + random.nextInt(isSparse ? 5 : 2 * nodes); count > 0; count--) {
      int from = random.nextInt(nodes);
      int to = random.nextInt(nodes);
      int code =
          switch (random.nextInt(3)) {
            case 0 -> ~PROPERTIES.get(random.nextInt(PROPERTIES.size())).code();
            case 1 -> random.nextInt(256);
            default -> random.nextInt(256) & random.nextInt(256) & ~Relation.of(Rcc8.PO).code();
          };
      boolean mayLie =
          random.nextInt(3) == 0 && from != to && !(anchored.get(from) && anchored.get(to));
      constraints.add(
          new Constraint(
              from,
              Relation.ofCode((byte) code).union(mayLie ? Relation.EMPTY : network.truth(from, to)),
              to));
    }
    Network.Builder builder = Network.builder(nodes);
    constraints.forEach(c -> builder.add(c.from(), c.relation(), c.to()));
    return new Closure(
        builder.build(),
        Integer::compare,
        anchored.isEmpty() ? null : new SceneAnchors(network, anchored),
        new Partitions(List.of(new Partitions.Group(members))));
  }

  private NaiveSearch oracle(IntPredicate inForce) {
    return new NaiveSearch(
        nodes,
        Stream.concat(
                given.stream(),
                IntStream.range(0, constraints.size()).filter(inForce).mapToObj(constraints::get))
            .toList());
  }

  private void verifyFrom(Closure closure, NaiveSearch rest, int from) {
    List<Relation> exact =
        IntStream.range(0, nodes).mapToObj(to -> rest.relation(from, to)).toList();
    for (int to = 0; to < nodes; to++) {
      int target = to;
      assertThat(closure.relation(from, to))
          .as("%d to %d in %s", from, to, rest)
          .isSameAs(exact.get(to));
      closure
          .disjunctiveJustification(from, to)
          .ifPresent(
              proof ->
                  assertMinimal(proof, links -> links.relation(from, target) == exact.get(target)));
    }
    for (Relation goal : new HashSet<>(PROPERTIES)) {
      List<Integer> expected =
          IntStream.range(0, nodes)
              .filter(to -> to != from && exact.get(to).implies(goal))
              .boxed()
              .toList();
      List<Integer> satisfying = new ArrayList<>();
      closure.forEachSatisfying(
          from, goal, node -> true, Closure.NO_LIMIT, (node, relation) -> satisfying.add(node));
      assertThat(satisfying)
          .as("%s from %d in %s", goal, from, rest)
          .containsExactlyInAnyOrderElementsOf(expected);
      List<Integer> related = new ArrayList<>();
      closure.forEachRelated(
          from,
          goal,
          node -> true,
          Closure.NO_LIMIT,
          (node, relation) -> {
            related.add(node);
            assertThat(TopologicalProperty.entailedBy(relation))
                .isEqualTo(TopologicalProperty.entailedBy(exact.get(node)));
          });
      assertThat(related).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private void assertMinimal(List<Link> links, Predicate<NaiveSearch> suffices) {
    List<Constraint> all =
        links.stream()
            .map(link -> new Constraint(link.from(), link.relation(), link.to()))
            .toList();
    for (int i = 0; i < all.size(); i++) {
      int constraint = links.get(i).constraint();
      if (constraint >= 0) {
        assertThat(all.get(i)).isEqualTo(constraints.get(constraint));
      }
      List<Constraint> others = new ArrayList<>(all);
      others.remove(i);
      assertThat(suffices.test(new NaiveSearch(nodes, others))).isFalse();
    }
    assertThat(suffices.test(new NaiveSearch(nodes, all))).isTrue();
  }
}
