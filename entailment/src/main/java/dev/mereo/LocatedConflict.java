package dev.mereo;

import java.util.List;

/**
 * A minimal set of statements that cannot all be true, with the file and line of each.
 *
 * @param statements in the order of the explanation, then any geometries and axioms that take part
 * @param explanation why, in the data's own labels
 */
public record LocatedConflict(List<LocatedStatement> statements, String explanation) {
  /** Copies the list. */
  public LocatedConflict {
    statements = List.copyOf(statements);
  }

  @Override
  public String toString() {
    return explanation;
  }
}
