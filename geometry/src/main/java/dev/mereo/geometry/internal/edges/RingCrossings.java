package dev.mereo.geometry.internal.edges;

import dev.mereo.base.internal.InputLimit;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import dev.mereo.geometry.internal.jts.LiteralLimits;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;

/**
 * Counts where the rings of a geometry cross. Repair and union make a vertex at each such place,
 * and n edges can have n squared of them, so a few kilobytes could fill any heap.
 */
public final class RingCrossings implements EdgeTree.Pairs {
  private static final InputLimit LIMIT = new InputLimit("crossings", 250_000, "crossings");

  private final PolygonBoundary rings;
  private final long most = LIMIT.value();
  private long count;

  private RingCrossings(PolygonBoundary rings) {
    this.rings = rings;
  }

  /** Stops counting at the limit. */
  public static void requireFew(Geometry geometry) {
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
      RingCrossings crossings =
          new RingCrossings(PolygonBoundary.ofLinework(JtsGeometries.collection(rings)));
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
