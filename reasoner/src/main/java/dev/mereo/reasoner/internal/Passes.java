package dev.mereo.reasoner.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Decides each encoding in turn, without what the passes before have set aside. This is the one
 * diagnosis: a whole network, its core and the slice round a change all go through it.
 */
final class Passes {
  private final Encodings encodings;
  private final BitSet disputed = new BitSet();
  private final List<Closure> closures = new ArrayList<>();

  /** By encoding, what its closure leaves out. */
  private final List<BitSet> excluded = new ArrayList<>();

  private final List<Faults.Conflict> conflicts = new ArrayList<>();

  /** A conflict that blames no constraint is found again when its encoding is decided again. */
  private final Set<List<Object>> told = new HashSet<>();

  private final Set<Faults.Pair> pairs = new LinkedHashSet<>();
  private boolean hasDroppedFixed;

  Passes(Encodings encodings) {
    this.encodings = encodings;
    decide(0);
    if (encodings.size() > 1 && !decide(1)) {
      // Memberships give way in the last pass only.
      List<Faults.Pair> blamed = pairs.stream().filter(Faults.Pair::isBlamed).toList();
      blamed.forEach(pairs::remove);
      blamed.forEach(
          p ->
              pairs.add(
                  new Faults.Pair(p.first(), p.second(), p.partition(), false, false, false)));
      decide(2);
    }
  }

  /**
   * The faults, by the hulls, of the nodes that are left without the harmless leaves. There is no
   * answer if those are nearly all, or if there are no anchors, without which few nodes are leaves.
   */
  static Optional<Faults> ofCore(Encodings encodings, Supplier<List<Adjacency>> adjacencies) {
    if (encodings.source() == null) {
      return Optional.empty();
    }
    List<Adjacency> arcs = adjacencies.get();
    int[] core = Leaves.core(encodings, arcs);
    long constrained =
        IntStream.range(0, encodings.first().nodeCount())
            .filter(n -> arcs.get(0).degree(n) > 0)
            .count();
    if (10L * core.length > 9 * constrained) {
      return Optional.empty();
    }
    Subproblem rest = new Subproblem(encodings, arcs, core);
    Passes passes = new Passes(rest.encodings());
    return passes.isRevisable() ? Optional.of(rest.inWhole(passes.faults())) : Optional.empty();
  }

  /** Says whether the pass found no conflict. */
  private boolean decide(int pass) {
    int encoding = pass % 2;
    Network network = encodings.networks().get(encoding).without(disputed);
    Closure closure =
        new Closure(
            network,
            encodings.order(),
            encodings.anchors(encoding, disputed::get),
            encodings.partitions(encoding));
    List<Faults.Conflict> found = new ArrayList<>();
    closure.conflicts().forEach(chain -> found.add(new Faults.Conflict(pass, chain, false)));
    closure.knots().forEach(links -> found.add(new Faults.Conflict(pass, new Chain(links), true)));
    for (Faults.Conflict conflict : found) {
      conflict.blamed(network).forEach(disputed::set);
      if (told.add(List.of(encoding, conflict.chain(), conflict.isKnot()))) {
        conflicts.add(conflict);
      }
    }
    closure.hulls().overlaps().ifPresent(overlaps -> pairs.addAll(overlaps.pairs()));
    Paths paths = closure.hulls().decision().paths();
    hasDroppedFixed |= network.fixedConstraints().anyMatch(c -> paths.adjacency().isExcluded(c));
    if (pass == encoding) {
      closures.add(closure);
      excluded.add((BitSet) disputed.clone());
    } else {
      closures.set(encoding, closure);
      excluded.set(encoding, (BitSet) disputed.clone());
    }
    return found.isEmpty();
  }

  /** Whether the faults account for all that the closures leave out and know. */
  boolean isRevisable() {
    return !hasDroppedFixed && conflicts.stream().noneMatch(Faults.Conflict::isKnot);
  }

  Faults faults() {
    return new Faults(
        List.copyOf(conflicts),
        closures.stream().map(Closure::nearMisses).toList(),
        List.copyOf(pairs),
        equalNodes());
  }

  private IntList equalNodes() {
    Ranking ranking = closures.get(closures.size() - 1).hulls().decision().paths().ranking();
    BitSet taken = new BitSet();
    BitSet shared = new BitSet();
    for (int node = 0; node < ranking.nodeCount(); node++) {
      (taken.get(ranking.rank(node)) ? shared : taken).set(ranking.rank(node));
    }
    return IntArrayList.toList(
        IntStream.range(0, shared.isEmpty() ? 0 : ranking.nodeCount())
            .filter(node -> shared.get(ranking.rank(node))));
  }

  List<Closure> closures() {
    return closures;
  }

  /** The rankings of one closure, for later ones to start from. */
  Rankings rankings(int encoding) {
    Decision decision = closures.get(encoding).hulls().decision();
    return new Rankings(
        decision.paths().ranking(),
        decision.grounding() == null ? null : decision.grounding().ranking(),
        excluded.get(encoding),
        encodings.first().constraintCount());
  }
}
