package dev.mereo.entailment.internal.network;

import dev.mereo.entailment.internal.report.ExplainedConflict;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Caches the conflicts of a network that have been put into words. The next version keeps those
 * about places that its change leaves alone. Safe for concurrent use.
 */
public final class ConflictTextCache {
  /** A check that explains more than this does so once, and should not hold them all. */
  private static final int MOST_KEPT = 20_000;

  private final Map<TopologyNetworks.Cycle, ExplainedConflict> known = new ConcurrentHashMap<>();

  /** A copy without the conflicts that mention any of the given places. */
  ConflictTextCache without(IntSet places) {
    ConflictTextCache rest = new ConflictTextCache();
    known.forEach(
        (cycle, conflict) -> {
          if (cycle.chain().links().stream().noneMatch(link -> places.contains(link.from()))) {
            rest.known.put(cycle, conflict);
          }
        });
    return rest;
  }

  public ExplainedConflict of(TopologyNetworks.Cycle cycle, Supplier<ExplainedConflict> words) {
    ExplainedConflict conflict = known.get(cycle);
    if (conflict == null) {
      conflict = words.get();
      if (known.size() < MOST_KEPT && !cycle.isDisjunctiveConflict()) {
        known.put(cycle, conflict);
      }
    }
    return conflict;
  }
}
