package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Turns the relations of a pair back into topological properties, and remembers the results. */
final class PropertyDecoder {
  /** There are only some thousands. */
  private static final Map<Integer, Set<TopologicalProperty>> DECODED = new ConcurrentHashMap<>();

  private PropertyDecoder() {}

  /** What two relations, one in each reading, say of a pair. */
  @SuppressWarnings("EnumOrdinal") // The keys are never stored.
  static Set<TopologicalProperty> decode(
      Kind subject, Relation interiors, Relation inclusions, Kind object) {
    int kinds = subject.ordinal() << Byte.SIZE | object.ordinal();
    int relations =
        Byte.toUnsignedInt(interiors.code()) << Byte.SIZE | Byte.toUnsignedInt(inclusions.code());
    Integer key = HashCommon.mix(kinds << Short.SIZE | relations);
    Set<TopologicalProperty> known = DECODED.get(key);
    return known == null
        ? DECODED.computeIfAbsent(
            key, unused -> Reading.decode(interiors, inclusions, subject, object))
        : known;
  }
}
