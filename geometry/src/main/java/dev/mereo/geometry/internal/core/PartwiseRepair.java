package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Repairs polygons to the same points as JTS's {@link GeometryFixer} does. That rebuilds every part
 * and then unites them all, although a country with a thousand islands has a fault in one or two.
 * Here only the faulty parts are rebuilt, and only those that overlap are united.
 */
final class PartwiseRepair {
  /** The valid region of each part that has one. */
  private final List<PlanarGeometry> pieces = new ArrayList<>();

  private final BitSet covered = new BitSet();

  private PartwiseRepair() {}

  /** A valid region, or none if a part cannot be repaired by itself. */
  static Optional<Geometry> of(Geometry region) {
    try {
      PartwiseRepair repair = new PartwiseRepair();
      for (Geometry part : JtsGeometries.members(region)) {
        if (!repair.add((Polygon) part)) {
          return Optional.empty();
        }
      }
      List<Geometry> parts = new ArrayList<>();
      for (List<Geometry> group : repair.groups()) {
        Optional<Geometry> united = unite(group);
        if (united.isEmpty()) {
          return Optional.empty();
        }
        parts.addAll(JtsGeometries.members(united.get()));
      }
      return parts.isEmpty()
          ? Optional.empty()
          : Optional.of(JtsGeometries.FACTORY.buildGeometry(parts));
    } catch (TopologyException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** False if the part is still invalid after repair. */
  private boolean add(Polygon part) {
    Geometry fixed = part;
    if (!GeometryRepair.isPlainlyValid(part)) {
      boolean hasHoles = part.getNumInteriorRing() > 0;
      fixed = GeometryFixer.fix(hasHoles ? GeometryRepair.turned(part) : part);
      fixed = fixed.isEmpty() && !hasHoles ? GeometryFixer.fix(GeometryRepair.turned(part)) : fixed;
      if (!fixed.isEmpty() && !isValidRegion(fixed)) {
        return false;
      }
    }
    if (!fixed.isEmpty()) {
      pieces.add(new PlanarGeometry(fixed, EastNorthCrs.WGS84));
    }
    return true;
  }

  private static boolean isValidRegion(Geometry geometry) {
    return geometry instanceof Polygonal
        && (GeometryRepair.isPlainlyValid(geometry) || geometry.isValid());
  }

  /** The pieces that lie in no other, in groups that do not meet. */
  private Collection<List<Geometry>> groups() {
    int[] parents = new int[pieces.size()];
    Arrays.setAll(parents, piece -> piece);
    GeometryIndex index = new GeometryIndex(pieces);
    for (int piece = 0; piece < parents.length; piece++) {
      PrimitiveIterator.OfInt near = index.numbersNear(pieces.get(piece));
      while (near.hasNext() && !covered.get(piece)) {
        int other = near.nextInt();
        if (other < piece && !covered.get(other)) {
          switch (pieces.get(piece).relate(pieces.get(other)).base()) {
            case DC -> {}
            case TPP, NTPP, EQ -> covered.set(piece);
            case TPPI, NTPPI -> covered.set(other);
            case EC, PO -> parents[root(parents, piece)] = root(parents, other);
          }
        }
      }
    }
    Map<Integer, List<Geometry>> groups = new LinkedHashMap<>();
    for (int piece = 0; piece < parents.length; piece++) {
      if (!covered.get(piece)) {
        groups
            .computeIfAbsent(root(parents, piece), unused -> new ArrayList<>())
            .add(pieces.get(piece).jts());
      }
    }
    return groups.values();
  }

  private static int root(int[] parents, int piece) {
    int root = piece;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Pieces that touch only at points need no overlay. */
  private static Optional<Geometry> unite(List<Geometry> group) {
    Geometry together =
        JtsGeometries.FACTORY.buildGeometry(
            group.stream().flatMap(piece -> JtsGeometries.members(piece).stream()).toList());
    return group.size() == 1 || together.isValid()
        ? Optional.of(together)
        : Optional.of(OverlayNGRobust.union(together)).filter(PartwiseRepair::isValidRegion);
  }
}
