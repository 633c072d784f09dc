package dev.mereo.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final List<Geometry> pieces = new ArrayList<>();

  private PartwiseRepair() {}

  /** A valid region, or none if that takes more, as it does where one part lies inside another. */
  static Optional<Geometry> of(Geometry region) {
    try {
      PartwiseRepair repair = new PartwiseRepair();
      Draft.members(region).forEach(part -> repair.add((Polygon) part));
      List<Geometry> parts = new ArrayList<>();
      for (List<Geometry> group : repair.groups()) {
        boolean areApart = group.size() == 1 || Draft.FACTORY.buildGeometry(group).isValid();
        parts.addAll(areApart ? group : Draft.members(OverlayNGRobust.union(group)));
      }
      Geometry whole = Draft.FACTORY.buildGeometry(parts);
      return whole instanceof Polygonal && (Repair.isPlainlyValid(whole) || whole.isValid())
          ? Optional.of(whole)
          : Optional.empty();
    } catch (TopologyException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private void add(Polygon part) {
    Geometry fixed = part;
    if (!Repair.isPlainlyValid(part)) {
      boolean hasHoles = part.getNumInteriorRing() > 0;
      fixed = GeometryFixer.fix(hasHoles ? Repair.turned(part) : part);
      fixed = fixed.isEmpty() && !hasHoles ? GeometryFixer.fix(Repair.turned(part)) : fixed;
    }
    Draft.members(fixed).stream().filter(piece -> !piece.isEmpty()).forEach(pieces::add);
  }

  /** The pieces, in groups whose boundaries meet no other group's. */
  private Iterable<List<Geometry>> groups() {
    Linework linework = Linework.of(Draft.collection(pieces));
    int[] pieceOf = new int[linework.count()];
    for (int path = 0, piece = -1; path < pieceOf.length; path++) {
      piece += linework.shell(path) == path ? 1 : 0;
      pieceOf[path] = piece;
    }
    int[] parents = new int[pieces.size()];
    Arrays.setAll(parents, piece -> piece);
    Rings rings = Rings.ofRegion(linework);
    rings.joinItself(
        (edge, later) -> {
          if (later > edge + 1 && !rings.areApart(edge, later)) {
            int one = root(parents, pieceOf[rings.pathOf(rings.ringOf(edge))]);
            parents[one] = root(parents, pieceOf[rings.pathOf(rings.ringOf(later))]);
          }
          return true;
        });
    Map<Integer, List<Geometry>> groups = new LinkedHashMap<>();
    for (int piece = 0; piece < parents.length; piece++) {
      groups
          .computeIfAbsent(root(parents, piece), unused -> new ArrayList<>())
          .add(pieces.get(piece));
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
}
