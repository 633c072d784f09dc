package dev.mereo.entailment.internal.server;

import dev.mereo.entailment.internal.report.ExplainedConflict;
import java.util.List;

/** Reports a write transaction that was undone, because it would have added conflicts. */
public final class RefusedUpdate extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<ExplainedConflict> conflicts;

  RefusedUpdate(List<ExplainedConflict> conflicts) {
    super("the update would add a conflict: " + conflicts.get(0).explanation());
    this.conflicts = conflicts;
  }

  /** At least one. */
  public List<ExplainedConflict> conflicts() {
    return conflicts;
  }
}
