package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.places.Atlas;
import dev.mereo.geometry.internal.Position;
import dev.mereo.reasoner.internal.Closure;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A decided topology as queries need it. Safe for concurrent use. */
public final class Networks {
  private final Topology base;
  private final Map<Reading, Closure> closures = new EnumMap<>(Reading.class);
  private final BitSet unshaped;
  private final Map<Integer, List<Claim>> claims = new ConcurrentHashMap<>();

  Networks(Topology base) {
    this.base = base;
    for (int i = 0; i < base.readings().size(); i++) {
      closures.put(base.readings().get(i), base.verdict().closure(i));
    }
    unshaped = (BitSet) places().clone();
    unshaped.andNot(base.places().shapes().places());
  }

  Topology base() {
    return base;
  }

  Atlas atlas() {
    return base.atlas();
  }

  Map<Reading, Closure> closures() {
    return closures;
  }

  /** What queries relate. */
  BitSet places() {
    return base.places().queryable();
  }

  /** The places without a shape. */
  BitSet unshaped() {
    return unshaped;
  }

  /** The statements in force about a place that the networks do not give back. */
  List<Claim> claimsOn(int place) {
    return base.hasClaims(place) ? claims.computeIfAbsent(place, base::claimsOn) : List.of();
  }

  /** The tightest relation of two places, which is universal in a reading that is not needed. */
  Relation relation(Reading reading, int from, int to) {
    Closure closure = closures.get(reading);
    return closure == null ? Relation.UNIVERSAL : closure.relation(from, to);
  }

  /** At least the places with shapes for which {@link #position} from one with a shape is empty. */
  IntSet doubted(int place) {
    IntSet doubted = new IntOpenHashSet();
    closures.values().forEach(closure -> doubted.addAll(IntArrayList.wrap(closure.doubted(place))));
    return doubted;
  }

  /** Where two places lie by their shapes, if they have them and no near miss overrules that. */
  Optional<Position> position(int from, Relation interiors, int to) {
    Atlas atlas = base.atlas();
    if (!atlas.hasShape(from) || !atlas.hasShape(to) || base.nearMisses().between(from, to)) {
      return Optional.empty();
    }
    Position position = atlas.position(from, to);
    Relation observed =
        Reading.INTERIORS.observe(
            position.base(), position.inclusion(), atlas.kind(from), atlas.kind(to));
    return observed.contradicts(interiors) ? Optional.empty() : Optional.of(position);
  }
}
