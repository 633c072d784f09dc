package dev.mereo.reasoner.internal.search;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The oracle: tries every base relation on every pair, and knows only the composition table. */
public final class BruteForce {
  private static final Relation[] BASES =
      Arrays.stream(Rcc8.values()).map(Relation::of).toArray(Relation[]::new);

  private final Relation[][] given;
  private final Relation[][] chosen;

  BruteForce(Sample sample) {
    this(sample.nodes(), sample.constraints());
  }

  public BruteForce(int nodes, List<Constraint> constraints) {
    given = new Relation[nodes][nodes];
    chosen = new Relation[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      Arrays.fill(given[i], Relation.UNIVERSAL);
      given[i][i] = Relation.IDENTITY;
    }
    for (var c : constraints) {
      given[c.from()][c.to()] = given[c.from()][c.to()].intersect(c.relation());
      given[c.to()][c.from()] = given[c.to()][c.from()].intersect(c.relation().converse());
    }
  }

  public boolean isConsistent() {
    return Arrays.stream(given).flatMap(Arrays::stream).noneMatch(Relation::isEmpty)
        && extend(0, 1);
  }

  /** The base relations that some scenario has on a pair, the lesser node first. */
  public Relation minimal(int from, int to) {
    Relation stated = given[from][to];
    Optional<Relation> found =
        stated.bases().stream()
            .map(Relation::of)
            .filter(
                base -> {
                  given[from][to] = base;
                  return isConsistent();
                })
            .reduce(Relation::union);
    given[from][to] = stated;
    return found.orElse(Relation.EMPTY);
  }

  private boolean extend(int from, int to) {
    if (to >= given.length) {
      return true;
    }
    Relation allowed = given[from][to];
    for (int via = 0; via < from; via++) {
      allowed = allowed.intersect(chosen[via][from].converse().compose(chosen[via][to]));
    }
    for (Relation base : BASES) {
      chosen[from][to] = base;
      if (base.implies(allowed) && (from + 1 < to ? extend(from + 1, to) : extend(0, to + 1))) {
        return true;
      }
    }
    return false;
  }
}
