package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.DimensionType;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Location;

/**
 * Relates two geometries in one CRS. Regions and single points have fast paths, and all else goes
 * by the DE-9IM matrix. Safe for concurrent use.
 *
 * <p>The check of the statements and a query ask about the same pairs, so a fixed number of recent
 * answers is kept, for two regions in one order only. They hold no geometry, and so need never be
 * cleared.
 */
final class GeometryRelate {
  private static final int CACHE_BITS = 18;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** By the {@link Location} of a point in a region. */
  private static final List<String> POINT_MATRICES = List.of("0FFFFF212", "F0FFFF212", "FF0FFF212");

  private static final List<TopologicalRelation> OF_POINT =
      POINT_MATRICES.stream()
          .map(text -> TopologicalRelation.of(new IntersectionMatrix(text), 0, 2))
          .toList();
  private static final List<TopologicalRelation> TO_POINT =
      POINT_MATRICES.stream()
          .map(text -> TopologicalRelation.of(new IntersectionMatrix(text).transpose(), 2, 0))
          .toList();

  private static final TopologicalRelation SAME_POINT =
      TopologicalRelation.of(new IntersectionMatrix("0FFFFFFF2"), 0, 0);

  private record Known(long first, long second, TopologicalRelation relation) {}

  private static final AtomicReferenceArray<@Nullable Known> RECENT =
      new AtomicReferenceArray<>(1 << CACHE_BITS);

  private GeometryRelate() {}

  static TopologicalRelation of(PlanarGeometry a, PlanarGeometry b) {
    if (!a.envelopeMeets(b)) {
      return TopologicalRelation.apart(a.dimensionType(), b.dimensionType());
    }
    if (a.dimensionType() == DimensionType.POINT && b.dimensionType() == DimensionType.REGION) {
      return OF_POINT.get(b.locate(a));
    }
    if (a.dimensionType() == DimensionType.REGION && b.dimensionType() == DimensionType.POINT) {
      return TO_POINT.get(a.locate(b));
    }
    if (a.dimensionType() == DimensionType.POINT && b.dimensionType() == DimensionType.POINT) {
      return SAME_POINT;
    }
    boolean areRegions =
        a.dimensionType() == DimensionType.REGION && b.dimensionType() == DimensionType.REGION;
    if (areRegions && a.serial() >= b.serial()) {
      return TopologicalRelation.ofRegions(
          a.serial() == b.serial() ? Rcc8.EQ : of(/* a= */ b, /* b= */ a).base().converse());
    }
    int slot = (int) (((a.serial() * MIX + b.serial()) * MIX) >>> (Long.SIZE - CACHE_BITS));
    Known known = RECENT.get(slot);
    if (known == null || known.first() != a.serial() || known.second() != b.serial()) {
      Optional<Rcc8> base = areRegions ? PolygonRelate.of(a, b) : Optional.empty();
      known =
          new Known(
              a.serial(),
              b.serial(),
              base.isPresent()
                  ? TopologicalRelation.ofRegions(base.get())
                  : TopologicalRelation.of(a.matrix(b), a, b));
      RECENT.set(slot, known);
    }
    return known.relation();
  }
}
