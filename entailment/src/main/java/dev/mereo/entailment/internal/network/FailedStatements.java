package dev.mereo.entailment.internal.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Records the statements that fail a {@link StatementCheck}. No set may be changed.
 *
 * @param own those that are excluded by their own test
 * @param witnesses see {@link StatementCheck#witnesses}
 * @param denied those that the data also {@linkplain DeniedTripleCheck denies}, which no revision
 *     changes
 * @param refuted all those together: nothing is derived from them
 * @param tolerated those that their geometries break by less than the tolerance
 */
record FailedStatements(
    BitSet own, Int2ObjectMap<IntList> witnesses, BitSet denied, BitSet refuted, BitSet tolerated) {
  static FailedStatements of(StatementCheck statementCheck, BitSet denied) {
    return of(
        statementCheck.excluded(), statementCheck.witnesses(), denied, statementCheck.nearMisses());
  }

  private static FailedStatements of(
      BitSet own, Int2ObjectMap<IntList> witnesses, BitSet denied, BitSet tolerated) {
    BitSet refuted = (BitSet) own.clone();
    refuted.or(denied);
    witnesses.values().forEach(some -> some.forEach(refuted::set));
    return new FailedStatements(own, witnesses, denied, refuted, tolerated);
  }

  /** After some statements were added or removed, and some were tested again. */
  FailedStatements replace(IntList changed, IntList retested, StatementCheck statementCheck) {
    BitSet nowOwn = (BitSet) own.clone();
    BitSet nowTolerated = (BitSet) tolerated.clone();
    Int2ObjectMap<IntList> nowWitnesses = new Int2ObjectOpenHashMap<>(witnesses);
    IntStream.concat(changed.intStream(), retested.intStream())
        .forEach(
            statement -> {
              nowOwn.set(statement, statementCheck.excluded().get(statement));
              nowTolerated.set(statement, statementCheck.nearMisses().get(statement));
              nowWitnesses.remove(statement);
            });
    nowWitnesses.putAll(statementCheck.witnesses());
    return of(nowOwn, nowWitnesses, denied, nowTolerated);
  }
}
