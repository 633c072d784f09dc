package dev.mereo.entailment.internal.network;

import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Looks up near misses: statements that the geometries violate by less than the tolerance, as with
 * a sliver or a gap, and that are in no conflict.
 *
 * <p>Such a statement overrides the geometries of its pair, and is not tested again in chains
 * through other geometries. Every other pair keeps the relation of its geometries, unless they are
 * within the tolerance of what the statement then implies for it.
 */
public final class NearMisses {
  private final StatementTable statements;
  private final BitSet tolerated;
  private final IntPredicate isExcluded;

  /** The ends of the tolerated statements. */
  private final BitSet places;

  NearMisses(StatementTable statements, BitSet tolerated) {
    this(statements, tolerated, new BitSet(), statement -> false);
    tolerated.stream()
        .forEach(
            statement -> {
              places.set(statements.subject(statement));
              places.set(statements.object(statement));
            });
  }

  private NearMisses(
      StatementTable statements, BitSet tolerated, BitSet places, IntPredicate isExcluded) {
    this.statements = statements;
    this.tolerated = tolerated;
    this.places = places;
    this.isExcluded = isExcluded;
  }

  /** Without the statements that pass a test, which is made on every use. */
  NearMisses unless(IntPredicate test) {
    return new NearMisses(statements, tolerated, places, test);
  }

  boolean exist() {
    return !tolerated.isEmpty();
  }

  IntList places() {
    return IntArrayList.toList(places.stream());
  }

  public boolean isTolerated(int statement) {
    return tolerated.get(statement);
  }

  public boolean between(int first, int second) {
    return places.get(first)
        && places.get(second)
        && statements
            .between(first, second)
            .intStream()
            .anyMatch(s -> tolerated.get(s) && !isExcluded.test(s));
  }
}
