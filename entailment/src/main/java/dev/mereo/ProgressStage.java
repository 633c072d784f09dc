package dev.mereo;

import dev.mereo.base.internal.Progress;
import java.util.OptionalLong;

/**
 * A stage of some long work, which lasts until the next begins. Its count goes on rising, and any
 * thread may read it. The stages and their names may change between releases.
 */
public final class ProgressStage {
  private final Progress progress;

  ProgressStage(Progress progress) {
    this.progress = progress;
  }

  /** Such as "reading towns.ttl" or "reasoning". */
  public String activity() {
    return progress.activity();
  }

  /** How many triples or other items are done so far. Some stages count nothing. */
  public long done() {
    return progress.done();
  }

  /** How many there are in all, if that is known. */
  public OptionalLong total() {
    return progress.total() > 0 ? OptionalLong.of(progress.total()) : OptionalLong.empty();
  }

  /** The stage as it stands now, such as "reading towns.ttl: 1,200 triples". */
  @Override
  public String toString() {
    return progress.describe();
  }
}
