package dev.mereo.geometry.internal;

import dev.mereo.calculus.internal.Limit;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;

/**
 * Counts where the rings of a geometry cross. Repair and union make a vertex at each such place,
 * and n edges can have n squared of them, so a few kilobytes could fill any heap.
 */
final class Crossings implements EdgeTree.Pairs {
  private static final Limit LIMIT = new Limit("crossings", 250_000, "crossings");

  private final Rings rings;
  private final long most = LIMIT.value();
  private long count;

  private Crossings(Rings rings) {
    this.rings = rings;
  }

  /** Stops counting at the limit. */
  static void requireFew(Geometry geometry) {
    long edges = geometry.getNumPoints();
    if (edges * edges / 2 > LIMIT.value()) {
      List<Geometry> rings = new ArrayList<>();
      geometry.apply(
          (GeometryComponentFilter)
              part -> {
                if (part instanceof LinearRing) {
                  rings.add(part);
                }
              });
      Crossings crossings = new Crossings(Rings.ofLinework(JtsGeometries.collection(rings)));
      crossings.rings.joinItself(crossings);
      LiteralLimits.require(crossings.count, LIMIT, "its rings cross more often than");
    }
  }

  @Override
  public boolean visit(int edge, int later) {
    count += later > edge + 1 && rings.crosses(edge, rings, later) ? 1 : 0;
    return count <= most;
  }
}
