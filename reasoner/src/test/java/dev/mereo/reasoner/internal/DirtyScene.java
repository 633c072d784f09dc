package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.reasoner.internal.RandomNetwork.Interval;
import dev.mereo.reasoner.internal.network.AnchorSource;
import dev.mereo.reasoner.internal.network.Anchors;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.Partitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Intervals in a rough hierarchy, some of them anchored, with constraints that are mostly true. An
 * anchored pair nearly fits a relation if moving one end by one step would give it.
 */
final class DirtyScene {
  private static final List<Relation> PROPERTIES =
      Arrays.stream(TopologicalProperty.values())
          .map(TopologicalProperty::relation)
          .filter(relation -> !relation.isEmpty())
          .toList();
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();

  /** A constraint in each encoding. The name orders it, however it is numbered. */
  record Fact(int name, int from, List<Relation> relations, int to, boolean isFixed) {}

  final List<Interval> intervals = new ArrayList<>();
  final List<Fact> pool = new ArrayList<>();
  final BitSet anchored = new BitSet();
  final BitSet members = new BitSet();
  final boolean hasAnchors;
  final boolean hasPartition;
  private final Random random;
  private final int encodings;
  private final boolean isLenient;

  DirtyScene(Random random) {
    this.random = random;
    hasAnchors = random.nextInt(5) > 0;
    hasPartition = random.nextInt(4) == 0;
    isLenient = random.nextBoolean();
    encodings = 1 + random.nextInt(2);
    double dirt = List.of(0.0, 0.05, 0.15, 0.3).get(random.nextInt(4));
    int others = List.of(0, 2, 6, 14).get(random.nextInt(4));
    int count = 6 + random.nextInt(18);
    for (int node = 0; node < count; node++) {
      int parent = node < 3 ? -1 : random.nextInt(node);
      intervals.add(parent < 0 ? new Interval(20 * node, 20 * node + 20) : inside(parent));
      anchored.set(node, hasAnchors && random.nextInt(node < 3 || 2 * node > count ? 4 : 12) < 3);
      members.set(node, hasPartition && random.nextInt(node < 3 ? 4 : 20) < 3);
      if (parent >= 0) {
        offer(node, WITHIN, random.nextDouble() < dirt ? random.nextInt(count) : parent);
        if (random.nextInt(3) == 0) {
          offer(node, WITHIN, Math.floorMod(intervals.get(node).start() / 20, 3));
        }
      }
    }
    for (int i = 0; i < others; i++) {
      int from = random.nextInt(1 + random.nextInt(count));
      int to = random.nextInt(count);
      List<Relation> choices =
          PROPERTIES.stream()
              .filter(
                  relation -> !relation.contradicts(truth(from, to)) || random.nextDouble() < dirt)
              .toList();
      offer(from, choices.get(random.nextInt(choices.size())), to);
    }
  }

  /** It may stick out by a step or two. */
  private Interval inside(int parent) {
    Interval whole = intervals.get(parent);
    int start = whole.start() + random.nextInt(whole.end() - whole.start());
    int shift = random.nextInt(8) == 0 ? random.nextInt(5) - 2 : 0;
    return new Interval(start + shift, start + shift + 1 + random.nextInt(whole.end() - start));
  }

  private void offer(int from, Relation relation, int to) {
    List<Relation> relations =
        encodings == 1
            ? List.of(relation)
            : List.of(
                random.nextInt(8) == 0 ? Relation.UNIVERSAL : relation,
                Rcc8Encoding.coarsen(relation));
    boolean isFixed = relation == WITHIN && to < from && random.nextInt(30) == 0;
    pool.add(new Fact(pool.size(), from, relations, to, isFixed));
  }

  /** Redraws a node, or changes whether it is anchored or a member. */
  void disturb(int node) {
    switch (random.nextInt(3)) {
      case 0 -> intervals.set(node, inside(random.nextInt(intervals.size())));
      case 1 -> anchored.set(node, hasAnchors && !anchored.get(node));
      default -> members.set(node, hasPartition && !members.get(node));
    }
  }

  private Relation truth(int from, int to) {
    return Relation.of(RandomNetwork.between(intervals.get(from), intervals.get(to)));
  }

  /** Whether the anchors refute it outright, so that it is to be left out of the network. */
  boolean isRefuted(Fact fact) {
    return anchored.get(fact.from())
        && anchored.get(fact.to())
        && fact.relations().stream()
            .anyMatch(
                relation ->
                    relation.contradicts(truth(fact.from(), fact.to()))
                        && !nearlyFits(
                            intervals.get(fact.from()), relation, intervals.get(fact.to())));
  }

  private boolean nearlyFits(Interval first, Relation required, Interval second) {
    for (int step = -1; isLenient && step <= 1; step += 2) {
      for (Interval moved :
          List.of(
              new Interval(first.start() + step, first.end()),
              new Interval(first.start(), first.end() + step))) {
        if (moved.start() < moved.end() && required.allows(RandomNetwork.between(moved, second))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The facts are by constraint, and a removed one is null. */
  EncodedNetworks encode(List<Fact> facts) {
    List<Network> networks = new ArrayList<>();
    for (int i = 0; i < encodings; i++) {
      Network.Builder builder = Network.builder(intervals.size());
      for (Fact fact : facts) {
        if (fact.isFixed()) {
          builder.addFixed(fact.from(), fact.relations().get(i), fact.to());
        } else {
          builder.add(fact.from(), fact.relations().get(i), fact.to());
        }
      }
      networks.add(builder.build());
    }
    return new EncodedNetworks(networks, order(facts), source(facts), partitions());
  }

  static IntComparator order(List<Fact> facts) {
    List<Fact> copy = new ArrayList<>(facts);
    return (a, b) -> copy.get(a).name() - copy.get(b).name();
  }

  Partitions partitions() {
    return new Partitions(List.of(new Partitions.Group(IntArrayList.toList(members.stream()))));
  }

  /** The anchors as they are now. A fact that is null is removed. */
  AnchorSource source(List<Fact> facts) {
    return hasAnchors
        ? new Source(
            this,
            List.copyOf(intervals),
            (BitSet) anchored.clone(),
            new ArrayList<>(facts),
            c -> false)
        : null;
  }

  private record Source(
      DirtyScene scene,
      List<Interval> drawn,
      BitSet nodes,
      List<Fact> facts,
      IntPredicate isExcluded)
      implements AnchorSource, Anchors {
    @Override
    public Anchors anchors(int encoding, IntPredicate excluded) {
      return new Source(scene, drawn, nodes, facts, excluded);
    }

    @Override
    public boolean isAnchored(int node) {
      return nodes.get(node);
    }

    @Override
    public Relation between(int first, int second) {
      return Relation.of(RandomNetwork.between(drawn.get(first), drawn.get(second)));
    }

    @Override
    public void forEachNear(int node, IntConsumer visitor) {
      nodes.stream().filter(other -> !between(node, other).allows(Rcc8.DC)).forEach(visitor);
    }

    @Override
    public boolean tolerates(int first, Relation required, int second) {
      return scene.nearlyFits(drawn.get(first), required, drawn.get(second))
          || scene.nearlyFits(drawn.get(second), required.converse(), drawn.get(first));
    }

    private boolean isNearMiss(Fact fact) {
      return fact != null
          && nodes.get(fact.from())
          && nodes.get(fact.to())
          && fact.relations().stream().anyMatch(between(fact.from(), fact.to())::contradicts);
    }

    @Override
    public IntList overridden() {
      return IntArrayList.toList(
          facts.stream()
              .filter(this::isNearMiss)
              .flatMapToInt(f -> IntStream.of(f.from(), f.to())));
    }

    @Override
    public boolean areOverridden(int first, int second) {
      return IntStream.range(0, facts.size())
          .filter(c -> isNearMiss(facts.get(c)) && !isExcluded.test(c))
          .mapToObj(facts::get)
          .anyMatch(
              f -> f.from() + f.to() == first + second && (f.from() == first || f.to() == first));
    }

    @Override
    public int compare(int first, int second) {
      return first - second;
    }
  }
}
