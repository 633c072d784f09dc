package dev.mereo.reasoner.internal.anchors;

import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.internal.network.Anchors;
import it.unimi.dsi.fastutil.longs.Long2ByteMap;
import it.unimi.dsi.fastutil.longs.Long2ByteOpenHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Caches the relations between anchored nodes. A listing meets each pair of neighbours from both
 * ends, so those that are costly to relate are remembered, up to about two million. Safe for
 * concurrent use.
 */
final class AnchorPairCache {
  private static final int STRIPES = 16;
  private static final int MOST_IN_STRIPE = 1 << 17;

  private final Anchors anchors;

  /** By the lower node and the higher, in maps that are locked apart. */
  private final List<Long2ByteMap> stripes =
      Stream.<Long2ByteMap>generate(() -> new Long2ByteOpenHashMap(0)).limit(STRIPES).toList();

  AnchorPairCache(Anchors anchors) {
    this.anchors = anchors;
  }

  Relation between(int first, int second) {
    if (first == second) {
      return Relation.IDENTITY;
    }
    if (anchors.isQuick(first, second)) {
      return anchors.between(first, second);
    }
    return first < second ? remembered(first, second) : remembered(second, first).converse();
  }

  private Relation remembered(int lower, int higher) {
    Long2ByteMap codes = stripes.get(lower % STRIPES);
    long pair = (long) lower << Integer.SIZE | higher;
    Relation relation;
    synchronized (codes) {
      relation = Relation.ofCode(codes.getOrDefault(pair, Relation.EMPTY.code()));
    }
    if (relation.isEmpty()) {
      relation = anchors.between(lower, higher);
      synchronized (codes) {
        if (codes.size() >= MOST_IN_STRIPE) {
          codes.clear();
        }
        codes.put(pair, relation.code());
      }
    }
    return relation;
  }
}
