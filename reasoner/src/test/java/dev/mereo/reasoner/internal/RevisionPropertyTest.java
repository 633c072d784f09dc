package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.DirtyScene.Fact;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.EncodedNetworks;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.NetworkFaults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Verdicts on a core, and verdicts that are revised, against a diagnosis of the whole network. */
class RevisionPropertyTest {
  private static final int SCENES = 700 * Integer.getInteger("mereo.cases", 1);

  @Test
  void leavesChangeNoFault() {
    int pruned = 0;
    for (int seed = 0; seed < 3 * SCENES; seed++) {
      DirtyScene scene = new DirtyScene(new Random(new Random(seed).nextLong()));
      List<Fact> facts = scene.pool.stream().filter(fact -> !scene.isRefuted(fact)).toList();
      EncodedNetworks encodings = scene.encode(facts);
      Optional<NetworkFaults> ofCore = EncodingPasses.ofCore(encodings, encodings::adjacencies);
      if (ofCore.isPresent()) {
        NetworkFaults whole = new EncodingPasses(encodings).faults();
        assertThat(ofCore.get().conflicts()).as("seed %d", seed).isEqualTo(whole.conflicts());
        assertThat(ofCore.get().nearMisses()).as("seed %d", seed).isEqualTo(whole.nearMisses());
        pruned += whole.pairs().isEmpty() ? 0 : 1;
      }
    }
    assertThat(pruned).as("pruned scenes with faults").isGreaterThan(SCENES / 4);
  }

  @Test
  void aRevisedVerdictIsThatOfAFreshStart() {
    int dirty = 0;
    for (int seed = 0; seed < SCENES; seed++) {
      dirty += followChanges(seed);
    }
    assertThat(dirty).as("revisions with conflicts").isGreaterThan(2 * SCENES);
  }

  private static int followChanges(int seed) {
    Random random = new Random(new Random(~seed).nextLong());
    DirtyScene scene = new DirtyScene(random);
    List<Fact> wanted = new ArrayList<>(scene.pool);
    wanted.removeIf(fact -> random.nextInt(4) == 0);
    // By constraint. A removed one is null.
    List<Fact> held = new ArrayList<>(wanted);
    held.removeIf(scene::isRefuted);
    DecidedNetworks verdict = DecidedNetworks.of(scene.encode(held));
    int dirty = 0;
    for (int step = 0; step < 10; step++) {
      try {
        NetworkRevision revision = verdict.revise(scene.intervals.size());
        change(random, scene, wanted, revision);
        bringUpToDate(held, wanted.stream().filter(f -> !scene.isRefuted(f)).toList(), revision);
        verdict = revision.finish(DirtyScene.order(held), scene.source(held), scene.partitions());
      } catch (FullRecomputationRequired e) {
        assertThat(e).hasMessageContaining("fixed constraints");
        break;
      }
      List<Fact> present =
          held.stream()
              .filter(Objects::nonNull)
              .sorted(Comparator.comparingInt(Fact::name))
              .toList();
      EncodingPasses fresh = new EncodingPasses(scene.encode(present));
      String label = "seed %d, step %d".formatted(seed, step);
      assertSameFaults(label, verdict, held, fresh.faults(), present);
      if (random.nextBoolean()) {
        assertSameRelations(label, verdict, fresh, scene.intervals.size());
      }
      dirty += verdict.conflicts().isEmpty() ? 0 : 1;
    }
    return dirty;
  }

  private static void change(
      Random random, DirtyScene scene, List<Fact> wanted, NetworkRevision revision) {
    for (int count = 1 + random.nextInt(4) / 2; count > 0; count--) {
      Fact fact = scene.pool.get(random.nextInt(scene.pool.size()));
      if (random.nextInt(4) == 0) {
        scene.disturb(fact.from());
        revision.move(fact.from());
      } else if (!wanted.remove(fact)) {
        wanted.add(fact);
      }
    }
  }

  private static void bringUpToDate(List<Fact> held, List<Fact> wanted, NetworkRevision revision) {
    for (int constraint = 0; constraint < held.size(); constraint++) {
      if (held.get(constraint) != null && !wanted.contains(held.get(constraint))) {
        held.set(constraint, null);
        revision.remove(constraint);
      }
    }
    for (Fact fact : wanted) {
      if (!held.contains(fact)) {
        assertThat(revision.add(fact.from(), fact.relations(), fact.to(), fact.isFixed()))
            .isEqualTo(held.size());
        held.add(fact);
      }
    }
  }

  private static void assertSameFaults(
      String label,
      DecidedNetworks verdict,
      List<Fact> held,
      NetworkFaults fresh,
      List<Fact> present) {
    assertThat(verdict.conflicts().stream().flatMap(c -> facts(c.chain(), held).stream()))
        .as(label)
        .hasSameElementsAs(
            fresh.conflicts().stream().flatMap(c -> facts(c.chain(), present).stream()).toList());
    if (present.stream().noneMatch(Fact::isFixed)
        && fresh.conflicts().stream().allMatch(NetworkFaults.Conflict::isSimultaneous)) {
      assertThat(verdict.conflicts().stream().map(c -> facts(c.chain(), held)).toList())
          .as(label)
          .isEqualTo(fresh.conflicts().stream().map(c -> facts(c.chain(), present)).toList());
    }
    for (int i = 0; i < fresh.nearMisses().size(); i++) {
      assertThat(
              verdict.nearMisses(i, any -> true).stream()
                  .map(m -> List.of(m.from(), m.to()))
                  .toList())
          .as(label)
          .isEqualTo(
              fresh.nearMisses().get(i).stream().map(m -> List.of(m.from(), m.to())).toList());
    }
  }

  private static List<Fact> facts(Chain chain, List<Fact> byConstraint) {
    return chain.links().stream()
        .filter(link -> link.constraint() >= 0)
        .map(link -> byConstraint.get(link.constraint()))
        .filter(fact -> !fact.isFixed())
        .toList();
  }

  private static void assertSameRelations(
      String label, DecidedNetworks verdict, EncodingPasses fresh, int nodes) {
    for (int i = 0; i < fresh.closures().size(); i++) {
      for (int from = 0; from < nodes; from++) {
        assertThat(related(verdict.closure(i), from, nodes))
            .as("%s, from %d", label, from)
            .isEqualTo(related(fresh.closures().get(i), from, nodes));
      }
    }
  }

  private static List<Object> related(Closure closure, int from, int nodes) {
    Map<Integer, Relation> connected = new HashMap<>();
    closure.forEachRelated(
        from,
        TopologicalProperty.SF_INTERSECTS.relation(),
        node -> true,
        Closure.NO_LIMIT,
        connected::put);
    return List.of(
        connected, IntStream.range(0, nodes).mapToObj(to -> closure.relation(from, to)).toList());
  }
}
