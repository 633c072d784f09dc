package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Stores the dimension of each place, and the evidence for it. With none a place is a region. */
public final class DimensionTable {
  private final PersistentTable<DimensionType> dimensions;
  private final PersistentTable<IntList> evidence;

  /** For each place that only statements make a region, the first of them by name. */
  private final PersistentTable<Integer> witnesses;

  /** The places that are taken to have no area. */
  private final BitSet withoutArea = new BitSet();

  private int nonRegions;

  DimensionTable() {
    dimensions = new PersistentTable<>();
    evidence = new PersistentTable<>();
    witnesses = new PersistentTable<>();
  }

  private DimensionTable(DimensionTable original) {
    dimensions = original.dimensions.fork();
    evidence = original.evidence.fork();
    witnesses = original.witnesses.fork();
    withoutArea.or(original.withoutArea);
    nonRegions = original.nonRegions;
  }

  /** A fork that knows nothing of some places. */
  DimensionTable without(IntSet places) {
    DimensionTable rest = new DimensionTable(this);
    places.forEach(rest::forget);
    return rest;
  }

  void set(int place, DimensionType dimension, IntList triples) {
    conclude(place, dimension);
    evidence.put(place, triples);
    if (dimension.allowsDimension(2)) {
      withoutArea.clear(place);
    } else {
      withoutArea.set(place);
    }
  }

  /** Gives a place a dimension that follows from statements alone. */
  void conclude(int place, DimensionType dimension) {
    nonRegions +=
        (dimension == DimensionType.REGION ? 0 : 1) - (of(place) == DimensionType.REGION ? 0 : 1);
    dimensions.put(place, dimension);
  }

  void concludeNoArea(int place) {
    conclude(place, DimensionType.ANY);
    withoutArea.set(place);
  }

  void concludeRegion(int place, int witness) {
    conclude(place, DimensionType.REGION);
    witnesses.put(place, witness);
  }

  void forget(int place) {
    nonRegions -= of(place) == DimensionType.REGION ? 0 : 1;
    dimensions.remove(place);
    withoutArea.clear(place);
    evidence.remove(place);
    witnesses.remove(place);
  }

  /** None where a place is only presumed to be a region. */
  @Nullable DimensionType known(int place) {
    return dimensions.get(place);
  }

  boolean hasNoArea(int place) {
    return withoutArea.get(place);
  }

  public DimensionType of(int place) {
    return dimensions.getOrDefault(place, DimensionType.REGION);
  }

  public boolean allRegions() {
    return nonRegions == 0;
  }

  /** The geometry or declaration that gives a place its dimension. */
  public IntList evidence(int place) {
    return evidence.getOrDefault(place, IntList.of());
  }

  /** The statement that makes a place a region, if nothing else does. */
  public OptionalInt witness(int place) {
    Integer witness = witnesses.get(place);
    return witness == null ? OptionalInt.empty() : OptionalInt.of(witness);
  }
}
