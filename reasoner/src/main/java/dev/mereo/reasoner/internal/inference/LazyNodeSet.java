package dev.mereo.reasoner.internal.inference;

import dev.mereo.reasoner.internal.explanation.PathConsequences;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds a set of nodes that would shorten searches, but takes a pass over the network to find. It
 * stays empty until searches have wasted about as long, so a small question never pays for it, and
 * no series of questions pays more than twice. Safe for concurrent use.
 */
final class LazyNodeSet {
  /** Roughly how many arcs a pass reads while a search makes one visit. */
  private static final int VISIT_COST = 16;

  private final PathConsequences paths;
  private final Supplier<BitSet> pass;
  private final AtomicLong wasted = new AtomicLong();
  private volatile @Nullable BitSet nodes;

  LazyNodeSet(PathConsequences paths, Supplier<BitSet> pass) {
    this.paths = paths;
    this.pass = pass;
  }

  boolean contains(int node) {
    BitSet known = nodes;
    return known != null && known.get(node);
  }

  /** Counts visits that the set might have saved. */
  void charge(int visits) {
    if (nodes == null
        && visits > 0
        && wasted.addAndGet(visits) * VISIT_COST > paths.adjacency().network().arcCount()) {
      find();
    }
  }

  private synchronized void find() {
    if (nodes == null) {
      nodes = pass.get();
    }
  }
}
