package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Decodes the RCC8 relations of a pair into topological properties, and caches the results. */
public final class PropertyDecoder {
  /** There are only some thousands. */
  private static final Map<Integer, Set<TopologicalProperty>> DECODED = new ConcurrentHashMap<>();

  private PropertyDecoder() {}

  /** What two relations, one in each encoding, say of a pair. */
  @SuppressWarnings("EnumOrdinal")
  public // The keys are never stored.
  static Set<TopologicalProperty> decode(
      DimensionType subject, Relation interiors, Relation inclusions, DimensionType object) {
    int dimensions = subject.ordinal() << Byte.SIZE | object.ordinal();
    int relations =
        Byte.toUnsignedInt(interiors.code()) << Byte.SIZE | Byte.toUnsignedInt(inclusions.code());
    Integer key = HashCommon.mix(dimensions << Short.SIZE | relations);
    Set<TopologicalProperty> known = DECODED.get(key);
    return known == null
        ? DECODED.computeIfAbsent(
            key, unused -> Rcc8Encoding.decode(interiors, inclusions, subject, object))
        : known;
  }
}
