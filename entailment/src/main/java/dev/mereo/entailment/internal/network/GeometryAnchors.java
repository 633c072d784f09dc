package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.reasoner.internal.network.Anchors;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntConsumer;

/**
 * Presents the places with geometries as the anchors of a network, in one encoding. See {@link
 * dev.mereo.reasoner.internal.anchors} for the term.
 */
record GeometryAnchors(
    SpatialObjectTable objects, Rcc8Encoding encoding, double tolerance, NearMisses nearMisses)
    implements Anchors {
  @Override
  public boolean isAnchored(int node) {
    return objects.hasGeometry(node);
  }

  @Override
  public Relation between(int first, int second) {
    TopologicalRelation actual = objects.topologicalRelation(first, second);
    return encoding.observe(
        actual.base(), actual.inclusion(), objects.dimension(first), objects.dimension(second));
  }

  @Override
  public boolean isQuick(int first, int second) {
    return objects.dimension(first) == DimensionType.POINT
        || objects.dimension(second) == DimensionType.POINT
        || !objects.geometry(first).envelope().intersects(objects.geometry(second).envelope());
  }

  @Override
  public void forEachNear(int node, IntConsumer visitor) {
    objects.forEachNear(node, visitor);
  }

  @Override
  public void forEachAround(int node, IntConsumer visitor) {
    objects.forEachAround(
        node,
        other -> {
          if (mayBePart(node, other)) {
            visitor.accept(other);
          }
        });
  }

  @Override
  public boolean mayBePart(int part, int whole) {
    if (objects.dimension(part) == DimensionType.POINT) {
      return true;
    }
    PlanarGeometry inner = objects.geometry(part);
    PlanarGeometry outer = objects.geometry(whole);
    return !outer.crs().equals(inner.crs()) || outer.envelope().covers(inner.envelope());
  }

  @Override
  public boolean tolerates(int first, Relation required, int second) {
    return tolerance > 0
        && objects
            .topologyError(first, encoding.toGeometries(required), second)
            .isWithin(tolerance);
  }

  @Override
  public IntList overridden() {
    return nearMisses.places();
  }

  @Override
  public boolean hasOverridden() {
    return nearMisses.exist();
  }

  @Override
  public boolean areOverridden(int first, int second) {
    return nearMisses.between(first, second);
  }

  @Override
  public int compare(int first, int second) {
    return objects.compare(first, second);
  }
}
