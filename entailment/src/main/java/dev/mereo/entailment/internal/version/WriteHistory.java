package dev.mereo.entailment.internal.version;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * Records a state of some data, as the write that led to it from the state before. States form a
 * tree, with a branch for each transaction that was aborted.
 */
final class WriteHistory {
  /** After so many writes the history is dropped, which forces a full recomputation. */
  private static final int LONGEST_HISTORY = 250_000;

  private final @Nullable WriteHistory previous;
  private final @Nullable Quad written;
  private final int depth;

  /** A state of which no history is known. */
  WriteHistory() {
    this(null, null, 0);
  }

  private WriteHistory(@Nullable WriteHistory previous, @Nullable Quad written, int depth) {
    this.previous = previous;
    this.written = written;
    this.depth = depth;
  }

  /** The state after adding or deleting a quad. */
  WriteHistory then(Quad quad) {
    return depth == LONGEST_HISTORY ? new WriteHistory() : new WriteHistory(this, quad, depth + 1);
  }

  /**
   * At least every quad that one of two states has and the other lacks, if they share a history.
   */
  Optional<List<Quad>> difference(WriteHistory other) {
    List<Quad> quads = new ArrayList<>();
    WriteHistory first = this;
    WriteHistory second = other;
    while (first != second) {
      WriteHistory later = first.depth >= second.depth ? first : second;
      if (later.previous == null || later.written == null) {
        return Optional.empty();
      }
      quads.add(later.written);
      second = later == first ? second : first;
      first = later.previous;
    }
    return Optional.of(quads);
  }
}
