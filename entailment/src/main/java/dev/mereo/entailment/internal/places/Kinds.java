package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.internal.Kind;
import dev.mereo.reasoner.internal.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The kind of each place, and the evidence for it. With none a place is a region. */
public final class Kinds {
  private final PersistentTable<Kind> kinds;
  private final PersistentTable<IntList> evidence;

  /** For each place that only statements make a region, the first of them by name. */
  private final PersistentTable<Integer> witnesses;

  /** The places that are taken to have no area. */
  private final BitSet thin = new BitSet();

  private int nonRegions;

  Kinds() {
    kinds = new PersistentTable<>();
    evidence = new PersistentTable<>();
    witnesses = new PersistentTable<>();
  }

  private Kinds(Kinds original) {
    kinds = original.kinds.fork();
    evidence = original.evidence.fork();
    witnesses = original.witnesses.fork();
    thin.or(original.thin);
    nonRegions = original.nonRegions;
  }

  /** A fork that knows nothing of some places. */
  Kinds without(IntSet places) {
    Kinds rest = new Kinds(this);
    places.forEach(rest::forget);
    return rest;
  }

  void set(int place, Kind kind, IntList triples) {
    conclude(place, kind);
    evidence.put(place, triples);
    if (kind.allowsDimension(2)) {
      thin.clear(place);
    } else {
      thin.set(place);
    }
  }

  /** Gives a place a kind for which there are only statements. */
  void conclude(int place, Kind kind) {
    nonRegions += (kind == Kind.REGION ? 0 : 1) - (of(place) == Kind.REGION ? 0 : 1);
    kinds.put(place, kind);
  }

  void concludeThin(int place) {
    conclude(place, Kind.ANY);
    thin.set(place);
  }

  void concludeRegion(int place, int witness) {
    conclude(place, Kind.REGION);
    witnesses.put(place, witness);
  }

  void forget(int place) {
    nonRegions -= of(place) == Kind.REGION ? 0 : 1;
    kinds.remove(place);
    thin.clear(place);
    evidence.remove(place);
    witnesses.remove(place);
  }

  /** None where a place is only presumed to be a region. */
  @Nullable Kind known(int place) {
    return kinds.get(place);
  }

  boolean isThin(int place) {
    return thin.get(place);
  }

  public Kind of(int place) {
    return kinds.getOrDefault(place, Kind.REGION);
  }

  public boolean allRegions() {
    return nonRegions == 0;
  }

  /** The geometry or declaration that gives a place its kind. */
  public IntList evidence(int place) {
    return evidence.getOrDefault(place, IntList.of());
  }

  /** The statement that makes a place a region, if nothing else does. */
  public OptionalInt witness(int place) {
    Integer witness = witnesses.get(place);
    return witness == null ? OptionalInt.empty() : OptionalInt.of(witness);
  }
}
